"""Powers, logarithms and hyperbolic functions of a Number."""

from decimal import Decimal, localcontext
from fractions import Fraction
from functools import cache

from rotgrid import limits
from rotgrid.errors import Refusal
from rotgrid.physics.number import DECIMALS, ONE, ZERO, Number, out_of_range

_LARGEST_LOGARITHM = 2.31 * limits.POWER_OF_TEN
_LARGEST_EXACT_POWER = 400


def exp(x: Number) -> Number:
    if abs(float(x)) > _LARGEST_LOGARITHM:
        raise out_of_range()
    return Number(DECIMALS.exp(x.decimal)) if x else ONE


def ln(x: Number) -> Number:
    if x.sign <= 0:
        raise Refusal("only a positive number has a logarithm", "check the signs")
    return ZERO if x == 1 else Number(DECIMALS.ln(x.decimal))


def power(base: Number, exponent: Number) -> Number:
    ratio = exponent.rational
    if not base:
        if exponent.sign <= 0:
            raise Refusal("zero has only positive powers", "check the base and the exponent")
        return ZERO
    if ratio is not None and ratio.denominator <= 2 and abs(ratio) <= _LARGEST_EXACT_POWER:
        if abs((base.decimal.adjusted() + 0.5) * ratio) > 3 * limits.POWER_OF_TEN:
            raise out_of_range()
        return _whole_power(base.sqrt() if ratio.denominator == 2 else base, ratio.numerator)
    if base.sign < 0:
        raise Refusal("a negative number has no such power", "take abs(...) of it first")
    result = exp(exponent * ln(base))
    if ratio is not None and base.rational and max(map(abs, ratio.as_integer_ratio())) <= 12:
        guess = Fraction(result.decimal).limit_denominator(10**12)
        if guess**ratio.denominator == base.rational**ratio.numerator:
            return Number(guess)
    return result


def _whole_power(base: Number, exponent: int) -> Number:
    result = ONE
    for bit in f"{abs(exponent):b}":
        result = result * result * base if bit == "1" else result * result
    return result if exponent >= 0 else 1 / result


def sinh(x: Number) -> Number:
    return (exp(x) - exp(-x)) / 2


def cosh(x: Number) -> Number:
    return (exp(x) + exp(-x)) / 2


def tanh(x: Number) -> Number:
    return sinh(x) / cosh(x)


def asinh(x: Number) -> Number:
    return ln(abs(x) + (x * x + 1).sqrt()) * x.sign


def acosh(x: Number) -> Number:
    if x < 1:
        raise Refusal("acosh needs a number of at least 1", "check its argument")
    return ln(x + (x * x - 1).sqrt())


def atanh(x: Number) -> Number:
    if abs(x) >= 1:
        raise Refusal("atanh needs a number between -1 and 1", "check its argument")
    return ln((1 + x) / (1 - x)) / 2


@cache
def pi() -> Number:
    """By the Gauss–Legendre iteration, which doubles the digits at each step."""
    with localcontext(DECIMALS):
        a, b, t = Decimal(1), 1 / Decimal(2).sqrt(), Decimal("0.25")
        for step in range(8):
            a, b, t = (a + b) / 2, (a * b).sqrt(), t - 2**step * ((a - b) / 2) ** 2
        return Number((a + b) ** 2 / (4 * t))
