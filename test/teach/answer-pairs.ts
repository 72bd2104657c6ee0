/** Model-labelled answers to exercises. Each line is: the expected answer, a right reply, a subtly wrong reply. */
const PAIRS = {
  equal: `
2*x*cos(x^2) @ 2x cos(x²) @ 2x cos(x)^2
cos(2*x) @ 1 - 2sin^2 x @ 2sin^2 x - 1
sin(2*x) @ 2 sin x cos x @ 2 sin x
sec(x)^2 @ 1 + tan^2 x @ 1 - tan^2 x
-csc(x)^2 @ -1/sin(x)^2 @ -1/cos(x)^2
sec(x)*tan(x) @ sin x/cos^2 x @ sin x/cos x
1/(2*sqrt(x)) @ 0.5x^(-1/2) @ 1/2sqrt(x)
1/sqrt(1 - x^2) @ sqrt(1/(1-x^2)) @ 1/sqrt(x^2-1)
x^x*(log(x) + 1) @ x^x + x^x ln x @ x^x ln x
2^x*log(2) @ ln(2) e^(x ln 2) @ x 2^(x-1)
exp(x)*(x + 1) @ xe^x + e^x @ xe^x + 1
(1 - x^2)/(1 + x^2)^2 @ 1/(1+x^2) - 2x^2/(1+x^2)^2 @ (x^2-1)/(1+x^2)^2
abs(x) @ sqrt(x^2) @ x
x @ ln(e^x) @ sqrt(x^2)
log(x^2) @ 2 ln|x| @ 2 ln x
abs(x - 20) @ |20 - x| @ 20 - x
x + 500 @ 500 + x @ |x + 500|
x @ tan(atan(x)) @ atan(tan(x))
x @ sinh(asinh x) @ asin(sin x)
sign(x) @ x/|x| @ 1
1/3 @ 2/6 @ 0.3333333333333333
1/8 @ 0.125 @ 0.12
pi @ 4 atan(1) @ 355/113
pi^2/6 @ π²/6 @ 1.644934066848226
sqrt(2) @ 2/√2 @ 1.41421356237
sqrt(2) + sqrt(3) @ sqrt(5 + 2sqrt(6)) @ sqrt(5)
(sqrt(5) - 1)/2 @ 2/(1 + sqrt 5) @ (1 - sqrt 5)/2
exp(1) @ e @ 2.718281828
exp(pi*sqrt(163)) @ e^(π sqrt(163)) @ 262537412640768744
log(6) @ ln 2 + ln 3 @ ln 2 ln 3
log(2)/2 @ ln sqrt(2) @ sqrt(ln 2)
x + 1 @ (x^2-1)/(x-1) @ x + 1 + 10^(-60)
sin(x) @ cos(x - π/2) @ sin(x) + e^(-200)
sin(x) @ -sin(-x) @ x - x^3/6 + x^5/120
exp(x) @ cosh x + sinh x @ cosh x - sinh x
cosh(x)^2 @ (1 + cosh 2x)/2 @ 1 - sinh^2 x
tanh(x) @ (e^(2x)-1)/(e^(2x)+1) @ (e^x-1)/(e^x+1)
tan(x/2) @ sin x/(1 + cos x) @ sin x/(1 - cos x)
sin(3*x) @ 3 sin x - 4 sin^3 x @ 4 sin^3 x - 3 sin x
cos(x)^2 @ (1 + cos 2x)/2 @ (1 - cos 2x)/2
sin(a + b) @ sin a cos b + cos a sin b @ sin a + sin b
cos(a - b) @ cos a cos b + sin a sin b @ cos a cos b - sin a sin b
abs(cos(x)) @ sqrt(1 - sin^2 x) @ cos x
n*(n + 1)/2 @ (n^2+n)/2 @ n(n-1)/2
n*(n + 1)*(2*n + 1)/6 @ n^3/3 + n^2/2 + n/6 @ n^3/3 + n^2/2 + n/3
2^(n + 1) - 1 @ 2*2^n - 1 @ 2^n+1 - 1
(1 - r^n)/(1 - r) @ (r^n-1)/(r-1) @ (1-r^n)/(r-1)
factorial(n + 1) @ (n+1) n! @ n! + 1
1/(s^2 + 4) @ 1/(4+s²) @ 1/(s+2)^2
s/(s^2 - 1) @ 1/(2(s-1)) + 1/(2(s+1)) @ 1/(2(s-1)) - 1/(2(s+1))
exp(-2*t)*sin(3*t) @ sin(3t)/e^(2t) @ e^(-2t) sin 3 + t
z/(z - 1)^2 @ 1/(z-1) + 1/(z-1)^2 @ z/(z^2-1)
a*d - b*c @ da - cb @ bc - ad
x*y/(x + y) @ 1/(1/x + 1/y) @ 1/x + 1/y
sqrt(x^2 + y^2) @ (y²+x²)^(1/2) @ |x| + |y|
abs(x*y) @ |x| |y| @ xy
x^(3/2) @ x sqrt x @ x^3/2
exp(2*x) @ (e^x)^2 @ e^(x^2)
exp(-x^2) @ 1/e^(x^2) @ e^((-x)^2)
1/(x*log(10)) @ log10(e)/x @ ln(10)/x
acos(x) @ π/2 - asin x @ 1/cos x
atan(x) @ asin(x/sqrt(1+x^2)) @ π/2 - atan(1/x)
asinh(x) @ ln(x + sqrt(x^2+1)) @ ln(x + sqrt(x^2-1))
(3 + 4*i)/25 @ 1/(3-4i) @ 1/(3+4i)
exp(i*x) @ cos x + i sin x @ cos x - i sin x
-1 @ e^(iπ) @ i^4
0 @ sin^2 x + cos^2 x - 1 @ 10^(-400)
Inf @ ∞ @ -∞
2*x @ y = 2x @ 2y
3 @ x = 3 @ x = -3
[1, 2] @ [2/2, sqrt 4] @ [2, 1]
[1, 2; 3, 4] @ [1 2; 3 2^2] @ [1 3; 2 4]
[1, 2; 3, 4] @ [1, 2; 6/2, 4] @ [1, 2, 3, 4]
[2*x*y, x^2] @ (2yx, xx) @ (2xy, 2x)
y = 2*x + 1 @ 2y - 4x = 2 @ y = 2x - 1
x < 2 @ 4 > 2x @ x > 2
x <= 2 @ -x >= -2 @ x < 2
erf(x) @ 1 - erfc(x) @ erfc(x)
gamma(1/2) @ sqrt π @ π/2
max(x, 0) @ (x + |x|)/2 @ |x|/2`,
  antiderivative: `
x^3/3 @ x³/3 + C @ x^3/3 + Cx
x^2/2 + x @ (x+1)^2/2 @ (x+1)^2
log(x) @ ln|x| + C @ -1/x^2
log(x) @ ln(5x) @ 5 ln x
log(abs(2*x + 1))/2 @ ln(2x+1)/2 + c @ ln|2x+1|
sin(x)^2/2 @ -cos(2x)/4 @ cos(2x)/4
sin(x)^2/2 @ -cos^2 x/2 + K @ sin(x^2)/2
x/2 - sin(2*x)/4 @ (x - sin x cos x)/2 @ sin^3 x/3
x/2 + sin(2*x)/4 @ (x + sin x cos x)/2 + 7 @ x/2 + sin(2x)/2
-cos(x) @ 2 sin^2(x/2) @ cos x
-log(cos(x)) @ ln|sec x| + C @ ln|cos x| + C
log(sec(x) + tan(x)) @ atanh(sin x) @ ln(sec x - tan x)
log(tan(x/2)) @ -ln|csc x + cot x| @ ln|csc x + cot x|
tan(x)^2/2 @ sec^2 x/2 @ tan^3 x/3
tan(x) - x @ sin x/cos x - x + 1 @ tan x + x
asin(x) @ -acos x @ acos x
asin(x/2) @ atan(x/sqrt(4-x^2)) @ asin(x/2)/2
atan(x/2)/2 @ arctan(0.5x)/2 + C @ atan(x/2)
atan(x) @ tan^-1 x + π @ ln(1+x^2)
log(x^2 + 1)/2 @ ln sqrt(x^2+1) @ ln(x^2+1)/(2x)
asinh(x) @ ln(x + sqrt(x²+1)) + C @ ln(sqrt(x²+1) - x)
acosh(x) @ ln|x + sqrt(x^2-1)| @ asinh x
(x - 1)*exp(x) @ xe^x - e^x + C @ xe^x + e^x
exp(x)*(x^2 - 2*x + 2) @ e^x((x-1)^2 + 1) @ e^x(x^2-2x-2)
x*log(x) - x @ x(ln x - 1) @ x ln x
x^2*log(x)/2 - x^2/4 @ x^2(2 ln|x| - 1)/4 @ x^2 ln x/2 - x^2/2
log(x)^2/2 @ (ln x)^2/2 + C @ ln(x^2)/2
log(log(x)) @ ln|ln x| @ 1/ln x
exp(x^2)/2 @ 0.5e^(x^2) @ e^(x^2)/(2x)
exp(3*x)/3 @ (e^(3x) - 1)/3 @ 0.333e^(3x)
2^x/log(2) @ e^(x ln 2)/ln 2 @ 2^(x+1)/(x+1)
exp(x)*(sin(x) - cos(x))/2 @ e^x sin(x - π/4)/sqrt 2 @ e^x(sin x + cos x)/2
sin(x) - x*cos(x) @ -x cos x + sin x + C @ -x cos x - sin x
log(x - 1)/2 - log(x + 1)/2 @ ln|(x-1)/(x+1)|/2 @ ln|(x+1)/(x-1)|/2
x - log(x + 1) @ x + 1 - ln|x+1| @ x + ln|x+1|
-1/(x + 1) @ x/(x+1) @ 1/(x+1)
2*x^(3/2)/3 @ (2/3) x sqrt x @ (3/2) x^(3/2)
sqrt(x^2 + 1) @ (1+x^2)^0.5 + C @ 2 sqrt(x^2+1)
x*abs(x)/2 @ sign(x) x^2/2 @ x^2/2
x - log(exp(x) + 1) @ -ln(1 + e^(-x)) @ ln(1 + e^x)
sin(a*x)/a @ sin(ax)/a + C @ sin(ax)
x^(n + 1)/(n + 1) @ x x^n/(1+n) @ x^(n+1)/n
t^2 @ t² + C @ x^2
sinh(x) @ (e^x - e^(-x))/2 + 3 @ cosh x
x^2 @ x^2 - 10 @ int(2x)`,
  set: `
2, 3 @ 3, 2 @ 2
2, 3 @ x = 2 or x = 3 @ -2, -3
2, 3 @ {3, 2} @ 2, 3, 0
-2, 2 @ ±2 @ 2
-2, 2 @ x = +-2 @ ±4
sqrt(2), -sqrt(2) @ ±2/√2 @ ±1.414
1 + sqrt(2), 1 - sqrt(2) @ 1 ± sqrt 2 @ -1 ± sqrt 2
(1 + sqrt(5))/2, (1 - sqrt(5))/2 @ (1 ± √5)/2 @ 1 ± √5/2
i, -i @ ±sqrt(-1) @ ±1
-1 + 2*i, -1 - 2*i @ -1 ± 2i @ 1 ± 2i
1, -1, i, -i @ ±1, ±i @ ±1
0, 1, -1 @ -1; 0; 1 @ 1, -1
2 @ x = 2 @ 2, -1
1 @ 1, 1 @ 1, -1
1/2, 3 @ 3 and 0.5 @ 2, 3
1/3, 1 @ [1, 2/6] @ 0.33, 1
0, log(2) @ ln 2, ln 1 @ 1, 2
log(3)/log(2) @ log2(3) @ ln(3/2)
pi/6, 5*pi/6 @ asin(1/2), π - π/6 @ π/6, -π/6
pi/4, 5*pi/4 @ 5π/4, atan 1 @ π/4, 3π/4
a, -a @ ±a @ a
-b/a @ x = b/(-a) @ b/a
exp(2) @ e² @ 2e
none @ {} @ 0
0 @ {0} @ none
1, (-1 + sqrt(3)*i)/2, (-1 - sqrt(3)*i)/2 @ 1, e^(2πi/3), e^(-2πi/3) @ 1, (1 ± i√3)/2
[1, 2], [2, 1] @ (2, 1), (1, 2) @ (1, 2), (2, 2)
2, 5, 7 @ 7, 2, 5 @ 2, 5, 5
3 - 2*sqrt(2) @ (√2 - 1)^2 @ (√2 + 1)^2
-3, 1 @ x = 1, x = -3 @ solve(x^2+2x-3)`,
  factored: `
(x - 1)*(x + 1) @ (1+x)(x-1) @ x^2 - 1
(x - 2)*(x - 3) @ (2-x)(3-x) @ (x+2)(x+3)
(x - 2)*(x - 3) @ (x-3)(x-2) @ x(x-5) + 6
(x + 1)^2 @ (x+1)(x+1) @ x^2+2x+1
2*(x + 1) @ (x+1)2 @ 2x + 2
2*(x - 1)*(x + 1) @ -2(1-x)(1+x) @ (2x-2)(x+1)
x*(x - 1)*(x + 1) @ (x+1)x(x-1) @ x(x^2-1)
(x - 1)*(x + 1)*(x^2 + 1) @ (x²+1)(x+1)(x-1) @ (x^2-1)(x^2+1)
(x - 2)*(x^2 + 2*x + 4) @ (4+2x+x^2)(x-2) @ (x-2)(x^2-2x+4)
(x^2 + 2*x + 2)*(x^2 - 2*x + 2) @ (x^2-2x+2)(x^2+2x+2) @ x^4 + 4
(2*x + 1)*(x - 3) @ 2(x+1/2)(x-3) @ (x+1/2)(x-3)
(a - b)*(a + b) @ -(b-a)(b+a) @ (b-a)(b+a)
(x + y)^3 @ (y+x)(x+y)^2 @ (x+y)(x^2+2xy+y^2)
x^2*(x + 3) @ xx(3+x) @ x(x^2+3x)
(x + 1)*(y + 2) @ (y+2)(x+1) @ x(y+2) + (y+2)
3*x*y*(x - 2*y) @ 3yx(x-2y) @ xy(3x-6y)
(x - sqrt(2))*(x + sqrt(2)) @ (x+√2)(x-√2) @ x^2 - 2
(x - 1)/(x + 2) @ -(1-x)/(2+x) @ (x^2-1)/(x^2+3x+2)
(x - 1)*(x + 4) @ (x+4)(x-1) @ (x+4)(x-1) + 0
2^2*3*5 @ 5*3*2*2 @ 4*15
(x - 1)*(x + 1) @ (x+1)(-1+x) @ factor(x^2-1)
(x - 1)^2*(x + 2) @ (1-x)^2(x+2) @ (x-1)(x+2)^2
x*(2*x + 1) @ (1+2x)x @ x((x+1)^2 - x^2)`,
  expanded: `
x^2 + 2*x + 1 @ 1 + 2x + x² @ (x+1)^2
x^2 + 2*x + 1 @ 2x + x^2 + 1 @ x^2 + x + x + 1
x^2 - 1 @ -1 + x^2 @ (x-1)(x+1)
2*x + 2 @ 2 + 2x @ 2(x+1)
3*x + 2 @ 2 + 3x @ 2(x+1) + x
x^2 - 6*x + 9 @ 9 - 6x + x^2 @ x^2 - 9
x^3 + 3*x^2 + 3*x + 1 @ 1+3x+3x²+x³ @ x(x^2+3x+3) + 1
x^3 - 3*x^2 + 3*x - 1 @ 3x - 1 + x^3 - 3x^2 @ x^3 - 3x^2 - 3x - 1
a^2 + 2*a*b + b^2 @ b^2 + 2ba + a^2 @ a^2 + b^2
a^2 - b^2 @ -b^2 + a^2 @ a^2 + ab - ab - b^2
x^2/2 + x/2 @ 0.5x^2 + x/2 @ x(x+1)/2
x*y + x + y + 1 @ 1 + x + y + yx @ x(y+1) + y + 1
4*x^2 - 4*x + 1 @ 1 - 4x + 4x^2 @ 2x^2 - 4x + 1
x^2 + 2 + 1/x^2 @ x^-2 + 2 + x^2 @ (x + 1/x)^2
sin(a)*cos(b) + cos(a)*sin(b) @ cos a sin b + cos b sin a @ sin(a+b)
2*sin(x)*cos(x) @ 2 cos x sin x @ sin 2x
exp(2*x) + 2*exp(x) + 1 @ 1 + 2e^x + e^(2x) @ (e^x+1)^2
x^2 + 2*sqrt(2)*x + 2 @ x^2 + sqrt(8)x + 2 @ x^2 + 2.828x + 2
1 - x @ -x + 1 @ -(x-1)
x^4 - 1 @ -1 + x^4 @ (x^2)^2 - 1 + x - x
x^2 + 5*x + 6 @ 6 + 5x + x^2 @ x^2 + 5x + 2 + 4
x^2 + 4*x + 4 @ 4 + 4x + x^2 @ expand((x+2)^2)`,
};

export const ANSWER_PAIRS = Object.entries(PAIRS).flatMap(([check, lines]) =>
  lines
    .trim()
    .split('\n')
    .map((line) => {
      const [answer, right, wrong] = line.split(' @ ');
      return { check, answer, right, wrong };
    }),
);
