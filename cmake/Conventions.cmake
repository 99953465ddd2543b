# What every target of this project has in common.

# Exact results rest on IEEE arithmetic. These come after a parent project's flags, and so restore
# each compiler's defaults in our folders alone.
add_compile_options(-fno-fast-math)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  add_compile_options(-ffp-contract=fast -fno-unsafe-math-optimizations -fno-associative-math
    -fno-reciprocal-math -fno-finite-math-only -fsigned-zeros -fno-cx-limited-range
    -fno-cx-fortran-rules -fno-single-precision-constant -fno-allow-store-data-races)
else()
  # Clang warns of the overriding, under a name that changed in version 18.
  add_compile_options(-ffp-contract=on
    -Wno-overriding$<$<VERSION_LESS:$<CXX_COMPILER_VERSION>,18>:-t>-option)
endif()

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
