"""Whole outputs, compared with the files in tests/snapshots/.

After a change that is meant to alter them, run `make snapshots` and read the diff.
"""

import difflib
import os
import re
import shutil

from harness import ROOT, Case

SNAPSHOTS = ROOT / "tests/snapshots"
RENEWING = bool(os.environ.get("SECTIONBOOK_RENEW_SNAPSHOTS"))


class Snapshots(Case):
    def setUp(self):
        super().setUp()
        shutil.copy(SNAPSHOTS / "problems.sbk", self.folder)

    def assert_snapshot(self, name: str, actual: str) -> None:
        path = SNAPSHOTS / name
        if RENEWING:
            path.write_text(actual, encoding="utf-8")
        expected = path.read_text(encoding="utf-8")
        if actual != expected:
            lines = expected.splitlines(keepends=True), actual.splitlines(keepends=True)
            diff = "".join(difflib.unified_diff(*lines, f"tests/snapshots/{name}", "now"))
            self.fail(f"the output has changed; if that is meant, run `make snapshots`\n{diff}")

    def printed(self, *arguments: str) -> str:
        """The text of the PDF that the command writes."""
        self.run_program(*arguments, "-o", "out.pdf")
        return self.pdf_text("out.pdf")

    def test_solutions_in_the_terminal(self):
        for name in ("plate", "arch", "angle", "spandrel", "overhang", "vane"):
            with self.subTest(name):
                solution = self.output("solve", f"problems.sbk:{name}")
                self.assert_snapshot(f"solve-{name}.txt", solution)

    def test_answers_as_json(self):
        answers = self.output("solve", "problems.sbk:arch", "problems.sbk:overhang", "--json")
        self.assert_snapshot("solve.json", answers)

    def test_data_sheet(self):
        self.assert_snapshot("data-sheet.txt", self.output("show", "IPE 300"))
        self.assert_snapshot("data-sheet.pdf.txt", self.printed("show", "IPE 300"))

    def test_solved_sheet(self):
        sheet = self.printed("worksheet", "problems.sbk:homework", "--solutions")
        self.assert_snapshot("solved-sheet.pdf.txt", sheet)

    def test_key_to_a_class(self):
        key = self.printed("worksheet", "problems.sbk:homework", "--variants", "3", "--key")
        self.assert_snapshot("key.pdf.txt", key)

    def test_moodle_question(self):
        """Without the figures' base64 and the styles, which would bury the words."""
        quiz = self.output("export", "problems.sbk:overhang", "-f", "moodle", "--variants", "1")
        quiz = re.sub(r'(?<=encoding="base64">)[^<]+', "…", quiz)
        self.assert_snapshot("moodle.xml", re.sub(r" style=&quot;.*?&quot;", "", quiz))
