"""The record of issued papers, and reprinting from it."""

import resource

from bank_case import MAKER
from class_case import COURSE_FILE, PLATE, ClassCase


class Papers(ClassCase):
    def reprinted(self, *arguments):
        return self.pages(*arguments, command="reprint")

    def codes(self, *words):
        return [paper["form"] for paper in self.json("papers", *words)["papers"]]

    def edit(self, name, script):
        self.output("edit", name, env={"EDITOR": f"sed -i '{script}'"})

    def test_a_bank_from_adding_to_importing_loses_nothing(self):
        self.add("# Kept for years.\n" + COURSE_FILE)
        self.edit("plate", "s/h=60/h=70/")
        issue = ["week", "--roster", "roster.csv", "--seed", "spring"]
        questions, solutions = self.pages(*issue), self.pages(*issue, "--solutions")
        key, codes = self.key(*issue), self.codes()
        self.assertEqual(self.sql("SELECT DISTINCT problem, origin, revision FROM paper_problems"),
                         [("plate", "bank", 2), ("span", "bank", 1)])

        self.edit("plate", "s/400/200/;s/h=70/h=80/")
        self.edit("week", "s/Friday/Monday/")
        changed = self.key(*issue)
        self.assertNotEqual(changed[0]["problems"][0], key[0]["problems"][0])
        self.assertFalse({paper["form"] for paper in changed} & set(codes))
        self.assertEqual(self.reprinted(*codes), questions)
        self.assertEqual(self.reprinted(codes[1], "--class", "--solutions"), solutions)

        self.output("export", "-o", "bank.sbk")
        self.output("add", "bank.sbk", "--db", "new.db")
        self.assertIn("# Kept for years.", self.output("export", "--db", "new.db"))
        self.assertEqual(self.output("export", "--db", "new.db"), self.output("export"))
        self.assertEqual(self.key(*issue, "--db", "new.db"), changed)

        self.output("remove", "week", "plate", "span")
        done = self.run_program("reprint", codes[2], "--json")
        self.assertEqual((self.json("reprint", codes[2])["papers"], done.stderr), (key[2:], ""))

    def test_what_came_from_files_options_and_imports_is_kept(self):
        self.output("import", self.write("maker.csv", MAKER))
        self.add("section cover\n add rectangle b=120 h=10\n")
        self.write("p.sbk", 'section web\n add cover at=(-60, 100)\nproblem p\n'
                   ' vary beam = "mk200", "IPE 200"\n add beam\n add web\n ask cy\n')
        self.output("draw", "semicircle", "r=5", "-o", "part.dxf")
        issue = ["p.sbk", "part.dxf", "MK 200", "circle", "r=2", "--units", "in", "--variants", 2]
        solutions = self.pages(*issue, "--solutions", "--figures", 3)
        for name in ["p.sbk", "part.dxf"]:
            (self.folder / name).unlink()
        self.output("remove", "cover", "MK 200")
        self.add('section "IPE 200"\n add circle r=1\n')
        self.assertEqual(self.reprinted(*self.codes(), "--solutions"), solutions)

    def test_a_tables_own_values_are_kept_and_change_the_code(self):
        table = ("designation,mass [kg/m],d [mm],b [mm],tw [mm],tf [mm],r_root [mm],Ix [cm4]\n"
                 "Girder 300,42.2,300,150,7.1,10.7,15,{}\n")
        self.write("p.sbk", 'problem p\n add "Girder 300" values=table\n ask Ix\n')
        issued = {}
        for inertia in (8400, 8380):
            self.output("import", self.write("t.csv", table.format(inertia)), "--kind", "I",
                        "--family", "Girder")
            (paper,) = self.key("p.sbk", "--variants", 1)
            issued[paper["form"]] = inertia * 1e4
            self.output("remove", "Girder 300")
        self.assertEqual(len(issued), 2)
        for code, inertia in issued.items():
            (paper,) = self.json("reprint", code)["papers"]
            self.assert_close(paper["problems"][0]["answers"][0]["value"], inertia)

    def test_notes_and_comments_change_no_code_and_texts_are_shared(self):
        first = self.key("course.sbk", "--variants", 3)
        self.write("course.sbk", COURSE_FILE.replace("tags beam", 'notes "Easy" # new'))
        self.assertEqual(self.key("course.sbk", "--variants", 3), first)
        self.write("course.sbk", COURSE_FILE)
        self.key("course.sbk", "--variants", 3, "--seed", 2)
        self.assertEqual(len(self.codes()), 6)
        self.assertEqual(self.sql("SELECT count(*) FROM issue_text"), [(3,)])

    def test_listing_and_mistyped_codes(self):
        self.assertIn("no papers are recorded", self.refusal("reprint", "BBBB-BBBB", "--csv"))
        self.key("course.sbk", "--roster", "roster.csv", "--draft")
        self.assertEqual(self.codes(), [])
        code = self.key("course.sbk", "--roster", "roster.csv")[2]["form"]
        self.assertEqual(self.codes("ИВАН", "week"), [code])
        self.assertRegex(self.output("papers"), f"{code} +Иван Пример +0044 +week")
        self.assertIn(f"{code},Иван Пример,0044,,week", self.output("papers", "--csv"))
        self.assertIn(code, self.output("reprint", code.lower().replace("-", ""), "--csv"))
        self.assertIn(f"did you mean {code}", self.refusal("reprint", code[:-1] + "0", "--csv"))

    def test_a_code_that_is_taken_is_passed_over(self):
        (paper,) = self.key("course.sbk", "--variants", 1)
        self.sql("UPDATE paper SET identity = 'another'")
        (again,) = self.key("course.sbk", "--variants", 1)
        self.assertEqual(self.codes(), [paper["form"], again["form"]])

    def test_answers_that_differ_from_those_issued_draw_a_warning(self):
        (paper,) = self.key("course.sbk", "--variants", 1)
        self.sql("UPDATE issue_text SET text = replace(text, 'h=60', 'h=61')")
        self.assertIn("differs", self.run_program("reprint", paper["form"], "--csv").stderr)
        self.sql("UPDATE paper SET draws = 'x'")
        self.assertIn("corrupt", self.refusal("reprint", paper["form"], "--csv"))

    def test_papers_are_printed_though_they_cannot_be_recorded(self):
        self.add(PLATE)
        done = self.run_program(
            "worksheet", "plate", "--variants", 2, "--csv",
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (999, 999)))
        self.assertEqual(len(done.stdout.splitlines()), 5)
        self.assertIn("warning: the papers are printed but not recorded", done.stderr)
        self.assertEqual(self.codes(), [])
