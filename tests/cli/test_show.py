import csv
import math
import sqlite3
from contextlib import closing

from harness import Case

PLATE = "section plate\nadd rectangle b=60 h=40 at=(10, 20)\npoint P at=(10, 20)\naxis s at=(10, 20) angle=90\n"


class Show(Case):
    def properties(self, *arguments, **options):
        return self.json("show", *arguments, **options)["properties"]

    def test_text_is_in_the_units_of_the_table_and_names_things(self):
        text = self.output("show", "IPE 300")
        self.assertRegex(text, r"second moment of area about x +Ix +8356 +cm⁴")
        self.assertRegex(text, r"web thickness +tw +7.1 +mm")
        self.assertIn("EN 10365", text)
        self.assertIn("computed from the nominal dimensions", " ".join(text.split()))
        self.assertRegex(self.output("show", "W12x65"), r"nominal mass +mass +65 +lb/ft")
        self.assertRegex(self.output("show", "IPE 300", "--units", "in"), r"Ix +200.8 +in⁴")
        self.assertFalse(self.database.exists())

    def test_json_has_one_unit(self):
        european, american = self.json("show", "IPE 300"), self.json("show", "W12x65")
        self.assertEqual((european["units"], european["warnings"]), ({"length": "mm"}, []))
        self.assertEqual(american["units"], {"length": "in"})
        self.assertEqual(american["properties"]["mass"], 65)
        metric = self.properties("W12x65", "--units", "cm")
        self.assert_close(metric["Ix"], american["properties"]["Ix"] * 2.54**4)
        self.assert_close(metric["mass"], 65 * 0.45359237 / 0.3048)
        self.assertNotIn("J", metric)

    def test_fitted_radii_are_not_given_as_published(self):
        shown = self.json("show", "W12x65")
        self.assertEqual(shown["fitted"], {"r": 0.595})
        self.assertNotIn("r", shown["dimensions"])
        self.assertRegex(self.output("show", "W12x65"), r"(?s)0.595†.*† Not a published")
        self.assertNotIn("†", self.output("show", "IPN 200"))

    def test_approximate_outlines_say_so(self):
        for name in "M12X10", "MT2X3", "Z140100":
            self.assertIn("approximate", self.output("show", name))
            self.assertIn("approximate", " ".join(self.json("show", name)["warnings"]))
            self.assertIn("approximate", self.run_program("show", name, "--csv").stderr)

    def test_the_centroid_stays_in_the_sections_own_coordinates(self):
        self.write("plate.sbk", PLATE)
        shown = self.json("show", "plate.sbk", "--about", "-5,-15", "--angle", "90", "--torsion")
        self.assertEqual(shown["axes"], {"x": -5, "y": -15, "angle": 90})
        for name, value in {"cx": 40, "cy": 40, "xs": 40, "ys": 40, "Qy": 2400 * 55}.items():
            self.assert_close(shown["properties"][name], value, 1e-6)

    def test_about_a_point_a_side_and_a_place(self):
        semicircle = self.properties("semicircle", "r=20", "--about", "0,-15")
        area, cy = math.pi * 200, 80 / (3 * math.pi)
        self.assert_close(semicircle["Ix"], math.pi * 20**4 / 8 + area * ((cy + 15) ** 2 - cy**2))
        self.write("plate.sbk", PLATE)
        for about in "bottom", "P", "10,20", "(1 cm, 2 cm)", "bottom-left":
            self.assert_close(self.properties("plate.sbk", "--about", about)["Ix"], 60 * 40**3 / 3)
        self.assert_close(self.properties("plate.sbk", "--about", "s")["Ix"], 40 * 60**3 / 3)
        self.assert_close(self.properties("plate.sbk", "--about", "1,2", "--units", "cm")["Ix"], 128)
        self.assert_close(self.properties("plate.sbk", "--angle", "90")["Ix"], 40 * 60**3 / 12)
        self.assertIn("P, s, origin", self.refusal("show", "plate.sbk", "--about", "Q"))
        self.assertIn("length", self.refusal("show", "plate.sbk", "--about", "0,2 kN"))

    def test_columns_and_several_targets(self):
        self.assertEqual(list(self.properties("IPE 300", "--columns", "Ix,rx,d")), ["Ix", "kx", "d"])
        self.assertIn("Wel_x", self.refusal("show", "IPE 300", "--columns", "Sx", status=2))
        text = self.output("show", "IPE 300", "W12x65", "--columns", "d")
        self.assertRegex(text, r"IPE 300 +W12X65")
        self.assertRegex(text, r"d +300 +307.34 +mm")
        rows = list(csv.reader(self.output("show", "IPE 300", "HEB200", "--columns", "d,A", "--csv").splitlines()))
        self.assertEqual(rows[0], ["name", "d [mm]", "A [cm2]"])
        self.assertEqual([row[:2] for row in rows[1:]], [["IPE 300", "300"], ["HE 200 B", "200"]])
        self.assert_close(float(rows[1][2]), 53.8120165)

    def test_the_values_of_letters_are_stated(self):
        text = self.output("show", "-", stdin="problem p\nsymbol a = 30\nvary n = 2, 3\nadd rectangle b=a h=n*a\n")
        self.assertIn("a = 30, n = 2", text)

    def test_a_beam_without_a_section(self):
        self.write("b.sbk", "problem b\nlength 4\npin A at=0\nroller B at=4\nforce 2 at=1\n")
        self.assertRegex(self.refusal("show", "b.sbk"), r"(?s)a beam but no cross-section.*solve")

    def test_the_data_sheet_is_one_page(self):
        self.write("plate.sbk", PLATE)
        for target in "IPE 300", "UPN 200", "L 100x65x7", "Z20015", "ST6X25", "Pipe2XS", "plate.sbk":
            self.output("show", target, "-o", "sheet.pdf", "--paper", "letter")
            text = self.pdf_text("sheet.pdf")
            self.assertEqual(text.count("\f"), 1, target)
            self.assertIn("torsion constant", text)


class Torsion(Case):
    def show(self, text):
        return self.json("show", "-", "--torsion", stdin=text)

    def sql(self, statement, *values):
        with closing(sqlite3.connect(self.database)) as database, database:
            return database.execute(statement, values).fetchall()

    def test_it_is_cached_by_outline_and_engine(self):
        def constant(radius):
            return self.show(f"add circle r={radius}\n")["properties"]["J"]

        self.assert_close(constant(10), math.pi * 10**4 / 2, 1e-3)
        ((ten,),) = self.sql("SELECT value FROM cache")
        self.assert_close(constant(20), math.pi * 20**4 / 2, 1e-3)
        # A planted value shows that the cache is read, and then that another engine's is not.
        self.sql("UPDATE cache SET value = ?", ten)
        self.assert_close(constant(20), math.pi * 10**4 / 2, 1e-3)
        self.sql("UPDATE cache SET engine = 'older'")
        self.assert_close(constant(20), math.pi * 20**4 / 2, 1e-3)
        self.assertEqual(self.sql("SELECT count(*) FROM cache"), [(1,)])

    def test_a_cache_that_cannot_be_written_is_skipped(self):
        self.write("file", "")
        done = self.run_program("show", "IPE 300", "--columns", "J", env={"SECTIONBOOK_DB": "file/bank.db"})
        self.assertRegex(done.stdout, r"J +19.7\d +cm⁴")
        self.assertEqual(done.stderr, "")

    def test_notes(self):
        apart = self.show("add circle r=10\nadd circle r=10 at=(50, 0)\n")
        self.assert_close(apart["properties"]["J"], math.pi * 10**4, 1e-3)
        self.assertEqual([apart["properties"][name] for name in ("Cw", "xs", "ys")], [None] * 3)
        self.assertIn("2 separate pieces", " ".join(apart["warnings"]))
        joined = self.show("add rectangle b=10 h=10\nadd rectangle b=10 h=10 at=(10, 0)\n")
        self.assertRegex(" ".join(joined["notes"]), "fully joined.*not the polar moment")


class Shapes(Case):
    def test_the_formula_sheet_has_every_shape(self):
        shapes = self.json("shapes")["shapes"]
        self.assertEqual(shapes[0]["name"], "rectangle")
        self.output("shapes", "-o", "formulas.pdf")
        text = self.pdf_text("formulas.pdf")
        for shape in shapes:
            self.assertIn(shape["title"], text)

    def test_a_sectors_half_angle_is_in_radians(self):
        self.output("shapes", "sector", "segment", "-o", "formulas.pdf")
        self.assertNotIn("degrees", self.pdf_text("formulas.pdf"))
        self.assertIn("α = angle/2, in radians", self.output("shapes", "sector"))

    def test_the_list_as_csv(self):
        self.assertIn("\ntriangle,Triangle,b h [c]\n", self.output("shapes", "--csv"))

    def test_one_shape_in_the_terminal(self):
        text = self.output("shapes", "rectangle")
        self.assertIn("bh³/12", text)
        self.assertIn("bh³/3", text)
