"""What poppler and qpdf make of the printed pages."""

import re
import subprocess

from harness import COURSE, Case

PLATE = """problem plate "{title}"
  text "{text}"
  add rectangle b=80 h=60
  cut circle r=10 at=(30, 30)
  ask kx
"""


class Printing(Case):
    def solve(self, title="Plate", text="A plate."):
        name = self.write("plate.sbk", PLATE.format(title=title, text=text))
        return self.run_program("solve", name, "-o", "plate.pdf")

    def poppler(self, *arguments):
        done = subprocess.run(arguments, cwd=self.folder, capture_output=True, text=True, check=True)
        self.assertEqual(done.stderr, "")
        return done.stdout

    def test_text_can_be_searched(self):
        sentence = "Find (with care) the radius of Łódź \\\\ Ελλάδα and Жук. " * 8
        self.assertEqual(self.solve(text=sentence).stderr, "")
        text = " ".join(self.poppler("pdftotext", "-raw", "plate.pdf", "-").split())
        self.assertIn(sentence.replace("\\\\", "\\").strip(), text)
        self.assertIn("Page 1 of", text)
        self.assertIn("√", text)

    def test_fonts_are_embedded_and_letters_are_not_blank(self):
        pictures = set()
        for letter in "aä\N{NO-BREAK SPACE}Ж":
            self.solve(text=f"x {letter} x")
            self.poppler("pdftoppm", "-r", "72", "-gray", "-singlefile", "plate.pdf", "page")
            pictures.add((self.folder / "page.pgm").read_bytes())
        self.assertEqual(len(pictures), 4)
        fonts = self.poppler("pdffonts", "plate.pdf").splitlines()[2:]
        self.assertTrue(fonts)
        for font in fonts:
            self.assertIn("yes yes yes", font)

    def test_a_missing_character_is_shown_and_named(self):
        self.assertIn("U+6F22", self.solve(text="A 漢 plate.").stderr)
        self.assertIn("A □ plate.", self.pdf_text("plate.pdf"))

    def test_a_composite_takes_one_page_and_has_no_name_line(self):
        parts = "add rectangle b=160 h=30\nadd rectangle b=40 h=110 at=(60, 30)\n"
        name = self.write("tee.sbk", f"problem tee\n{parts}ask cy\nask Ix\n")
        self.output("worksheet", name, "--solutions", "-o", "solved.pdf")
        self.output("worksheet", name, "-o", "posed.pdf")
        solved = self.pdf_text("solved.pdf")
        self.assertIn("Page 1 of 1", solved)
        self.assertIn("(160)(30)", solved)
        self.assertNotIn("Name", solved)
        self.assertIn("Name", self.pdf_text("posed.pdf"))

    def test_long_words_stay_on_the_page(self):
        self.solve(title="T" * 300, text="W" * 900)
        self.assertGreaterEqual(self.pdf_text("plate.pdf").count("W"), 900)
        boxes = self.poppler("pdftotext", "-bbox", "plate.pdf", "-")
        self.assertLess(max(map(float, re.findall(r'xMax="([\d.]+)"', boxes))), 545)

    def test_the_course_prints_the_same_twice(self):
        for name in ("first.pdf", "second.pdf"):
            self.run_program("solve", COURSE / "areas.sbk", "-o", name)
        self.assertNotIn("□", self.pdf_text("first.pdf"))
        self.assertEqual(
            (self.folder / "first.pdf").read_bytes(), (self.folder / "second.pdf").read_bytes()
        )
