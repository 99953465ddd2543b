# Read after project() when the page is built. It answers each find_package() with what web/toolchain
# has put in FFTCORE_WEB_TOOLS, since the system's own packages would bring the system's headers.

set(CMAKE_FIND_ROOT_PATH ${FFTCORE_WEB_TOOLS} ${CMAKE_FIND_ROOT_PATH})
list(APPEND CMAKE_PREFIX_PATH ${FFTCORE_WEB_TOOLS})

foreach(package fmt nlohmann_json range-v3 Threads)
  string(TOLOWER ${package} name)
  file(TOUCH ${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/${name}-config.cmake)
endforeach()
foreach(target Boost::program_options fmt::fmt-header-only nlohmann_json::nlohmann_json
               range-v3::range-v3 Threads::Threads)
  add_library(${target} INTERFACE IMPORTED)
endforeach()
target_compile_definitions(fmt::fmt-header-only INTERFACE FMT_HEADER_ONLY)
target_link_libraries(Boost::program_options INTERFACE
  ${FFTCORE_WEB_TOOLS}/lib/libboost_program_options.a)

include_directories(SYSTEM ${FFTCORE_WEB_TOOLS}/include)
add_compile_definitions(HWY_COMPILE_ONLY_SCALAR)
# Emscripten's libc++ still counts std::stop_token as experimental.
add_compile_options(-include ${CMAKE_CURRENT_LIST_DIR}/compatibility.hpp
  -D_LIBCPP_ENABLE_EXPERIMENTAL -Wno-unused-command-line-argument -fno-caret-diagnostics)
set(CMAKE_CXX_COMPILE_OPTIONS_PIC "")
