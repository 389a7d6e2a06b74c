"""DXF in both directions: ezdxf writes what the program reads, and reads what it writes."""

import math

import ezdxf
from ezdxf import recover
from harness import Case
from shapely.geometry import MultiLineString
from shapely.ops import polygonize

SQUARE = [(0, 0), (100, 0), (100, 100), (0, 100)]
MIRRORED = {"extrusion": (0, 0, -1)}


class DxfCase(Case):
    def setUp(self):
        super().setUp()
        self.start()

    def start(self, version="R2010", units=4):
        self.drawing = ezdxf.new(version, units=units)
        self.space = self.drawing.modelspace()

    def saved(self):
        self.drawing.saveas(self.folder / "part.dxf")
        return "part.dxf"

    def shown(self, *options):
        return self.json("show", self.saved(), *options)

    def properties(self):
        return self.shown()["properties"]

    def lines(self, *corners):
        for start, end in zip(corners, corners[1:]):
            self.space.add_line(start, end)

    def assert_same_section(self, actual, expected, relative=1e-11):
        for name in ("A", "perimeter", "Ix", "Iy"):
            self.assert_close(actual[name], expected[name], relative)
        for name in ("cx", "cy"):
            self.assertAlmostEqual(actual[name], expected[name], delta=relative * expected["kp"])
        self.assertAlmostEqual(actual["Ixy"], expected["Ixy"], delta=relative * expected["Ip"])

    def assert_matches_ezdxf(self, properties, space):
        """Holds the section against the faces between ezdxf's own points along the entities."""
        lines = []
        for entity in space:
            for part in entity.virtual_entities() if "POLYLINE" in entity.dxftype() else [entity]:
                straight = part.dxftype() == "LINE"
                points = (part.dxf.start, part.dxf.end) if straight else part.flattening(1e-5)
                lines.append([(round(p.x, 7), round(p.y, 7)) for p in points])
        section = max(polygonize(MultiLineString(lines)), key=lambda face: face.area)
        self.assert_close(properties["A"], section.area, 1e-5)
        self.assert_close(properties["perimeter"], section.length, 1e-5)
        self.assertAlmostEqual(properties["cx"], section.centroid.x, delta=1e-4)
        self.assertAlmostEqual(properties["cy"], section.centroid.y, delta=1e-4)


class Reading(DxfCase):
    def draw_every_entity(self, attributes):
        corners = [(0, 0, 0.2), (100, 0, -0.3), (100, 100, 0), (0, 100, 1)]
        self.space.add_lwpolyline(corners, format="xyb", close=True, dxfattribs=attributes)
        self.space.add_circle((20, 30), 5, dxfattribs=attributes)
        slot = [(40, 10, 0), (60, 10, 0.7), (60, 20, 0), (40, 10, 0)]
        self.space.add_polyline2d(slot, format="xyb", dxfattribs=attributes)
        side = -1 if attributes else 1
        for curve in (
            self.space.add_arc((60, 70), 10, 300, 100, dxfattribs=attributes),
            self.space.add_ellipse((20 * side, 70), (9, 12), 0.4, 5, 2, dxfattribs=attributes),
        ):
            self.space.add_line(curve.start_point, curve.end_point)
        self.space.add_ellipse((50 * side, 40), (-3, 8), 0.5, dxfattribs=attributes)

    def test_every_entity_plain_and_mirrored(self):
        for attributes in ({}, MIRRORED):
            self.start()
            self.draw_every_entity(attributes)
            self.assert_matches_ezdxf(self.properties(), self.space)

    def test_import_keeps_the_section(self):
        self.draw_every_entity(MIRRORED)
        drawn = self.properties()
        (self.folder / 'My "part" #2.dxf').write_bytes((self.folder / "part.dxf").read_bytes())
        self.run_program("import", 'My "part" #2.dxf')
        self.assert_same_section(self.json("show", 'My "part" #2')["properties"], drawn)
        self.assertTrue(self.json("solve", "part.dxf")["problems"][0]["answers"])

    def test_nesting_decides_holes_and_islands(self):
        self.start("R12")
        for radius in (20, 10, 30):
            self.space.add_circle((1e8, -1e8), radius)
        self.assert_close(self.properties()["Ix"], math.pi / 4 * (30**4 - 20**4 + 10**4), 1e-13)

    def test_loose_edges_in_any_order_and_direction(self):
        self.lines((0, 20), (0, 0))
        self.space.add_arc((30, 10), 10, -90, 90)
        self.lines((0, 20), (30.00001, 20))
        self.lines((30, 0), (0, 0), (0, 0), (30, 0))
        shown = self.shown()
        self.assert_close(shown["properties"]["A"], 600 + 50 * math.pi, 1e-6)
        self.assertIn("drawn twice", " ".join(shown["warnings"]))

    def test_outlines_may_touch_at_a_corner(self):
        self.lines((1, 1), (0, 1), (0, 0), (1, 0), (1, 1), (3, 1), (3, 3), (1, 3), (1, 1))
        self.assertEqual(self.properties()["A"], 5)

    def test_units(self):
        for code, size in ((1, 25.4), (2, 304.8), (5, 10), (6, 1000), (13, 0.001), (14, 100)):
            self.start(units=code)
            self.space.add_lwpolyline(SQUARE, close=True)
            self.assert_close(self.shown("--units", "mm")["properties"]["A"], 1e4 * size**2)

    def test_a_gap_is_named(self):
        self.lines(*SQUARE, (0, 0.25))
        message = self.refusal("show", self.saved())
        self.assertRegex(message, r"part.dxf:\d+.*gap of 0.25 between \(0, 0\) and \(0, 0.25\)")

    def test_a_fork_is_named(self):
        self.lines(*SQUARE, (0, 0), (100, 100))
        self.assertIn("forks at (0, 0)", self.refusal("show", self.saved()))

    def test_crossing_loops_are_refused(self):
        self.space.add_lwpolyline(SQUARE, close=True)
        self.space.add_circle((100, 50), 10)
        self.assertRegex(self.refusal("show", self.saved()), r"cross at \(100, [46]0\)")

    def test_unread_geometry_is_refused_by_name(self):
        def hatch():
            self.space.add_hatch().paths.add_polyline_path([(200, 0), (300, 0), (200, 50)])

        for name, draw in (
            ("SPLINE", lambda: self.space.add_spline([(10, 10), (20, 30), (40, 10), (10, 10)])),
            ("bolt", lambda: self.space.add_blockref("bolt", (50, 50))),
            ("HATCH", hatch),
            ("x-y plane", lambda: self.space.add_circle((5, 5), 1, {"extrusion": (0, 1, 1)})),
        ):
            self.start()
            self.drawing.blocks.new("bolt").add_circle((0, 0), 4)
            self.space.add_lwpolyline(SQUARE, close=True)
            draw()
            self.assertIn(name, self.refusal("show", self.saved()))

    def test_what_is_no_outline_is_named_and_left_out(self):
        self.space.add_lwpolyline(SQUARE, close=True)
        self.space.add_text("Träger")
        self.space.add_linear_dim((0, -10), (0, 0), (100, 0)).render()
        self.space.add_hatch().paths.add_polyline_path(SQUARE)
        self.space.add_line((50, -5), (50, 105), {"linetype": "CENTER"})
        self.drawing.layers.add("Old").freeze()
        self.space.add_circle((50, 50), 9, {"layer": "OLD"})
        self.drawing.blocks.new("unused").add_circle((9, 9), 4)
        self.drawing.layout().add_circle((20, 20), 5)
        done = self.run_program("show", self.saved())
        for words in ("1 TEXT", "1 DIMENSION", "1 HATCH", "centre line", "frozen", "paper space"):
            self.assertIn(words, done.stderr)
        self.assertEqual(self.properties()["A"], 1e4)

    def test_damaged_files(self):
        self.assertIn("no outline", self.refusal("show", self.saved()))
        self.space.add_circle((0, 0), 12.5)
        text = (self.folder / self.saved()).read_text()
        for damaged, words in (
            (text[: text.index("12.5") + 2], "cut short"),
            (text.replace("12.5", "12,5"), "decimal comma"),
            (text.replace(" 40\n12.5\n", ""), "no radius"),
            ("section plate\n", "not an ASCII DXF"),
        ):
            self.assertIn(words, self.refusal("show", self.write("bad.dxf", damaged)))
        self.drawing.saveas(self.folder / "binary.dxf", fmt="bin")
        self.assertIn("binary", self.refusal("show", "binary.dxf"))


class Writing(DxfCase):
    def check(self, *target, relative=1e-11):
        expected = self.json("show", *target)
        unit = expected["units"]["length"]
        self.run_program("draw", *target, "-o", "out.dxf")
        drawing, auditor = recover.readfile(self.folder / "out.dxf")
        self.assertFalse(auditor.errors or auditor.fixes)
        self.assert_matches_ezdxf(expected["properties"], drawing.modelspace())
        again = self.json("show", "out.dxf", "--units", unit)["properties"]
        self.assert_same_section(again, expected["properties"], relative)
        return drawing

    def test_arcs_and_ellipses_are_exact(self):
        text = """units in
            add polygon (0, 0) fillet=10 (100, 0) arc=70 (100, 60) (0, 60)
            cut ellipse a=10 b=25 rotate=30 at=(10, 60)
            add semi-ellipse a=20 b=9 flip=vertical at=(50, 0)
            cut circle r=5 at=(30, 20)
            cut ellipse a=4 b=9 flip=horizontal rotate=10 at=(70, 30)
            """
        drawing = self.check(self.write("plate.sbk", text))
        self.assertEqual(drawing.units, 1)
        kinds = {entity.dxftype() for entity in drawing.modelspace()}
        self.assertEqual(kinds, {"LWPOLYLINE", "CIRCLE", "ELLIPSE"})

    def test_a_function_edge_becomes_chords_and_says_so(self):
        name = self.write("curve.sbk", "add region x=(0, 40) top=5*sqrt(x)\n")
        self.check(name, relative=1e-6)
        self.assertIn("chords", self.run_program("draw", name, "-o", "out.dxf").stderr)

    def test_a_profile_is_one_closed_polyline(self):
        self.run_program("draw", "IPE 300", "-o", "out.dxf")
        (outline,) = ezdxf.readfile(self.folder / "out.dxf").modelspace()
        self.assertEqual((outline.closed, len(outline)), (True, 16))
        self.assert_close(self.json("show", "out.dxf")["properties"]["Ix"], 83561091.86)
