"""The built-in course and the examples: right in their variants, complete, and fit to print."""

import collections
import re

from harness import ROOT, SANITIZED, Case

TOPICS = {
    "Centroids",
    "First moments",
    "Integration",
    "Transfer of axes",
    "Composite areas",
    "Polar moments",
    "Radii of gyration",
    "Principal axes",
    "Built-up sections",
    "Beams",
}
WEEKS = [f"week-{number}" for number in range(1, 12)]
SHEETS = [*WEEKS, "quiz", "sample-exam"]


def blocks(folder):
    """The text of each block in the folder's files, by name."""
    text = "".join(path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.sbk")))
    found = re.finditer(r"^(?:problem|sheet) (\S+).*\n(?: .*\n)+", text, re.MULTILINE)
    return {block[1]: block[0] for block in found}


PROBLEMS = blocks(ROOT / "catalog/problems")


class Course(Case):
    def built_in(self, kind):
        return self.json("list", "--built-in", "--kind", kind, "--limit", 0)["items"]

    def test_check_passes_and_most_problems_have_a_class_of_variants(self):
        sample = ["--variants", 4] if SANITIZED else []
        report = self.json("check", "--built-in", "--strict", *sample)
        self.assertEqual([item for item in report["items"] if item["findings"]], [])
        variants = {i["name"]: i["variants"] for i in report["items"] if i["kind"] == "problem"}
        self.assertEqual(set(variants), set(PROBLEMS))
        if not SANITIZED:
            self.assertGreaterEqual(sum(count >= 100 for count in variants.values()), 75)

    def test_every_topic_runs_from_easy_to_hard_in_both_systems_of_units(self):
        problems = self.built_in("problem")
        self.assertEqual(len(problems), 92)
        self.assertEqual({problem["difficulty"] for problem in problems}, {1, 2, 3, 4, 5})
        by_topic = collections.defaultdict(list)
        for problem in problems:
            self.assertTrue(problem["title"], problem["name"])
            by_topic[problem["topic"]].append(problem)
        self.assertEqual(set(by_topic), TOPICS)
        for topic, members in by_topic.items():
            with self.subTest(topic):
                levels = [problem["difficulty"] for problem in members]
                self.assertGreaterEqual(len(members), 7)
                self.assertLessEqual(min(levels), 2)
                self.assertGreaterEqual(max(levels), 4)
                self.assertLessEqual({"si", "us"}, {t for p in members for t in p["tags"]})

    def test_every_problem_has_a_text_and_an_answer_of_its_own(self):
        for name, text in PROBLEMS.items():
            with self.subTest(name):
                self.assertIn("\n  text ", text)
                self.assertIn("\n  expect ", text)

    def test_no_markup_reaches_the_page(self):
        # Braces with " to " inside are the terminal's limits of an integral.
        markup = r"\$.*|\{\w+(?: as \w+)?\}"
        self.assertEqual(re.findall(markup, self.output("solve", *PROBLEMS)), [])

    def test_a_problem_shares_its_name_with_nothing_else(self):
        names = collections.Counter(self.output("list", "--names").lower().splitlines())
        self.assertEqual([name for name in PROBLEMS if names[name] != 1], [])

    def test_every_sheet_prints_with_and_without_solutions(self):
        self.assertEqual({sheet["name"] for sheet in self.built_in("sheet")}, set(SHEETS))
        for sheet in SHEETS:
            with self.subTest(sheet):
                done = self.run_program("worksheet", sheet, "-o", "questions.pdf")
                self.assertNotIn("warning", done.stderr)
                questions = self.pdf_text("questions.pdf")
                self.assertIn("Problem 2.", questions)
                self.assertNotIn("Solution", questions)
                self.output("worksheet", sheet, "--solutions", "--seed", 1, "-o", "worked.pdf")
                worked = self.pdf_text("worked.pdf")
                self.assertEqual(worked.count("Solution"), questions.count("Problem "))

    def test_weeks_are_worth_the_same_and_leave_the_exam_unseen(self):
        seen = []
        for sheet, total in [*((week, 50) for week in WEEKS), ("sample-exam", 100)]:
            (paper,) = self.json("worksheet", sheet, "--key")["papers"]
            self.assertEqual(sum(problem["points"] for problem in paper["problems"]), total, sheet)
            seen += [problem["name"] for problem in paper["problems"]]
        self.assertEqual(len(seen), len(set(seen)))

    def test_a_sheet_of_ones_own_can_pick_from_the_course(self):
        self.write("mine.sbk", "sheet mine\n  pick 2 tag=centroid difficulty=2\n")
        (paper,) = self.json("worksheet", "mine.sbk", "--key")["papers"]
        self.assertEqual(len(paper["problems"]), 2)
        for problem in paper["problems"]:
            self.assertRegex(PROBLEMS[problem["name"]], r"tags .*centroid.*\n  difficulty 2\n")


class Examples(Case):
    def test_the_examples_pass_check_and_run_as_their_comments_say(self):
        for path in sorted((ROOT / "examples").glob("*.sbk")):
            text = path.read_text(encoding="utf-8")
            self.output("check", "--strict", self.write(path.name, text))
            commands = re.findall(r"^#.* sectionbook (.+)$", text, re.MULTILINE)
            self.assertTrue(commands, path.name)
            for command in commands:
                self.output(*command.split())
        self.assertIn("Solution", self.pdf_text("sheet.pdf"))
