/**
 * Maple's names in terms of MuPAD's library. Each line is a name, or a calling form, and what it becomes.
 * A function that is spelt and called alike in both needs no line. Both sides are in Maple's syntax.
 */
const MEANINGS = `
Pi => PI; Catalan => CATALAN; gamma => EULER; Digits => DIGITS; Order => ORDER; NULL => null(); libname => READPATH
true => TRUE; false => FALSE; True => TRUE; False => FALSE; FAIL => UNKNOWN; restart => reset()
pi => PI; Inf => infinity; inf => infinity; NaN => undefined; left => Left; right => Right; nargs => args(0)
evalf(e) => float(e); evalf(e, n) => _withDigits(n, e); evalb => bool; evalm => id; evalc => rectform; value => eval
eval(e, point) => evalAt(e, point); subs(s, e) => subs(e, s); subs(s, t, e) => subs(e, s, t); subs(s, t, u, e) => subs(e, s, t, u)
op(k, e) => op(e, k); map(f, e) => map(e, f); map(f, e, a) => map(e, f, a); map(f, e, a, b) => map(e, f, a, b)
select(f, e) => select(e, f); remove(f, e) => split(e, f)[2]; selectremove(f, e) => op(split(e, f), 1..2); member(a, e) => bool(a in e)
seq(f, range) => _seqgen(f, range); seq(f, range, s) => _seqgen(f, range, s); add => sum; mul => product; cat => _concat
whattype => type; type(e, t) => testtype(e, _mapleType(t)); indets(e) => freeIndets(e); parse => text2expr; about => getprop
assume(x, t) => assume(x, _mapleType(t)); additionally(x, t) => assumeAlso(x, _mapleType(t)); additionally => assumeAlso
unapply => fp:-unapply; unassign(x) => _delete(x); with(p) => null(); lprint => print; RETURN => return; ERROR => error
open(file, mode) => fopen(file, _mapleType(mode))
log(x) => ln(x); argument => arg; signum => sign; GAMMA(x) => gamma(x); GAMMA(a, x) => igamma(a, x); lnGAMMA => lngamma; Beta => beta
Psi(x) => psi(x); Psi(n, x) => psi(x, n); Zeta(x) => zeta(x); Zeta(n, x) => zeta(x, n); Heaviside => heaviside; LambertW => lambertW
Dirac(x) => dirac(x); Dirac(n, x) => dirac(x, n); dirac(n, x) => dirac(x, n); Wrightomega => wrightOmega; KroneckerDelta => kroneckerDelta
AiryAi(z) => airyAi(z); AiryAi(n, z) => airyAi(z, n); AiryBi(z) => airyBi(z); AiryBi(n, z) => airyBi(z, n)
BesselJ => besselJ; BesselY => besselY; BesselI => besselI; BesselK => besselK; FresnelC => fresnelC; FresnelS => fresnelS
EllipticK(k) => ellipticK(k^2); EllipticE(k) => ellipticE(k^2); EllipticE(z, k) => ellipticE(arcsin(z), k^2)
EllipticF(z, k) => ellipticF(arcsin(z), k^2); EllipticPi(n, k) => ellipticPi(n, k^2); EllipticPi(z, n, k) => ellipticPi(n, arcsin(z), k^2)
JacobiAM(z, k) => jacobiAM(z, k^2); JacobiSN(z, k) => jacobiSN(z, k^2); JacobiCN(z, k) => jacobiCN(z, k^2); JacobiDN(z, k) => jacobiDN(z, k^2)
asin => arcsin; asinh => arcsinh; acos => arccos; acosh => arccosh; atan => arctan; atanh => arctanh
iquo(a, b) => trunc(a/b); irem(a, b) => a - b*trunc(a/b); fibonacci => numlib:-fibonacci
limit(f, p, how) => limit(f, p, _mapleType(how)); taylor(f, p) => taylor(f, p, AbsoluteOrder); taylor(f, p, n) => taylor(f, p, n, AbsoluteOrder)
series(f, p) => series(f, p, AbsoluteOrder); series(f, p, n) => series(f, p, n, AbsoluteOrder); mtaylor(f, p, n) => mtaylor(f, p, n, AbsoluteOrder)
convert(e, form) => _mapleConvert(e, form); convert(e, form, x) => _mapleConvert(e, form, x)
simplify(e, how) => _mapleSimplify(e, how); combine(e, how) => combine(e, _mapleType(how)); radnormal => radsimp
collect(e, x, f) => collect(e, x, _mapleType(f)); factor(e, K) => factor(e, Adjoin = K); coeff(p, t) => coeff(p, t, 1); coeffs(p, x) => coeff(p, [x])
quo(a, b, x) => divide(a, b, [x], Quo); rem(a, b, x) => divide(a, b, [x], Rem); prem(a, b, x) => pdivide(a, b, [x], Rem); Prem(a, b) => pdivide(a, b, Rem)
Prem(a, b, x) => pdivide(a, b, [x], Rem); discrim => polylib:-discrim; resultant => polylib:-resultant
solve(e) => _mapleSolve(e); solve(e, x) => _mapleSolve(e, x); fsolve(e) => op(numeric:-solve(e, Real)); fsolve(e, x) => op(numeric:-solve(e, x, Real))
dsolve(e, y) => _mapleFunctions(solve(ode(e, y)), y); dsolve(e) => _mapleDsolve(e); rsolve(e, y) => op(solve(rec(e, y)))
invlaplace => ilaplace; invfourier => ifourier; invztrans => iztrans; plot3d => plotfunc3d
Matrix => matrix; Vector => matrix; vector => matrix; array(rows) => matrix(rows); Determinant => det; MatrixInverse => inverse; Transpose => transpose
rank => linalg:-rank; Rank => linalg:-rank; trace => linalg:-tr; Trace => linalg:-tr; charpoly => linalg:-charpoly; multiply => _mult
CharacteristicPolynomial => linalg:-charpoly; eigenvals(A) => op(linalg:-eigenvalues(A)); eigenvalues(A) => op(linalg:-eigenvalues(A))
nullspace => linalg:-nullspace; gaussjord => linalg:-gaussJordan; rref => linalg:-gaussJordan; exponential => exp; grad => gradient
`;

/** The pairs of a Maple form and its meaning. */
export const MAPLE_NAMES: readonly (readonly string[])[] = MEANINGS.trim()
  .split(/\s*[;\n]\s*/)
  .map((line) => line.split(' => '));
