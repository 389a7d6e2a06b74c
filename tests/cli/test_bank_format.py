"""What format 1 wrote, every later version must open."""

import contextlib
import sqlite3

from bank_case import BankCase
from harness import ROOT

FIXTURE = ROOT / "tests/fixtures/format-1"


class FormatOne(BankCase):
    def load_database(self):
        with contextlib.closing(sqlite3.connect(self.database)) as connection:
            connection.executescript((FIXTURE / "bank.sql").read_text())

    def assert_the_answers(self):
        problems = self.json("solve", "pierced-plate", "spandrel-in-letters")["problems"]
        values = [answer["value"] for problem in problems for answer in problem["answers"]]
        about_base = 100 * 60**3 / 3 - (20 * 30**3 / 48 + 300 * 30**2)
        for value, expected in zip(values, [5700, about_base, 3, 2.25], strict=True):
            self.assert_close(value, expected)
        self.assert_close(self.area("girder"), 2 * 100 * 10 + 180 * 6 + 120 * 10)

    def test_the_database_opens_and_takes_changes(self):
        self.load_database()
        self.assert_the_answers()
        self.assertEqual(self.output("export"), (FIXTURE / "bank.sbk").read_text())
        self.assertEqual(self.names("percee", "--tag", "centroid"), ["pierced-plate"])
        self.assertIn("used by 'girder'", self.refusal("remove", "MK 200"))
        self.output("restore", "offcut")
        self.output("restore", "plate", 1)
        self.assertEqual((self.area("offcut"), self.area("plate")), (300, 4800))

    def test_the_text_files_are_read(self):
        self.output("import", FIXTURE / "profiles.csv")
        self.output("add", FIXTURE / "bank.sbk")
        self.assert_the_answers()

    def test_once_opened_it_has_the_schema_of_a_new_database(self):
        self.load_database()
        self.output("list")
        self.output("add", FIXTURE / "first.sbk", "--db", "new.db")
        schema = "SELECT type, name, sql FROM sqlite_schema WHERE name NOT LIKE 'search_%' ORDER BY name"
        self.assertEqual(
            set(self.sql(schema)),
            set(self.sql(schema, self.folder / "new.db")),
            "schema/ needs a new version; before release, run scripts/make-format-fixture 1",
        )
