"""Units from where they are typed to where they are printed, against values worked by hand."""

import unicodedata
from math import pi

from harness import ROOT, Case

CASES = ROOT / "tests/cases/units"
PLATE = "add rectangle b=100 h=200\n"
SPAN = "length 6\npin A at=0\nroller B at=6\nload 10\n"


class UnitsCase(Case):
    def solve(self, text):
        """The solution on one line, and the messages."""
        done = self.run_program("solve", "-", stdin=text)
        return " ".join(unicodedata.normalize("NFC", done.stdout).split()), done.stderr

    def case(self, name):
        return (CASES / f"{name}.sbk").read_text()

    def silent(self, text):
        solution, messages = self.solve(text)
        self.assertEqual(messages, "")
        return solution

    def answer(self, text):
        last = self.json("solve", "-", stdin=text)["problems"][-1]["answers"][-1]
        return last["value"], last["unit"]

    def assert_answer(self, text, value, unit):
        given, given_unit = self.answer(text)
        self.assertEqual(given_unit, unit)
        self.assert_close(given, value)


class Lines(UnitsCase):
    def test_operands_in_several_units_show_them(self):
        lines = {
            "mass-working": ["(7850 kg/m³)(20000 mm²) = 157 kg/m", "(157 kg/m)(6 m) = 942 kg"],
            "false-unit-line": ["(20 kip·ft)/(24 ksi) = 10 in³"],
            "own-words": ["s = 12 MPa", "(187.5 kN·m)/(12 MPa) = 15625 cm³"],
            "working-mixed-units": [
                "(20 kN·m)/(666.7 × 10³ mm³) = 30 MPa",
                "(30 MPa)/(150 MPa) = 0.2",
                "π²(200 GPa)(16.667 × 10⁶ mm⁴)/(3 m)² = 3655 kN",
            ],
        }
        for name, expected in lines.items():
            with self.subTest(name):
                solution = self.silent(self.case(name))
                for line in expected:
                    self.assertIn(line, solution)

    def test_a_figure_in_a_sum_gets_its_unit(self):
        self.assertIn("(200 mm − 50 mm)(2 kN/m) = 0.3 kN", self.silent(PLATE + "ask F = (depth - 50)*2 kN/m"))

    def test_a_name_before_a_unit_is_a_number(self):
        self.assertIn("4 cm² + 3 in² = 2335 mm²", self.silent("let n = 4\nlet k = n\nask z = (k) cm2 + 3 in2"))

    def test_values_of_unknown_unit_are_worked_in_a_named_set(self):
        solution = self.silent(PLATE + "let F = 20\nlet L = 300\nask s = F*L/Wel_x unit=MPa")
        self.assertIn("= 0.009 kN/mm² = 9 MPa in kN and mm", solution)

    def test_a_line_in_letters_converts_its_numbers_first(self):
        solution = self.silent("symbol a = 30\nlet L = 2 m\nadd rectangle b=a h=a\nask V = A*L")
        self.assertIn("L = 2 m = 2000 mm", solution)
        self.assertIn("= 2000a² in kN and mm", solution)

    def test_a_result_that_a_let_names_is_worked(self):
        solution = self.silent("units m kN\n" + SPAN + "let half = Mmax/2\nask S = half/(150 MPa) unit=cm3")
        self.assertIn("= 45/2 = 22.5 kN·m", solution)
        self.assertIn("(22.5 kN·m)/(150 MPa) = 150 cm³", solution)

    def test_a_let_keeps_the_usual_axes_in_a_question_about_others(self):
        text = PLATE + "let own = Ix\nask ratio = own/Ix about origin"
        self.assert_answer(text, 1 / 4, "")
        self.assertIn("= 0.25", self.silent(text))

    def test_the_gross_section_is_worked_about_the_true_centroid(self):
        text = "add rectangle b=80 h=60\ncut circle r=10 at=(30, 20)\nask gross.Ix about centroid"
        shift = 100 * pi * 10 / (4800 - 100 * pi)
        self.assert_answer(text, 80 * 60**3 / 12 + 4800 * shift**2, "mm4")
        self.assertIn("1.442 × 10⁶ mm⁴", self.silent(text))


class Answers(UnitsCase):
    def test_masses(self):
        self.assert_answer(self.case("mass-no-unit"), 942, "kg")
        self.assert_answer(PLATE + "let L = 6000\nlet W = mass*L\nask W", 942, "kg")
        self.assert_answer(PLATE + "let n = 3\nask m3 = n*mass", 471, "kg/m")
        self.assert_answer(PLATE + "ask I0 = mass*(2 m)^3/12", 157 * 8 / 12, "kg*m2")

    def test_the_size_of_a_figure_decides_no_unit(self):
        for figure in (2, 2.5, 150):
            self.assert_answer(PLATE + f"ask q = A*{figure}", 20000 * figure, "mm2")
        for figure in (4, 40):
            text = f'vary a = 5, 6\nvary n = 2, 3\nadd rectangle b={figure}*a h={figure}*n\ntext "{{a}}, {{n}}."'
            self.assertIn("5 mm, 2.", self.silent(text))

    def test_angles_in_degrees_and_radians(self):
        self.assert_answer("ask a = 24 deg + 1 rad", 24 + 180 / pi, "deg")
        self.assert_answer("ask s = 2 m*radians(0.6 rad)", 1200, "mm")
        self.assert_answer("vary a = 0.5 rad to 1 rad step 5 deg\nrequire a > 0.5 rad\nask a", 0.5 + pi / 36, "rad")

    def test_an_unknown_takes_the_dimension_that_its_condition_needs(self):
        self.assert_answer("unknown F\ngiven F/(100 mm2) = 30 MPa\nask F", 3, "kN")
        self.assert_answer("let F = 3 kN\nunknown d from=1 mm to=5 m\ngiven F/d^2 = 30 MPa\nask d", 10, "mm")

    def test_percent(self):
        self.assert_answer(PLATE + "ask r = Iy/Ix unit=%", 25, "%")
        self.assert_answer(PLATE + "ask r = 100*Iy/Ix unit=%", 25, "%")
        self.assert_answer(PLATE + "ask r = 100*Iy/Ix\nask twice = 2*r unit=%", 50, "%")

    def test_values_keep_the_unit_that_they_were_typed_in(self):
        text = 'let E = 200 GPa\nvary L = 2 ft to 4 ft\ntext "{E}, {E} MPa, {L} in long, {L} in all."\n'
        self.assertIn("200 GPa, 200000 MPa, 24 in long, 2 ft in all.", self.silent(text + PLATE))


class CrossSections(UnitsCase):
    def test_they_are_worked_in_the_unit_of_their_parts(self):
        self.assertIn("b = 2 in and h = 4 in", self.silent(self.case("section-in-feet")))
        self.assertIn("r = 20 mm", self.silent(self.case("section-in-metres")))

    def test_they_are_drawn_in_it(self):
        self.run_program("worksheet", CASES / "section-in-metres.sbk", "-o", "sheet.pdf")
        self.assertIn("40", self.pdf_text("sheet.pdf"))
        self.assertNotIn("0.04", self.pdf_text("sheet.pdf"))

    def test_answers_stay_in_the_problems_unit(self):
        text = "units m kN\n" + SPAN + "add rectangle b=100 mm h=200 mm\nask Iy"
        self.assert_answer(text, 0.2 * 0.1**3 / 12, "m4")
        self.assertIn("16.667 × 10⁶ mm⁴ = 16.67 × 10⁻⁶ m⁴", self.silent(text))

    def test_an_unknown_size_is_found_in_it(self):
        text = "units m kN\n" + SPAN + "unknown h\nadd rectangle b=75 mm h=h\ngiven sigma_max = 10 MPa\nask h"
        self.assert_answer(text, (6 * 45e6 / (75 * 10)) ** 0.5 / 1000, "m")
        for line in ("b = 75 mm", "M = 45 kN·m = 45 × 10⁶ N·mm", "= 600 mm", "h = 600 mm = 0.6 m"):
            self.assertIn(line, self.silent(text))

    def test_a_bare_size_keeps_them_in_the_problems_unit(self):
        solution, _ = self.solve("units m kN\n" + SPAN + "add rectangle b=100 mm h=0.2\nask Iy")
        self.assertIn("b = 0.1 m and h = 0.2 m", solution)


class Warnings(UnitsCase):
    def test_each_names_its_mend(self):
        mends = {
            "degrees-in-arithmetic": "radians(...)",
            "bare-value-text-unit": "write MPa after each of its values",
            "bare-moment": "write kN*m after each of its values",
            "text-other-unit": "write cm after each of its values",
            "mass-no-unit": "taken as a length of 6000 mm",
        }
        for name, mend in mends.items():
            with self.subTest(name):
                self.assertRegex(self.solve(self.case(name))[1], r":\d+:\d+: warning: ")
                self.assertIn(mend, self.solve(self.case(name))[1])
                self.run_program("check", "--strict", CASES / f"{name}.sbk", status=1)

    def test_bare_values_beside_a_mass(self):
        for formula in ("rho*A*L unit=kg", "mass*g", "mass*g*L unit=kN"):
            with self.subTest(formula):
                text = f"{PLATE}let rho = 7850\nlet L = 2\nlet g = 9.81\nask W = {formula}"
                self.assertIn("write the unit of each", self.solve(text)[1])

    def test_the_mends_give_the_right_values(self):
        self.assert_answer(self.case("bare-moment").replace("20, 30", "20 kN*m, 30 kN*m"), 30, "MPa")
        self.assert_answer(self.case("bare-value-text-unit").replace("235, 355", "235 MPa"), 235, "kN*m")

    def test_degrees_that_the_author_converts_are_silent(self):
        arc = 50 * pi / 3
        for formula, value in {"r*a*pi/180": arc, "r*radians(a)": arc, "2*pi*r*(a/360)": arc, "r*k*a": arc}.items():
            with self.subTest(formula):
                text = f"let r = 50 mm\nlet a = 60 deg\nlet k = pi/180\nask s = {formula}"
                self.silent(text)
                self.assert_close(self.answer(text)[0], value)

    def test_degrees_in_a_size_are_not(self):
        self.assertIn("radians(...)", self.solve("let a = 60 deg\nadd rectangle b=50 mm*a h=10")[1])
