add_custom_target(examples)

# fftcore_add_examples(LIBRARY NAME...) builds each NAME.cpp into examples/NAME.
function(fftcore_add_examples library)
  foreach(name IN LISTS ARGN)
    add_executable(${name} ${name}.cpp)
    fftcore_enable_warnings(${name})
    target_link_libraries(${name} PRIVATE ${library})
    add_dependencies(examples ${name})
  endforeach()
endfunction()

fftcore_add_examples(fftcore_contest
  aplusb convolution_mod convolution_mod_1000000007 convolution_mod_2_64
  multiplication_of_big_integers primality_test product_of_polynomial_sequence
  wildcard_pattern_matching)
fftcore_add_examples(fftcore::fftcore
  division_of_polynomials factorize inv_of_formal_power_series matrix_product
  multipoint_evaluation polynomial_interpolation)
