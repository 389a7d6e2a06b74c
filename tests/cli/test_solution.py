import random
import re

import printed
from harness import COURSE, Case

PRODUCTS = {
    "Ax": ("A", "x"),
    "Ay": ("A", "y"),
    "Ad": ("A", "d"),
    "Ad²": ("A", "d", "d"),
    "A·dx·dy": ("A", "dx", "dy"),
}
QUESTIONS = [
    "A", "cx", "cy", "Qx", "Qy about left", "Ix", "Iy", "Ixy", "Ip", "kx", "kp about origin",
    "Ix about bottom", "Iy about (-30, 12.5)", "Ixy about (7, -40)", "Ix angle=25", "I1", "k2",
    "Ixy about origin angle=-70", "theta", "theta about origin", "Wel_x", "Wel_left", "Wpl_x",
    "Wpl_y", "perimeter", "mass", "cy about top", "cx about (5, 5) angle=40", "Iy angle=90",
    "Wel_y angle=15", "Qx about origin angle=90", "loss = 100*(1 - Ix/gross.Ix)",
]  # fmt: skip


def random_shape(dice):
    def size():
        return dice.choice([dice.randrange(10, 90, 5), round(dice.uniform(8, 80), 1)])

    return dice.choice(
        [
            f"rectangle b={size()} h={size()}",
            f"rectangle b={size()} h={size()}",
            f"triangle b={size()} h={size()} c={dice.choice([0, size()])}",
            f"trapezoid b1={size()} b2={size()} h={size()} c={dice.choice([3, -8])}",
            f"{dice.choice(['circle', 'semicircle', 'quarter-circle'])} r={size()}",
            f"{dice.choice(['sector', 'segment'])} r={size()} angle={dice.randrange(40, 250, 10)}",
            f"{dice.choice(['semi-ellipse', 'quarter-ellipse', 'spandrel'])} a={size()} b={size()}",
            f"polygon (0, 0) ({size()}, -5) (95, {size()}) (-4, {size() + 20})",
            f"region x=(0, {size()}) top=5 + sqrt(9*x)",
            dice.choice(['"L 100x65x10"', '"UPN 100"', '"IPE 80"', "Z10015"]),
        ]
    )


def random_problem(dice, name):
    lines = [f"problem {name}", f"figures {dice.choice([3, 4, 4, 5])}"]
    lines.append("add rectangle b=260 h=240 at=(-100, -110)" if dice.random() < 0.7 else "add circle r=120")
    for _ in range(dice.randrange(1, 6)):
        cut = dice.random() < 0.5
        reach = 60 if cut else 400
        lines.append(
            f"{'cut' if cut else 'add'} {random_shape(dice)}"
            + dice.choice(["", "", " flip=horizontal", " flip=vertical"])
            + f" rotate={dice.choice([0, 0, 90, 180, -90, 30, 117])}"
            + dice.choice(["", "", " anchor=centroid", " anchor=top", " anchor=bottom-left"])
            + f" at=({dice.randrange(-reach, reach)}, {dice.randrange(-reach, reach)})"
        )
    return "\n".join(lines + [f"ask {question}" for question in dice.sample(QUESTIONS, 4)]) + "\n"


class SolutionCase(Case):
    def solve(self, text):
        return self.output("solve", "-", stdin=text)

    def prose(self, text):
        return " ".join(self.solve(text).split())

    def redo(self, output):
        """Redoes every table and line; returns how many of each it could."""
        tables = printed.tables(output)
        for table in tables:
            self.assertTrue(table.sums)
            for head, total in table.sums.items():
                added = sum(row[head].value for row in table.rows)
                last = min([total.last] + [row[head].last for row in table.rows])
                self.assertAlmostEqual(added, total.value, delta=1.001 * last, msg=table)
            for head in PRODUCTS.keys() & table.heads:
                for row in table.rows:
                    product = 1
                    for factor in PRODUCTS[head]:
                        product *= row[factor].value
                    self.assertAlmostEqual(product, row[head].value, delta=1.5 * row[head].last, msg=table)
        lines = 0
        for stages in printed.equations(output):
            result = printed.number(stages[-1])
            redone = printed.calculate(stages[-2]) if result and len(stages) > 2 else None
            if redone is not None and result.value != 0:
                self.assertAlmostEqual(redone, result.value, delta=1.5 * result.last, msg=stages)
                lines += 1
        return len(tables), lines


class Arithmetic(SolutionCase):
    def test_the_course_can_be_redone_from_the_page(self):
        tables, lines = self.redo(self.output("solve", COURSE / "areas.sbk"))
        self.assertGreater(tables, 20)
        self.assertGreater(lines, 150)

    def test_random_composites_can_be_redone_from_the_page(self):
        dice = random.Random(2)
        tables, lines = self.redo(self.solve("".join(random_problem(dice, f"p{i}") for i in range(120))))
        self.assertGreater(tables, 250)
        self.assertGreater(lines, 2500)

    def test_hundreds_of_equal_holes_add_up_and_are_worked_once(self):
        holes = "".join(f"cut circle d=7 at=({10 + 10 * i}, {11 + i % 3})\n" for i in range(300))
        output = self.solve(f"add rectangle b=3100 h=30\n{holes}ask Ix\nask cx\n")
        self.assertEqual(self.redo(output)[0], 2)
        self.assertIn("Parts 2 to 301", output)
        self.assertEqual(len(re.findall("πr²", output)), 1)
