# It prints long lists itself.
fftcore_add_program(numtheory OPTIMIZE -O2
  SOURCES arithmetic.cpp candidates.cpp limits.cpp main.cpp primes.cpp residues.cpp rsa.cpp
  LIBRARIES fftcore_exercises_numtheory)

# Only the process has key files, and so needs OpenSSL.
target_sources(fftcore_embedded PRIVATE no_key_files.cpp)
if(FFTCORE_BUILD_EXECUTABLES)
  find_package(OpenSSL 3.0 REQUIRED COMPONENTS Crypto)
  target_sources(numtheory PRIVATE key_file.cpp)
  fftcore_enable_warnings(numtheory)
  target_compile_options(numtheory PRIVATE $<$<CONFIG:Release>:-O1>)
  target_link_libraries(numtheory PRIVATE OpenSSL::Crypto)
endif()
