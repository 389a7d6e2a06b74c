import math

from harness import Case

BEAMS = (
    "designation,mass [kg/m],d [mm],b [mm],tw [mm],tf [mm],r_root [mm],A [cm2],Ix [cm4]\n"
    "Träger 300,42.2,300,150,7.1,10.7,15,53.8,8356\n"
    "Träger 200,22.4,200,100,5.6,8.5,12,28.5,1943\n"
)

# The layout of the AISC shapes database: one table in inches, then the same columns in mm.
AISC_COLUMNS = (
    "W A d ddet Ht h OD bf bfdet B b ID tw twdet twdet/2 tf tfdet t tnom tdes kdes kdet k1 x y eo "
    "bf/2tf b/t Ix Zx Sx rx Iy Zy Sy ry Iz rz Sz J Cw C ro H tan(α) Iw T"
).split()
AISC_ROWS = [
    ("W", "W12X65", "W=65 A=19.1 d=12.1 bf=12 tw=0.39 tf=0.605 kdes=1.2 k1=1 Ix=533 Sx=87.9 Zx=96.8 T=9.125"),
    ("C", "C10X20", "W=20 A=5.87 d=10 bf=2.74 tw=0.379 tf=0.436 kdes=1 x=0.606 ro=3.93 H=0.9 Iy=2.8"),
    ("WT", "WT6X20", "W=20 d=5.97 bf=8.01 tw=0.295 tf=0.515 kdes=1.02 y=1.09 Ix=14.4"),
    ("L", "L6X4X1/2", "W=16.2 d=4 b=6 t=0.5 kdes=1 x=0.981 y=1.98 Ix=17.3 Iy=6.22 Iz=3.54 tan(α)=0.44"),
    ("2L", "2L4X4X1/2", "W=25.6 d=4 b=4 t=0.5"),
    ("HSS", "HSS8X4X1/4", "W=19.02 Ht=8 h=7.3 B=4 b=3.3 tnom=0.25 tdes=0.233 Ix=42.5"),
    ("HSS", "HSS6.625X0.250", "W=17.04 OD=6.63 tnom=0.25 tdes=0.233 A=4.68"),
    ("PIPE", "Pipe2XS", "W=5.03 OD=2.375 ID=1.94 tnom=0.218 tdes=0.204"),
]


def aisc_database():
    labels = ["EDI_Std_Nomenclature", "AISC_Manual_Label"]
    lines = [",".join(["Type", *labels, "T_F", *AISC_COLUMNS, *labels, *AISC_COLUMNS])]
    for kind, label, text in AISC_ROWS:
        values = dict(pair.split("=") for pair in text.split())
        cells = [values.get(column, "–") for column in AISC_COLUMNS]
        metric = [cell if cell == "–" else f"{float(cell) * 25.4:.1f}" for cell in cells]
        lines.append(",".join([kind, label, label, "F", *cells, f"M{label}M", f"M{label}M", *metric]))
    return "\n".join(lines) + "\n"


class Import(Case):
    def listed(self):
        return self.json("find", "imported", "--columns", "mass,A,Ix,Iy,Wpl_x", "--units", "mm")["results"]

    def imported(self, content, *options):
        self.database.unlink(missing_ok=True)
        report = self.json("import", self.write("table.csv", content), *options)
        self.assertEqual(report["disagreeing"], 0, report["warnings"])
        return self.listed()

    def test_published_values_stand_beside_the_computed_ones(self):
        self.imported(BEAMS, "--kind", "I")
        shown = self.json("show", "träger300")
        self.assert_close(shown["properties"]["Ix"], 83561091.86)
        self.assertEqual(shown["published"], {"A": 5380, "Ix": 83560000})
        self.assertRegex(self.output("show", "Träger 300"), r"A +53.81 +53.8 +cm²")

    def test_files_as_spreadsheets_save_them(self):
        clean = self.imported(BEAMS, "--kind", "I")
        head, *rows = BEAMS.splitlines()
        for name, content in {
            "byte-order mark": BEAMS.encode("utf-8-sig"),
            "UTF-16 with tabs": BEAMS.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
            "Windows-1252": BEAMS.encode("cp1252"),
            "decimal commas": BEAMS.replace(",", ";").replace(".", ",").replace("8356", "8.356"),
            "title and empty rows": "Our beams, 2nd edition\n,,,\n" + BEAMS.replace("\n", "\n,,,,\n\n"),
            "capitals": "\n".join([head.upper(), *rows]),
            "row of units": "\n".join(["Name,G,h,b,s,t,r,A,Ix", ",kg/m,mm,mm,mm,mm,mm,cm²,cm⁴", *rows]),
            "powers of ten": BEAMS.replace("cm4", "10^6 mm4").replace("8356", "83.56").replace("1943", "19.43"),
        }.items():
            with self.subTest(name):
                self.assertEqual(self.imported(content, "--kind", "I"), clean)

    def test_cells_may_carry_their_units(self):
        clean = self.imported(BEAMS, "--kind", "I")
        table = (
            "designation;mass;d;b;tw;tf;r_root;A;Ix [10^-6 m4]\n"
            "Träger 300;42,2 kg/m;300 mm;15 cm;7,1mm;10,7 mm;15 mm;53,8 cm²;83,56\n"
            "Träger 200;22,4 kg/m;0,2 m;100;5,6 mm;8,5 mm;12 mm;2,85e3 mm2;19,43 ×10⁶ mm⁴\n"
        )
        self.assertEqual(self.imported(table, "--kind", "I"), clean)
        inches = 'name,d [mm],b [mm],t [mm]\nX1,4",2 1/2 in,1/4"\n'
        (angle,) = self.imported(inches, "--kind", "angle")
        self.assert_close(angle["properties"]["A"], 6.25 * 0.25 * 25.4**2)
        for cell, cause in ("15 cm2", "not a unit for the"), ("15 bananas", "is not a number"):
            self.write("bad.csv", BEAMS.replace(",150,", f",{cell},"))
            self.assertIn(cause, self.refusal("import", "bad.csv", "--kind", "I"))

    def test_a_row_of_sums_is_no_profile(self):
        summed = BEAMS + "Total,64.6,500,250,12.7,19.2,27,82.3,10299\n"
        self.assertEqual(self.imported(summed, "--kind", "I"), self.imported(BEAMS, "--kind", "I"))

    def test_a_published_torsion_constant_has_a_computed_one_beside_it(self):
        table = "name,d,b,tw,tf,r,It [cm4]\nX1,300,150,7.1,10.7,15,20.1\n"
        self.imported(table, "--kind", "I", "--units", "mm")
        self.assertRegex(self.output("show", "X1", "--units", "cm"), r"J +19\.75 +20\.1 ")

    def test_the_strong_axis_may_be_y_or_z(self):
        for heads in "Iy [cm4],Iz [cm4],iy [cm]", "Iz [cm4],Iy [cm4],rz [cm]":
            table = f"name,h [mm],b,tw,tf,r,{heads}\nX 1,300,150,7.1,10.7,15,8356,603.8,12.46\n"
            self.imported(table, "--kind", "I")
            self.assertEqual(self.json("show", "X 1")["published"], {"Ix": 83560000, "Iy": 6038000, "kx": 124.6})

    def test_the_aisc_database(self):
        names = [label for kind, label, _ in AISC_ROWS if kind != "2L"]
        built_in = self.json("show", *names)["sections"]
        report = self.json("import", self.write("aisc.csv", aisc_database()))
        self.assertEqual((report["profiles"], report["disagreeing"]), (names, 0))
        self.assertIn("double angles", " ".join(report["warnings"]))
        for ours, theirs in zip(self.json("show", *names)["sections"], built_in):
            self.assertEqual((ours["properties"], ours["family"]), (theirs["properties"], theirs["family"]))
            self.assertEqual(ours["alias"], f"M{ours['name']}M")
        self.assertEqual(self.json("show", "W12x65")["published"]["Wpl_x"], 96.8)

    def test_the_metric_half_of_the_aisc_database(self):
        table = "Type,AISC_Manual_Label,W,d,bf,tw,tf,kdes,Ix,Sx\nW,W310X97,97,307,305,9.91,15.4,30.5,222,1440\n"
        self.assert_close(self.imported(table)[0]["properties"]["Ix"], 222e6, 0.01)

    def test_options_for_what_a_file_does_not_say(self):
        table = self.write("t.csv", "name,h,b,t,A\nMine 1,200,100,8,44.8\n")
        self.assertIn("--kind", self.refusal("import", table, "--units", "mm"))
        self.assertIn("--units", self.refusal("import", table, "--kind", "box"))
        self.assertIn("corners are square", self.run_program("import", table, "--kind", "box", "--units", "mm").stderr)
        self.output("import", table, "--like", "HFRHS", "--units", "mm", "--property-units", "cm", "--strict")
        self.assert_close(self.json("show", "Mine 1")["properties"]["A"], 4544 - (4 - math.pi) * (144 - 64))

    def test_a_row_that_disagrees_is_reported(self):
        table = self.write("t.csv", BEAMS.replace("1943", "1493"))
        self.assertIn("nothing is imported", self.refusal("import", table, "--kind", "I", "--strict"))
        self.assertFalse(self.database.exists())
        message = self.run_program("import", table, "--kind", "I").stderr
        self.assertRegex(message, r"t.csv:3:\d+: warning: Träger 200 disagrees.*Ix is given as 1493 cm4 but computes to 1943")
        self.assertNotIn("Träger 300", message)

    def test_a_bad_row_stores_nothing(self):
        before = self.imported(BEAMS, "--kind", "I")
        changed = BEAMS.replace("42.2", "42.3")
        for row, cause in {
            "X 1,1,100,50,4,six,5,,": '"six" is not a number',
            "X 1,1,100,50,4,60,5,,": "room for a web",
            "X 1,1,100,50,-4,6,5,,": "negative",
            "X 1,1,100,,4,6,5,,": "no width",
            "X 1,1,100,50,4,6,500,,": "X 1 cannot be drawn",
            "X 1,1,100,50,4,5,6,5,7,8": "10 cells",
            "TRÄGER-200,1,100,50,4,6,5,,": "same name as Träger 200, on line 3",
            "circle,1,100,50,4,6,5,,": "built-in shape",
            ",1,100,50,4,6,5,,": "no designation",
            '"X 1,1,100,50,4,6,5,,': "never closed",
        }.items():
            message = self.refusal("import", self.write("t.csv", changed + row + "\n"), "--kind", "I")
            self.assertIn("t.csv:4:", message)
            self.assertIn(cause, message)
        self.assertEqual(self.listed(), before)

    def test_bad_heads(self):
        for old, new, cause in [
            ("Ix [cm4]", "Ix [cm3]", "not a unit for"),
            ("d [mm]", "d [ell]", "unknown unit"),
            ("r_root [mm]", "slope", "percent or in degrees"),
            ("r_root [mm]", "b [mm]", "both give b"),
            ("designation", "thing", "names"),
            ("designation", "designation" + ",x" * 2000, "at most 2000 columns"),
        ]:
            table = self.write("t.csv", BEAMS.replace(old, new))
            self.assertIn(cause, self.refusal("import", table, "--kind", "I"))

    def test_what_is_exported_reads_back_the_same(self):
        self.output("import", self.write("aisc.csv", aisc_database()))
        self.output("import", self.write("t.csv", BEAMS), "--kind", "I", "--family", "S")
        names = [row["name"] for row in self.listed()]
        before = self.json("show", *names)["sections"]
        self.output("export", "--profiles", "all.csv")
        self.database.unlink()
        self.output("import", "all.csv", "--strict")
        self.assertEqual(self.json("show", *names)["sections"], before)

    def test_names_stay_text(self):
        self.imported(BEAMS.replace("Träger 300", "=1+1'); DROP TABLE profile"), "--kind", "I")
        self.assertIn("\"'=1+1'); DROP TABLE profile\"", self.output("find", "imported", "--csv"))

    def test_a_drawing_becomes_a_section(self):
        drawing = "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n10\n0\n20\n0\n40\n2\n0\nENDSEC\n0\nEOF\n"
        self.output("import", self.write("round bar.dxf", drawing), "--units", "in", "--name", "rod")
        self.assert_close(self.json("show", "rod", "--units", "mm")["properties"]["A"], math.pi * 50.8**2)
        self.assertIn("does not say its units", self.run_program("import", "round bar.dxf").stderr)
        self.assertEqual(len(self.json("find", "sections")["results"]), 2)
