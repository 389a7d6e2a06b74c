"""Redoes printed lines from their numbers and units alone. All knowledge of units is pint's.

A stage of a line is either bare, and then its numbers must give the number printed, or it has units, and then
it must give the quantity printed. An angle without a degree sign is in radians inside sin, cos and tan.
"""

import functools
import math
import re
from dataclasses import dataclass

import pint

from printed import POWER, RAISED

REGISTRY = pint.UnitRegistry()
Quantity = REGISTRY.Quantity
DEGREE = REGISTRY.degree
RADIAN = REGISTRY.radian
PURE = REGISTRY.dimensionless

SAME_IN_PINT = "um mm cm dm m km ft yd N kN MN kip kgf kg tonne s Pa kPa MPa GPa psi ksi deg rad"
PINT_NAMES = {name: name for name in SAME_IN_PINT.split()} | {
    "µm": "um",
    "in": "inch",
    "lb": "force_pound",
    "lbm": "pound",
    "plf": "force_pound/foot",
    "klf": "kip/foot",
    "°": "degree",
}
# Steel tables write these for a mass too. That is allowed of a result, but never of an operand.
MAY_BE_MASS = {"lb/ft", "lb/ft³"}
# The manual promises the printed result, or one off in its last digit; the half is the rounding.
LAST_DIGITS = 1.5
FIGURES = 4

NAME = "(?:" + "|".join(sorted(set(PINT_NAMES) - {"°"}, key=len, reverse=True)) + ")"
FACTOR = rf"{NAME}(?:{POWER})?(?![^\W\d])"
UNIT = rf"{FACTOR}(?:[·/](?:{FACTOR}|\({FACTOR}(?:·{FACTOR})+\)))*"
NUMBER = rf"(?P<digits>\d+(?:\.\d+)?)(?: × 10(?P<tens>{POWER}))?(?P<unit>°| %| {UNIT})?"
VALUE = re.compile(rf"(?P<minus>−)?{NUMBER}(?: [↑↓←→]| counter-clockwise)?")
TOKEN = re.compile(
    rf" *(?:(?P<number>{NUMBER})|(?P<power>{POWER})"
    r"|(?P<word>arcsin|arccos|arctan|atan2|hypot|sin|cos|tan|min|max)"
    r"|(?P<sign>\(π/180°?\)|(?<=× )π/180(?![\d.°⁰¹²³⁴⁻^])|[−+×·/^()\[\]|,√∛π°])|(?P<other>.))"
)
TRIGONOMETRY = {"sin": math.sin, "cos": math.cos, "tan": math.tan}
INVERSES = {"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan}
ROOTS = {"√": 1 / 2, "∛": 1 / 3}
CLOSING = {"(": ")", "[": "]"}


class Fault(Exception):
    """What keeps a student from getting the printed result."""


@functools.cache
def unit(text: str):
    """Pint's unit for one as printed, kN·m or mm⁴, or as typed, kN*m or mm4."""
    text = re.sub(POWER, lambda power: power[0].translate(RAISED), text).replace("·", "*")
    text = re.sub(r"(?<=[a-zA-Z])\^?(-?\d+)", r"**\1", text)
    return REGISTRY.Unit(re.sub("[a-zA-Zµ°]+", lambda name: f"({PINT_NAMES[name[0]]})", text))


def in_unit(quantity, text: str) -> float:
    """The number of a result that is given in that unit."""
    if text in MAY_BE_MASS and quantity.dimensionality != unit(text).dimensionality:
        text = text.replace("lb", "lbm")
    if quantity.dimensionality != unit(text).dimensionality:
        raise Fault(f"wrong dimension: {quantity:.5g~} is not in {text or 'a pure number'}")
    return quantity.m_as(unit(text))


@dataclass
class Value:
    number: float
    last: float  # the size of its last digit
    unit: str

    def expect(self, number: float):
        if not abs(number - self.number) <= LAST_DIGITS * self.last:
            kind = "rounding" if abs(number - self.number) < 100 * self.last else "wrong number"
            raise Fault(f"{kind}: it should be {number:.7g} {self.unit}")


def tens(match: re.Match) -> int:
    return int((match["tens"] or "0").translate(RAISED))


def value(stage: str) -> Value | None:
    """A stage that is one number, with or without a unit."""
    match = VALUE.fullmatch(stage)
    if not match:
        return None
    digits = match["digits"]
    number = float(f"{digits}e{tens(match)}")
    # A short number such as 0.2 claims to be exact, so it is held to the figures of any other.
    figures = max(FIGURES, len(digits.replace(".", "").lstrip("0") if "." in digits else digits.strip("0")))
    first = int(f"{number:e}".split("e")[1])
    last = 10.0 ** (first + 1 - figures) if number else 1e-12
    return Value(-number if match["minus"] else number, last, (match["unit"] or "").strip())


def is_angle(quantity) -> bool:
    return quantity.units in (DEGREE, RADIAN)


class Stage:
    """One side of an equals sign, read with the usual precedence."""

    def __init__(self, text: str):
        self.tokens = list(TOKEN.finditer(text))
        self.in_letters = any((token["other"] or "").isalpha() for token in self.tokens)
        self.bare = all(token["unit"] in (None, "°") for token in self.tokens)
        self.has_hundred = any(token["number"] == "100" for token in self.tokens)
        self.at = 0
        self.in_bars = False

    def calculate(self):
        self.at = 0
        try:
            result = self.sum()
        except pint.DimensionalityError as error:
            raise Fault(f"unlike units: {error}") from None
        except (ArithmeticError, ValueError) as error:
            raise Fault(f"no value: {error}") from None
        if self.next():
            raise Fault(f"unread: from {self.next()}")
        return result

    def next(self) -> str:
        return self.tokens[self.at][0].strip() if self.at < len(self.tokens) else ""

    def next_is(self, group: str) -> bool:
        return self.at < len(self.tokens) and bool(self.tokens[self.at][group])

    def take(self, *signs: str) -> str | None:
        sign = self.next()
        if sign not in signs:
            return None
        self.at += 1
        return sign

    def need(self, sign: str):
        if not self.take(sign):
            raise Fault(f"unread: {sign} is missing")

    def alike(self, terms: list) -> list:
        """Among bare numbers, one that stands beside degrees is in degrees."""
        if self.bare and any(term.units == DEGREE for term in terms):
            return [Quantity(term.m, DEGREE) if term.units == PURE else term for term in terms]
        return terms

    def sum(self):
        terms = [-self.product() if self.take("−") else self.product()]
        while sign := self.take("+", "−"):
            terms.append(self.product() if sign == "+" else -self.product())
        first, *rest = self.alike(terms)
        return sum((term.to(first.units) for term in rest), first)

    def factor_follows(self) -> bool:
        if self.next() == "|":
            return not self.in_bars
        return self.next_is("number") or self.next_is("word") or self.next()[:1] in (*"([√∛π",)

    def product(self):
        result = self.power()
        while True:
            if self.take("/"):
                if self.next_is("tens"):
                    raise Fault("ambiguous: a divisor with a power of ten has no brackets")
                result = result / self.power()
                if self.factor_follows():
                    raise Fault("ambiguous: a factor stands directly after a divisor")
            elif self.take("×", "·") or self.factor_follows():
                result = result * (self.to_radians(result) or self.power())
            else:
                return result

    def to_radians(self, so_far):
        """The textbook's factor π/180, if it comes next. It uses up a degree sign."""
        if not self.take("π/180", "(π/180)", "(π/180°)"):
            return None
        factor = Quantity(math.pi / 180, DEGREE**-1 if "degree" in str(so_far.units) else PURE)
        return factor ** self.exponent()

    def exponent(self) -> int:
        if not self.next_is("power"):
            return 1
        return int(self.take(self.next()).translate(RAISED))

    def power(self):
        base = self.atom()
        if self.take("°"):
            if base.units != PURE:
                raise Fault("unlike units: a degree sign on what has a unit already")
            base = Quantity(base.m, DEGREE)
        if self.take("^"):
            return self.raised(base, self.atom().m_as(""))
        return base ** self.exponent() if self.next_is("power") else base

    @staticmethod
    def raised(base, exponent: float):
        if base.m < 0 and exponent % 1:
            raise ValueError("a root of a negative number")
        # Thirds of mixed units, such as ∛(m·in²), do not add up exactly in floating point.
        return (base if is_angle(base) else base.to_root_units()) ** exponent

    def enclosed(self, closing: str) -> list:
        outer, self.in_bars = self.in_bars, closing == "|"
        items = [self.sum()]
        while self.take(","):
            items.append(self.sum())
        self.need(closing)
        self.in_bars = outer
        return items

    def single(self, closing: str):
        first, *rest = self.enclosed(closing)
        if rest:
            raise Fault("unread: a list stands for a number")
        return first

    def atom(self):
        if self.next_is("number"):
            token = self.tokens[self.at]
            self.at += 1
            number, name = float(f"{token['digits']}e{tens(token)}"), (token["unit"] or "").strip()
            return Quantity(number / 100) if name == "%" else Quantity(number, unit(name))
        if self.next_is("word"):
            return self.function(self.take(self.next()))
        if opening := self.take(*CLOSING):
            return self.single(CLOSING[opening])
        if root := self.take(*ROOTS):
            return self.raised(self.atom(), ROOTS[root])
        if self.take("|"):
            return abs(self.single("|"))
        if self.take("π"):
            return Quantity(math.pi)
        raise Fault(f"unread: from {self.next() or 'the end'}")

    def function(self, name: str):
        if name in TRIGONOMETRY:
            exponent = self.exponent()
            bracketed = self.next() in CLOSING
            angle = self.atom() if bracketed else self.power()
            if self.take("°"):
                angle = Quantity(angle.m_as(""), DEGREE)
            return Quantity(TRIGONOMETRY[name](angle.m_as(RADIAN)) ** exponent)
        if name in INVERSES:
            return Quantity(math.degrees(INVERSES[name](self.atom().m_as(""))), DEGREE)
        opening = self.take(*CLOSING)
        if not opening:
            raise Fault(f"unread: {name} has no brackets")
        items = self.alike(self.enclosed(CLOSING[opening]))
        numbers = [item.m_as(items[0].units) for item in items]
        if name == "atan2":
            return Quantity(math.degrees(math.atan2(*numbers)), DEGREE)
        return Quantity({"hypot": math.hypot, "min": min, "max": max}[name](*numbers), items[0].units)

    def number_in(self, name: str) -> float:
        """What this stage comes to, as the number before that unit."""
        result = self.calculate()
        if name == "%":
            return in_unit(result, "") * (1 if self.has_hundred else 100)
        if self.bare and result.units == PURE:
            return result.m
        return in_unit(result, name)


@dataclass
class Reading:
    result: Value | None = None
    bare: int = 0  # the stages that were redone, by kind
    with_units: int = 0
    conversions: int = 0


def convert(source: Value, target: Value):
    if "%" in (source.unit, target.unit):
        scale = {"%": 0.01, "": 1}
        target.expect(source.number * scale.get(source.unit, math.nan) / scale.get(target.unit, math.nan))
    elif source.unit in MAY_BE_MASS and re.search("kg|lbm|tonne", target.unit):
        target.expect(in_unit(Quantity(source.number, unit(source.unit.replace("lb", "lbm"))), target.unit))
    else:
        target.expect(in_unit(Quantity(source.number, unit(source.unit)), target.unit))


def redo(stages: list[str]) -> Reading:
    """Holds each stage in numbers against the next value on its line. Raises a Fault, or reads them all."""
    values = [value(stage) for stage in stages]
    reading = Reading(values[-1])
    for index, text in enumerate(stages):
        target = next(filter(None, values[index + 1 :]), None)
        if values[index]:
            if target:
                convert(values[index], target)
                reading.conversions += 1
            continue
        stage = Stage(text)
        if stage.in_letters:
            continue
        if not target:
            raise Fault("unread: a stage in numbers has no result")
        target.expect(stage.number_in(target.unit))
        reading.bare += stage.bare
        reading.with_units += not stage.bare
    return reading
