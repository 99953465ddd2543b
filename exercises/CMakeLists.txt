# In parts, so that a program builds only the methods and the topics that it explains.

fftcore_add_layer(exercises OPTIMIZE -O1
  SOURCES methods/steps.cpp render/json.cpp render/latex.cpp render/notation.cpp
          render/render.cpp
          topics/answer.cpp topics/list_check.cpp topics/statements.cpp topics/verdict.cpp
  LIBRARIES fftcore_formats)

fftcore_add_layer(exercises_html OPTIMIZE -O1
  SOURCES render/canvas.cpp render/drawings.cpp render/html.cpp render/mathml.cpp
  LIBRARIES fftcore_exercises)

fftcore_add_layer(exercises_search OPTIMIZE -O1
  SOURCES methods/hamming.cpp topics/hamming/exercise.cpp
  LIBRARIES fftcore_exercises fftcore_search)

fftcore_add_layer(exercises_integers OPTIMIZE -O1
  SOURCES methods/sumset.cpp
          topics/sums.cpp topics/threesum/exercise.cpp topics/threesum/sums.cpp
          topics/segments/exercise.cpp topics/segments/plot.cpp topics/segments/problem.cpp
  LIBRARIES fftcore_exercises PRIVATE range-v3::range-v3)

fftcore_add_layer(exercises_numtheory OPTIMIZE -O1
  SOURCES methods/congruences.cpp methods/euclid.cpp methods/factoring.cpp methods/groups.cpp
          methods/logarithms.cpp methods/powers.cpp methods/primes.cpp methods/rsa.cpp
          topics/numtheory/arithmetic.cpp topics/numtheory/checks.cpp topics/numtheory/forms.cpp
          topics/numtheory/primes.cpp topics/numtheory/residues.cpp topics/numtheory/rsa.cpp
          topics/numtheory/written.cpp
  LIBRARIES fftcore_exercises PRIVATE range-v3::range-v3)

fftcore_add_layer(exercises_algebra OPTIMIZE -O1
  SOURCES methods/digits.cpp methods/fft.cpp methods/integer.cpp methods/interpolation.cpp
          methods/matrix.cpp methods/polynomial.cpp methods/product.cpp methods/value.cpp
          methods/value_text.cpp methods/calculus.cpp methods/sequences.cpp methods/series.cpp
          topics/algebra.cpp topics/intmul/exercise.cpp topics/intmul/solve.cpp
          topics/matmul/exercise.cpp topics/matmul/solve.cpp
          topics/polycalc/check.cpp topics/polycalc/division_check.cpp topics/polycalc/explain.cpp
          topics/polycalc/floating.cpp topics/polycalc/problem.cpp topics/polycalc/rule_check.cpp
          topics/polycalc/series.cpp topics/polycalc/series_input.cpp topics/polycalc/solve.cpp
          topics/polymul/exercise.cpp topics/polymul/solve.cpp topics/polymul/summands.cpp
  LIBRARIES fftcore_exercises)
