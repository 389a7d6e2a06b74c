"""Rosters as registrars, course sites and people write them."""

from class_case import ClassCase

CLASS = [("Zoë Example", "0042"), ("José Sample", "0043")]
NAMES = [(name, None) for name, _ in CLASS]
TABLE = "First name,Last name,Student ID\nZoë,Example,0042\nJosé,Sample,0043\n"


class Rosters(ClassCase):
    def command(self, content, *options):
        return ["course.sbk:span", "--roster", self.write("r.csv", content), "--draft", *options]

    def students(self, content, *options):
        return [(paper["name"], paper["id"]) for paper in self.key(*self.command(content, *options))]

    def messages(self, content, status=0):
        return self.run_program("worksheet", *self.command(content), "--csv", status=status).stderr

    def test_encodings_separators_and_titles(self):
        for content in [TABLE.encode("utf-8-sig"), TABLE.replace(",", "\t").encode("utf-16"),
                        TABLE.replace(",", ";").replace("\n", "\r\n").encode("cp1252"),
                        "Statics, spring term\n\n" + TABLE + ",,\n"]:
            self.assertEqual(self.students(content), CLASS)
        self.assertEqual(self.students("Фамилия;Имя\nПример;Иван\n".encode("cp1251"), "--encoding",
                                       "Windows-1251"), [("Иван Пример", None)])

    def test_heads(self):
        for content in [
            "First name,Surname,ID number,Institution,Email address\n"
            "Zoë,Example,0042,,z@example.org\nJosé,Sample,0043,,j@example.org\n",
            "Matrikelnummer;Name;Vorname\n0042;Example;Zoë\n0043;Sample;José\n",
            "Name,Surname,Student #\nZoë,Example,'0042\nJosé,Sample,#0043\n",
            'STUDENT_ID,FULL_NAME\n="0042",Zoë  Example\n="0043", José Sample\n',
        ]:
            self.assertEqual(self.students(content), CLASS, content)

    def test_a_canvas_gradebook(self):
        content = ("Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (77)\n,,,,,Manual Posting\n"
                   '    Points Possible,,,,,10\n"Example, Zoë",5,0042,zoe,A,9\n"Student, Test",6,,x,A,\n')
        self.assertEqual(self.students(content), [("Example, Zoë", "0042")])

    def test_lists_without_heads(self):
        reversed_names = [("Example, Zoë", None), ("Sample, José", None)]
        for content, students in [
            ("Zoë Example\n\nJosé Sample\n-----\n", NAMES),
            ("0042,Zoë,Example\n0043,José,Sample\n", CLASS),
            ("Spring term\nZoë Example\t0042\nJosé Sample\t0043\n", CLASS),
            ("Example, Zoë\nSample, José\n", reversed_names),
            ("Name\nExample, Zoë\nSample, José\n", reversed_names),
            ("Ada\nSid\nNa\n", [("Ada", None), ("Sid", None), ("Na", None)]),
            ("Ada,Example,0042\nBo,Major,0043\n", [("Ada Example", "0042"), ("Bo Major", "0043")]),
        ]:
            self.assertEqual(self.students(content), students, content)

    def test_columns_named_by_options(self):
        content = "Term 2\nEtunimi;Sukunimi;Numero;A;B\nZoë;Example;0042;x;y\nJosé;Sample;0043;x;y\n"
        self.assertIn("--name-column", self.messages(content, status=1))
        self.assertEqual(self.students(content, "--name-column", "etunimi+Sukunimi", "--id-column", "3"), CLASS)
        self.assertIn("its columns are: First name, Last name, Student ID", self.refusal(
            "worksheet", *self.command(TABLE, "--id-column", "Code"), "--csv"))

    def test_duplicates_are_reported(self):
        again = TABLE + "zoë,example,0042\n"
        self.assertEqual(self.students(again), CLASS)
        self.assertRegex(self.messages(again), "r.csv:4:.*duplicate row.*line 2")
        self.assertRegex(self.messages(TABLE + "Bo,Other,0043\n", status=1),
                         "duplicate id: 0043 is also that of José Sample, on line 3")
        self.assertIn("their ids tell them apart", self.messages(TABLE + "Zoë,Example,0050\n"))
        self.assertEqual(self.students("Ada\nAda\n"), [("Ada", None), ("Ada (2)", None)])
        self.assertIn("duplicate name", self.messages("Ada\nAda\n"))

    def test_what_is_lost_or_missing_is_said(self):
        self.assertIn("lost its digits", self.messages("name,id\nAda,2.02701E+11\n", status=1))
        self.assertIn("lists no students", self.messages("name,id\n", status=1))
        self.assertIn("Bo has no id", self.messages("name,id\nAda,1\nBo,\n"))
