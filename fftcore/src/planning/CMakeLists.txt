fftcore_add_topic(planning SOURCES estimates.cpp expansion.cpp shaped_product.cpp)
target_compile_options(fftcore_planning PRIVATE $<$<CONFIG:Release>:-O2>)
