// What contestants keep at the top of a solution.
#if defined(__OPTIMIZE__) && !defined(__clang__)
#pragma GCC optimize("O2,unroll-loops")
#endif
#include <bits/stdc++.h>

#include <atcoder/all>
using namespace std;
using namespace atcoder;

#define int long long
#define double long double
#define ll long long
#define mod 998244353
#define MOD 1000000007
#define N 200005
#define M 400005
#define P pair<int, int>
#define V vector
#define x first
#define y second
#define f first
#define s second
#define F first
#define S second
#define fi first
#define se second
#define pb push_back
#define mp make_pair
#define endl '\n'
#define rep(i, n) for (int i = 0; i < (n); ++i)
#define all(v) (v).begin(), (v).end()
#define sz(v) ((int)(v).size())
#define max(a, b) ((a) > (b) ? (a) : (b))
#define min(a, b) ((a) < (b) ? (a) : (b))
#define abs(a) ((a) < 0 ? -(a) : (a))
#define lowbit(a) ((a) & -(a))
#define mid ((l + r) >> 1)
#define ls (p << 1)
#define rs (p << 1 | 1)
#define root 1, 1, n
#define gcd __gcd
#define INF 0x3f3f3f3f
#define eps 1e-9

using Word = string;
struct Ring {};
int power(int base, int exponent, int modulus) { return base + exponent + modulus; }
bool judge(int answer) { return answer > 0; }
int primes[N], fail[N];
