fftcore_add_topic(numtheory SOURCES
  carmichael.cpp deadline.cpp ecm_plan.cpp factor.cpp factor_base.cpp index_calculus.cpp modular.cpp
  power.cpp primality.cpp prime_log.cpp quadratic_sieve.cpp random.cpp relations.cpp rsa.cpp
  split.cpp square_roots.cpp units.cpp)
