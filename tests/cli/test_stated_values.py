"""A profile's values: a book's, an imported table's, or computed and handed over in full."""

import math
import re
import unicodedata

from harness import Case

W = 'units in\nadd "W12X53" A=15.6 Ix=425 Iy=95.8 as w\n'
COVERED = W + "add rectangle b=12 h=0.75 anchor=bottom at=(0, w.top)\n"
TABLE = (
    "designation,mass [kg/m],d [mm],b [mm],tw [mm],tf [mm],r_root [mm],A [cm2],Ix [cm4]\n"
    "Girder 300,42.2,300,150,7.1,10.7,15,54,8400\n"
)
BEAM = "units m kN\nlength 6\npin A at=0\nroller B at=6\nload 15\n"


def covered(area, inertia):
    """The centroid and Ix of the W12X53, 12.1 deep, with its plate."""
    arm = 12.1 / 2 + 0.375
    cy = 9 * arm / (area + 9)
    return cy, inertia + area * cy**2 + 12 * 0.75**3 / 12 + 9 * (arm - cy) ** 2


class StatedValues(Case):
    def page(self, text):
        return unicodedata.normalize("NFC", " ".join(self.output("solve", "-", stdin=text).split()))

    def assert_answers(self, text, **expected):
        found = self.answers(text + "".join(f"ask {name}\n" for name in expected))
        for name, value in expected.items():
            self.assert_close(found[name], value)
        self.page(text + "".join(f"ask {name}\n" for name in expected))

    def test_a_built_up_section_rests_on_the_books_values(self):
        cy, ix = covered(15.6, 425)
        self.assert_answers(COVERED, A=24.6, cy=cy, Ix=ix, Iy=95.8 + 108, kx=math.sqrt(ix / 24.6),
                            Wel_x=ix / (6.05 + cy), mass=53 + 9 * 0.0254**2 * 7850 * 0.3048 / 0.45359237)
        page = self.page(COVERED + "ask Ix\n")
        self.assertIn("From the tables: A = 15.6 in² and Īx = 425 in⁴.", page)
        self.assertNotIn("omputed", page.split("Solution")[0])

    def test_expect_and_moodle_rest_on_them(self):
        self.write("p.sbk", "problem p\nunits in\nadd W14x43 Ix=428\nask Wel_x\n"
                            "expect Wel_x = 428/6.85\n")
        self.output("check", "p.sbk", "--strict")
        self.output("export", "p.sbk", "--format", "moodle", "-o", "q.xml")
        value = re.search(r"NUMERICAL:=([\d.]+)", (self.folder / "q.xml").read_text())[1]
        self.assert_close(float(value), 428 / 6.85, 1e-4)

    def test_holes_turns_units_and_nesting(self):
        self.assert_answers(W + "cut rectangle b=1 h=0.575 anchor=top at=(3, w.top)\n"
                                "cut rectangle b=1 h=0.575 anchor=bottom at=(3, w.bottom)\n",
                            A=15.6 - 1.15, Ix=425 - 2 * (0.575**3 / 12 + 0.575 * 5.7625**2))
        self.assert_answers("add W12X53 Ix=425 in4 Iy=95.8 in4 rotate=30\n",
                            Ix=(425 * 0.75 + 95.8 * 0.25) * 25.4**4, I1=425 * 25.4**4)
        self.assert_answers("add IPE300 mass=42 kg/m\n", mass=42)
        self.assert_answers("units in\nadd W12X53 A=15.6 mass=52 lb/ft\n", mass=52)
        report = self.json("solve", "-", stdin=f"section s\n{W}problem p\nadd s\nask A\n")
        self.assert_close(report["problems"][-1]["answers"][0]["value"], 15.6 * 25.4**2)

    def test_an_angle_takes_its_centroid_and_later_lines_take_its_values(self):
        text = ("add L100x100x10 A=19.2 cm2 Ix=177 cm4 ex=2.82 cm Ixy=104 cm4 anchor=bottom-left at=(5, 0)\n")
        self.assert_answers(text, cx=33.2, cy=28.2, Iy=177e4, Ixy=-104e4, I2=73e4, Wel_x=177e4 / 71.8)
        self.assert_answers(text + "add L100x100x10 flip=horizontal anchor=bottom-right at=(-5, 0)\n",
                            Iy=2 * (177e4 + 1920 * 33.2**2))

    def test_a_beams_stress_rests_on_them(self):
        self.assert_answers(BEAM + "add IPE300 Ix=8400 cm4\n", sigma_max=67.5e6 * 150 / 84e6)

    def test_an_imported_tables_values_are_taken_on_request(self):
        self.output("import", self.write("t.csv", TABLE), "--kind", "I", "--family", "Girder")
        self.assert_answers('add "Girder 300" values=table\n', A=5400, Ix=84e6, mass=42.2)
        self.assert_answers('add "Girder 300" values=table A=5390\n', A=5390, Ix=84e6)
        self.assert_close(self.answers('add "Girder 300"\nask Ix\n')["Ix"], 83.56e6, 1e-4)
        page = self.page('add "Girder 300" values=table\nask kp\n')
        self.assertRegex(page, r"From the tables: A = 5400 mm² and Īx = 84 × 10⁶ mm⁴\. "
                               r"Computed from these sizes: Īy = 6\.03")

    def test_computed_values_say_so_and_give_the_answer(self):
        page = self.page(COVERED.replace("A=15.6 Ix=425 Iy=95.8 ", "") + "ask Ix\n")
        question, solution = page.split("Solution")
        self.assertNotIn("From the tables", page)
        area, inertia = re.search(r"Computed from these sizes: A = ([\d.]+) in² and Īx = ([\d.]+) in⁴\. "
                                  "Use these values", question).groups()
        self.assertIn(area, solution)
        self.assertIn(inertia, solution)
        self.assertIn(f"► Īx = {covered(float(area), float(inertia))[1]:.4g} in⁴", solution)

    def test_a_value_far_from_the_outlines_draws_a_warning(self):
        for line, mend in [("Ix=8356", "if it is in cm4"), ("Iy=8356 cm4", "the other axis"),
                           ("A=6381", "check it against the table")]:
            self.assertIn(mend, self.run_program("solve", "-", stdin=f"add IPE300 {line}\nask A\n").stderr)
        self.assertEqual(self.run_program("solve", "-", stdin=COVERED + "ask Ix\n").stderr, "")

    def test_what_cannot_rest_on_them_is_refused_or_named(self):
        for text, cause in [
            (W + "ask Wpl_x\n", "cannot rest on a table's values"),
            ("add rectangle b=20 h=20\nadd IPE300 A=5380\n", "only some of it counts"),
            (W + "add W12X53 A=15.5 at=(20, 0)\n", "other values on line 2"),
            ("add IPE300 values=table\n", "no table of yours"),
            ("add IPE300 Wel_x=557 cm3\n", "the other properties are worked out"),
            ("add IPE300 Ix=-5\n", "must be positive"),
            ("add IPE300 Ix=5 cm2\n", "Ix"),
            ("add IPE300 Ixy=5\n", "by symmetry"),
            ("add L100x100x10 ex=282\n", "outside"),
            ("add L100x100x10 Ixy=200 cm4\n", "no area has these values"),
        ]:
            self.assertIn(cause, self.refusal("solve", "-", stdin=text))
        self.assertIn("J is computed from the outline",
                      self.run_program("solve", "-", stdin=W + "ask J\n").stderr)
