"""What the tests of the bank share."""

import contextlib
import sqlite3

from harness import Case

PLATE = 'section plate "Plate"\n  add rectangle b=80 h=60\n'
WIDER_PLATE = PLATE.replace("80", "100")
BORED = """\
# From the spring exam.
problem bored "Plate with a bore"
  tags Centroid, second-moment
  difficulty 2
  topic "Composite areas"
  notes "Students forget the minus sign"
  source "Übungsblatt 3"
  vary r = 10, 15
  add plate   # the stored one
  cut circle r=r at=(20, 30)
  ask A
"""
SHEET = 'sheet week "Week 1"\n  use bored points=10\n'
MAKER = "designation,shape,d_mm,b_mm,tw_mm,tf_mm\nMK 200,i-section,200,100,6,10\n"


class BankCase(Case):
    def add(self, *texts, **options):
        return self.run_program("add", self.write("in.sbk", "\n".join(texts)), **options)

    def names(self, *arguments):
        return [item["name"] for item in self.json("list", "--mine", *arguments)["items"]]

    def area(self, name):
        return self.json("show", name)["properties"]["A"]

    def actions(self, name):
        return [revision["action"] for revision in self.json("history", name)["revisions"]]

    def sql(self, statement, database=None):
        with contextlib.closing(sqlite3.connect(database or self.database)) as connection:
            with connection:
                return connection.execute(statement).fetchall()
