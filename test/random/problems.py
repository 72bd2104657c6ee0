"""Random problems. Each kind returns a script that sets r, and a judge of r's entries that says whether they are right."""

from itertools import combinations, permutations

import mpmath as mp
from values import Unjudged, close, value

REAL_POINTS = [mp.mpf(x) / 97 for x in (-411, -233, -128, -41, 23, 71, 139, 307, 683)]
POINTS = REAL_POINTS[::2] + [mp.mpc(0.7, 0.4), mp.mpc(-1.3, 2.1), mp.mpc(-0.4, -0.8), mp.mpc(2.2, -4.1)]
WAVES = "sin cos tan exp sinh cosh tanh".split()
BRANCHED = "log sqrt sqrt asin acos atan asinh acosh atanh abs".split()


def number(dice):
    return dice.choice(["1", "2", "3", "4", "5", "(-1)", "(-2)", "(-3)", "(sym(1)/2)", "(sym(-3)/2)", "(sym(1)/3)"])


def line(dice, x="x"):
    return dice.choice([x, x, f"({number(dice)}*{x})", f"({x} + {number(dice)})", f"({number(dice)}*{x} + {number(dice)})"])


def polynomial(dice, x="x"):
    forms = [line(dice, x), f"({x}^2 + {number(dice)})", f"({number(dice)} - {x}^2)", f"({x}^2 + {line(dice, x)})"]
    return dice.choice([*forms, f"({line(dice, x)}*{line(dice, x)})"])


def formula(dice, depth, functions=WAVES + BRANCHED):
    if depth == 0:
        return dice.choice([line, line, polynomial])(dice)
    a, b = formula(dice, depth - 1, functions), formula(dice, dice.randrange(depth), functions)
    exponent = dice.choice(["2", "3", "(-1)", "(-2)", "(1/2)", "(-1/2)", "(3/2)", "(1/3)"])
    applied = f"{dice.choice(functions)}({a})"
    return dice.choice([f"({a} + {b})", f"({a} - {b})", f"({a}*{b})", f"({a}/{b})", f"({a})^{exponent}", *[applied] * 4])


def agrees(actual, expected, points, tolerance=1e-20):
    pairs = [(p, e) for p in points if mp.isfinite(e := expected(p)) and abs(e) < 1e15]
    if not pairs:
        raise Unjudged
    return all(close(actual(p), e, tolerance) for p, e in pairs)


def slope(text, x, order=1, **point):
    return mp.diff(lambda u: value(text, x=u, **point), x, order, h=mp.mpf(10) ** -14)


def rearranging(dice):
    f = formula(dice, dice.choice([2, 3]))
    call = dice.choice(["simplify(F)"] * 4 + ["expand(F)", "prod(factor(F))", "rewrite(F, 'exp')", "rewrite(F, 'log')", "combine(F)"])
    flag, points = dice.choice([("", POINTS), ("real", REAL_POINTS), ("positive", REAL_POINTS[4:])])
    return f"syms x {flag}; F = {f}; r = {call};", lambda r: agrees(lambda p: value(r[0], x=p), lambda p: value(f, x=p), points)


def derivative(dice):
    f = formula(dice, 3, WAVES + BRANCHED[:-1])
    return f"syms x; r = diff({f}, x);", lambda r: agrees(lambda p: value(r[0], x=p), lambda p: slope(f, p), POINTS[5:], 1e-12)


def antiderivative(dice):
    f = dice.choice([formula(dice, 2), f"{formula(dice, 1)}*{formula(dice, 1)}", f"{formula(dice, 1)}/{polynomial(dice)}"])

    def judge(r):
        points = [p for p in REAL_POINTS if mp.im(value(f, x=p)) == 0]
        return agrees(lambda p: slope(r[0], p), lambda p: value(f, x=p), points, 1e-12)

    return f"syms x; r = int({f}, x);", judge


def definite(dice):
    """The singular points of these integrands lie on a grid of twelfths, or else show in quad's error."""
    f = dice.choice([formula(dice, 1), formula(dice, 2), f"{formula(dice, 1)}/{polynomial(dice)}", f"1/({number(dice)} + {formula(dice, 1, WAVES)})"])
    low, high = dice.choice([(0, 1), (-1, 1), (1, 3), (-2, 3), (0, 7), (-4, -1)])

    def judge(r):
        answer = value(r[0])
        with mp.workdps(15):
            grid = mp.linspace(low, high, 12 * (high - low) + 1)
            expected, error = mp.quad(lambda x: value(f, x=x), grid, error=True, maxdegree=3)
        if not error < 1e-7 * (1 + abs(expected)) or abs(expected) > 1e12:
            raise Unjudged
        return close(answer, expected, 1e-5)

    return f"syms x; r = int({f}, x, {low}, {high});", judge


def limit(dice):
    f, g = formula(dice, 2), formula(dice, dice.choice([1, 2]))
    f = dice.choice([f"{f}/{g}", f"({f} - {g})", f"({f})^({g})", f"{f}*{g}", f"({f} - {g})/x"])
    point, side = dice.choice([("0", 1), ("0", -1), ("1", 1), ("1", -1), ("Inf", -1), ("-Inf", 1)])
    if "Inf" in point and any(name in f for name in WAVES):
        point = "0"

    def judge(r):
        answer = value(r[0])
        with mp.workdps(400):
            steps = [mp.mpf(10) ** -k for k in (30, 45, 60)]
            near = [value(f, x=-side / h if "Inf" in point else int(point) + side * h) for h in steps]
        if not (close(near[0], near[2], 1e-8) and close(near[1], near[2], 1e-8)):
            raise Unjudged
        return close(answer, near[2], 1e-6)

    direction = "" if "Inf" in point else ", 'right'" if side > 0 else ", 'left'"
    return f"syms x; r = limit({f}, x, {point}{direction});", judge


def taylor(dice):
    f, point = formula(dice, 2), dice.choice([0, 0, 1, -2])

    def judge(r):
        with mp.workdps(120):
            near = [point + mp.mpf(h) / 10**15 for h in (1, -1)]
            return agrees(lambda p: value(r[0], x=p), lambda p: value(f, x=p), near, 1e-50)

    return f"syms x; r = taylor({f}, x, {point}, 'Order', 4);", judge


def summation(dice):
    positive = [f"(k + {dice.randint(1, 4)})", f"(2*k + {dice.choice([1, 3, 5])})", f"(k^2 + {dice.randint(1, 4)})"]
    parts = [polynomial(dice, "k"), f"{number(dice)}^k", "1/factorial(k)", "(-1)^k", "nchoosek(n, k)", "sin(k)", "k"]
    parts += [f"1/{factor}" for factor in positive] * 2
    term = "*".join(dice.choice(parts) for _ in range(dice.randint(1, 3)))
    if "n," in term or dice.random() < 0.6:

        def expected(n):
            return mp.fsum(value(term, k=mp.mpf(k), n=n) for k in range(1, int(n) + 1))

        counts = [mp.mpf(n) for n in (3, 4, 7)]
        return f"syms k n; r = symsum({term}, k, 1, n);", lambda r: agrees(lambda n: value(r[0], n=n), expected, counts)

    def judge(r):
        answer, far = value(r[0]), abs(value(term, k=mp.mpf(10**6)))
        if far > 1e-3:
            return not mp.isfinite(answer)
        if far > 1e-10 or "sin" in term:
            raise Unjudged
        with mp.workdps(20):
            return close(answer, mp.nsum(lambda k: value(term, k=k), [1, mp.inf]), 1e-7)

    return f"syms k; r = symsum({term}, k, 1, Inf);", judge


def equation(dice):
    """Every root must be one, and no simple real root may be missing."""
    functions = "exp log sqrt sqrt abs atan sinh cosh".split()
    f = f"{formula(dice, dice.choice([1, 2]), functions)} - {dice.choice([number, line, lambda d: formula(d, 1, functions)])(dice)}"

    def judge(r):
        roots = [value(text) for text in r]
        # Building the expression may have cancelled a pole, so a root can also be approached.
        if not all(any(abs(value(f, x=root + h)) < 1e-9 for h in (0, 1e-35, -1e-35)) for root in roots):
            return False
        grid = [mp.mpf(k) / 7.3 + 0.011 for k in range(-40, 41)]
        with mp.workdps(15):
            values = [value(f, x=p) for p in grid]
        for a, b, fa, fb in zip(grid, grid[1:], values, values[1:]):
            if mp.im(fa) == mp.im(fb) == 0 and fa * fb < 0 and not any(a <= mp.re(root) <= b for root in roots):
                if abs(value(f, x=mp.findroot(lambda x: mp.re(value(f, x=x)), (a, b), "bisect", verify=False))) < 1e-12:
                    return False
        return True

    return f"syms x real; r = solve({f}, x);", judge


def determinant(a):
    """By Leibniz's formula, since mpmath's own fails on some singular matrices."""
    return mp.fsum(
        mp.fprod(a[row, column] for row, column in enumerate(order)) * (-1) ** sum(p > q for p, q in combinations(order, 2))
        for order in permutations(range(a.rows))
    )


def matrix(dice):
    size = dice.choice([2, 3, 3, 4])
    entries = ["0", "0", "1", "1", "2", "-1", "3", *dice.choice([[], ["x"], ["x", "1/x", "sqrt(sym(2))"], ["sin(x)", "cos(x)"], ["1i"]])]
    rows = [[dice.choice(entries) for _ in range(size)] for _ in range(size)]
    x = mp.mpf(-13) / 10
    a = mp.matrix([[value(entry, x=x) for entry in row] for row in rows])
    name, expected = dice.choice([("det", lambda: [determinant(a)]), ("inv", lambda: a**-1), ("expm", lambda: mp.expm(a)), ("eig", None)])

    def judge(r):
        values = [value(text, x=x) for text in r]
        if name == "eig":
            return close(mp.fprod(v + 7 for v in values), determinant(a + 7 * mp.eye(size))) and len(values) == size
        if name == "inv" and abs(determinant(a)) < 1e-30:
            return not any(map(mp.isfinite, values))
        return all(map(close, values, expected()))

    return f"syms x; r = {name}(sym([{'; '.join(map(', '.join, rows))}]));", judge


def signal(dice, t):
    parts = [t, f"{t}^2", f"exp(-{dice.randint(1, 3)}*{t})", f"sin({line(dice, t)})", f"cos({line(dice, t)})", number(dice)]
    parts += [f"heaviside({t} - {dice.randint(1, 3)})", f"heaviside({dice.randint(2, 4)} - {t})", f"abs({t} - 2)"]
    return " + ".join("*".join(dice.choice(parts) for _ in range(dice.randint(1, 3))) for _ in range(dice.randint(1, 2)))


def integral_over(f, grid):
    with mp.workdps(15):
        return mp.quad(f, grid, method="gauss-legendre")


def transform(dice):
    kind, s = dice.choice(["laplace", "ilaplace", "fourier", "ztrans", "iztrans"]), mp.mpf(9)
    f, image = signal(dice, "t"), f"{line(dice, 's')}/({polynomial(dice, 's')}*{polynomial(dice, 's')}*{line(dice, 's')})"

    def laplace(signal_text, at=s):
        return integral_over(lambda t: value(signal_text, t=t) * mp.exp(-at * t), range(7))

    def series(sequence):
        return mp.fsum(value(sequence, t=mp.mpf(n)) * (3 * s) ** -n for n in range(60))

    if kind == "laplace":
        return f"syms t s; r = laplace({f} + 0*t, t, s);", lambda r: close(value(r[0], s=s), laplace(f), 1e-9)
    if kind == "ilaplace":
        return f"syms t s; r = ilaplace({image}, s, t);", lambda r: close(laplace(r[0], 3 * s), value(image, s=3 * s), 1e-9)
    if kind == "ztrans":
        return f"syms t s; r = ztrans({f} + 0*t, t, s);", lambda r: close(value(r[0], s=3 * s), series(f))
    if kind == "iztrans":
        return f"syms t s; r = iztrans({image}, s, t);", lambda r: close(series(r[0]), value(image, s=3 * s))
    f, w = f"({f})*{dice.choice(['exp(-7*abs(t))', 'exp(-4*t^2)', 'heaviside(t)*exp(-5*t)'])}", mp.mpf(-7) / 10
    return f"syms t w; r = fourier({f}, t, w);", lambda r: close(
        value(r[0], w=w), integral_over(lambda t: value(f, t=t) * mp.expj(-w * t), range(-12, 10)), 1e-7
    )


def differential(dice):
    g = formula(dice, 1, WAVES + ["log", "sqrt"])
    first = [f"{g}*{polynomial(dice, 'y')}", f"y/{line(dice)} + {g}", f"{line(dice)}*y + y^2*{g}", f"{line(dice, 'y')}/{polynomial(dice)}"]
    second = [f"{number(dice)}*Dy + {number(dice)}*y + {g}", f"({number(dice)}*x*Dy + {number(dice)}*y)/x^2 + {line(dice)}", f"{line(dice)}*y"]
    order = dice.choice([1, 2])
    right = dice.choice(first if order == 1 else second)
    x, start = mp.mpf(11) / 10, 1

    def judge(r):
        y = r[0]
        slopes = {"y": value(y, x=x), "Dy": slope(y, x)}
        return close(value(y, x=mp.mpf(start)), 2) and close(slope(y, x, order), value(right, x=x, **slopes), 1e-10)

    conditions = f"y({start}) == 2" + (f", Dy({start}) == 1" if order == 2 else "")
    return f"syms y(x); Dy = diff(y); r = dsolve(diff(y, {order}) == {right}, {conditions});", judge


def digits(dice):
    f = formula(dice, 3, WAVES + BRANCHED + ["gamma", "erf"])
    x = dice.choice(["sym(7)/5", "sym(-23)/7", "(sym(3)/4 - 2i)", "sym(10)^(-12)", "sym(41)/3"])

    def judge(r):
        with mp.workdps(150):
            rough = value(f, x=value(x))
        with mp.workdps(300):
            expected = value(f, x=value(x))
            if not 1e-200 < abs(expected) < 1e200 or not close(rough / expected, 1, 1e-60):
                raise Unjudged
            return close(value(r[0]) / expected, 1, 1e-38)

    return f"x = {x}; r = vpa({f}, 40);", judge


KINDS = [rearranging, derivative, antiderivative, definite, limit, taylor, summation, equation, matrix, transform, differential, digits]
