# The libraries between fftcore and its doors. None is installed.

find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(range-v3 REQUIRED)
find_package(Threads REQUIRED)

# fftcore_add_layer(NAME OPTIMIZE flags... SOURCES ... [LIBRARIES ...] [PRIVATE ...]) adds one unit
# as fftcore_NAME. It can include its own top folder and those of its LIBRARIES, and nothing above.
function(fftcore_add_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "OPTIMIZE;SOURCES;LIBRARIES;PRIVATE")
  set(target fftcore_${name})
  add_library(${target} STATIC EXCLUDE_FROM_ALL ${layer_SOURCES})
  fftcore_enable_warnings(${target})
  fftcore_compile_together(${target})
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON OPTIMIZE_DEPENDENCIES ON)
  target_compile_options(${target} PRIVATE "$<$<CONFIG:Release>:${layer_OPTIMIZE}>"
    -fno-semantic-interposition -fvisibility-inlines-hidden -ffunction-sections -fdata-sections)
  target_include_directories(${target} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${target} PUBLIC ${layer_LIBRARIES} PRIVATE ${layer_PRIVATE})
  set_property(GLOBAL APPEND PROPERTY FFTCORE_LAYERS ${target})
endfunction()

# The topics that a search reaches once the linker has dropped unused code, so that the first search
# need not wait for the others to compile.
find_package(Threads REQUIRED)
add_library(fftcore_for_search STATIC EXCLUDE_FROM_ALL)
foreach(topic convolution hamming ntt planning platform polynomial)
  target_sources(fftcore_for_search PRIVATE $<TARGET_OBJECTS:fftcore_${topic}>)
endforeach()
target_include_directories(fftcore_for_search INTERFACE ${PROJECT_SOURCE_DIR}/fftcore/include)
target_link_libraries(fftcore_for_search INTERFACE GMP::gmpxx Threads::Threads)

# What the layers link: that part in an optimised program that sets ONLY_SEARCHES, else the whole.
add_library(fftcore_for_layers INTERFACE)
target_link_libraries(fftcore_for_layers INTERFACE
  $<IF:$<AND:$<CONFIG:Release>,$<BOOL:$<TARGET_PROPERTY:ONLY_SEARCHES>>>,fftcore_for_search,fftcore>)
