fftcore_add_topic(numtheory SOURCES
  carmichael.cpp ecm_plan.cpp factor.cpp modular.cpp primality.cpp random.cpp rsa.cpp split.cpp)
