# The header as a judge compiles it.
add_library(fftcore_contest INTERFACE)
target_include_directories(fftcore_contest INTERFACE .)
target_compile_options(fftcore_contest INTERFACE $<$<CONFIG:Release>:-O2>)
