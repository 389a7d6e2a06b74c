import random
import re

from test_solution import SolutionCase, random_problem

ANGLE = "add rectangle b=90 h=20 at=(1200, 850)\nadd rectangle b=20 h=70 at=(1200, 870)\n"


class FarOrigin(SolutionCase):
    def test_positions_are_from_the_sides(self):
        output = self.prose(ANGLE + "ask Ix\nask Iy\nask Wel_x\n")
        self.assertIn("Measure x from the left side of the section. Measure y from the bottom", output)
        self.assertIn("= 29.6", output)  # (1800*10 + 1400*55)/3200

    def test_an_axis_that_is_asked_about_stays(self):
        output = self.prose(ANGLE + "ask cy\nask Iy\n")
        self.assertIn("Measure x from", output)
        self.assertNotIn("Measure y from", output)
        self.assertIn("= 879.7 mm", output)

    def test_random_composites_can_be_redone(self):
        dice = random.Random(5)
        text = ""
        for i in range(30):
            body = random_problem(dice, f"p{i}").split("ask ")[0].replace("add circle r=120", "add circle r=120 at=(0, 0)")
            text += re.sub(r"at=\((-?\d+), (-?\d+)\)", r"at=(9000 + \1, -7000 + \2)", body)
            text += "ask I1\nask Iy about left\nask Wel_x\nask Wpl_y\nask cy about top\n"
        output = self.solve(text)
        self.assertGreater(output.count("Measure x from"), 15)
        self.assertGreater(self.redo(output)[0], 30)
