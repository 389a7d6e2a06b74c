"""Sheets, their four forms, and class sets as files."""

import csv
import io
import json
import os
import pty
import subprocess

from class_case import PLATE, SPAN, ClassCase, right_answers
from harness import PROGRAM


def tagged(name, tags="drill", difficulty=1):
    return f"problem {name}\n tags {tags}\n difficulty {difficulty}\n add circle r=1\n ask A\n"


class Sheets(ClassCase):
    def picked(self, text, *arguments):
        (paper,) = self.key(self.write("s.sbk", text), *arguments)
        return [problem["name"] for problem in paper["problems"]]

    def test_a_file_prints_its_sheet_with_first_draws(self):
        text = "".join(self.pages("course.sbk"))
        for words in ["Week 5", "Statics", "Due Friday", "Show your work.", "12.5 points in all",
                      "Problem 1. Plate with a bore", "10 points", "Problem 2. Loaded span", "Name"]:
            self.assertIn(words, text)
        self.assertRegex(text, r"plate 100\smm wide")
        self.assertNotIn("Form", text)
        self.assertFalse(self.database.exists())

    def test_only_the_key_and_solutions_give_the_answers(self):
        for form, answers, tables in [([], 0, 0), (["--tables"], 0, 1), (["--key"], 1, 0),
                                      (["--solutions"], 1, 1)]:
            text = "".join(self.pages("course.sbk", *form))
            self.assertEqual(("5921" in text, "Σ" in text), (answers, tables), form)

    def test_problems_sections_and_profiles_need_no_sheet(self):
        text = "".join(self.pages("course.sbk:span", "IPE", "300", "circle", "r=10", "--key",
                                  "--title", "Quiz", "--course", "ME 101", "--figures", 6))
        for words in ["Quiz", "ME 101", "Problem 2. IPE 300", "314.159"]:
            self.assertIn(words, text)

    def test_paper_letters_figures_and_page_breaks(self):
        self.write("s.sbk", "problem p\n add rectangle b=10 h=10\n ask kx\n ask Ip\n"
                   "sheet s\n paper letter\n figures 2\n letters r J\n use p\n pagebreak\n use p\n")
        self.assertEqual(len(self.pages("s.sbk")), 2)
        size = subprocess.check_output(["pdfinfo", self.folder / "out.pdf"], text=True)
        self.assertIn("612 x 792", size)
        (key,) = self.pages("s.sbk", "--key")
        self.assertRegex(key, r"r\s*x\s*= 2\.9\smm")
        self.assertIn("J", key)

    def test_space_before_the_first_problem_follows_each(self):
        self.write("s.sbk", PLATE + "sheet s\n space 12 cm\n use plate plate plate\n")
        self.assertEqual(len(self.pages("s.sbk")), 3)
        self.assertLess(len(self.pages("s.sbk", "--key")), 2)

    def test_picks_follow_the_seed_and_never_repeat(self):
        problems = [tagged(f"p{i}", difficulty=1 + i % 3) for i in range(9)]
        sheet = "sheet s\n pick 4 tag=DRILL difficulty=(1, 2)\n pick 4 tag=drill\n use p0\n"
        names = self.picked("".join(problems) + sheet)
        self.assertEqual(sorted(names), [f"p{i}" for i in range(9)])
        self.assertFalse({"p2", "p5", "p8"} & set(names[:4]))
        self.assertEqual(self.picked("".join(reversed(problems)) + sheet), names)
        self.assertNotEqual(self.picked("".join(problems) + sheet, "--seed", "other"), names)

    def test_picks_take_the_file_and_then_the_bank(self):
        self.add(tagged("stored"), tagged("hidden"))
        file = tagged("own") + tagged("hidden", tags="other")
        self.assertEqual(self.picked(file + "sheet s\n pick 1 tag=drill\n"), ["own"])
        self.assertEqual(self.picked(file + "sheet s\n pick 2 tag=drill\n"), ["own", "stored"])
        self.write("s.sbk", file + "sheet s\n pick 3 tag=drill\n")
        self.assertIn("only 2 of your problems", self.refusal("worksheet", "s.sbk", "-o", "x.pdf"))

    def test_the_built_in_course_serves_only_those_with_no_match_of_their_own(self):
        (name,) = self.picked("sheet s\n pick 1 tag=centroid\n")
        self.assertTrue(self.json("history", name)["built_in"])
        self.write("s.sbk", PLATE + "sheet s\n pick 2 tag=centroid\n")
        self.assertIn("only 1 of your problems", self.refusal("worksheet", "s.sbk", "-o", "x.pdf"))

    def test_wrong_lines_get_a_caret_from_worksheet_and_add(self):
        for line, cause in [("use plat", "did you mean plate"), ("use circle", "is a shape"),
                            ("use s", ""), ("use plate points=-1", "points must be"),
                            ("use plate space=3 kN", "length"), ("space 2 m", "0 to 250 mm"),
                            ("pick 1.5", "whole number"), ("paper leter", "did you mean letter"),
                            ("pick 1 difficulty=1-3", "(1, 3)"), ("figures 40", "2 to 10"),
                            ('course "x"', "has no problems")]:
            self.write("s.sbk", f"{PLATE}sheet s\n {line}\n")
            for command in [["worksheet", "s.sbk", "-o", "x.pdf"], ["add", "s.sbk"]]:
                message = self.refusal(*command)
                self.assertIn(cause, message)
                self.assertRegex(message, r"(?s)s\.sbk:\d+:\d+: error.*\^")
        self.assertFalse((self.folder / "x.pdf").exists())

    def test_wrong_usage(self):
        for words in ["", "-o x.pdf --key --solutions", "-o x.pdf --variants 0", "-o x.pdf --csv",
                      "-o x.pdf --variants 2 --roster roster.csv", "-o x.pdf --by-row",
                      "-o x.csv --solutions", "-o x.pdf --split", "-o x.pdf --paper a3"]:
            self.refusal("worksheet", "course.sbk", *words.split(), status=2)

    def test_the_key_cannot_replace_the_roster(self):
        self.assertIn("one of the inputs", self.refusal(
            "worksheet", "course.sbk", "--roster", "roster.csv", "--key", "-o", "roster.csv"))
        self.assertEqual(self.json("papers")["papers"], [])


class ClassSets(ClassCase):
    CLASS = ["course.sbk", "--roster", "roster.csv"]

    def test_each_student_starts_a_sheet_of_paper_under_a_bookmark(self):
        self.write("course.sbk", SPAN)
        papers = self.key(*self.CLASS)
        pages = self.pages(*self.CLASS)
        self.assertEqual(len(pages), 6)
        for paper, page in zip(papers, pages[::2], strict=True):
            for words in [paper["name"], paper["id"], paper["form"]]:
                self.assertIn(words, page)
            self.assertRegex(page, rf"{paper['problems'][0]['drawn']['w']:.0f}\skN/m")
        outlines = json.loads(subprocess.check_output(
            ["qpdf", "--json", "--json-key=outlines", self.folder / "out.pdf"]))["outlines"]
        self.assertEqual([(entry["title"], entry["destpageposfrom1"]) for entry in outlines],
                         [(f"{p['name']} ({p['id']})", 1 + 2 * i) for i, p in enumerate(papers)])
        self.assertEqual(len(self.pages(*self.CLASS, "--single-sided")), 3)

    def test_all_forms_share_their_codes_and_answers(self):
        papers = self.key(*self.CLASS)
        for form in [[], ["--tables"], ["--key", "--paper", "letter"], ["--solutions"]]:
            text = "".join(self.pages(*self.CLASS, *form))
            for paper in papers:
                self.assertIn(paper["form"], text)
                if form and form != ["--tables"]:
                    self.assertIn(f"{right_answers(paper['problems'][0])[1]:.4g}", text)
        self.assertEqual(len(self.json("papers")["papers"]), 3)

    def test_the_key_as_csv_is_safe_and_right(self):
        self.write("roster.csv", 'name,id\n"=HYPERLINK(""x"")",007\nZoë Example,+1\n')
        self.output("worksheet", *self.CLASS, "--key", "-o", "key.csv")
        data = (self.folder / "key.csv").read_bytes()
        self.assertTrue(data.startswith(b"\xef\xbb\xbf"))
        rows = list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))
        self.assertEqual([(row["name"], row["id"]) for row in rows[::3]],
                         [("'=HYPERLINK(\"x\")", "007"), ("Zoë Example", "'+1")])
        expected = [value for paper in self.key(*self.CLASS) for problem in paper["problems"]
                    for value in right_answers(problem)]
        for row, value in zip(rows, expected, strict=True):
            self.assert_close(float(row["value"]), value)

    def test_one_file_each_with_safe_and_different_names(self):
        self.write("roster.csv", "name\n../../up\nA B\na/b\n" + "é" * 140 + "\n???\n")
        self.output("worksheet", *self.CLASS, "--split", "-o", "out/set")
        names = sorted(os.listdir(self.folder / "out/set"))
        self.assertEqual(len({name.lower() for name in names}), 5)
        for name in names:
            self.assertRegex(name, r"^week[\w-]{0,80}\.pdf$")
        self.assertIn("../../up", self.pdf_text("out/set/week-up.pdf"))

    def test_a_failed_run_writes_no_file_and_no_record(self):
        self.write("s.sbk", "problem p\n vary b = 0 to 7\n add rectangle b=b h=1\n")
        for output in [["-o", "x.pdf"], ["--split", "-o", "x"]]:
            self.assertIn("with b = 0", self.refusal("worksheet", "s.sbk", "--variants", 8, *output))
        self.assertEqual(sorted(os.listdir(self.folder)), ["course.sbk", "roster.csv", "s.sbk"])

    def test_a_missing_glyph_names_the_student(self):
        self.write("roster.csv", "name\nAda Example\n李 Sample\n")
        for form in [[], ["--key"]]:
            done = self.run_program("worksheet", *self.CLASS, *form, "-o", "x.pdf")
            self.assertRegex(done.stderr, "warning: the font cannot print.*李 Sample")
            self.assertIn("□ Sample", self.pdf_text("x.pdf"))

    def test_progress_shows_on_a_terminal_only(self):
        arguments = ["worksheet", *self.CLASS, "-o", "x.pdf"]
        self.assertEqual(self.run_program(*arguments).stderr, "")
        reader, writer = pty.openpty()
        self.addCleanup(os.close, reader)
        self.addCleanup(os.close, writer)
        subprocess.run([PROGRAM, *arguments], cwd=self.folder, env=self.environment, stderr=writer,
                       check=True)
        self.assertIn(b"papers: 0 of 3", os.read(reader, 1000))
