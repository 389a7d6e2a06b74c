"""Beams, against singularity functions solved by SymPy's linear algebra."""

import random
import re
from fractions import Fraction
from math import comb, hypot, pi, sqrt

import sympy
from harness import Case

SPAN = "units m kN\nlength 6\npin A at=0\nroller B at=6\n"
DIRECTIONS = {None: (0, -1), 0: (1, 0), 90: (0, 1), 180: (-1, 0), "atan2(3, -4)": (Fraction(-4, 5), Fraction(3, 5))}


class RandomBeam:
    """The bending moment is a sum of terms c <x - a>^n, and must vanish at hinges and past the end."""

    def __init__(self, dice):
        self.length = dice.randint(8, 14)
        self.lines = ["units m kN", f"length {self.length}"]
        self.terms, self.unknowns, self.sideways = [], [], 0
        self.hinges = dice.sample(range(1, self.length), dice.choice([0, 0, 1, 1, 2]))
        self.lines += [f"hinge at={at}" for at in self.hinges]
        count = len(self.hinges) + dice.choice([1, 2, 2, 2, 2, 3])
        self.holds, self.pushes = 0, []
        for i, at in enumerate(dice.sample(range(self.length + 1), count)):
            first = ["pin", "pin", "fixed"] if at not in self.hinges else ["pin"]
            kind = dice.choice(first if i == 0 else ["roller"] * 12 + ["pin"])
            self.lines.append(f"{kind} S{i} at={at}")
            self.holds += kind != "roller"
            self.held_at = at if i == 0 else self.held_at
            self.unknowns.append((f"S{i}.Ry", 1, at, 1))
            if kind == "fixed":
                self.unknowns.append((f"S{i}.M", -1, at, 0))
        for _ in range(dice.randint(1, 5)):
            dice.choice([self.add_force, self.add_couple, self.add_load, self.add_load])(dice)

    def add_force(self, dice):
        size, at = dice.randint(-9, 30) or 1, dice.randint(0, self.length)
        angle = dice.choice([None, None, *DIRECTIONS])
        offset = dice.choice([0, 0, 1, -2]) if at not in self.hinges else 0
        self.lines.append(f"force {size} at={at} offset={offset}" + ("" if angle is None else f" angle={angle}"))
        along, across = DIRECTIONS[angle]
        self.terms += [(size * across, at, 1), (size * along * offset, at, 0)]
        self.sideways += size * along
        self.pushes.append((size * along, at))

    def add_couple(self, dice):
        size, at = dice.randint(-20, 20) or 1, Fraction(2 * dice.randrange(self.length) + 1, 2)
        self.lines.append(f"couple {size} at={at}")
        self.terms.append((-size, at, 0))

    def add_load(self, dice):
        start, end = sorted(dice.sample(range(self.length + 1), 2))
        p, q = dice.randint(-4, 9), dice.randint(-4, 9) or 1
        slope = Fraction(q - p, end - start)
        text, powers = dice.choice([(q, [q]), (f"({p}, {q})", [p - slope * start, slope]),
                                    (f"{p} + {q}*x^2/20", [p, 0, Fraction(q, 20)])])
        self.lines.append(f"load {text} from={start} to={end}")
        for at, sign in ((start, -1), (end, 1)):
            for n in range(len(powers)):
                taylor = sum(c * comb(k, n) * at ** (k - n) for k, c in enumerate(powers) if k >= n)
                self.terms.append((sign * Fraction(taylor, (n + 1) * (n + 2)), at, n + 2))

    def normal(self, x):
        """What pulls on the part beyond x."""
        return sum(push for push, at in [*self.pushes, (-self.sideways, self.held_at)] if at > x)

    def conditions(self, terms):
        beyond = self.length + 1
        return [moment(terms, x) for x in [beyond, beyond + 1, *self.hinges]]

    def solve(self):
        """The reactions by name, or what the beam is instead."""
        matrix = sympy.Matrix([self.conditions([unknown[1:]]) for unknown in self.unknowns]).T
        if matrix.rank() < matrix.rows:
            return "mechanism"
        degree = matrix.cols - matrix.rows + self.holds - 1
        if degree > 0:
            return f"indeterminate to degree {degree}"
        values = matrix.LUsolve(-sympy.Matrix(self.conditions(self.terms)))
        values = [Fraction(value.p, value.q) for value in values]
        self.terms += [(value * sign, at, n) for value, (_, sign, at, n) in zip(values, self.unknowns)]
        return {"S0.Rx": -self.sideways, **{unknown[0]: value for unknown, value in zip(self.unknowns, values)}}


def moment(terms, x):
    return sum(c * (x - at) ** n for c, at, n in terms if x > at)


def shear(terms, x):
    return sum(c * n * (x - at) ** (n - 1) for c, at, n in terms if x > at and n > 0)


def evaluate(printed, **letters):
    """One side of a printed equation in numbers, x, V and M."""
    text = re.sub(r"(?<=\d)[\u2009\u202f ](?=\d)", "", printed).replace("−", "-").replace(" × ", "*")
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "**" + m[0].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")), text)
    text = re.sub(r"(?<=[\dx)])(?=[x(])", "*", text.replace("[", "(").replace("]", ")"))
    return eval(text, {}, letters)


class Beams(Case):
    def test_random_beams(self):
        dice = random.Random(6)
        outcomes = set()
        for _ in range(150):
            beam = RandomBeam(dice)
            expected = beam.solve()
            text = "\n".join(beam.lines) + "\n"
            with self.subTest(text):
                if isinstance(expected, str):
                    outcomes.add(expected)
                    self.assertIn(expected, self.refusal("solve", "-", stdin=text))
                    continue
                outcomes.add(len(beam.hinges))
                self.hold(beam, text, expected, Fraction(4 * dice.randrange(beam.length) + 1, 4))
        self.assertLessEqual({0, 1, 2, "mechanism", "indeterminate to degree 1"}, outcomes)

    def hold(self, beam, text, expected, station):
        text += "".join(f"ask {name}\n" for name in expected)
        text += f"ask N at={station}\nask V at={station}\nask M at={station}\nask Mmax\nask x_Mmax\nask Vmax\ndiagrams\n"
        answers = self.answers(text)
        expected.update(N=beam.normal(station), V=shear(beam.terms, station), M=moment(beam.terms, station))
        for name, value in expected.items():
            self.assertAlmostEqual(answers[name], float(value), delta=1e-9 * max(1, abs(value)), msg=name)
        terms = [(float(c), float(at), n) for c, at, n in beam.terms]
        places = [i / 16 + side for i in range(16 * beam.length + 1) for side in (-1e-9, 1e-9)]
        peak = max(abs(moment(terms, answers["x_Mmax"] + side)) for side in (-1e-9, 1e-9))
        self.assertAlmostEqual(answers["Mmax"], peak, delta=1e-5)
        self.assertLessEqual(max(abs(moment(terms, x)) for x in places), answers["Mmax"] + 1e-5)
        self.assertAlmostEqual(answers["Vmax"], max(abs(shear(terms, x)) for x in places), delta=0.02)
        self.hold_stretches(terms, self.output("solve", "-", stdin=text))
        without_diagrams = self.output("solve", "-", stdin=text.replace("diagrams\n", ""))
        self.assertIn("Largest shear force", without_diagrams)

    def hold_stretches(self, terms, solution):
        """Each printed equation of each stretch holds for the true V and M."""
        working = solution[solution.index("Cut each stretch") : solution.index("These equations give")]
        stretches = re.split(r"For ([\d.]+)(?:\sm)? < x < ([\d.]+)\sm", re.sub(r"\n +(?=[−+=] )", " ", working))[1:]
        self.assertTrue(stretches)
        for start, end, lines in zip(*[iter(stretches)] * 3):
            x = 0.3 * float(start) + 0.7 * float(end)
            true = dict(x=x, V=shear(terms, x), M=moment(terms, x))
            slack = 2e-5 * (1 + sum(abs(c) * (x + at + 1) ** n for c, at, n in terms))
            balances = re.findall(r"= 0:\s+(.*) = 0$", lines, re.M)
            forms = re.findall(r"^ +([VM]) = (?:.* = )?(.*)$", lines, re.M)
            self.assertEqual(([name for name, _ in forms], len(balances)), (["V", "M"], 0 if "curved" in lines else 2))
            for side in balances + [f"{name} - ({form})" for name, form in forms]:
                self.assertAlmostEqual(evaluate(side, **true), 0, delta=slack, msg=side)

    def exact(self, text):
        (problem,) = self.json("solve", "-", stdin=text)["problems"]
        return [sympy.sympify(answer["exact"]) for answer in problem["answers"]]

    def test_in_symbols(self):
        w, span = sympy.symbols("w L")
        text = "symbol w = 2\nsymbol L = 6\nlength L\npin A at=0\nroller B at=L\n"
        forms = self.exact(text + "load (0, w)\nask B.Ry\nask x_Mmax\nask Mmax")
        forms += self.exact(text + "load w*(x/L)^2\nask A.Ry")
        for form, wanted in zip(forms, [w * span / 3, span / sympy.sqrt(3), w * span**2 / (9 * sympy.sqrt(3)), w * span / 12]):
            self.assertEqual(sympy.simplify(form - wanted), 0)

    def test_a_sine_load_and_one_that_is_a_couple(self):
        answers = self.answers(SPAN + "load 5*sin(pi*x/6)\nask A.Ry\nask Mmax\nask x_Mmax")
        for name, value in {"A.Ry": 30 / pi, "Mmax": 180 / pi**2, "x_Mmax": 3}.items():
            self.assert_close(answers[name], value)
        text = SPAN + "load 5*sin(2*pi*x/6)\nask A.Ry\n"
        self.assert_close(self.answers(text)["A.Ry"], 15 / pi)
        self.assertIn("couple", self.output("solve", "-", stdin=text))

    def test_us_units(self):
        answers = self.answers("units ft kip\nlength 240 in\nfixed A at=20\nload 500 lb/ft\nadd rectangle b=6 in h=1\n"
                               "ask A.M\nask sigma_max")
        self.assert_close(answers["A.M"], -100)
        self.assert_close(answers["sigma_max"], 1200 / 144)

    def test_an_unknown_position(self):
        text = SPAN + "unknown a\nforce 12 at=a\n"
        self.assert_close(self.answers(text + "given B.Ry = 2*A.Ry\nask a")["a"], 4)
        self.assertIn("a = 2; a = 4", self.refusal("solve", "-", stdin=text + "given Mmax = 16"))
        self.assertIn("no solution", self.refusal("solve", "-", stdin=text + "given B.Ry = 13"))
        overhang = "length 10\nunknown a\npin A at=a\nroller B at=10 - a\nload 1\ngiven M = 0 at=5\nask a"
        self.assertIn("a = 2.5; a = 7.5", self.refusal("solve", "-", stdin=overhang))

    def test_stress(self):
        self.assert_close(self.answers(SPAN + 'load 10\nadd "IPE 300"')["sigma_max"], 45e6 * 150 / 83561091.86)
        zed = ("section z\nadd rectangle b=20 h=160 at=(-10, -80)\nadd rectangle b=80 h=20 at=(-90, 60)\n"
               "add rectangle b=80 h=20 at=(10, -80)\nproblem p\n" + SPAN + "load 10\nadd z\nask sigma_max\n")
        ix, iy, ixy = 67840000 / 3, 29440000 / 3, -11200000
        corners = [(10, 80), (-90, 80), (-90, 60)]
        free = max(abs(45e6 * (iy * y - ixy * x) / (ix * iy - ixy**2)) for x, y in corners)
        self.assert_close(self.answers(zed)["sigma_max"], free)
        self.assertIn("both principal axes", " ".join(self.output("solve", "-", stdin=zed).split()))
        self.assert_close(self.answers(zed + "restrained")["sigma_max"], 45e6 * 80 / ix)
        tee = self.answers(SPAN + "load 10\nadd triangle b=0.2 h=0.3 c=0.1\nask sigma_t\nask sigma_c")
        self.assert_close(tee["sigma_t"], 45e6 * 100 / (200 * 300**3 / 36))
        self.assert_close(tee["sigma_c"], 2 * tee["sigma_t"])
        oval = self.answers(SPAN + "load 10\nadd ellipse a=0.2 b=0.1 rotate=30\nask sigma_max")
        self.assert_close(oval["sigma_max"], 45e6 * 4 / (pi * 200 * 100) * hypot(sqrt(3) / 200, 1 / 400))

    def test_pages_and_drawings(self):
        name = self.write("b.sbk", SPAN + "load (2, 5)\ncouple 4 at=2\nforce 9 at=4 angle=-60\ndiagrams\n")
        self.run_program("solve", name, "-o", "b.pdf")
        for words in ("Free-body diagram", "5 kN/m", "60°", "4 kN·m", "take the piece"):
            self.assertIn(words, self.pdf_text("b.pdf"))
        self.run_program("draw", name, "-o", "figure.pdf")
        self.assertIn("9 kN", self.pdf_text("figure.pdf"))

    def test_faults(self):
        faults = {
            SPAN + "force 3 at=7": "stdin:5:12: error: at = 7 is off the beam",
            SPAN + "load 3 from=-1": "off the beam",
            SPAN + "load 3 from=4 to=2": "must end to the right",
            SPAN + "roller C at=6": "supports B and C are in the same place",
            SPAN + "force 3 kg at=2": "multiply the mass by 9.81",
            SPAN + "load 3 kN": "must be a force per length",
            SPAN + "load 1/(x - 2)": "not finite",
            SPAN + "force 3": "needs at=",
            SPAN + "force 3 at=2\nask V at=2": "jumps here, from 2 to -1",
            SPAN + "load 1\nask sigma_max": "needs the beam's cross-section",
            SPAN + "load 1\nask A.ry": "did you mean A.Ry?",
            SPAN + "hinge at=2\nroller C at=4\ncouple 1 at=2": "not clear which member",
            "length 6\nroller A at=0\nroller B at=6": "mechanism: on rollers alone",
            "pin A at=0": "has no length",
            SPAN + "point C at=7": "off the beam",
            SPAN + "point A at=2": "the name A is taken",
            SPAN + "load 1\nask V at=2\nask M at=C": "unknown name",
            SPAN + "force 3 at=2 angle=0\nask N at=2": "ask for N_left or N_right",
            "length 6\nload 2": "mechanism",
            "length 6\nload 2\nask Mmax": "it has no supports",
        }
        for text, words in faults.items():
            with self.subTest(text):
                self.assertIn(words, self.refusal("solve", "-", stdin=text))


class Pages(Case):
    """What the solution says, in the order in which it says it."""

    def hold(self, text, *phrases, absent=()):
        solution = " ".join(self.output("solve", "-", stdin=text).split())
        place = 0
        for phrase in phrases:
            self.assertIn(phrase, solution[place:])
            place = solution.index(phrase, place)
        for phrase in absent:
            self.assertNotIn(phrase, solution)

    def test_a_place_is_lettered_and_cut(self):
        self.hold(SPAN + "force 9 at=4\nask V_D = V at=2\nask M_D = M at=2", "positive when sagging",
                  "shear force VD at D", "Internal forces at D", "piece on the left", "3 − VD = 0", "MD − (3)(2) = 0")

    def test_a_jump_over_a_support_rests_on_its_reaction(self):
        self.hold("units m kN\nlength 8\npin A at=1\nroller B at=7\nforce 25 at=0\nforce 25 at=8\nask Mmax",
                  "Ay = 25 kN", "jumps from −25 kN to 0", "M_max = 25 kN·m")

    def test_a_common_denominator_is_cleared_once(self):
        self.hold("units m kN\nunknown a from=1 to=8\nlength 8\npin A at=0\nroller B at=a\nload (3, 0)\n"
                  "given A.Ry = B.Ry\nask a", "12a − 64 = 0")

    def test_the_hint_for_two_roots_chooses_the_positive_one(self):
        text = SPAN + "unknown P{}\nforce P at=2\ngiven Mmax = 80\nask P\n"
        self.assertIn("unknown P from=0", self.refusal("solve", "-", stdin=text.format("")))
        self.assert_close(self.answers(text.format(" from=0"))["P"], 60)

    def test_the_free_side_needs_no_reactions(self):
        text = "units m kN\nlength 4\nfixed A at=0\npoint C at=1.5\nforce 6 at=4 angle=180\nload 2 from=C\n"
        self.hold(text + "ask N at=C\nask M at=C", "positive in tension", "piece on the right", "N = −6 kN",
                  "M = −6.25 kN·m", absent=["Reactions"])

    def test_a_files_own_names_win(self):
        self.assertEqual(self.answers(SPAN + "let N = 7\nload 1\nask N at=2")["N"], 7)
        text = SPAN + "load 1\nadd rectangle b=1 h=2\npoint O at=(0, 0)\npoint P at=O\nask Ix about P"
        self.assert_close(self.answers(text)["Ix"], 8 / 3)

    def test_a_place_that_is_an_answer_is_not_given_away(self):
        self.hold(SPAN + "load (0, 3)\nask M at=x_Mmax", "Internal forces at x =")

    def test_equations_come_from_a_cut_or_from_brackets(self):
        self.hold("units m kN\nlength 10\nfixed B at=10\nload (0, 4)\ndiagrams", "V = −0.2x²", "M = −x³/15",
                  absent=["bracket"])
        self.hold(SPAN + "force 9 at=4\nmethod macaulay\ndiagrams", "M = 3x − 9[x − 4]", absent=["take the piece"])

    def test_a_resultant_needs_no_supports(self):
        text = "units ft lb\nlength 6\nload (0, 10)\nask resultant\nask x_resultant"
        self.assertEqual(self.answers(text), {"resultant": 30, "x_resultant": 4})
        self.hold(text + "\nfixed A at=0", "W = W₁ = 30 lb", absent=["Reactions"])

    def test_an_upward_load(self):
        self.hold(SPAN + "load (-9, 0)", "pushing upwards with 9 kN/m at its left end", "(9)(6)/2 = 27 kN")

    def test_an_explanation_is_kept(self):
        self.hold(SPAN + 'load 2\nexplain "Use symmetry."\nask A.Ry', "Use symmetry.", "Ay = 6 kN")

    def test_a_size_is_designed_forwards(self):
        self.hold(SPAN + "load 16\nunknown b\nadd rectangle b=b h=2b\ngiven sigma_max = 13.5 MPa\nask b",
                  "Ay = 48 kN", "= 72 kN·m", "2b⁴/3", "= 108/b³", "13.5 MPa = 13500 kN/m²", "108/b³ = 13500", "= 0.2 m")

    def test_a_load_is_designed_forwards(self):
        self.hold(SPAN + "unknown w from=0\nload w\nadd rectangle b=100 mm h=300 mm\ngiven sigma_max = 12 MPa\n"
                  "ask w\nask Mmax", "Ay = 3w", "= 4.5w", "3w = 12", "= 4 kN/m", "= 18 kN·m", absent=["numerically"])

    def test_a_section_in_numbers_gives_a_stress_in_decimals(self):
        self.hold("units m kN\nsymbol P = 3\nlength 2\nfixed A at=0\nforce P at=2\nadd rectangle b=70 mm h=100 mm\n"
                  "ask sigma_max", "M = 2P", "= 17143P")

    def test_stress_shows_its_units(self):
        self.hold(SPAN + 'load 10\nadd "IPE 300"\nask sigma_max', "N, mm and MPa", "M = 45 kN·m = 45 × 10⁶ N·mm")
        self.hold("units ft lb\nlength 4\nfixed A at=0\nforce 100 at=4\nadd rectangle b=2 in h=6 in\n"
                  "let twice = 2*sigma_max\nask twice\nask sigma_max", "bh³/12", "400 lb·ft = 4800 lb·in",
                  "= 400 psi", "= 0.4 ksi")


class CrossSections(Case):
    TEE = "add rectangle b=20 h=120\nadd rectangle b=100 h=20 at=(-40, 120)\n"
    ASKS = "ask Iy unit=mm4\nask Wpl_x unit=mm3\nask cy unit=mm\n"
    BEAM = "problem beam\n" + SPAN + "load 5\n"

    def solution(self, text):
        return self.output("solve", "-", stdin=text)

    def test_a_cross_section_is_worked_as_it_is_without_the_beam(self):
        alone = self.solution(self.TEE + self.ASKS)
        working = alone[alone.index("Solution\n") : alone.index("Answers\n")]
        self.assertIn("Īy = Īy1 + Īy2", working)
        self.assertIn(working, self.solution(f"section t\n{self.TEE}{self.BEAM}add t\n{self.ASKS}"))

    def test_a_cross_section_that_is_moved_is_worked_where_it_lies(self):
        text = f"section t\n{self.TEE}{self.BEAM}add t at=(0, 1)\nask cy\nask Ix about (0, 0.5)\n"
        height = (2400 * 60 + 2000 * 130) / 4400 / 1000
        self.assertIn(f"ȳ = {1 + height:.3f} m", self.solution(text))

    def test_a_section_in_numbers_leaves_the_loads_in_letters(self):
        text = "units m kN\nsymbol P=3\nsymbol L=4\nlength L\nfixed A at=0\nforce P at=L\n"
        text += 'add "IPE 200"\nadd rectangle b=0.14 h=0.01 at=(-0.07, 0.1)\nask A.M\nask Iy\n'
        solution = self.solution(text)
        self.assertIn("Īy = Īy1 + Īy2", solution)
        self.assertNotIn("Not every part has a short exact form", solution)
