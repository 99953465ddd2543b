// Every topic. A bundle still holds only what its solution uses.
#pragma once

#include "convolution.hpp"
#include "counting.hpp"
#include "division.hpp"
#include "evaluation.hpp"
#include "index_convolution.hpp"
#include "io.hpp"
#include "matrix.hpp"
#include "modint.hpp"
#include "modular.hpp"
#include "number_theory.hpp"
#include "polynomial.hpp"
#include "recurrence.hpp"
#include "series.hpp"
#include "sums.hpp"
