fftcore_add_transcripts(RELEASE_ONLY install.t)

# Never built here: it gives the linter the consumer's source.
add_library(package_consumer OBJECT EXCLUDE_FROM_ALL consumer/main.cpp)
target_link_libraries(package_consumer PRIVATE fftcore)
