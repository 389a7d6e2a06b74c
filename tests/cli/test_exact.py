"""Exact answers, held against SymPy and against the numeric route."""

import csv
import random
import re

import sympy
from harness import COURSE, Case


def formula(text):
    """The language's expression as SymPy's, with every letter positive."""
    names = set(re.findall(r"[A-Za-z]\w*", text)) - {"pi", "sqrt"}
    letters = {name: sympy.Symbol(name, positive=True) for name in names}
    return sympy.sympify(text.replace("^", "**"), locals=letters, rational=True)


def value_at(text, values):
    form = formula(text)
    return float(form.xreplace({s: sympy.Integer(values[s.name]) for s in form.free_symbols}).n(30))


def random_parts(dice):
    """A plate with a part on top and a hole inside, which keep their places while a is near b."""
    top = dice.choice([
        "triangle b=4a h=b c=a at=(0, 4b)",
        "semicircle r=a at=(2a, 4b)",
        "quarter-circle r=b flip=horizontal at=(4a, 4b)",
        "trapezoid b1=3a b2=b h=a at=(a/2, 4b)",
        "spandrel a=2a b=b n=3 at=(a, 4b)",
        "semi-ellipse a=a b=b at=(3a/2, 4b)",
    ])
    hole = dice.choice([
        "circle d=a", "rectangle b=a h=b/2", "sector r=b angle=60", "triangle b=a h=b",
        "semicircle r=a/2", "regular-polygon n=6 r=b/2", "segment r=a angle=120",
    ])
    turn = dice.choice([0, 30, 45, 90, 150])
    place = f"({dice.choice(['2a', '7a/4'])}, {dice.choice(['2b', '9b/4'])})"
    return f"add rectangle b=4a h=4b\nadd {top}\ncut {hole} rotate={turn} at={place}\n"


class Exact(Case):
    def solved(self, text):
        problems = self.json("solve", "-", stdin=text)["problems"]
        return [{answer["name"]: answer for answer in problem["answers"]} for problem in problems]

    def test_every_exact_answer_of_the_course_is_met(self):
        problems = self.json("solve", COURSE / "areas.sbk")["problems"]
        answers = {(p["name"], a["name"]): a for p in problems for a in p["answers"]}
        with open(COURSE / "areas.csv", newline="") as table:
            rows = [row for row in csv.DictReader(table) if row["exact"]]
        self.assertGreater(len(rows), 50)
        for row in rows:
            with self.subTest(problem=row["problem"], answer=row["answer"]):
                exact = answers[row["problem"], row["answer"]]["exact"]
                self.assertEqual(sympy.cancel(formula(exact) - formula(row["exact"])), 0)
                self.assertNotRegex(exact, r"^-|\(-")

    def test_long_sums_keep_the_form_in_which_they_arose(self):
        bore = ("symbol R = 60\nsymbol r = 20\nsymbol e = 25\n"
                "add circle r=R\ncut circle r=r at=(0, e)\nask cy\nask Ix\n")
        page = self.output("solve", "-", stdin=bore)
        self.assertEqual(page.count("−er²/(R² − r²)\n"), 2)
        self.assertEqual(page.count("π(R⁴ − r⁴)/4 − πR²e²r²/(R² − r²)\n"), 2)
        self.assertNotIn("⁶", page)
        expected = formula("pi*(R^4 - r^4)/4 - pi*e^2*r^2*R^2/(R^2 - r^2)")
        self.assertEqual(sympy.cancel(formula(self.solved(bore)[0]["Ix"]["exact"]) - expected), 0)

    def test_forms_hold_at_other_values_of_the_symbols(self):
        dice = random.Random(5)
        bodies = [random_parts(dice) for _ in range(20)]
        asks = "".join(f"ask {q}\n" for q in ["A", "cx", "cy", "Ix", "Ixy", "kp about origin"])
        other = {"a": 23, "b": 25}

        def problems(values):
            return "".join(f"problem p{i}\n{values}{body}{asks}" for i, body in enumerate(bodies))

        in_symbols = self.solved(problems("symbol a = 21\nsymbol b = 19\n"))
        in_numbers = self.solved(problems("let a = {a}\nlet b = {b}\n".format(**other)))
        for body, exact, numeric in zip(bodies, in_symbols, in_numbers, strict=True):
            for name, answer in exact.items():
                with self.subTest(body=body, answer=name):
                    self.assert_close(value_at(answer["exact"], other), numeric[name]["value"])

    def test_no_form_is_guessed(self):
        text = "problem p\nsymbol a = 10\nadd rectangle b=2a h=a rotate=20\nask A\nask Ix\n"
        (answers,) = self.solved(text)
        self.assertEqual(answers["A"]["exact"], "2*a^2")
        self.assertIsNone(answers["Ix"].get("exact"))

    def test_a_form_past_the_limits_is_left_as_a_decimal(self):
        text = "problem p\nsymbol a = 0.5\nsymbol b = 0.25\nsymbol c = 0.25\nask k = (a + b + c)^5000\n"
        (answers,) = self.solved(text)
        self.assertEqual(answers["k"]["value"], 1)
        self.assertIsNone(answers["k"].get("exact"))
