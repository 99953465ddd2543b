# Makes the whole package in build/python/fftcore, from the objects that the programs use.

# ./run makes this environment. A wheel's build names its own Python.
if(NOT Python_EXECUTABLE AND EXISTS ${PROJECT_BINARY_DIR}/python-venv/bin/python)
  set(Python_EXECUTABLE ${PROJECT_BINARY_DIR}/python-venv/bin/python)
endif()
find_package(Python 3.10 REQUIRED GLOBAL COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -c
  "import nanobind, numpy; print(nanobind.cmake_dir(), numpy.get_include(), sep=';', end='')"
  OUTPUT_VARIABLE folders COMMAND_ERROR_IS_FATAL ANY)
list(POP_FRONT folders nanobind_folder numpy_folder)
include(${nanobind_folder}/nanobind-config.cmake)

# With nanobind's runtime as a package apart, the module keeps to the stable ABI of Python 3.10.
set(frame ${PROJECT_SOURCE_DIR}/apps/frame)
nanobind_add_module(fftcore_python BACKEND_MODULE nanobind_backend NB_SUPPRESS_WARNINGS NOMINSIZE
  BACKEND_PYPI nanobind_backend # a macro, in which clang-tidy takes the usual hyphen for a minus
  binding/module.cpp binding/algebra.cpp binding/arrays.cpp binding/calls.cpp binding/commands.cpp
  binding/exact.cpp binding/failures.cpp binding/mailbox.cpp binding/numtheory.cpp
  binding/products.cpp binding/scan.cpp binding/search.cpp binding/sums.cpp binding/values.cpp
  ${frame}/control_groups.cpp ${frame}/disk.cpp ${frame}/memory_limits.cpp)
fftcore_add_vector_sources(fftcore_python binding/narrowing.cpp)
set_source_files_properties(binding/narrowing.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
fftcore_enable_warnings(fftcore_python)
fftcore_compile_together(fftcore_python)
set(package ${CMAKE_CURRENT_BINARY_DIR}/fftcore)
set_target_properties(fftcore_python PROPERTIES
  OUTPUT_NAME _core SUFFIX .abi3.so LIBRARY_OUTPUT_DIRECTORY ${package})
target_include_directories(fftcore_python PRIVATE .)
# First, since Debian puts the headers of its own NumPy among Python's.
target_include_directories(fftcore_python SYSTEM BEFORE PRIVATE ${numpy_folder})
target_compile_definitions(fftcore_python PRIVATE FFTCORE_VERSION="${PROJECT_VERSION}")
target_compile_options(fftcore_python PRIVATE $<$<CONFIG:Release>:-O1>)
target_link_libraries(fftcore_python PRIVATE fftcore_embedded Threads::Threads)
target_link_options(fftcore_python PRIVATE
  LINKER:--as-needed LINKER:--gc-sections LINKER:--exclude-libs,ALL)

file(GLOB sources CONFIGURE_DEPENDS fftcore/*.py fftcore/*.pyi fftcore/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(source IN LISTS sources)
  cmake_path(GET source FILENAME name)
  file(CREATE_LINK ${source} ${package}/${name} SYMBOLIC)
endforeach()
