fftcore_add_topic(convolution
  SOURCES
    block_convolver.cpp convolution.cpp convolver.cpp crt.cpp modular_product.cpp node_product.cpp
    planner.cpp prime_product.cpp residue_karatsuba.cpp residue_product.cpp word_product.cpp
    lists/integer_list.cpp lists/kronecker.cpp lists/list_access.cpp
    lists/list_product.cpp lists/multimodular.cpp
  VECTOR_SOURCES kernels/kernels.cpp)
fftcore_add_subfolders()
