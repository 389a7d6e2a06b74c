"""The built-in profiles: their values against the published tables, and their names."""

import math
import re
import unittest

import steel_tables
from harness import STEEL_TABLES, Case

needs_tables = unittest.skipUnless(
    STEEL_TABLES.is_dir(), "the published tables in ../shared/steel are not there"
)


@needs_tables
class PublishedTables(Case):
    def test_every_profile_meets_its_published_values(self):
        rows = steel_tables.published_rows()
        names = [row["designation"] for row in rows]
        shown = self.json("show", *names, "--units", "mm")["sections"]
        self.assertEqual([profile["name"] for profile in shown], names)
        self.assertEqual([profile["family"] for profile in shown], [row["family"] for row in rows])
        cells = list(steel_tables.compare(rows, shown))
        self.assertGreater(len(cells), 35000)
        self.assertEqual([cell for cell in cells if not cell.agrees()], [])
        # DIN 1027 gives only masses.
        for row, profile in zip(rows, shown):
            if row["family"] == "DIN-Z" and row["mass [kg/m]"]:
                mass = profile["properties"]["A"] * 7850e-6
                self.assert_close(mass, float(row["mass [kg/m]"]), 0.02)

    def test_every_alias_leads_to_its_profile_or_lists_it(self):
        rows = [row for row in steel_tables.published_rows() if row.get("alias")]
        taken = {row["designation"].replace(" ", "").upper() for row in steel_tables.published_rows()}
        for row in [row for row in rows if row["alias"].upper() in taken]:
            self.assertIn(row["designation"], self.refusal("show", re.sub(r"(\D+)", r"\1 ", row["alias"], count=2)))
            rows.remove(row)
        shown = self.json("show", *[row["alias"] for row in rows], "--columns", "A")["sections"]
        self.assertEqual([profile["name"] for profile in shown], [row["designation"] for row in rows])

    def test_every_table_imports_and_gives_the_built_in_values(self):
        columns = ("--columns", "A,Ix,Iy,Wpl_x,mass", "--units", "mm")
        before = {row["name"]: row for row in self.json("find", *columns)["results"]}
        report = self.json("import", *steel_tables.table_paths())
        self.assertEqual(len(report["profiles"]), 4092)
        reported = set(re.findall(r"line \d+: (.*) disagrees", "\n".join(report["warnings"])))
        suspects = {designation for designation, _ in steel_tables.suspect_cells()}
        self.assertEqual(reported - suspects, set())
        self.assertEqual(suspects - reported, {"IS CHS 219.1x8"})  # its bad cells are empty
        after = self.json("find", *columns)["results"]
        self.assertEqual(len(after), 4092)
        for row in after:
            for name, value in before.get(row["name"], row)["properties"].items():
                self.assert_close(row["properties"][name], value)


class Values(Case):
    def test_ipe_300_has_its_closed_form_values(self):
        d, b, tw, tf, r = 300, 150, 7.1, 10.7, 15
        fillet, offset = r * r * (1 - math.pi / 4), r * (10 - 3 * math.pi) / (12 - 3 * math.pi)
        plastic = b * tf * (d - tf) + tw * (d / 2 - tf) ** 2 + 4 * fillet * (d / 2 - tf - offset)
        properties = self.json("show", "IPE 300")["properties"]
        self.assert_close(properties["A"], 5381.20165)
        self.assert_close(properties["Ix"], 83561091.86)
        self.assert_close(properties["Wpl_x"], plastic)

    def test_the_stored_properties_are_those_of_the_outlines(self):
        columns = ("--columns", "mass,A,Ix,Ixy,I2,theta,Wel_y,Wpl_y,d,b", "--units", "mm")
        found = self.json("find", *columns)["results"]
        self.assertEqual(len(found), 4091)
        sample = found[::23]
        shown = self.json("show", *[row["name"] for row in sample], *columns)["sections"]
        for row, profile in zip(sample, shown):
            for name, value in profile["properties"].items():
                self.assert_close(row["properties"][name], value, 1e-12)

    def test_profiles_stand_as_the_conventions_say(self):
        def shown(name):
            profile = self.json("show", name)
            self.assertEqual([profile["properties"]["cx"], profile["properties"]["cy"]], [0, 0])
            return profile["centroid_from"], profile["properties"]

        for name in "UPN 200", "C10010", "L 100x65x7":
            edges, _ = shown(name)
            self.assertLess(edges["left"], edges["right"])
        self.assertLess(edges["bottom"], edges["top"])
        self.assertEqual(edges["bottom"] + edges["top"], 100)
        edges, _ = shown("WT6X20")
        self.assertLess(edges["top"], edges["bottom"])
        for name in "Z20015", "Z 100", "Z140100":
            self.assertGreater(shown(name)[1]["Ixy"], 0)


class Names(Case):
    def test_names_as_people_type_them(self):
        for designation, forms in {
            "W12X65": ["W12x65", "w 12 x 65", "W12×65", "W310X97", "W12*65", "W 310 x 97"],
            "HE 200 B": ["HEB200", "HE 200 B", "HE200B", "heb-200", "HE-B 200", "IPB 200"],
            "IPE 300": ["ipe300", "IPE-300", "IPE_300", "IPE\u00a0300", "300 IPE"],
            "IPE 300 A": ["IPE A 300", "IPEA300"],
            "L4X4X1/2": ["L4x4x1/2", "L4x4x0.5", "L4x4x.5", "L4×4×½", "L102X102X12.7", "L 4x1/2"],
            "L3-1/2X3X5/16": ["L3 1/2 x 3 x 5/16", "L3.5x3x0.3125", "L3½x3x.313"],
            "L 100x100x10": ["L 100x10", "L100x100x10", "L 100/10"],
            "ISMB 300": ["ISMB 300", "MB300"],
            "ISMC 150 @17.7": ["ISMC 150x17.7", "ismc150@17.7"],
            "UB 305x165x40": ["UB 305x165x40", "305x165x40 UB", "305x165x40UKB"],
            "HFRHS 200x100x8.0": ["HFRHS 200x100x8", "200x100x8 HF RHS"],
            "HFCHS 42.4x3.2": ["HFCHS 42,4x3,2"],
            "HSS6.625X0.250": ["HSS6.625x1/4", "HSS 6-5/8 x .25"],
            "Pipe2XS": ["pipe 2 xs"],
            "Pipe2XXS": ["PIPE2XXS", "Pipe50XXS"],
            "Z20015": ["z20015"],
        }.items():
            for form in forms:
                with self.subTest(form):
                    self.assertEqual(self.json("show", form)["name"], designation)

    def test_an_ambiguous_name_lists_its_candidates(self):
        for name, candidates in {
            "RHS 200x100x8": ["HFRHS 200x100x8.0", "CFRHS 200x100x8.0"],
            "HP200X53": ["HP 200x53", "HP8X36"],
            "HE 200": ["HE 200 A", "HE 200 B", "HE 200 M"],
        }.items():
            message = self.refusal("show", name)
            for candidate in candidates:
                self.assertIn(candidate, message)

    def test_a_wrong_name_suggests_the_nearest(self):
        for name, nearest in {
            "IPE 310": "IPE 300",
            "W12x66": "W12X65",
            "IEP 300": "IPE 300",
            "Z200-15": "Z20015",
            "305x165x40": "UB 305x165x40",
            "L 65x100x7": "L 100x65x7",
            "UB 305x165": "UB 305x165x40",
        }.items():
            self.assertIn(nearest, self.refusal("show", name))
        self.assertNotIn("did you mean", self.refusal("show", "a"))

    def test_the_rejected_row_is_not_there(self):
        self.refusal("show", steel_tables.REJECTED)


class BuiltUp(Case):
    def profile(self, name):
        shown = self.json("show", name, "--units", "mm")
        return shown["properties"], shown["centroid_from"]

    def test_a_cover_plate(self):
        beam, _ = self.profile("W12x65")
        depth, plate = 12.1 * 25.4, 200 * 12
        answers = self.answers(
            'problem p\nadd "W12x65" as beam\n'
            "add rectangle b=200 h=12 anchor=bottom at=(beam.cx, beam.top)\nask cy\nask Ix\n"
        )
        arm = depth / 2 + 6
        cy = plate * arm / (plate + beam["A"])
        self.assert_close(answers["cy"], cy)
        self.assert_close(
            answers["Ix"], beam["Ix"] + beam["A"] * cy**2 + 200 * 12**3 / 12 + plate * (arm - cy) ** 2
        )

    def test_back_to_back_angles_and_channels(self):
        for name in "L 100x65x7", "UPN 200", "C10X20", "ISMC 150", "C20015", "L4x3x1/2":
            for gap in 0, 10:
                single, edges = self.profile(name)
                text = (
                    f'problem p\nadd "{name}" anchor=left at=({gap / 2}, 0)\n'
                    f'add "{name}" flip=horizontal anchor=right at=({-gap / 2}, 0)\nask Ix\nask Iy\n'
                )
                answers = self.answers(text)
                self.assert_close(answers["Ix"], 2 * single["Ix"])
                self.assert_close(
                    answers["Iy"], 2 * (single["Iy"] + single["A"] * (edges["left"] + gap / 2) ** 2)
                )
        self.assertIn("L4X3X1/2", self.output("solve", "-", stdin=text))
