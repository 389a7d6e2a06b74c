"""gettext's own tools accept the template of `make pot`, and check translations made from it."""

import gettext
import re
import subprocess
from pathlib import Path

from harness import PROGRAM, ROOT, Case

TEMPLATE = Path(PROGRAM).parent / "sectionbook.pot"


class Template(Case):
    def setUp(self):
        super().setUp()
        done = subprocess.run(["msgen", "--no-wrap", TEMPLATE], capture_output=True, check=True)
        self.english = done.stdout.decode().replace("INTEGER", "2").replace("EXPRESSION", "n != 1")

    def compile(self, translation: str) -> subprocess.CompletedProcess[str]:
        command = ["msgfmt", "--check", "-o", "en.mo", self.write("en.po", translation)]
        return subprocess.run(command, cwd=self.folder, capture_output=True, encoding="utf-8")

    def test_a_translation_compiles_and_is_found_by_key(self):
        done = self.compile(self.english)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.compile(self.english.replace('msgstr[1] "%(points)s points"', 'msgstr[1] "%(points)s P."'))
        with open(self.folder / "en.mo", "rb") as compiled:
            words = gettext.GNUTranslations(compiled)
        found = words.npgettext("paper_points", "%(points)s point", "%(points)s points", 3)
        self.assertEqual(found, "%(points)s P.")

    def test_a_misspelt_blank_is_refused(self):
        done = self.compile(self.english.replace('msgstr "Page %(page)s', 'msgstr "Page %(side)s'))
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr, "'(page|side)'")

    def test_every_sentence_and_row_is_there(self):
        keys = set(re.findall(r'^msgctxt "(.*)"', self.english, re.MULTILINE))
        for path in (ROOT / "src/document/sentences").glob("*.def"):
            declared = re.findall(r"^(?:SENTENCE|PLURAL)\(\s*(\w+)", path.read_text("utf-8"), re.M)
            self.assertEqual(set(declared) - keys, set())
        rows = {"property.Ix.words", "property.Cw.phrase", "joint.Ry.hinge_phrase", "beam.M.phrase"}
        self.assertEqual(rows - keys, set())

    def test_comments_and_markup_reach_the_translator(self):
        entry = '#. The student’s number.\n#, python-format\nmsgctxt "masthead_id"\n'
        self.assertIn(entry + r'msgid "ID: \\b{%(id)s}"', self.english)
