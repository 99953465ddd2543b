# What every target of this project has in common.

function(fftcore_enable_warnings target)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion
    $<$<BOOL:${FFTCORE_WARNINGS_AS_ERRORS}>:-Werror>)
endfunction()

# Compiles the target's files as one unit, since the headers cost more than any one of them.
function(fftcore_compile_together target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# Adds each folder below the current one that has a CMakeLists.txt.
function(fftcore_add_subfolders)
  file(GLOB lists CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/*/CMakeLists.txt)
  foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endfunction()

# Adds sources that Highway includes again for each vector target, and so cannot share a unit.
function(fftcore_add_vector_sources target)
  target_sources(${target} PRIVATE ${ARGN})
  set_source_files_properties(${ARGN} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
