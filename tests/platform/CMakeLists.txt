find_package(Threads REQUIRED)
fftcore_add_suite(platform SOURCES pool_test.cpp LIBRARIES ${CMAKE_DL_LIBS})
fftcore_add_suite(caller EVERY_VECTOR_TARGET SOURCES rounding_test.cpp stop_test.cpp)

add_library(threaded_plugin MODULE plugin.cpp)
fftcore_enable_warnings(threaded_plugin)
# It exports one name: GCC's unique symbols would keep it from being unloaded.
target_link_libraries(threaded_plugin PRIVATE fftcore_internal fftcore_platform Threads::Threads)
target_link_options(threaded_plugin PRIVATE
  LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/plugin.map)
add_dependencies(platform_tests threaded_plugin)
target_compile_definitions(platform_tests PRIVATE
  PLUGIN_PATH="$<TARGET_FILE:threaded_plugin>" FFTCORE_SANITIZED=$<CONFIG:Sanitize>)
