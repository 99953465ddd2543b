fftcore_add_topic(series
  SOURCES counting.cpp elementary.cpp euclid.cpp growth.cpp lattice.cpp rational_gcd.cpp
          substitution.cpp)
