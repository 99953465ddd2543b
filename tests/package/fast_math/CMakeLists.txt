# A project that compiles everything with unsafe floating-point flags, and fetches fftcore. To save
# minutes it compiles only the matrices so, and takes the rest of the library from BUILT_LIBRARY.
cmake_minimum_required(VERSION 3.25)
project(fast_math LANGUAGES CXX)

string(APPEND CMAKE_CXX_FLAGS " -ffast-math -funsafe-math-optimizations")
add_compile_options(-Ofast -ffinite-math-only -fassociative-math -ffp-contract=fast)

include(FetchContent)
FetchContent_Declare(fftcore SOURCE_DIR ${CMAKE_CURRENT_SOURCE_DIR}/../../..)
FetchContent_MakeAvailable(fftcore)

find_package(Threads REQUIRED)
add_executable(fast_math main.cpp)
target_compile_features(fast_math PRIVATE cxx_std_20)
target_link_libraries(fast_math PRIVATE fftcore_matrix ${BUILT_LIBRARY} fftcore_internal Threads::Threads)
