"""Input that is easy to misread, and numbers and forms that are easy to get nearly right."""

import math
from math import factorial, log, pi, sqrt

from harness import Case

SPAN = "units m\nlength 6\npin A at=0\nroller B at=6\n"
LETTERED_SPAN = "symbol L = 6\nsymbol w = 2\nlength L\n"


class Pitfalls(Case):
    def solved(self, text):
        return self.json("solve", "-", stdin=text)["problems"][-1]

    def hold(self, text, relative=1e-11, **expected):
        answers = {answer["name"]: answer["value"] for answer in self.solved(text)["answers"]}
        for name, value in expected.items():
            with self.subTest(text=text, name=name):
                self.assert_close(answers[name], value, relative)

    def hold_forms(self, text, letters, **expected):
        """The exact forms, at other values of the letters than those in the text."""
        forms = {answer["name"]: answer.get("exact") for answer in self.solved(text)["answers"]}
        scope = {**vars(math), **letters}
        for name, formula in expected.items():
            with self.subTest(text=text, name=name):
                self.assert_close(eval(forms[name].replace("^", "**"), scope), eval(formula, scope))

    def refused(self, text):
        return self.refusal("solve", "-", stdin=text)

    def test_a_variable_does_not_break_a_compound_unit(self):
        self.hold("let m = 50\n" + SPAN + "load 5 kN/m\nask R = A.Ry", R=15)
        self.hold("let m = 50\nask q = 2 cm*m", q=1000)

    def test_a_label_glued_to_a_number_is_a_product(self):
        self.hold("add rectangle b=1m h=1\nask m = A/20\nask w = 2m", m=50, w=100)

    def test_units_as_books_write_them(self):
        for unit in "kip-ft", "ft-kip", "kip.ft", "kip ft", "kip·ft":
            self.hold(f"UNITS FT KIP\nask q = 5 {unit}\nask r = q unit=lb-in", q=5, r=60000)
        self.hold("units ft lb\nask q = 2 klf + 5 plf", q=2005)
        self.hold("add rectangle b=2 h=1\nask theta unit=rad\nask q = 1 rad unit=deg",
                  theta=pi / 2, q=180 / pi)

    def test_what_could_mean_two_things_is_refused_or_flagged(self):
        self.assertIn("^2*b or ^(2*b)", self.refused("let a = 2\nlet b = 3\nask q = a^2b"))
        self.hold("let a = 2\nlet b = 3\nask q = a^(2b)", q=64)
        self.assertIn("degrees and radians", self.refused("ask q = sin(pi - asin(0.5))"))
        beam = SPAN + 'load 10\nadd "IPE 300"\n'
        self.assertIn("160 kN/m2", self.solved(beam + "require sigma_max > 160")["warnings"][0])
        self.assertEqual(self.solved(beam + "require sigma_max < 160 MPa")["warnings"], [])

    def test_a_curve_in_degrees(self):
        self.hold("add region x=(0, 100) top=20*sin(180*x/100)\nask A", A=4000 / pi)

    def test_a_bare_distance_in_a_transfer_keeps_the_unit(self):
        (answer,) = self.solved("add circle r=1\nask I = Ix + A*20^2")["answers"]
        self.assertEqual(answer["unit"], "mm4")

    def test_sizes_of_a_named_part(self):
        self.hold("shape s\nunits in\nparam b = 2\nadd rectangle b=b h=1\n"
                  "section t\nadd s as p\nask q = p.b", q=50.8)
        self.hold("add circle d=10 as c\nask d = c.d\nask r = c.r", d=10, r=5)

    def test_a_part_takes_its_first_accepted_draw(self):
        self.hold("section s\nvary b = 10, 20\nrequire b > 15\nadd rectangle b=b h=1\n"
                  "problem p\nadd s\nask A", A=20)

    def test_parts_that_nearly_cancel(self):
        self.hold("add rectangle b=1000 h=1000\ncut rectangle b=1000 h=999.99\nask A\nask Ix",
                  1e-10, A=10, Ix=1e-3 / 12)

    def test_a_slender_plate_keeps_its_minor_moment_when_turned(self):
        self.hold("add rectangle b=1000 h=0.01 rotate=30\nask I2\nask Ix angle=30",
                  1e-10, I2=1e-3 / 12, Ix=1e-3 / 12)

    def test_curves_with_a_limit_at_an_end(self):
        series = sum(1 / (n * factorial(n)) for n in range(1, 20))
        self.hold("add region x=(0, 1) top=(exp(x) - 1)/x\nask A", A=series)
        self.hold("add region x=(-1, 0) top=(1 - exp(-x))/x\nask A", A=series)
        series = sum((-1) ** n / ((2 * n + 1) * factorial(2 * n + 2)) for n in range(10))
        self.hold("add region x=(0, 1) top=(1 - cos(x))/x^2\nask A", A=series)
        self.assertIn("unbounded", self.refused("add region x=(0, 1) top=(exp(x) - 1)/x^2"))

    def test_a_spike(self):
        self.hold("add region x=(1e-6, 1) top=1/x\nask A\nask Ix about origin",
                  1e-10, A=log(1e6), Ix=(1e12 - 1) / 6)

    def test_a_load_that_rounding_leaves_undefined_at_its_end(self):
        self.hold(SPAN + "load sqrt(0.01 - (x - 0.3)^2) from=0.2 to=0.4\nask resultant",
                  resultant=pi / 200)

    def test_forms_do_not_rest_on_chance(self):
        self.hold_forms("symbol a = 10\nsymbol c = 3\nsymbol d = 3\nsymbol h = 5\n"
                        "add polygon (0, 0) (a, 0) (a + c, h) (d, h)\nask A",
                        dict(a=9, c=2, d=4, h=6), A="(2*a + c - d)*h/2")
        plate = "symbol a = 20\nsymbol b = 20\nadd triangle b=a h=b\nask A\n"
        (answer,) = self.solved(plate + "cut circle r=a/10 at=(a/2, a/2)")["answers"]
        self.assertIsNone(answer.get("exact"))
        self.hold_forms(plate + "cut circle r=a/10 at=(a/2, b/2)", dict(a=9, b=7),
                        A="a*b/2 - pi*a*a/200")

    def test_forms_of_pieces_cut_aslant(self):
        self.hold_forms("symbol b = 20\nsymbol h = 30\nsymbol c = 11\nadd triangle b=b h=h\n"
                        "cut rectangle b=3b h=h at=(-b, c)\nask A",
                        dict(b=7, h=9, c=2), A="b*h/2*(1 - (1 - c/h)**2)")
        self.hold_forms("symbol a = 20\nadd circle r=a\ncut rectangle b=4a h=a at=(-2a, a/2)\nask A",
                        dict(a=3), A="(2*pi/3 + sqrt(3)/4)*a*a")

    def test_forms_of_waves(self):
        self.hold_forms("symbol a = 6\nsymbol b = 2\nadd region x=(0, a) top=b*sin(pi*x/a)\n"
                        "ask cy\nask Ix about origin\nask Iy about origin", dict(a=5, b=3),
                        cy="pi*b/8", Ix="4*a*b**3/(9*pi)", Iy="(pi**2 - 4)*a**3*b/pi**3")
        self.hold_forms(LETTERED_SPAN + "pin A at=0\nroller B at=L\nload w*sin(pi*x/L)\n"
                        "ask R = A.Ry\nask Mmax", dict(L=5, w=3), R="w*L/pi", Mmax="w*L*L/pi**2")

    def test_forms_of_unknowns_that_are_not_linear(self):
        self.hold_forms(LETTERED_SPAN + "unknown a\npin A at=a\nroller B at=L\nload w\n"
                        "given A.Ry = 2*B.Ry\nask a", dict(L=5), a="L/4")
        self.hold_forms("symbol a = 10\nunknown h\nadd rectangle b=a h=a\n"
                        "cut triangle b=a h=h c=a/2\ngiven cy = h\nask h",
                        dict(a=3), h="(3 - sqrt(3))*a/2")

    def test_solutions_that_are_easy_to_miss(self):
        self.assertIn("x = 6; x = 7; x = 8",
                      self.refused("unknown x\ngiven (x - 6)*(x - 7)*(x - 8) = 0\nask x"))
        self.assertIn("t = -60; t = 60", self.refused("unknown t\ngiven cos(t) = 0.5\nask t"))
        self.hold("unknown I\ngiven 2*I = 6e10\nask I", I=3e10)
        self.hold("units m\nunknown a\nlength 9\npin A at=0\nroller B at=9\nforce 1 at=1\n"
                  "load 2 from=6 to=a\ngiven A.Ry = B.Ry\nask a", a=(9 + sqrt(23)) / 2)

    def test_deep_nesting_names_the_outer_section(self):
        chain = "".join(f"section s{i}\nadd s{i + 1}\n" for i in range(40))
        message = self.refusal("show", self.write("deep.sbk", chain + "section s40\nadd circle r=1")
                               + ":s0")
        self.assertIn("the sections in s0 are nested deeper", message)

    def test_a_section_that_is_used_many_times(self):
        levels = "".join(f"section s{i + 1}\nadd s{i} as p\nadd s{i} at=(p.width + 1, 0)\n"
                         for i in range(6))
        self.hold("section s0\nunits cm\nadd rectangle b=1 h=2\n" + levels + "ask A\nask cy",
                  A=200 * 64, cy=10)

    def test_plastic_forms_of_upright_outlines(self):
        self.hold_forms("symbol t = 10\nadd i-section d=12t b=8t t=t\nask Wpl_x\nask Wpl_y",
                        dict(t=3), Wpl_x="113*t**3", Wpl_y="34.5*t**3")
        self.hold_forms("symbol t = 10\nadd rectangle b=9t h=20t anchor=centre\n"
                        "cut i-section d=12t b=8t t=t\nask Wpl_x", dict(t=3), Wpl_x="787*t**3")

    def test_an_angle_is_expected_in_either_unit(self):
        text = "add rectangle b=4 h=2 rotate=30\nask theta\nexpect theta = %s rad\n"
        self.run_program("check", self.write("right.sbk", text % -1.047))
        self.refusal("check", self.write("wrong.sbk", text % -60))

    def test_a_title_with_a_non_breaking_space(self):
        self.assertEqual(self.solved('problem p "A\u00a0disc"\nadd circle r=1')["title"], "A disc")

    def test_an_empty_drawing_gets_one_message(self):
        message = self.refusal("show", self.write("empty.dxf", ""))
        self.assertIn("holds no outline", message)
        self.assertNotIn("notice", message)

    def test_a_trapezoid_that_is_a_rectangle_by_chance(self):
        text = "symbol a = 10\nsymbol b = 10\nadd trapezoid b1=a b2=b h=a\nask Wpl_x"
        self.assertIsNone(self.solved(text)["answers"][0].get("exact"))

    def test_a_hole_takes_the_mass_of_the_part_that_it_is_in(self):
        text = ("section light\ndensity 1000 kg/m3\nadd rectangle b=1 m h=1 m\n"
                "section both\nunits m\nadd rectangle b=1 h=1\nadd light at=(1, 0)\n"
                "cut rectangle b=0.5 h=0.5 at=(0.9, 0.2)\nask mass")
        self.hold(text, mass=7850 * 0.95 + 1000 * 0.8)

    def test_axes_from_earlier_answers_and_corners(self):
        self.hold("add rectangle b=10 h=20 rotate=20\nask t = theta\nask y = cy\n"
                  "ask I = Ix angle=t\nask Q = Qx about (0, y - 2)", I=20000 / 3, Q=400)
        self.hold("add rectangle b=10 h=20\nask Ixy about top-left", Ixy=-10000)

    def test_a_unit_that_reaches_less_far_than_it_seems_to(self):
        for text, warning in ("add polygon (0, 0) (4, 0) (4, 3) in", "the one before it is in mm"), (
                "let a = 3\nadd circle r=a/2 in", "divides by 2 in"):
            self.assertIn(warning, self.solved(text)["warnings"][0])
