add_custom_target(examples)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)

if(FFTCORE_LINT)
  # The headers cost more than all the solutions, so clang-tidy gets one unit, with a namespace for
  # each. Its `main` becomes an ordinary function.
  set(unit "#include <deque>\n\n#include \"all.hpp\"\n#include \"judge_io.hpp\"\n")
  string(APPEND unit "#define main solve\n")
  foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    string(APPEND unit "namespace of_${name} {\n#include \"${source}\"\n}\n")
  endforeach()
  file(CONFIGURE OUTPUT together.cpp CONTENT "${unit}")
  add_library(examples_together OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/together.cpp)
  fftcore_enable_warnings(examples_together)
  target_compile_options(examples_together PRIVATE -Wno-return-type)
  target_include_directories(examples_together PRIVATE .)
  target_link_libraries(examples_together PRIVATE fftcore_contest)
  return()
endif()

# Where there is Python, what is built is the bundle that a judge would get.
find_package(Python3 3.9 QUIET COMPONENTS Interpreter)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS ../contest/*.hpp ../contest/*.py
  ../fftcore/src/generic/*.hpp ../fftcore/src/transform/ntt/*.hpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  if(Python3_FOUND)
    set(bundle ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    add_custom_command(OUTPUT ${bundle} DEPENDS ${source} ${headers} VERBATIM
      COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/contest/bundle.py ${source} -o ${bundle})
    set(source ${bundle})
  endif()
  add_executable(${name} ${source})
  set_target_properties(${name} PROPERTIES CXX_STANDARD 17)
  target_compile_options(${name} PRIVATE -Wall -Wextra
    $<$<BOOL:${FFTCORE_WARNINGS_AS_ERRORS}>:-Werror>)
  target_link_libraries(${name} PRIVATE fftcore_contest)
  add_dependencies(examples ${name})
endforeach()
