"""Random problems whose formulas are dimensionally sound, with their values by pint.

A problem is physical: its text holds a mark for each quantity, and can be typed in any mix of units.
"""

import math
import random
import re
from dataclasses import dataclass

from unit_reader import DEGREE, Quantity, unit

LENGTHS = ["mm", "cm", "m", "in", "ft"]
FORCES = ["N", "kN", "MN", "lb", "kip", "kgf"]


@dataclass(frozen=True)
class Kind:
    usual: float  # a usual size, in the first unit
    units: list[str]
    bare: str | None = None  # the unit of a bare number, from the block's length L and force F


KINDS = {
    "length": Kind(300, [*LENGTHS, "yd", "dm"], "{L}"),
    "area": Kind(9000, ["mm2", "cm2", "m2", "in2", "ft2"], "{L}2"),
    "volume": Kind(900, ["cm3", "mm3", "m3", "in3", "ft3"], "{L}3"),
    "inertia": Kind(5000, ["cm4", "mm4", "m4", "in4"], "{L}4"),
    "force": Kind(20, ["kN", "N", "MN", "lb", "kip", "kgf"], "{F}"),
    "moment": Kind(15, ["kN*m", "N*mm", "N*m", "kip*ft", "kip*in", "lb*ft", "lb*in"], "{F}*{L}"),
    "stress": Kind(40, ["MPa", "kPa", "GPa", "Pa", "psi", "ksi", "N/mm2", "kN/cm2", "kip/ft2"]),
    "load": Kind(12, ["kN/m", "N/mm", "plf", "klf", "kip/ft", "lb/in", "lb/ft"], "{F}/{L}"),
    "weight": Kind(25, ["kN/m3", "N/mm3", "lb/in3", "lb/ft3"]),
    "mass": Kind(200, ["kg", "tonne", "lbm"]),
    "mass per length": Kind(60, ["kg/m", "lbm/ft", "tonne/m", "lbm/in"]),
    "density": Kind(3000, ["kg/m3", "tonne/m3", "lbm/ft3", "lbm/in3"]),
    "acceleration": Kind(9, ["m/s2", "ft/s2", "in/s2", "mm/s2"]),
    "ratio": Kind(1.5, [""]),
    "angle": Kind(25, ["deg", "deg", "rad"], "deg"),
}
ROOTS = {
    "length": [("area", 2), ("volume", 3), ("inertia", 4)],
    "area": [("inertia", 2)],
    "ratio": [("ratio", 2)],
}
POWERS = {
    "area": [("length", 2)],
    "volume": [("length", 3)],
    "inertia": [("length", 4), ("area", 2)],
    "ratio": [("ratio", 2)],
}
# A formula may come out this many times larger or smaller than is usual for its kind.
SPREAD = 1e4
# A difference keeps this share of its terms, so that ten typed digits fix the answer.
LEAST_DIFFERENCE = 0.02
SUM, PRODUCT, POWER, ATOM = range(4)


def usual(kind: str):
    return Quantity(KINDS[kind].usual, unit(KINDS[kind].units[0]))


def pairs(operation) -> dict[str, list[tuple[str, str]]]:
    """For each kind, the pairs of kinds that give it. An angle is only ever scaled."""
    dimension = {kind: usual(kind).dimensionality for kind in KINDS if kind != "angle"}
    found = {
        kind: [(a, b) for a in dimension for b in dimension if operation(dimension[a], dimension[b]) == wanted]
        for kind, wanted in dimension.items()
    }
    return found | {"angle": [("angle", "ratio")]}


PRODUCTS = pairs(lambda a, b: a * b)
QUOTIENTS = pairs(lambda a, b: a / b)


@dataclass
class Term:
    text: str
    value: Quantity
    binding: int = ATOM

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


@dataclass
class Literal:
    kind: str
    value: Quantity
    unit: str | None  # None for a bare number


@dataclass
class Ask:
    value: Quantity
    worked: bool  # it has arithmetic, so the solution owes it a line in numbers
    percent: bool = False


class Unsuitable(Exception):
    """The formula drawn is extreme or ill-conditioned; another is drawn."""


class Problem:
    def __init__(self, seed: str, questions: int):
        self.random = random.Random(seed)
        self.units = self.draw_units(self.random)
        self.lines: list[str] = []
        self.literals: list[Literal] = []
        self.names: dict[str, list[Term]] = {kind: [] for kind in KINDS}
        self.lets: dict[str, Quantity] = {}
        self.asks: dict[str, Ask] = {}
        self.radian_words = {"pi", "radians"}
        for _ in range(self.random.randint(3, 7)):
            self.let_given(self.random.choice(list(KINDS)))
        subjects = [self.rectangle, self.tee, self.tube, self.simple_beam, self.cantilever, self.unknown_depth]
        self.random.choice([*subjects, self.unknown_side, lambda: None])()
        for _ in range(self.random.randint(0, 2)):
            self.let_computed()
        for _ in range(questions):
            self.ask()

    # Typing

    @staticmethod
    def draw_units(source: random.Random) -> tuple[str, str]:
        customary = [("mm", "kN"), ("m", "kN"), ("mm", "N"), ("in", "kip"), ("ft", "kip"), ("in", "lb")]
        return source.choice([*customary, *[(source.choice(LENGTHS), source.choice(FORCES))] * 3])

    def typed(self, name: str, other_units: random.Random | None = None) -> str:
        """The problem's text: in the units it was drawn in, or else in a fresh choice of them all."""
        length, force = self.draw_units(other_units) if other_units else self.units

        def literal(mark: re.Match) -> str:
            item = self.literals[int(mark[1])]
            kind = KINDS[item.kind]
            if item.unit is None:
                return f"{item.value.m_as(unit(kind.bare.format(L=length, F=force))):.12g}"
            name = other_units.choice(kind.units) if other_units else item.unit
            return f"{item.value.m_as(unit(name)):.12g} {name}".strip()

        def answer_unit(mark: re.Match) -> str:
            return other_units.choice(KINDS[mark[1]].units) if other_units else mark[2]

        text = "\n".join([f"problem {name}", f"units {length} {force}", *self.lines, ""])
        return re.sub(r"<([a-z ]+):(\S+)>", answer_unit, re.sub(r"<(\d+)>", literal, text))

    def literal(self, kind: str, near=None, bare=False, spread=2.5) -> Term:
        name = self.random.choice(KINDS[kind].units)
        if bare:
            name = KINDS[kind].bare.format(L=self.units[0], F=self.units[1])
        size = (usual(kind) if near is None else near).m_as(unit(name)) * spread ** self.random.uniform(-1, 1)
        value = Quantity(float(f"{size:.{self.random.choice([2, 3])}g}"), unit(name))
        self.literals.append(Literal(kind, value, None if bare else name))
        return Term(f"<{len(self.literals) - 1}>", value, ATOM if bare or not name else PRODUCT)

    def size(self, millimetres: float) -> Term:
        return self.literal("length", Quantity(millimetres, "mm"), spread=1.3)

    # Statements

    def know(self, kind: str, **values):
        self.names[kind] += [Term(name.replace("__", "."), value) for name, value in values.items()]

    def let(self, kind: str, value, statement: str) -> Term:
        name = f"u{len(self.lets) + 1}"
        self.lets[name] = value
        self.lines.append(statement.replace("NAME", name))
        self.know(kind, **{name: value})
        return self.names[kind][-1]

    def let_given(self, kind: str) -> Term:
        if kind == "ratio":
            # A name for a bare number would have no known dimension.
            a, b = self.literal("length"), self.literal("length")
            return self.let(kind, (a.value / b.value).to(""), f"let NAME = {a.text}/({b.text})")
        first = self.literal(kind)
        statement = f"let NAME = {first.text}"
        if self.random.random() < 0.15:
            statement = f"vary NAME = {first.text}, {self.literal(kind, 3 * first.value).text}"
        elif self.random.random() < 0.1:
            end = self.literal(kind, 4.5 * first.value, spread=1.05)
            statement = f"vary NAME = {first.text} to {end.text} step {first.text}"
        return self.let(kind, first.value, statement)

    def let_computed(self):
        kind, term = self.formula()
        self.trace_radians(self.let(kind, term.value, f"let NAME = {term.text}").text, term)

    def ask(self):
        name = f"q{len(self.asks) + 1}"
        chance = self.random.random()
        if chance < 0.05:
            kind = self.random.choice([kind for kind in KINDS if kind not in ("ratio", "angle")])
            part, whole = self.leaf(kind), self.leaf(kind)
            self.lines.append(f"ask {name} = 100*{part.text}/{whole.within(POWER)}")
            self.asks[name] = Ask((100 * part.value / whole.value).to(""), True, percent=True)
            return
        if chance < 0.1:
            kind = self.random.choice([kind for kind in KINDS if self.names[kind]])
            term = self.random.choice(self.names[kind])
        else:
            kind, term = self.formula()
        vague = chance > 0.93 and kind not in ("ratio", "angle")
        if vague:
            # The program cannot know that this factor is a pure number, so the question must name its unit.
            factor = self.literal("ratio")
            self.lines.append(f"let n{len(self.asks) + 1} = {factor.text}")
            term = Term(f"n{len(self.asks) + 1}*{term.within(PRODUCT)}", factor.value * term.value)
        line = f"ask {name} = {term.text}"
        if vague or kind != "ratio" and self.random.random() < 0.4:
            line += f" unit=<{kind}:{self.random.choice(KINDS[kind].units)}>"
        self.lines.append(line)
        self.asks[name] = Ask(term.value, chance >= 0.1)
        self.know(kind, **{name: term.value})
        self.trace_radians(name, term)

    def suggests_radians(self, term: Term) -> bool:
        """An angle with pi in it is taken for one that the author converts by hand, as in a*pi/180."""
        return not self.radian_words.isdisjoint(re.findall(r"\w+", term.text))

    def trace_radians(self, name: str, term: Term):
        if self.suggests_radians(term):
            self.radian_words.add(name)

    # Subjects, each with its properties in closed form

    def section(self, area, inertia, depth, reach):
        """Reach is the distance from the centroid to the farthest fibre."""
        density = Quantity(7850, "kg/m**3")
        if self.random.random() < 0.4:
            given = self.literal("density")
            self.lines.append(f"density {given.text}")
            density = given.value
        self.know("area", A=area)
        self.know("inertia", Ix=inertia)
        self.know("volume", Wel_x=inertia / reach)
        self.know("length", depth=depth, kx=(inertia / area).to("mm**2") ** 0.5)
        self.know("mass per length", mass=density * area)
        return inertia / reach

    def rectangle(self, h: Term | None = None, b: Term | None = None):
        b, h = b or self.size(100), h or self.size(200)
        self.lines.append(f"add rectangle b={b.text} h={h.text}")
        self.know("length", cy=h.value / 2)
        return self.section(b.value * h.value, b.value * h.value**3 / 12, h.value, h.value / 2)

    def tee(self):
        t, height, b, f = self.size(20), self.size(200), self.size(150), self.size(25)
        h = self.let("length", height.value, f"let NAME = {height.text}")
        self.lines.append(f"add rectangle b={t.text} h={h.text} as web")
        self.lines.append(f"add rectangle b={b.text} h={f.text} at=(0, {h.text}) as flange")
        t, h, b, f = (size.value.to("mm") for size in (t, h, b, f))
        web, flange = t * h, b * f
        cy = (web * h / 2 + flange * (h + f / 2)) / (web + flange)
        inertia = t * h**3 / 12 + web * (h / 2 - cy) ** 2 + b * f**3 / 12 + flange * (h + f / 2 - cy) ** 2
        self.know("area", web__A=web, flange__A=flange)
        self.know("length", cy=cy, flange__cy=h + f / 2)
        self.know("inertia", web__Ix=t * h**3 / 12)
        # The tee is lopsided, so a beam must be held for it to bend about x alone.
        if any(line.startswith("length") for line in self.lines):
            self.lines.append("restrained")
        return self.section(web + flange, inertia, h + f, max(cy, h + f - cy))

    def tube(self):
        outer, inner = self.size(100), self.size(50)
        self.lines += [f"add circle r={outer.text}", f"cut circle r={inner.text}"]
        outer, inner = outer.value.to("mm"), inner.value.to("mm")
        self.know("area", gross__A=math.pi * outer**2)
        area, inertia = math.pi * (outer**2 - inner**2), math.pi * (outer**4 - inner**4) / 4
        return self.section(area, inertia, 2 * outer, outer)

    def span(self) -> Term:
        length = self.size(6000)
        span = self.let("length", length.value, f"let NAME = {length.text}")
        self.lines.append(f"length {span.text}")
        return span

    def bending(self, moment, shear):
        self.know("moment", Mmax=moment)
        self.know("force", Vmax=shear)
        if self.random.random() < 0.75:
            modulus = self.random.choice([self.rectangle, self.tee, self.tube])()
            self.know("stress", sigma_max=moment / modulus)

    def simple_beam(self):
        span, place, force = self.span(), self.size(2200), self.literal("force")
        self.lines += ["pin P at=0", f"roller R at={span.text}", f"force {force.text} at={place.text}"]
        right = force.value * (place.value / span.value).to("")
        left = force.value - right
        self.know("force", P__Ry=left, R__Ry=right)
        self.know("length", x_Mmax=place.value)
        self.bending(left * place.value, max(left, right))

    def cantilever(self):
        span, load = self.span(), self.literal("load")
        self.lines += ["fixed P at=0", f"load {load.text}"]
        total = load.value * span.value
        self.know("force", P__Ry=total, resultant=total)
        self.know("moment", P__M=total * span.value / 2)
        self.bending(total * span.value / 2, total)

    def unknown_length(self, value) -> Term:
        low, high = (self.literal("length", value * factor) for factor in (0.1, 10))
        return self.let("length", value, f"unknown NAME from={low.text} to={high.text}")

    def unknown_depth(self):
        b, area = self.size(100), self.literal("area")
        self.rectangle(self.unknown_length(area.value / b.value), b)
        self.lines.append(f"given A = {area.text}")

    def unknown_side(self):
        force, stress = self.let_given("force"), self.literal("stress")
        side = self.unknown_length((force.value / stress.value).to("mm**2") ** 0.5)
        self.lines.append(f"given {force.text}/{side.text}^2 = {stress.text}")

    # Formulas. Every term is positive.

    def formula(self) -> tuple[str, Term]:
        while True:
            kind = self.random.choice(list(KINDS))
            try:
                term = self.compound(kind, self.random.choice([1, 1, 2, 2, 3]))
            except Unsuitable:
                continue
            if not self.is_all_bare(term):
                return kind, term

    def is_all_bare(self, term: Term) -> bool:
        """Such a formula might be of any dimension, and the manual says that it then has no unit."""
        names = set(re.findall(r"[A-Za-z]\w*", term.text)) - {"abs", "min", "max", "hypot", "sqrt", "pi"}
        units = [self.literals[int(mark)].unit for mark in re.findall(r"<(\d+)>", term.text)]
        return not names and not any(units)

    def leaf(self, kind: str, near=None) -> Term:
        if self.names[kind] and self.random.random() < 0.75:
            return self.random.choice(self.names[kind])
        return self.literal(kind, near)

    def term(self, kind: str, depth: int, near=None) -> Term:
        return self.compound(kind, depth) if depth and self.random.random() < 0.6 else self.leaf(kind, near)

    def compound(self, kind: str, depth: int) -> Term:
        forms = [self.product] * 3 + [self.quotient] * 3 + [self.sum, self.sum, self.choice]
        forms += [self.root] * (kind in ROOTS) + [self.power] * (kind in POWERS)
        forms += [self.resolved] if kind != "angle" else [self.inverse] * 5
        term = self.random.choice(forms)(kind, depth - 1)
        if kind == "angle" and self.suggests_radians(term):
            raise Unsuitable
        term.value = term.value.to(usual(kind).units)
        if not 1 / SPREAD < term.value.m / KINDS[kind].usual < SPREAD:
            raise Unsuitable
        return term

    def product(self, kind: str, depth: int) -> Term:
        a, b = (self.term(factor, depth) for factor in self.random.choice(PRODUCTS[kind]))
        return Term(f"{a.within(PRODUCT)}*{b.within(PRODUCT)}", a.value * b.value, PRODUCT)

    def quotient(self, kind: str, depth: int) -> Term:
        a, b = (self.term(factor, depth) for factor in self.random.choice(QUOTIENTS[kind]))
        return Term(f"{a.within(PRODUCT)}/{b.within(POWER)}", a.value / b.value, PRODUCT)

    def two_alike(self, kind: str, depth: int, may_be_bare: bool) -> tuple[Term, Term]:
        a = self.term(kind, depth)
        # Beside radians a bare angle could mean either, so it stands only beside what gives degrees.
        if kind == "angle" and not (a.binding == ATOM and a.text.startswith(("asin", "acos", "atan"))):
            may_be_bare = False
        if may_be_bare and KINDS[kind].bare and self.random.random() < 0.25:
            return a, self.literal(kind, a.value, bare=True)
        b = self.term(kind, depth, a.value)
        return a, Term(b.text, b.value.to(a.value.units), b.binding)

    def sum(self, kind: str, depth: int) -> Term:
        a, b = self.two_alike(kind, depth, may_be_bare=True)
        if self.random.random() < 0.6:
            return Term(f"{a.text} + {b.within(PRODUCT)}", a.value + b.value, SUM)
        difference = a.value - b.value
        if abs(difference) < LEAST_DIFFERENCE * a.value:
            raise Unsuitable
        text = f"{a.text} - {b.within(PRODUCT)}"
        return Term(text, difference, SUM) if difference.m > 0 else Term(f"abs({text})", -difference)

    def choice(self, kind: str, depth: int) -> Term:
        a, b = self.two_alike(kind, depth, may_be_bare=False)
        name, function = self.random.choice([("min", min), ("max", max), ("hypot", math.hypot)])
        return Term(f"{name}({a.text}, {b.text})", Quantity(function(a.value.m, b.value.m), a.value.units))

    def root(self, kind: str, depth: int) -> Term:
        source, order = self.random.choice(ROOTS[kind])
        a = self.term(source, depth)
        value = a.value.to_root_units() ** (1 / order)
        if order < 4 and self.random.random() < 0.7:
            return Term(f"{'sqrt' if order == 2 else 'cbrt'}({a.text})", value)
        return Term(f"{a.within(ATOM)}^{'0.5' if order == 2 else f'(1/{order})'}", value, POWER)

    def power(self, kind: str, depth: int) -> Term:
        source, order = self.random.choice(POWERS[kind])
        a = self.term(source, depth)
        if self.random.random() < 0.3:
            return Term(f"pi*{a.within(ATOM)}^{order}/4", math.pi * a.value**order / 4, PRODUCT)
        return Term(f"{a.within(ATOM)}^{order}", a.value**order, POWER)

    def resolved(self, kind: str, depth: int) -> Term:
        a, angle = self.term(kind, depth), self.term("angle", depth)
        if not 3 < angle.value.m_as(DEGREE) < 85:
            raise Unsuitable
        name, function = self.random.choice(
            [("sin", math.sin), ("cos", math.cos), ("tan", math.tan), ("radians", float)]
        )
        order = self.random.choice([1, 1, 1, 2])
        text = f"{a.within(PRODUCT)}*{name}({angle.text}){'^2' if order == 2 else ''}"
        return Term(text, a.value * function(angle.value.m_as("rad")) ** order, PRODUCT)

    def inverse(self, _kind: str, depth: int) -> Term:
        a, b = self.two_alike(self.random.choice(["length", "force", "stress", "moment"]), depth, False)
        ratio = a.value.m / b.value.m
        name = self.random.choice(["atan", "atan2", "asin", "acos"] if ratio < 0.9 else ["atan", "atan2"])
        angle = Quantity(math.degrees(getattr(math, name.rstrip("2"))(ratio)), DEGREE)
        if name == "atan2":
            return Term(f"atan2({a.text}, {b.text})", angle)
        return Term(f"{name}({a.within(PRODUCT)}/{b.within(POWER)})", angle)
