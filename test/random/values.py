"""Evaluates the engine's text with mpmath, sharing no code with it."""

import ast
import functools
import re

import mpmath as mp

mp.mp.dps = 50


class Unjudged(Exception):
    """The answer is unevaluated, or mpmath cannot settle the question."""


def denoised(z):
    """Drops a part that is rounding noise, so that a value on a branch cut stays on it."""
    z = mp.mpmathify(z)
    noise = abs(z) * mp.mpf(10) ** (10 - mp.mp.dps)
    if not isinstance(z, mp.mpc) or not mp.isfinite(z):
        return z
    return z.real if abs(z.imag) <= noise else mp.mpc(0, z.imag) if abs(z.real) <= noise else z


SAME_NAME = """sin cos tan cot asin acos atan acot sinh cosh tanh coth asinh acosh atanh acoth exp log sqrt sign floor
ceil conj gamma factorial erf erfc erfi ei fresnelc fresnels polylog harmonic besselj bessely besseli besselk beta
atan2""".split()
FUNCTIONS = {name: getattr(mp, name) for name in SAME_NAME} | {
    "power": mp.power,
    "abs": abs,
    "real": mp.re,
    "imag": mp.im,
    "angle": mp.arg,
    "sinint": mp.si,
    "cosint": mp.ci,
    "sinhint": mp.shi,
    "coshint": mp.chi,
    "logint": mp.li,
    "igamma": mp.gammainc,
    "nchoosek": mp.binomial,
    "ellipticF": mp.ellipf,
    "ellipticE": mp.ellipe,
    "ellipticK": mp.ellipk,
    "dilog": lambda z: mp.polylog(2, 1 - z),
    "heaviside": lambda x: (mp.sign(x) + 1) / 2,
    "dirac": lambda *_: mp.mpf(0),
    "kroneckerDelta": lambda m, n=0: mp.mpf(m == n),
    "lambertw": lambda *a: mp.lambertw(a[-1], int(a[0]) if len(a) > 1 else 0),
    "psi": lambda *a: mp.psi(int(a[0]) if len(a) > 1 else 0, a[-1]),
    "zeta": lambda *a: mp.zeta(a[-1], 1, int(a[0]) if len(a) > 1 else 0),
    "airy": lambda k, z: (mp.airyai, mp.airybi)[int(k) // 2](z, int(k) % 2),
}
NAMES = {name: lambda *args, f=f: f(*map(denoised, args)) for name, f in FUNCTIONS.items()} | {
    "pi": mp.pi,
    "Inf": mp.inf,
    "NaN": mp.nan,
    "eulergamma": mp.euler,
    "catalan": mp.catalan,
    "number": mp.mpf,
    "unit": mp.mpc(0, 1),
    "sym": lambda z: z,
}
NUMBER = re.compile(r"(?<![\w.])(\d+\.?\d*(?:e-?\d+)?)(i?)")


class Powers(ast.NodeTransformer):
    def visit_BinOp(self, node):
        self.generic_visit(node)
        if not isinstance(node.op, ast.Pow):
            return node
        return ast.Call(ast.Name("power", ast.Load()), [node.left, node.right], [])


@functools.lru_cache(maxsize=64)
def compiled(text):
    python = NUMBER.sub(lambda m: f"(number('{m[1]}'){'*unit' if m[2] else ''})", text).replace("^", "**")
    try:
        return compile(ast.fix_missing_locations(Powers().visit(ast.parse(python, mode="eval"))), "answer", "eval")
    except SyntaxError as problem:
        raise Unjudged from problem


def value(text, **point):
    """NaN where the expression has no value."""
    try:
        return denoised(eval(compiled(text), NAMES | point))
    except (ZeroDivisionError, ValueError, OverflowError):
        return mp.nan
    except (NameError, TypeError, mp.libmp.NoConvergence) as problem:
        raise Unjudged from problem


def close(actual, expected, tolerance=1e-20):
    return abs(actual - expected) <= tolerance * (1 + abs(expected))
