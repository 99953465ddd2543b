// Brings back what hide_macros.hpp set aside.
FFTCORE_USUAL_MACROS(FFTCORE_POP)
