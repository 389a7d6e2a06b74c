"""The draw command's pictures, choices and refusals."""

from xml.etree import ElementTree

from harness import Case

PLATES = """section bored "Bored <plate> & co"
  add rectangle b=120 h=70
  cut circle r=15 at=(40, 30)
section solid
  add rectangle b=10 h=10
"""


class Draw(Case):
    def setUp(self):
        super().setUp()
        self.write("plates.sbk", PLATES)

    def words(self, *options):
        self.run_program("draw", "plates.sbk:bored", "-o", "out.pdf", *options)
        return self.pdf_text("out.pdf").split()

    def test_the_question_has_dimensions_and_no_centroid(self):
        words = self.words()
        self.assertLessEqual({"120", "70"}, set(words))
        self.assertNotIn("C", words)

    def test_other_figures(self):
        self.assertLessEqual({"1", "2", "C"}, set(self.words("--figure", "solution")))
        self.assertNotIn("120", self.words("--figure", "plain"))

    def test_svg_goes_to_standard_output(self):
        svg = self.output("draw", "plates.sbk:bored", "-o", "-")
        title = ElementTree.fromstring(svg).find("{http://www.w3.org/2000/svg}title")
        self.assertEqual(title.text, "Bored <plate> & co")

    def test_refusals_write_nothing(self):
        self.assertIn("plates.sbk:bored", self.refusal("draw", "plates.sbk", "-o", "out.svg"))
        self.assertIn("-o FILE", self.refusal("draw", "plates.sbk:solid", status=2))
        self.assertIn(".svg", self.refusal("draw", "plates.sbk:solid", "-o", "out.png", status=2))
        self.assertEqual(list(self.folder.glob("out.*")), [])

    def test_an_input_is_not_replaced(self):
        self.run_program("draw", "plates.sbk:solid", "-o", "solid.dxf")
        before = (self.folder / "solid.dxf").read_bytes()
        self.refusal("draw", "solid.dxf", "-o", "solid.dxf")
        self.assertEqual((self.folder / "solid.dxf").read_bytes(), before)
