fftcore_add_topic(convolution SOURCES
  block_convolver.cpp convolution.cpp crt.cpp integer_list.cpp kronecker.cpp list_product.cpp
  pieces.cpp planner.cpp residue_product.cpp word_operand.cpp word_product.cpp)
fftcore_add_subfolders()
