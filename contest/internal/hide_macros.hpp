// Sets aside the macros that contestants often define, until restore_macros.hpp. To add one, name
// it in both lists. A bundle also sets aside any other that its solution defines.
// clang-format off
#define FFTCORE_USUAL_MACROS(DO) \
  DO(int) DO(long) DO(double) DO(float) DO(mod) DO(Mod) DO(MOD) DO(rep) DO(all) DO(max) DO(min) \
  DO(abs) DO(gcd) DO(inv) DO(swap) DO(first) DO(second) DO(endl) DO(size) DO(begin) DO(end) \
  DO(left) DO(right) DO(root) DO(base) DO(bit) DO(out) DO(put) DO(add) DO(sub) DO(sum) DO(read) \
  DO(write) DO(print) DO(a) DO(b) DO(c) DO(d) DO(e) DO(f) DO(g) DO(h) DO(i) DO(j) DO(k) DO(l) \
  DO(m) DO(n) DO(o) DO(p) DO(q) DO(r) DO(s) DO(t) DO(u) DO(v) DO(w) DO(x) DO(y) DO(z) DO(A) DO(B) \
  DO(C) DO(F) DO(M) DO(N) DO(P) DO(R) DO(S) DO(T) DO(V) DO(W)
// clang-format on
#define FFTCORE_PRAGMA(text) _Pragma(#text)
#define FFTCORE_PUSH(name) FFTCORE_PRAGMA(push_macro(#name))
#define FFTCORE_POP(name) FFTCORE_PRAGMA(pop_macro(#name))
FFTCORE_USUAL_MACROS(FFTCORE_PUSH)
#undef int
#undef long
#undef double
#undef float
#undef mod
#undef Mod
#undef MOD
#undef rep
#undef all
#undef max
#undef min
#undef abs
#undef gcd
#undef inv
#undef swap
#undef first
#undef second
#undef endl
#undef size
#undef begin
#undef end
#undef left
#undef right
#undef root
#undef base
#undef bit
#undef out
#undef put
#undef add
#undef sub
#undef sum
#undef read
#undef write
#undef print
#undef a
#undef b
#undef c
#undef d
#undef e
#undef f
#undef g
#undef h
#undef i
#undef j
#undef k
#undef l
#undef m
#undef n
#undef o
#undef p
#undef q
#undef r
#undef s
#undef t
#undef u
#undef v
#undef w
#undef x
#undef y
#undef z
#undef A
#undef B
#undef C
#undef F
#undef M
#undef N
#undef P
#undef R
#undef S
#undef T
#undef V
#undef W
