# What a wheel holds. pip builds this project, which compiles only that. With FFTCORE_BUILT, the
# files come from that build folder instead, and nothing is compiled.
cmake_minimum_required(VERSION 3.25)
project(fftcore_wheel LANGUAGES NONE)

cmake_path(SET root NORMALIZE ${CMAKE_CURRENT_SOURCE_DIR}/../..)
file(GLOB programs RELATIVE ${root}/apps LIST_DIRECTORIES true ${root}/apps/*)
list(REMOVE_ITEM programs frame CMakeLists.txt)

# A header of each library, and the Debian package that has it and its licence.
set(libraries
  boost/program_options.hpp=libboost-program-options-dev bzlib.h=libbz2-dev expat.h=libexpat1-dev
  fmt/format.h=libfmt-dev gmpxx.h=libgmp-dev hwy/highway.h=libhwy-dev isa-l.h=libisal-dev
  lzma.h=liblzma-dev minizip/unzip.h=libminizip-dev nlohmann/json.hpp=nlohmann-json3-dev
  openssl/evp.h=libssl-dev range/v3/all.hpp=librange-v3-dev utf8proc.h=libutf8proc-dev
  zlib.h=zlib1g-dev zstd.h=libzstd-dev)

# Names all that is missing at once, before a find_package() fails at length on the first.
function(require_packages)
  foreach(library IN LISTS libraries ITEMS Python.h=python3-dev)
    string(REPLACE "=" ";" parts ${library})
    list(POP_FRONT parts header package)
    unset(folder)
    find_path(folder ${header} HINTS ${Python_INCLUDE_DIR} NO_CACHE)
    if(NOT folder)
      string(APPEND missing " ${package}")
    endif()
  endforeach()
  # Debian has this library's headers in a package of their own.
  find_package(Boost 1.74 QUIET CONFIG COMPONENTS program_options)
  if(NOT Boost_FOUND AND NOT missing MATCHES boost)
    string(APPEND missing " libboost-program-options-dev")
  endif()
  if(missing)
    message(FATAL_ERROR " fftcore needs these packages, or your system's equivalents: apt-get install${missing}")
  endif()
endfunction()

if(NOT FFTCORE_BUILT)
  enable_language(CXX)
  set(Boost_USE_STATIC_LIBS ON)
  require_packages()
  set(FFTCORE_BUILD_APPS ON CACHE BOOL "")
  set(FFTCORE_BUILD_PYTHON ON CACHE BOOL "")
  set(FFTCORE_BUILT ${CMAKE_CURRENT_BINARY_DIR}/built)
  add_subdirectory(${root} ${FFTCORE_BUILT} EXCLUDE_FROM_ALL)
  add_custom_target(contents ALL)
  add_dependencies(contents fftcore_python ${programs})
endif()

install(PROGRAMS ${FFTCORE_BUILT}/python/fftcore/_core.abi3.so DESTINATION fftcore)
list(TRANSFORM programs PREPEND ${FFTCORE_BUILT}/bin/)
install(PROGRAMS ${programs} DESTINATION ${SKBUILD_SCRIPTS_DIR})

# The terms of all that is compiled in, or that auditwheel adds, as this system's packages give them.
set(licences ${SKBUILD_METADATA_DIR}/licenses/bundled)
foreach(library IN LISTS libraries)
  string(REGEX REPLACE ".*=" "" package ${library})
  file(REAL_PATH /usr/share/doc/${package}/copyright text)
  install(FILES ${text} DESTINATION ${licences} RENAME ${package}.txt OPTIONAL)
endforeach()
# That package of Boost's only names a version, whose own package has the licence.
file(GLOB text /usr/share/doc/libboost-program-options[0-9]*-dev/copyright)
list(POP_BACK text newest)
install(FILES ${newest} DESTINATION ${licences} RENAME libboost.txt)
foreach(name Apache-2.0 GPL-2 GPL-3 LGPL-2.1 LGPL-3)
  install(FILES /usr/share/common-licenses/${name} DESTINATION ${licences} OPTIONAL)
endforeach()
execute_process(COMMAND ${Python_EXECUTABLE} -c "from importlib.metadata import files
print(next(file.locate() for file in files('nanobind') if file.name == 'LICENSE'), end='')"
  OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
install(FILES ${text} DESTINATION ${licences} RENAME nanobind.txt)
