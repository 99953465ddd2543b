#define BOOST_TEST_MODULE fftcore
#include <boost/test/unit_test.hpp>
