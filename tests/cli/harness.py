"""Runs the real executable in a fresh folder, with a home and a database of its own."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("SECTIONBOOK", str(ROOT / "build/sectionbook"))
COURSE = ROOT / "tests/course"
STEEL_TABLES = ROOT.parent / "shared/steel"
SANITIZED = bool(os.environ.get("SECTIONBOOK_SANITIZED"))


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.database = self.folder / "bank.db"
        self.environment = {
            "PATH": os.environ["PATH"],
            "HOME": str(self.folder),
            "SECTIONBOOK_DB": str(self.database),
            # A sanitizer's report must not pass for the status of bad input.
            "ASAN_OPTIONS": "exitcode=99",
            "UBSAN_OPTIONS": "exitcode=99",
        }

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def run_program(self, *arguments, status=0, stdin="", env=None, **options):
        """The finished process, whose exit status must be the one given (None for any)."""
        done = subprocess.run(
            [PROGRAM, *map(str, arguments)],
            cwd=self.folder,
            env={**self.environment, **(env or {})},
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            timeout=300,
            **options,
        )
        if status is not None:
            self.assertEqual(done.returncode, status, f"{arguments}\n{done.stderr}")
        return done

    def output(self, *arguments, **options):
        return self.run_program(*arguments, **options).stdout

    def json(self, *arguments, **options):
        return json.loads(self.output(*arguments, "--json", **options))

    def refusal(self, *arguments, status=1, **options):
        """The message of a run that must fail."""
        return self.run_program(*arguments, status=status, **options).stderr

    def answers(self, text):
        """The values of the one problem in the text, by name."""
        (problem,) = self.json("solve", "-", stdin=text)["problems"]
        return {answer["name"]: answer["value"] for answer in problem["answers"]}

    def pdf_text(self, name):
        """The text of a PDF on which neither qpdf nor poppler has any remark."""
        path = str(self.folder / name)
        check = subprocess.run(["qpdf", "--check", path], capture_output=True, text=True)
        self.assertEqual(check.returncode, 0, check.stdout + check.stderr)
        text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True)
        self.assertEqual(text.stderr, b"")
        return text.stdout.decode()

    def assert_close(self, actual, expected, relative=1e-9):
        self.assertAlmostEqual(actual, expected, delta=relative * abs(expected))
