"""How a solution splits a figure. The printed tables are held against Green's theorem in Python."""

import math
import random
import re

import printed
from harness import Case

L_SHAPE = "(0,0) (90,0) (90,30) (30,30) (30,100) (0,100)"
PENTAGON = "(0,10) (50,0) (90,30) (60,80) (10,60)"


def integrals(points):
    """The area and the first moments ∫x dA and ∫y dA of a counter-clockwise polygon."""
    area = x_moment = y_moment = 0
    for (x, y), (u, v) in zip(points, points[1:] + points[:1]):
        cross = x * v - u * y
        area += cross / 2
        x_moment += (x + u) * cross / 6
        y_moment += (y + v) * cross / 6
    return area, x_moment, y_moment


def skyline(dice):
    """Columns side by side, each overlapping the last: counter-clockwise corners, and how many."""
    count = dice.randrange(2, 6)
    xs = [0]
    for _ in range(count):
        xs.append(xs[-1] + dice.randrange(20, 60, 10))
    tops = dice.sample(range(20, 140, 20), count)
    bottoms = [dice.choice([0, 0, -20, -40]) for _ in range(count)]
    points = [(x, bottoms[i]) for i in range(count) for x in xs[i : i + 2]]
    points += [(x, tops[i]) for i in reversed(range(count)) for x in (xs[i + 1], xs[i])]
    points = [p for p, q in zip(points, points[1:] + points[:1]) if p != q]
    around = zip(points[-1:] + points[:-1], points, points[1:] + points[:1])
    return [p for o, p, q in around if o[0] != q[0] and o[1] != q[1]], count


def finished(points, corners, size, rounded):
    """The outline with those corners chamfered or filleted: its text, and a fine polygon."""
    words, outline = [], []
    for i, (x, y) in enumerate(points):
        ends = []
        for u, v in (points[i - 1], points[(i + 1) % len(points)]):
            length = math.hypot(u - x, v - y)
            ends.append(((u - x) * size / length, (v - y) * size / length))
        (ax, ay), (bx, by) = ends
        if i not in corners:
            words.append(f"({x}, {y})")
            outline.append((x, y))
        elif rounded:
            words.append(f"({x}, {y}) fillet={size}")
            for step in range(401):
                c, s = math.cos(step * math.pi / 800), math.sin(step * math.pi / 800)
                outline.append((x + ax * (1 - s) + bx * (1 - c), y + ay * (1 - s) + by * (1 - c)))
        else:
            outline += [(x + ax, y + ay), (x + bx, y + by)]
            words += [f"({u:g}, {v:g})" for u, v in outline[-2:]]
    return " ".join(words), outline


def rows(page):
    """The shapes in the first table of parts."""
    names = re.findall(r"^ +(\d+)\s+([A-Z][\w ()-]*?)  ", page.replace("\u00a0", " "), re.M)
    return list(dict(names).values())


class Split(Case):
    def page(self, *lines):
        text = "\n".join(["problem p", *lines])
        return self.output("solve", "-", stdin=text).replace("\u00a0", " ")

    def assert_parts(self, line, *shapes):
        page = self.page(line, "ask cx", "ask cy")
        self.assertEqual(rows(page), list(shapes), page)

    def test_straight_figures_take_the_fewest_parts(self):
        plate, hole, wedge = "Rectangle", "Rectangle (cut)", "Triangle"
        self.assert_parts(f"add polygon {L_SHAPE}", plate, plate)
        self.assert_parts("add tee d=6 b=9 tw=3 tf=1.5 anchor=bottom", plate, plate)
        self.assert_parts("add angle d=90 b=60 t=10 anchor=top-left flip=vertical", plate, plate)
        self.assert_parts("add channel d=90 b=40 t=10 anchor=bottom rotate=90", plate, hole)
        self.assert_parts("add polygon (0,0) (60,0) (60,20) (40,40) (0,40)", plate, "Triangle (cut)")
        self.assert_parts("add polygon (0,0) (60,0) (25,40) (0,40)", plate, wedge)
        self.assert_parts("add polygon (0,0) (80,0) (80,40) (40,70) (0,40)", plate, wedge)
        self.assertEqual(rows(self.page("add i-section d=90 b=60 t=10", "ask Ix")), [plate] * 3)
        self.assertIn("part 1 less part 2", self.page("add box d=90 b=60 t=10", "ask Ix"))

    def test_a_fillet_is_a_square_less_a_quarter_circle(self):
        line = "add polygon " + L_SHAPE.replace("(30,30)", "(30,30) fillet=15")
        self.assert_parts(line, "Rectangle", "Rectangle", "Rectangle", "Quarter circle (cut)")

    def test_a_right_triangle_stands_on_its_right_angle(self):
        for line in ["add polygon (0,0) (6,8) (0,8)", "add triangle b=6 h=8 c=6 flip=horizontal"]:
            page = self.page(line, "ask cx", "ask Iy")
            self.assertNotIn("apex", page)
            self.assertIn("b/3", page)
            self.assertIn("hb³/36", page)

    def test_a_shape_that_is_the_subject_keeps_its_formulas(self):
        self.assertIn("(b₁ + b₂)", self.page("add trapezoid b1=70 b2=30 h=40", "ask cy"))
        self.assertNotIn("Rectangle", self.page('add "IPE 200"', "ask Ix"))

    def test_a_lens_is_two_segments_whose_angles_are_worked(self):
        page = self.page("add circle r=60", "cut circle r=45 at=(50, 0) partial", "ask cx")
        self.assertEqual(rows(page), ["Circle"] + ["Circular segment (cut)"] * 2)
        angles = [float(a) for a in re.findall(r"arccos.* = ([\d.]+)°", page)]
        for angle, cosine in zip(angles, [925 / 4500, 4075 / 6000], strict=True):
            self.assert_close(angle, 2 * math.degrees(math.acos(cosine)), 1e-3)

    def test_a_keyway_is_a_rectangle_and_a_segment(self):
        page = self.page("add circle r=30", "cut rectangle b=12 h=20 at=(-6, 22) partial", "ask cy")
        self.assertEqual(rows(page), ["Circle", "Rectangle (cut)", "Circular segment (cut)"])
        self.assertIn(f"{math.sqrt(30**2 - 6**2):.2f}", page)

    def test_a_slanted_bar_counts_whole_less_its_overlap(self):
        bar = "add rectangle b=20 h=120 rotate=25 anchor=centroid at=(75, 25) partial"
        page = self.page("add rectangle b=120 h=30", bar, "ask cx")
        self.assertEqual(rows(page), ["Rectangle", "Rectangle", "Parallelogram (cut)"])
        self.assertRegex(page, r"20/\(?cos 25°\)? = 22\.0676")
        self.assertRegex(page, r"2  Rectangle +2400\.?0* +75 ")
        self.assertNotIn("91.29", page)

    def test_a_right_triangle_has_no_apex_offset_however_it_is_turned(self):
        page = self.page("add rectangle b=90 h=60", "cut triangle b=30 h=15 rotate=180 at=(90, 60)", "ask cx")
        self.assertIn("triangle, cut out, with b = 30 mm and h = 15 mm.", page)

    def test_a_design_in_letters_runs_forwards(self):
        page = self.page("symbol r=30", "unknown h", "add semicircle r=r rotate=180",
                         "add triangle b=2*r h=h c=r at=(-r, 0)", "given cy = 0", "ask h")
        self.assertLess(page.index("h²r/3"), page.index("Condition"))
        self.assertIn("h = √2·r", page)

    def test_splits_hold_in_letters(self):
        page = self.page("symbol a=20", "add channel d=6*a b=3*a t=a", "ask Iy")
        self.assertIn("part 1 less part 2", page)
        self.assertIn("217a⁴/30", page)
        page = self.page("symbol r=30", "add circle r=r", "cut circle r=r at=(r, 0) partial", "ask A")
        self.assertIn("(π/3 + √3/2)r²", page)

    def test_letters_that_agree_by_chance_are_kept_apart(self):
        """At the stated values the apex is midway and the two sides are equally high."""
        symbols = ["symbol b=80", "symbol c=40", "symbol p=30", "symbol q=30"]
        page = self.page(*symbols, "add polygon (0,0) (b,0) (b,q) (c,70) (0,p)", "ask Qy")
        self.assertEqual(rows(page), ["Rectangle", "Triangle (cut)", "Triangle (cut)"])
        for size in ["70 − p", "70 − q", "b − c"]:
            self.assertIn(size, page)

    def test_an_unknown_is_carried_by_the_parts(self):
        outline = L_SHAPE.replace("100", "h")
        page = self.page("unknown h from=31 to=200", f"add polygon {outline}", "given cy = 35", "ask h")
        self.assertIn("h − 30", page)
        self.assertIn(f"{35 + math.sqrt(35**2 + 2400):.2f}", page)

    def test_a_centred_shape_is_measured_from_its_side(self):
        self.assertRegex(self.page("add tee d=120 b=100 t=20", "ask Ix"), r"ΣA = .* = 80 mm")
        page = self.page("add tee d=120 b=100 t=20", "ask Ix about origin")
        self.assertRegex(page, r"(?s)above its bottom.* = 80 mm")

    def test_a_stored_section_gives_its_own_parts_however_it_is_placed(self):
        stored = "section s\nunits cm\nadd rectangle b=1 h=5\nadd triangle b=3 h=1 at=(4, 0) flip=horizontal\n"
        for placing in ["", "flip=vertical", "rotate=90 flip=horizontal", "rotate=35 flip=vertical"]:
            text = f"{stored}problem p\nadd s at=(5, 7) {placing}\nask cx\nask Ixy\n"
            page = self.output("solve", "-", stdin=text)
            self.assertEqual(rows(page), ["Rectangle", "Triangle"], page)

    def test_corners_come_on_request_and_are_numbered_in_the_figure(self):
        self.assertNotIn("Corner", self.page(f"add polygon {PENTAGON}", "ask cx"))
        name = self.write("p.sbk", f"problem p\nmethod corners\nadd polygon {PENTAGON}\nask A\n")
        self.assertIn("Corner", self.output("solve", name))
        self.run_program("draw", name, "--figure", "solution", "-o", "p.pdf")
        self.assertLessEqual(set("12345"), set(self.pdf_text("p.pdf").split()))

    def test_a_ragged_outline_falls_back_on_its_corners(self):
        turns = [(40 + 25 * (i % 2) + i, i * math.tau / 26) for i in range(26)]
        star = " ".join(f"({r * math.cos(t):.1f}, {r * math.sin(t):.1f})" for r, t in turns)
        self.assertIn("Corner", self.page(f"add polygon {star}", "ask A"))

    def test_random_outlines_add_up_and_are_short(self):
        """No split is longer than its columns, with a triangle for each chamfer, or a square and a
        quarter circle for each fillet."""
        dice = random.Random(14)
        cases, text = [], ""
        for number in range(60):
            points, columns = skyline(dice)
            corners = dice.sample(range(len(points)), dice.choice([0, 1, 2, 3]))
            rounded = dice.random() < 0.5
            words, outline = finished(points, corners, 8, rounded)
            cases.append((integrals(outline), columns + len(corners) * (2 if rounded else 1)))
            text += f"problem case{number}\nfigures 7\nadd polygon {words}\nask Qx\nask Qy\nask Ixy\n"
        pages = re.split(r"^case\d+$", self.output("solve", "-", stdin=text), flags=re.M)[1:]
        for page, (expected, bound) in zip(pages, cases, strict=True):
            self.assertTrue(2 <= len(rows(page)) <= bound, page)
            sums = printed.tables(page)[0].sums
            for head, value in zip(["A", "Ax", "Ay"], expected):
                self.assertAlmostEqual(sums[head].value, value, delta=1e-4 * expected[0] * 10 ** len(head))
