"""sectionbook check."""

import re

from class_case import COURSE_FILE, ClassCase
from harness import COURSE

# The problem, the answer, a figure that lecture notes print for it, and the right one.
SLIPS = [
    ("rectangle-axes", "Iy", "b*h^3/12", "h*b^3/12"),
    ("under-power-curve", "Ip", "38/99*a*b*(a^2 + b^2)", "a*b^3/9 + 3*a^3*b/11"),
    ("small-girder", "cy", "32.77", "32.27"),
    ("small-girder", "Ibase", "1656666", "1636667"),
    ("small-girder", "Ix", "475406", "490985"),
]
PLATE = " add rectangle b=100 h=60\n"


class Check(ClassCase):
    def findings(self, text, *options):
        report = self.json("check", self.write("p.sbk", text), *options, status=None)
        self.run_program("check", "p.sbk", *options, status=1 if report["faults"] else 0)
        return [finding for item in report["items"] for finding in item["findings"]]

    def only(self, text, level="fault"):
        (finding,) = self.findings("problem p\n" + text)
        self.assertEqual(finding["level"], level)
        return finding

    def test_the_printed_slips_are_caught_and_the_right_values_pass(self):
        course = (COURSE / "areas.sbk").read_text()
        for name, answer, printed, right in SLIPS:
            block = re.search(rf"(?ms)^problem {name}\b.*?(?=^\S|\Z)", course)[0]
            self.assertEqual(self.findings(f"{block}  expect {answer} = {right}\n"), [])
            (fault,) = self.findings(f"{block}  expect {answer} = {printed}\n")
            self.assertEqual((fault["level"], fault["line"]), ("fault", block.count("\n") + 1))
            self.assertIn("not the expected", fault["message"])

    def test_the_reference_problems_and_the_built_in_items_pass(self):
        report = self.json("check", COURSE / "areas.sbk", COURSE / "beams.sbk")
        self.assertEqual([item["name"] for item in report["items"] if item["findings"]],
                         ["window-over-edge", "hole-over-edge"])
        self.assertEqual(self.json("check", "--built-in", "--variants", 2)["faults"], 0)

    def test_a_figure_is_for_the_first_variant_and_a_formula_for_all(self):
        text = "problem p\n vary b = 2 to 9\n add rectangle b=b h=2\n ask A\n expect A = "
        self.assertEqual(self.findings(text + "4\n expect A = 2*b\n"), [])
        (fault,) = self.findings(text + "b^2\n")
        self.assertEqual(fault["variants"], 7)

    def test_flawed_geometry_comes_with_its_place_and_values(self):
        for lines, cause, drawn in [
            (" vary x = 50, 95\n" + PLATE + " cut circle r=10 at=(x, 30)\n", "partly outside", "x = 95"),
            (" vary x = 50, 200\n" + PLATE + " cut circle r=10 at=(x, 30) partial\n", "nothing", "x = 200"),
            (" vary x = 100, 90\n" + PLATE + " add rectangle b=20 h=5 at=(x, 0)\n", "overlaps", "x = 90"),
            (" vary x = 100, 101\n" + PLATE + " add rectangle b=20 h=5 at=(x, 0)\n", "2 pieces", "x = 101"),
            (" vary x = 5, -5\n add circle r=x\n", "positive", "x = -5"),
        ]:
            fault = self.only(lines)
            self.assertIn(cause, fault["message"])
            self.assertEqual((fault["drawn"], fault["file"], fault["variants"]), (drawn, "p.sbk", 1))
        self.assertIn("with x = -5", self.output("check", "p.sbk", status=1))

    def test_a_cut_past_the_edge_may_be_meant(self):
        self.only(PLATE + " cut circle r=10\n", level="remark")
        self.assertEqual(self.findings(f"problem p\n vary r = 5, 9\n{PLATE} cut circle r=r partial\n"), [])

    def test_a_sample_reaches_the_ends_of_the_ranges(self):
        fault = self.only(" vary x = 20 to 90.001 step 0.001\n vary y = 11 to 49\n vary z = 1 to 9\n"
                          " require y > 20 and y < 40\n" + PLATE + " cut circle r=10 at=(x, y)\n")
        self.assertIn("x = 90.001", fault["drawn"])

    def test_all_faults_of_a_file_are_reported(self):
        text = ("shape wrong\n param a example=2\n add polygon (0, 0) (a, 0) (0, a)\n formula A = a^2\n"
                + "".join(f" formula {name} = a\n" for name in ["cx", "cy"])
                + "".join(f" formula {name} = a^4\n" for name in ["Ix", "Iy", "Ixy"])
                + "problem none\n vary a = 1, 2\n require a > 2\n add circle r=a\n"
                + "problem figure\n add circle r=1\n dimension (0, 0) (q, 0)\n"
                + "sheet s\n pick 1 tag=no-such-tag\n")
        self.assertEqual([finding["level"] for finding in self.findings(text)], ["fault"] * 4)

    def test_colliding_labels_are_a_warning_that_strict_refuses(self):
        crowd = "".join(f" point P{i} at=({50 + i / 100}, 30)\n" for i in range(150))
        self.assertIn("collide", self.only(PLATE + crowd + " ask A\n", level="warning")["message"])
        self.refusal("check", "p.sbk", "--strict")

    def test_with_no_target_the_bank_is_checked_and_a_sheet_brings_its_problems(self):
        self.add(COURSE_FILE.replace("ask B.Ry", "ask B.Ry\n expect B.Ry = w*L/2"))
        for target in [[], ["week"]]:
            report = self.json("check", *target, "--variants", 5, status=1)
            self.assertEqual((report["faults"], len(report["items"])), (1, 3))
