"""How many digits a printed number keeps."""

from decimal import ROUND_DOWN, Context, Decimal

DIGITS = 4
MOST_DIGITS = 15
_SHORT = 5


def rounded(value: float, digits: int = DIGITS) -> Decimal:
    """`value` to `digits` significant digits. A short exact number, such as 41695, stays whole."""
    short = f"{value:.0f}" if 1e5 <= abs(value) < 1e7 else f"{value:.{_SHORT}g}"
    exact = digits >= DIGITS and abs(float(short) - value) <= 1e-13 * abs(value)
    # Adding 0 turns −0 into 0, and 1.2E+3 into 1200.
    return Decimal(short if exact else f"{value:.{digits}g}") + 0


def rounded_down(value: float, digits: int = DIGITS) -> float:
    """`value` cut towards zero, so that a permitted load is never printed too high."""
    return float(Context(prec=digits, rounding=ROUND_DOWN).create_decimal(repr(float(value))))


def digits_apart(value: float, limit: float, least: int = DIGITS) -> int:
    """The fewest digits at which two different numbers also look different."""
    for digits in range(least, MOST_DIGITS):
        if rounded(value, digits) != rounded(limit, digits):
            return digits
    return least
