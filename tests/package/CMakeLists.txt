fftcore_add_transcripts(RELEASE_ONLY install.t fast_math.t)

# Never built here: it gives the linter these projects' sources.
add_library(package_consumer OBJECT EXCLUDE_FROM_ALL consumer/main.cpp fast_math/main.cpp)
target_link_libraries(package_consumer PRIVATE fftcore)
