"""What the tests of worksheets and class sets share."""

import math

from bank_case import BankCase

PLATE = """\
problem plate "Plate with a bore"
  tags centroid
  difficulty 2
  vary b = 100 to 400
  vary r = 5 to 25
  require r < b/5
  text "A plate {b} wide has a bore of radius {r}."
  add rectangle b=b h=60
  cut circle r=r at=(b/3, 30)
  ask A
  ask cx
"""
SPAN = """\
problem span "Loaded span"
  tags beam
  units m kN
  vary L = 4 to 12 step 0.5
  vary w = 2 to 40
  length L
  pin A at=0
  roller B at=L
  load (0, w) from=0 to=L
  ask B.Ry
"""
WEEK = """\
sheet week "Week 5"
  course "Statics"
  due "Friday"
  instructions "Show your work."
  use plate points=10 space=30 mm
  use span points=2.5
"""
COURSE_FILE = PLATE + SPAN + WEEK
ROSTER = "name,id\nAda Example,0042\nΑλέξης Δοκιμή,0043\nИван Пример,0044\n"


def right_answers(problem):
    """By hand, from the values that were drawn."""
    drawn = problem["drawn"]
    if problem["name"] == "span":
        return [drawn["w"] * drawn["L"] / 3]
    plate, bore = 60 * drawn["b"], math.pi * drawn["r"] ** 2
    return [plate - bore, drawn["b"] * (plate / 2 - bore / 3) / (plate - bore)]


class ClassCase(BankCase):
    def setUp(self):
        super().setUp()
        self.write("course.sbk", COURSE_FILE)
        self.write("roster.csv", ROSTER)

    def key(self, *arguments, **options):
        return self.json("worksheet", *arguments, **options)["papers"]

    def pages(self, *arguments, command="worksheet"):
        self.output(command, *arguments, "-o", "out.pdf")
        return self.pdf_text("out.pdf").split("\f")[:-1]
