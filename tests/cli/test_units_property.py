"""Random formulas in random mixes of SI and US units, read back by pint.

SECTIONBOOK_UNITS_SEED draws other problems, and SECTIONBOOK_UNITS_PROBLEMS more of them.
"""

import json
import math
import os
import random
import re
from collections import Counter, defaultdict

from harness import Case
from printed import equations
from random_formulas import Ask, Problem
from unit_reader import Fault, in_unit, redo, value

SEED = os.environ.get("SECTIONBOOK_UNITS_SEED", "1")
PROBLEMS = int(os.environ.get("SECTIONBOOK_UNITS_PROBLEMS", "300"))
QUESTIONS = 8
BATCH = 50
# Quantities are typed to twelve digits, and differences of them lose some.
SAME = 1e-7
LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
GIVEN = re.compile(r"\b(u\d+) = (.*?)(?=[,;.] | and |\.$)")


def number_in(ask: Ask, name: str) -> float:
    return in_unit(ask.value, "" if ask.percent and name == "%" else name)


def expect_same(actual: float, expected: float):
    if not math.isclose(actual, expected, rel_tol=SAME):
        raise Fault(f"wrong number: {actual} should be {expected}")


def json_unit(answer: dict) -> str:
    return answer["unit"].replace("lb/ft3", "lb/ft³")


class Audit:
    """Counts what was checked, and keeps the faults by kind."""

    def __init__(self):
        self.counts = Counter()
        self.faults = defaultdict(list)

    def check(self, subject: str, shown: str, source: str, function, *arguments):
        try:
            function(*arguments)
            self.counts[subject] += 1
        except Fault as fault:
            self.faults[f"{subject}, {str(fault).split(':')[0]}"].append((shown, str(fault), source))

    def report(self) -> str:
        parts = []
        for kind, faults in self.faults.items():
            shown, fault, source = min(faults, key=lambda fault: len(fault[0]))
            parts.append(f"{kind}: {len(faults)} times, as in\n  {shown}\n  {fault}\n{source}")
        return "\n".join(parts)

    def line(self, problem: Problem, stages: list[str], worked: set[str]):
        name = stages[0].translate(LOWERED)
        had_line = name in worked
        worked.add(name)
        reading = redo(stages)
        self.counts.update(bare=reading.bare, with_units=reading.with_units, conversions=reading.conversions)
        if not (had_line or reading.bare or reading.with_units):
            worked.remove(name)
        ask = problem.asks.get(name) or (Ask(problem.lets[name], False) if name in problem.lets else None)
        if ask and reading.result:
            # A line may be true in itself and yet have the wrong numbers put in.
            if reading.result.unit == "%" and name in problem.lets:
                ask = Ask(ask.value, False, percent=True)
            reading.result.expect(number_in(ask, reading.result.unit))

    def solution(self, problem: Problem, source: str, output: str):
        question, _, solution = output.partition("\nSolution\n")
        for name, text in GIVEN.findall(" ".join(question.translate(LOWERED).split())):
            if value(text):
                self.check("given", f"{name} = {text}", source, self.box, Ask(problem.lets[name], False), text)
        worked = set()
        for stages in equations(solution):
            self.check("line", " = ".join(stages), source, self.line, problem, stages, worked)
        boxes = dict(re.findall(r"► +(?:\(\w+\) +)?(q\d+) = (.*)", output.translate(LOWERED)))
        for name, ask in problem.asks.items():
            (typed,) = re.findall(f"ask {name} = .*", source)
            self.check("box", f"{typed}  ► {boxes.get(name)}", source, self.box, ask, boxes.get(name, ""))
            if ask.worked:
                self.check("working", typed, source, self.working, name in worked)

    @staticmethod
    def working(found: bool):
        if not found:
            raise Fault("missing: no line puts the numbers in")

    @staticmethod
    def box(ask: Ask, text: str):
        printed = value(text.split(" = ")[-1].split("    ")[0])
        if not printed:
            raise Fault("unread: the answer is not a value")
        printed.expect(number_in(ask, printed.unit))

    @staticmethod
    def answer(ask: Ask, answer: dict):
        expect_same(answer["value"], number_in(ask, json_unit(answer)))

    @staticmethod
    def twins(ask: Ask, first: dict, second: dict):
        # The formula serves only to tell a pound of mass from one of force.
        sizes = [answer["value"] / number_in(ask, json_unit(answer)) for answer in (first, second)]
        expect_same(*sizes)


class RandomFormulas(Case):
    def solve(self, audit: Audit, sources: list[str]) -> list[tuple[str, dict] | None]:
        """The terminal's solution and the JSON answers of each problem; None for one that is refused."""
        done = self.run_program("solve", "-", stdin="".join(sources), status=None)
        if done.returncode and len(sources) > 1:
            half = len(sources) // 2
            return self.solve(audit, sources[:half]) + self.solve(audit, sources[half:])
        if done.returncode:
            error = done.stderr[max(0, done.stderr.find("error")) :]
            audit.faults["refused"].append((error, f"status {done.returncode}", sources[0]))
            return [None]
        outputs = re.split(r"(?m)^p\d+[ab]\n─+\n", done.stdout)[1:]
        problems = json.loads(self.output("solve", "-", "--json", stdin="".join(sources)))["problems"]
        answers = [{answer["name"]: answer for answer in problem["answers"]} for problem in problems]
        self.assertEqual(len(outputs), len(sources))
        return list(zip(outputs, answers, strict=True))

    def audit(self, audit: Audit, numbers: range):
        problems = [Problem(f"{SEED} {number}", QUESTIONS) for number in numbers]
        firsts = [problem.typed(f"p{number}a") for number, problem in zip(numbers, problems)]
        seconds = [
            problem.typed(f"p{number}b", random.Random(f"{SEED} {number} retyped"))
            for number, problem in zip(numbers, problems)
        ]
        solved = zip(self.solve(audit, firsts), self.solve(audit, seconds))
        for problem, sources, results in zip(problems, zip(firsts, seconds), solved, strict=True):
            for source, result in zip(sources, results):
                if not result:
                    continue
                output, answers = result
                audit.solution(problem, source, output)
                for name, ask in problem.asks.items():
                    audit.check("json", str(answers[name]), source, audit.answer, ask, answers[name])
            if all(results):
                for name, ask in problem.asks.items():
                    twins = [answers[name] for _, answers in results]
                    audit.check("twins", str(twins), "".join(sources), audit.twins, ask, *twins)

    def test_every_line_gives_its_result_and_no_answer_depends_on_the_units(self):
        audit = Audit()
        for start in range(0, PROBLEMS, BATCH):
            self.audit(audit, range(start, min(start + BATCH, PROBLEMS)))
        if audit.faults:
            self.fail(f"with seed {SEED}:\n{audit.report()}")
        formulas = PROBLEMS * QUESTIONS
        self.assertEqual(audit.counts["twins"], formulas)
        self.assertEqual(audit.counts["json"], 2 * formulas)
        self.assertEqual(audit.counts["box"], 2 * formulas)
        self.assertGreater(audit.counts["given"], formulas / 2)
        self.assertGreater(audit.counts["working"], 1.8 * formulas)
        self.assertGreater(audit.counts["with_units"], formulas)
        self.assertGreater(audit.counts["bare"], formulas / 2)
        self.assertGreater(audit.counts["conversions"], formulas / 50)


class Reader(Case):
    def test_it_redoes_sound_lines(self):
        for line, kind in [
            ("W = mL = (157 kg/m)(6 m) = 942 kg", "with_units"),
            ("S = Mmax/(24 ksi) = (20 kip·ft)/(24 ksi) = 10 in³", "with_units"),
            ("m = ρA = (490 lbm/ft³)(36 in²) = 122.5 lb/ft", "with_units"),
            ("F = (100 lbm)(32.174 ft/s²) = 100.0 lb", "with_units"),
            ("d = |1 ft − 1 m| + ∛((1 m²)(1 mm)) + max(1 in, 2 cm) = 820.6 mm", "with_units"),
            ("t = arctan((1 ft)/(12 in)) + 0.5 rad = 73.65°", "with_units"),
            ("p = 100(1 in²)/(10 cm²) = 64.52 %", "with_units"),
            ("s = (50 mm)(60°)(π/180) = 52.36 mm", "with_units"),
            ("s = (50 mm) × 60° × π/180 = 52.36 mm", "with_units"),
            ("I = bh³/12 = (100)(200)³/12 = 66.67 × 10⁶ mm⁴", "bare"),
            ("F = (8) sin² 30° = 2 kN", "bare"),
            ("Īx = 66.67 × 10⁶ mm⁴ = 6667 cm⁴", "conversions"),
            ("s = 3/100 = 0.03 kN/mm² = 30 MPa", "conversions"),
        ]:
            with self.subTest(line):
                self.assertEqual(getattr(redo(line.split(" = ")), kind), 1)

    def assert_rejected(self, *lines: tuple[str, str]):
        for line, fault in lines:
            with self.subTest(line), self.assertRaisesRegex(Fault, f"^{fault}"):
                redo(line.split(" = "))

    def test_it_rejects_doctored_lines(self):
        self.assert_rejected(
            ("W = (157 kg/m)(6 m) = 942.2 kg", "rounding"),
            ("W = (157 kg/m)(6 ft) = 942 kg", "wrong number"),
            ("W = (157 kg/m)(6 m) = 942 N", "wrong dimension"),
            ("W = (157 kg/m)(6 m) = 942", "wrong dimension"),
            ("W = (157)(6 m) = 942 kg", "wrong dimension"),
            ("W = (10 lb/ft)(6 ft) = 60 lbm", "wrong dimension"),
            ("S = 20/24 = 10 in³", "wrong number"),
            ("u = 1/4.9 = 0.2", "rounding"),
            ("d = 3 + 2 m = 5 m", "unlike units"),
            ("s = (50 mm)(60°) = 3000 mm", "wrong number"),
            ("s = (50)(60°) = 3000 mm", "wrong dimension"),
            ("F = (8) sin 30 = 4 kN", "wrong number"),
            ("d = (80 %)(3 m) = 240 m", "wrong number"),
            ("Īx = 66.67 × 10⁶ mm⁴ = 666.7 cm⁴", "wrong number"),
            ("s = 3/100 = 0.03 kN/mm² = 30 kPa", "wrong number"),
            ("s = 3/10 = 0.03 kN/mm² = 30 MPa", "wrong number"),
            ("s = 6/2(3) = 9", "ambiguous"),
            ("s = (3 m)(2 m = 6 m²", "unread"),
            ("s = 3 ? 2 = 6", "unread"),
            ("s = (3)(2)", "unread"),
        )

    def test_it_rejects_the_lines_of_the_first_release(self):
        self.assert_rejected(
            ("W = m(6 m)(1 × 10⁶) = (157)(6 m)(1 × 10⁶) = 942 × 10⁹ kg", "wrong dimension"),
            ("S = (M_max/(24 ksi))(1728) = (20/(24 ksi))(1728) = 10 in³", "wrong dimension"),
            ("s = (20 kN·m/W_el,x)(1000) = (20 kN·m/(666.7 × 10³))(1000) = 30 MPa", "wrong dimension"),
            ("u = s/(150 MPa) = 0.03/(150 MPa) = 0.2", "wrong dimension"),
            ("P = (π² × 200Īy)/(3 m)² = (π² × 200(16.667 × 10⁶))/(3 m)² = 3655 kN", "wrong dimension"),
        )
