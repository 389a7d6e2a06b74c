"""Moodle XML, read back as its importer's rules say."""

import base64
import html
import re
import subprocess
from xml.etree import ElementTree

from class_case import PLATE, ClassCase, right_answers
from harness import COURSE

NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?"


def fields(question):
    """Every brace must open a numerical field. Gives their values and tolerances."""
    text = question.findtext("questiontext/text")
    found = re.findall(rf"\{{1:NUMERICAL:=({NUMBER}):({NUMBER})\}}", text)
    assert found and len(found) == text.count("{"), text
    return [(float(value), float(tolerance)) for value, tolerance in found]


def words(question, field="questiontext"):
    return html.unescape(re.sub("<[^>]*>", "", question.findtext(f"{field}/text")))


class Moodle(ClassCase):
    def export(self, *arguments):
        """The questions by category."""
        self.output("export", *arguments, "--format", "moodle", "-o", "quiz.xml")
        subprocess.run(["xmllint", "--noout", self.folder / "quiz.xml"], check=True)
        categories = {}
        for question in ElementTree.parse(self.folder / "quiz.xml").getroot():
            if question.get("type") == "category":
                questions = categories[question.findtext("category/text")] = []
            else:
                self.assertEqual(question.get("type"), "cloze")
                questions.append(question)
        return categories

    def test_variants_are_those_of_the_worksheet_with_their_tolerance(self):
        draw = ["course.sbk", "--variants", 4, "--seed", 9]
        categories = self.export(*draw, "--tolerance", "0.5%")
        self.assertEqual(list(categories), [f"$course$/top/Statics/Week 5/{n}" for n in ["plate", "span"]])
        for i, questions in enumerate(categories.values()):
            for question, paper in zip(questions, self.key(*draw), strict=True):
                right = right_answers(paper["problems"][i])
                for (value, tolerance), expected in zip(fields(question), right, strict=True):
                    self.assert_close(value, expected)
                    self.assert_close(tolerance, 0.005 * expected, 1e-3)
                self.assertIn(f"{right[-1]:.4g}", words(question, "generalfeedback"))

    def test_every_reference_problem_has_its_fields_and_figures(self):
        files = [COURSE / "areas.sbk", COURSE / "beams.sbk"]
        solved = self.json("solve", *files)["problems"]
        for (question,), problem in zip(self.export(*files).values(), solved, strict=True):
            for (value, tolerance), answer in zip(fields(question), problem["answers"], strict=True):
                self.assertAlmostEqual(value, answer["value"], delta=1e-6 * tolerance)
                self.assertGreater(tolerance, 0)
            if any("exact" in answer for answer in problem["answers"]):
                self.assertIn("Give the answers as numbers, for", words(question))
            for field in [question.find("questiontext"), question.find("generalfeedback")]:
                shown = re.findall('src="@@PLUGINFILE@@/([^"]*)"', field.findtext("text"))
                self.assertEqual([file.get("name") for file in field.findall("file")], shown)
                for file in field.findall("file"):
                    image = ElementTree.fromstring(base64.b64decode(file.text, validate=True))
                    self.assertTrue(image.tag.endswith("svg"))

    def test_the_authors_text_stays_text(self):
        self.write("p.sbk", 'problem p "<b>&]]>"\n text "<script>{{1:SA:=x}} ]]> & so"\n'
                   ' add circle r=1\n ask A\nsheet s "In/out"\n use p\n')
        ((category, (question,)),) = self.export("p.sbk").items()
        self.assertEqual(category, "$course$/top/In//out/p")
        self.assertEqual(question.findtext("name/text"), "<b>&]]>, variant 001")
        self.assertIn("<script>{1:SA:=x} ]]> & so", words(question))
        self.assertEqual(len(fields(question)), 1)

    def test_the_bank_and_a_problem_with_few_variants(self):
        self.add(PLATE, "problem few\n vary r = 1, 2\n add circle r=r\n ask A\n")
        categories = self.export("--category", "A/B")
        self.assertEqual({name: len(questions) for name, questions in categories.items()},
                         {"$course$/top/A/B/few": 2, "$course$/top/A/B/plate": 20})
        self.assertIn("only 2 variants", self.run_program("export", "few", "--variants", 3, "-o", "x.xml").stderr)
        self.refusal("export", "--variants", 3, status=2)
        self.refusal("export", "-f", "moodle", "--tolerance", "0", status=2)
