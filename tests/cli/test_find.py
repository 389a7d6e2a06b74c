import csv
import sqlite3
from contextlib import closing

from harness import Case

HEAD = "designation,d [mm],b [mm],t [mm]\n"


class Find(Case):
    def names(self, *arguments):
        return [row["name"] for row in self.json("find", *arguments)["results"]]

    def value(self, name, column, *arguments):
        rows = self.json("find", *arguments, "--columns", column, "--units", "mm")["results"]
        (row,) = [row for row in rows if row["name"] == name]
        return row["properties"][column]

    def test_it_agrees_with_filtering_the_whole_catalog(self):
        rows = self.json("find", "I", "--columns", "mass,d,Ix", "--units", "mm")["results"]
        wanted = [row for row in rows if row["properties"]["Ix"] >= 8e7 and row["properties"]["d"] <= 320]
        wanted = [row for row in wanted if row["properties"]["mass"] < 74.4]
        wanted = [row["name"] for row in sorted(wanted, key=lambda row: row["properties"]["mass"])]
        self.assertGreater(len(wanted), 33)
        conditions = ("I", "Ix>=8000cm4", "d<=320mm", "mass<74.4kg/m")
        self.assertEqual(self.names(*conditions), wanted)
        for limit in 1, 7, 33:
            self.assertEqual(self.names(*conditions, "--limit", limit), wanted[:limit])

    def test_conditions_and_families_in_other_forms(self):
        usual = self.names("IPE", "HEA", "Ix>=8000cm4", "200<=d<=320mm")
        words = ("Ix", ">=", "8000", "cm4", "200", "<=", "d", "<=320mm")
        self.assertEqual(self.names("IPE", *words, "HEA"), usual)
        self.assertEqual(self.names(*words, "--family", "IPE,HEA", "--columns", "name,Ixx"), usual)
        self.assertIn("Iy and Iz are Ix and Iy", self.refusal("find", "Iz>100cm4"))

    def test_a_section_hides_the_profile_whose_name_it_takes(self):
        self.run_program("add", self.write("a.sbk", 'section "ipe 300"\nadd circle r=3\n'))
        self.run_program("add", self.write("b.sbk", "section IPE330\nadd circle r=3\n"))
        self.assertEqual(self.names("IPE", "d=300mm"), [])
        self.assertEqual(self.names("IPE", "d=330mm"), ["IPE 330"])

    def test_a_handout_has_the_dimensions_that_its_rows_need(self):
        for words, head in (
            (("L-EQUAL", "d=100mm"), "m d b t A"),
            (("Z", "d=200mm"), "m d b b2 t lip A"),
            (("IPE", "L-EQUAL", "d=100mm"), "m d b tw tf A"),
        ):
            self.run_program("find", *words, "-o", "table.pdf")
            text = " ".join(self.pdf_text("table.pdf").split())
            self.assertIn(f"Designation {head}", text)
            self.assertEqual("tw" in text, "tw" in head)

    def test_names_sort_with_their_numbers_by_value(self):
        found = ("IPN", "UPN", "HEB", "80mm<=d<=100mm", "--sort")
        in_order = ["HE 100 B", "IPN 80", "IPN 100", "UPN 80", "UPN 100"]
        self.assertEqual(self.names(*found, "name"), in_order)
        self.assertEqual(self.names(*found, "-name", "--limit", 2), ["UPN 100", "UPN 80"])

    def test_units_mix_and_bounds_are_met_exactly(self):
        self.assertEqual(self.names("W", "mass=50lb/ft", "d<=12.2in", "d>=309.88mm"), ["W12X50"])
        self.assertNotIn("W12X50", self.names("W", "mass<50lb/ft"))
        for condition in "Ix>=8e7mm4", "Ix ≥ 8000 cm⁴", "8000cm^4<=Ix", "ix>=192.2in4", "Ix>8000":
            self.assertEqual(self.names("IPE", condition, "--limit", 1), ["IPE 300"], condition)
        for condition in "180<d<=220", "d>180 and d<=220", "d>180mm, d<=22cm":
            self.assertEqual(self.names("UPN", condition), ["UPN 200", "UPN 220"])

    def test_the_centroid_as_tables_give_it(self):
        for name, family, face in ("L 100x65x7", "L-UNEQUAL", "bottom"), ("WT6X20", "WT", "top"):
            edges = self.json("show", name, "--units", "mm")["centroid_from"]
            self.assert_close(self.value(name, "ex", family), edges["left"])
            self.assert_close(self.value(name, "ey", family), edges[face])

    def test_a_bare_number_has_its_unit_stated(self):
        self.assertIn("8000 is taken in cm4", self.run_program("find", "IPE", "Ix>=8000").stderr)
        self.assertIn("500 is taken in in4", self.run_program("find", "W", "Ix>=500", "--csv").stderr)

    def test_families_groups_and_kinds(self):
        counts = {family["name"]: family["profiles"] for family in self.json("families")["families"]}
        self.assertEqual(sum(counts.values()), 4091)
        self.assertEqual(len(self.names("w", "ipe")), counts["W"] + counts["IPE"])
        self.assertEqual(len(self.names("Z")), 16 + 92 + 9)
        self.assertEqual(len(self.names("UK", "--kind", "channel")), counts["PFC"])
        self.assertIn("HE 200 B", self.names("HE"))
        self.assertFalse(self.database.exists())

    def test_order_and_csv(self):
        text = self.output("find", "UPN", "--sort", "-Ix", "--limit", 2, "--columns", "d,mass", "--csv")
        self.assertEqual(
            list(csv.reader(text.splitlines())),
            [["name", "family", "d [mm]", "mass [kg/m]"], ["UPN 400", "UPN", "400", "71.8"], ["UPN 380", "UPN", "380", "63.1"]],
        )

    def test_bad_conditions(self):
        for operand, cause in {
            "Ix>=8000cm3": "Ix",
            "Ixz>=1": "did you mean",
            "Ix": "quotes",
            "Ix>=": "a name, a sign and a value",
            "mass<5mm": "kg/m or lb/ft",
            "IPF": "unknown family",
        }.items():
            self.assertIn(cause, self.refusal("find", operand))

    def test_nothing_found(self):
        self.assertIn("Nothing found", self.output("find", "IPE", "d>5m"))

    def test_the_exam_table_continues_over_pages(self):
        self.output("find", "IPE", "-o", "table.pdf", "--title", "Beams")
        text = self.pdf_text("table.pdf")
        self.assertGreater(text.count("Designation"), 1)
        self.assertRegex(text, r"IPE 300 +42.2 +300 +150 +7.1 +10.7 +53.81 +8356")
        self.assertIn("EN 10365", text)

    def test_torsion(self):
        self.assertEqual(self.names("UPE", "J>=10cm4", "--limit", 1), ["UPE 220"])
        self.assertEqual(self.names("UPE", "d<150", "--sort", "-J", "--limit", 1), ["UPE 140"])
        shown = self.json("show", "UPE 100", "--columns", "Cw")["properties"]["Cw"]
        self.assertEqual(self.value("UPE 100", "Cw", "UPE", "d<110"), shown)

    def test_a_section_follows_all_that_it_uses(self):
        def store(text):
            self.output("add", self.write("s.sbk", text))

        def area():
            return self.value("outer", "A", "sections")

        self.output("import", self.write("p.csv", HEAD + "Bar 1,20,20,2\n"), "--kind", "angle")
        store('section inner\nadd rectangle b=10 h=10\nadd "Bar 1" at=(99, 0)\nsection outer\nadd inner\n')
        self.assert_close(area(), 100 + 76)
        self.assert_close(area(), 100 + 76)
        store('section inner\nadd rectangle b=10 h=20\nadd "Bar 1" at=(99, 0)\n')
        self.assert_close(area(), 200 + 76)
        self.output("import", self.write("p.csv", HEAD + "Bar 1,20,20,1\n"), "--kind", "angle")
        self.assert_close(area(), 200 + 39)
        store("shape rectangle\nparam b example=1\nparam h example=1\nadd polygon (0, 0) (b, 0) (0, h)\n")
        self.assert_close(area(), 100 + 39)
        self.assert_close(self.json("show", "outer")["properties"]["A"], 100 + 39)
        self.assertIn("outer", self.names("A<140mm2", "A>138mm2"))
        self.output("remove", "outer")
        self.assertEqual(self.names("sections"), ["inner"])

    def test_an_imported_profile_shadows_and_is_measured_again_by_a_new_engine(self):
        self.output("import", self.write("p.csv", HEAD + "L 100x100x10,100,100,10\n"))
        self.assert_close(self.value("L 100x100x10", "A", "angle"), 1900)
        with closing(sqlite3.connect(self.database)) as database, database:
            database.execute("UPDATE profile SET engine = 'older', A = 1")
        self.assertEqual(self.names("imported", "A>1000mm2"), ["L 100x100x10"])
        with closing(sqlite3.connect(self.database)) as database:
            self.assert_close(database.execute("SELECT A FROM profiles").fetchone()[0], 1900)
        self.output("remove", "L 100x100x10")
        self.assertGreater(self.value("L 100x100x10", "A", "angle"), 1910)
