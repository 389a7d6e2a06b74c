"""How the words of a command line are read as targets."""

from harness import Case


class Targets(Case):
    def names(self, *words):
        return [problem["name"] for problem in self.json("solve", *words)["problems"]]

    def test_names_and_typed_shapes_mix(self):
        self.assertEqual(self.names("IPE", "300", "semicircle r=20", "W12x65", "circle", "d=4", "at=(1, 2)"),
                         ["IPE 300", "semicircle", "W12X65", "circle"])

    def test_a_file_solves_its_problems_but_not_the_sections_that_they_use(self):
        name = self.write("f.sbk", "section a\nadd circle r=1\nsection b\nadd circle r=2\nproblem p\nadd a\n")
        self.assertEqual(self.names(name), ["b", "p"])
        self.assertEqual(self.names(name + ":A"), ["a"])
        self.assertIn("has no block named q", self.refusal("solve", name + ":q"))

    def test_a_removed_name_says_how_to_get_it_back(self):
        self.run_program("add", self.write("f.sbk", "section twin\nadd circle r=1\n"))
        self.run_program("remove", "twin")
        self.assertIn("sectionbook restore twin", self.refusal("show", "twin"))

    def test_units_that_cannot_apply_draw_a_warning(self):
        done = self.run_program("solve", "-", "--units", "mm", stdin="units in\nadd circle r=1\nask A")
        self.assertIn("worked in its own unit, here in", done.stderr)
        self.assertEqual(self.run_program("solve", "circle", "r=1", "--units", "in").stderr, "")
