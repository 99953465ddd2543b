find_package(Threads REQUIRED)
fftcore_add_suite(concurrency SOURCES concurrent_calls_test.cpp LIBRARIES Threads::Threads)
