"""list: filters, search and the printed bank."""

import csv
import io
import json
import subprocess

from bank_case import BORED, MAKER, PLATE, SHEET, BankCase

DISC = 'problem disc "Holes in a disc"\n  tags centroid\n  difficulty 3\n  add circle r=9\n'


class Listing(BankCase):
    def setUp(self):
        super().setUp()
        self.add(SHEET, DISC, BORED, PLATE)

    def test_filters(self):
        for arguments, names in [
            ([], ["plate", "bored", "disc", "week"]),
            (["--kind", "sheets,section"], ["plate", "week"]),
            (["--tag", "CENTROID"], ["bored", "disc"]),
            (["--tag", "centroid", "--tag", "second-moment"], ["bored"]),
            (["--tag", "centro"], []),
            (["--difficulty", "3"], ["disc"]),
            (["--difficulty", "1-2"], ["bored"]),
            (["--topic", "composite AREAS"], ["bored"]),
            (["--limit", "2"], ["bored", "disc"]),
        ]:
            self.assertEqual(self.names(*arguments), names, arguments)
        for wrong in ["--kind", "poem"], ["--difficulty", "3-2"], ["--json", "--csv"]:
            self.refusal("list", *wrong, status=2)

    def test_search(self):
        for words, names in [
            ("hole", ["disc"]),
            ("centro", ["bored", "disc"]),
            ("ubungsblatt", ["bored"]),
            ("sign minus", ["bored"]),
            ('"sign minus"', []),
            ('"minus sign"', ["bored"]),
            ("second-moment", ["bored"]),
            ("spring", ["bored"]),
        ]:
            self.assertEqual(self.names(words), names, words)

    def test_words_are_never_query_syntax(self):
        for words in ["disc OR bore", "disc NOT bore", "NEAR(disc bore)", "text:disc", "*", '"', "%", "'; --"]:
            self.assertEqual(self.names("--search", words), [], words)
        for words in ["^disc", "(disc", 'disc"', "-disc", "disc &", "disc*"]:
            self.assertEqual(self.names("--search", words), ["disc"], words)

    def test_search_follows_changes(self):
        self.add(DISC.replace("Holes", "Slots"))
        self.assertEqual((self.names("hole"), self.names("slot")), ([], ["disc"]))
        self.add(DISC.replace("Holes", "Slots").replace("centroid", "Übung"))
        self.assertEqual(self.names("--tag", "centroid"), ["bored"])
        self.assertEqual(self.names("slot", "--tag", "üBUNG"), ["disc"])
        self.output("remove", "disc")
        self.assertEqual((self.names("slot"), self.names("slot", "--removed")), ([], ["disc"]))
        self.add(DISC)
        self.assertEqual((self.names("hole"), self.names("slot")), (["disc"], []))

    def test_only_the_table_cuts_a_long_search_short_and_it_says_so(self):
        self.add(*(f"problem p{i}\n add ring ro=2 ri=1" for i in range(250)))
        done = self.run_program("list", "--mine", "ring")
        self.assertIn("--limit all", done.stderr)
        self.assertEqual(done.stdout.count(" problem"), 200)
        self.assertEqual(len(self.names("ring")), 250)

    def test_built_in_items_are_listed_unless_shadowed(self):
        def rings(*arguments):
            items = self.json("list", *arguments)["items"]
            return [item["built_in"] for item in items if item["name"] == "ring"]

        self.assertEqual(rings(), [True])
        self.add("section ring\n add circle r=1")
        self.assertEqual((rings(), rings("--built-in")), ([False], [True]))

    def test_formats(self):
        (item,) = self.json("list", "--mine", "spring")["items"]
        self.assertEqual((item["tags"], item["difficulty"]), (["Centroid", "second-moment"], 2))
        (row,) = csv.DictReader(io.StringIO(self.output("list", "--mine", "spring", "--csv")))
        self.assertEqual((row["source"], row["topic"]), ("Übungsblatt 3", "Composite areas"))
        self.assertRegex(self.output("list"), r"bored +problem +Plate with a bore +2 ")

    def test_names_include_profiles(self):
        self.output("import", self.write("maker.csv", MAKER))
        names = self.output("list", "--names").splitlines()
        self.assertLessEqual({"bored", "circle", "IPE 300", "MK 200"}, set(names))
        self.assertEqual(self.output("list", "--names", "--mine", "--kind", "sheet"), "week\n")

    def test_the_printed_bank_has_a_bookmark_for_each_item(self):
        self.output("list", "--mine", "-o", "bank.pdf")
        text = self.pdf_text("bank.pdf")
        for words in ["Plate with a bore", "forget the minus sign", "vary r = 10, 15", "use bored"]:
            self.assertIn(words, text)
        dump = subprocess.run(
            ["qpdf", "--json", "--json-key=outlines", self.folder / "bank.pdf"],
            capture_output=True,
            check=True,
        )
        chapters = json.loads(dump.stdout)["outlines"]
        self.assertEqual(
            [(chapter["title"], [kid["title"] for kid in chapter["kids"]]) for chapter in chapters],
            [
                ("Composite areas", ["bored"]),
                ("Problems", ["disc"]),
                ("Sections", ["plate"]),
                ("Sheets", ["week"]),
            ],
        )
        self.assertIn("nothing to print", self.refusal("list", "zebra", "-o", "none.pdf"))

    def test_every_built_in_item_prints(self):
        self.assertEqual(self.run_program("list", "--built-in", "-o", "all.pdf").stderr, "")
        self.assertIn("Quarter circle", self.pdf_text("all.pdf"))
