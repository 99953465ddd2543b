fftcore_add_topic(numtheory SOURCES
  carmichael.cpp ecm_plan.cpp factor.cpp factor_base.cpp modular.cpp primality.cpp
  quadratic_sieve.cpp random.cpp relations.cpp rsa.cpp split.cpp)
