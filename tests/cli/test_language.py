"""What the language means: expressions, units, placement, questions and unknowns."""

from math import atan2, cos, degrees, pi, radians, sin, sqrt

from harness import Case

PLATE = "add rectangle b=80 h=60\n"


class Language(Case):
    def hold(self, text, relative=1e-11, **expected):
        answers = self.answers(text)
        for name, value in expected.items():
            with self.subTest(text=text, name=name):
                self.assertAlmostEqual(answers[name], value, delta=relative * (abs(value) or 1))

    def solved(self, text):
        return self.json("solve", "-", stdin=text)["problems"][-1]

    def test_expressions(self):
        cases = {
            "-2^2": -4, "2^3^2": 512, "2^-1": 0.5, "8/4/2": 1, "1 - 2 - 3": -4, "2**3": 8,
            "3b/4": 6, "2b^2": 128, "4b/3pi": 32 / (3 * pi), "2(b + 1)": 18, "2sqrt(9)": 6,
            "2 in": 50.8, "20mm": 20, "3/8 in": 9.525, "1/2in": 12.7, "(1 + 1/2) in": 38.1,
            "2 cm4": 2e4, "2 cm^4": 2e4, "2×10⁶ cm⁴": 2e10, "2*10^-2 m": 20, "4m": 12, "4 m": 4000,
            "b² − π": 64 - pi, "√2·3": 3 * sqrt(2), "2πb": 16 * pi, "1e−3": 0.001, ".5": 0.5,
            "1000 kg * 9.81 m/s2": 9.81, "1 kip": 4.4482216152605, "2 kN/cm": 0.2, "3 N*cm": 0.03,
            "sin(30)": 0.5, "sin(30°)": 0.5, "sin(pi/6)": 0.5, "cos(1 rad)": cos(1),
            "sin(30*pi/180)": 0.5, "sin(180/pi)": sin(1), "atan2(1, 1)": 45, "sin(asin(0.3))": 0.3,
            "min(3, 1, 2)": 1, "floor(0.3/0.1)": 3, "if(1 < b < 9, 1, 1/0)": 1, "0.3 - 0.1 - 0.2": 0,
        }
        asks = "".join(f"ask q{i} = {text}\n" for i, text in enumerate(cases))
        answers = self.answers(asks + "let b = 8\nlet m = 3\n")
        for i, (text, value) in enumerate(cases.items()):
            with self.subTest(text):
                self.assert_close(answers[f"q{i}"], value, 1e-14)

    def test_answers_carry_units(self):
        text = PLATE + "let t = 5\ncut circle r=t at=(20, 20)\nlet n = 3\n"
        units = {
            "A": "mm2", "theta": "deg", "mass": "kg/m", "q = Ix/t": "mm3", "A/gross.A": "",
            "p = 100*(1 - A/gross.A)": "%", "u = n*A": "mm2", "w = mass*9.81 m/s2": "kN/mm",
            "c = Ix unit=cm4": "cm4", "W = Ix/150": "mm4", "Z = Ix/150 mm": "mm3", "2*Ix": "mm4", "s = 10 kN/A": "MPa",
        }
        answers = self.solved(text + "".join(f"ask {ask}\n" for ask in units))["answers"]
        self.assertEqual([answer["unit"] for answer in answers], list(units.values()))
        area = 4800 - 25 * pi
        self.hold(text + "ask mass\nask s = 10 kN/A\nask a = A unit=in2\nask w = mass*10 m/s2",
                  mass=area * 7850e-6, s=1e4 / area, a=area / 25.4**2, w=area * 7850e-11)
        self.hold(PLATE + "density 2700 kg/m3\nask mass", mass=4800 * 2700e-6)

    def test_placement_flips_then_turns_then_moves(self):
        x, y = -10, 20
        turn = radians(30)
        self.hold("add triangle b=30 h=60 flip=horizontal rotate=30 at=(5, 7)\nask cx\nask cy",
                  cx=5 + x * cos(turn) - y * sin(turn), cy=7 + x * sin(turn) + y * cos(turn))
        self.hold("add rectangle b=40 h=10 rotate=90 anchor=top-right at=(1, 2)\nask cx\nask cy",
                  cx=-4, cy=-18)
        self.hold("add circle d=20 as c\nadd rectangle b=c.r h=2 anchor=bottom at=(c.cx, c.top)\n"
                  "ask depth\nask A", depth=22, A=100 * pi + 20)

    def test_a_stored_section_is_converted_and_keeps_its_cuts_to_itself(self):
        text = ("section frame\nunits cm\nadd rectangle b=4 h=4\ncut rectangle b=2 h=2 at=(1, 1)\n"
                "problem p\nadd circle r=5 at=(20, 20)\nadd frame\nask A\n")
        self.hold(text, A=1200 + 25 * pi)

    def test_axes(self):
        ix, iy = 80 * 60**3 / 12, 60 * 80**3 / 12
        self.hold(PLATE + "point O at=(80, 0)\naxis s x=-10\naxis d at=(0, 0) angle=45\n"
                  "ask p = Ip about O\nask s = I about s\nask d = I about d\nask t = Ix angle=30\n"
                  "ask u = Ixy angle=30\nask f = cy about top\nask q = Qy about right\n"
                  "ask a = theta about origin",
                  p=4 * (ix + iy), s=iy + 4800 * 50**2, d=2 * (ix + iy) - 4800 * 1200,
                  t=0.75 * ix + 0.25 * iy, u=(ix - iy) / 2 * sin(radians(60)), f=-30, q=-40 * 4800,
                  a=degrees(atan2(-4800 * 1200, 2 * (ix - iy))) / 2)

    def test_a_small_section_far_away_keeps_its_digits(self):
        near = "add rectangle b=0.3 h=0.1 at=({0}, {0})\nadd circle r=0.1 at=({0} + 0.1, {0} + 0.15)\n"
        asks = "ask A\nask Ix\nask Ixy\nask Wel_y\nask Wpl_x\nask perimeter\nask e = cy about bottom\n"
        self.hold(near.format("1e8") + asks, 1e-9, **self.answers(near.format(0) + asks))
        self.hold("add polygon (1e8, 1e8) (100000000.3, 1e8) (1e8, 100000000.1)\nask Ix", 1e-9,
                  Ix=0.3 * 0.1**3 / 36)

    def test_polygons_with_fillets_and_arcs(self):
        self.hold("add polygon (0, 0) (0, 20) fillet=5\n  # the far side\n  (30, 20) arc=-180 (30, 0)\nask A",
                  A=600 - 25 * (1 - pi / 4) + 50 * pi)
        (answer,) = self.solved("symbol a = 5\nadd polygon (0, 0) (4a, 0) fillet=a (4a, 4a) (0, 4a)\nask A")["answers"]
        self.assertEqual(answer["exact"], "(pi/4 + 15)*a^2")

    def test_curves_take_radians_where_they_are_written_so(self):
        self.hold("add region x=(0, 6) top=3*sin(pi*x/6)\nask A\nask cy", A=36 / pi, cy=3 * pi / 8)
        self.hold("add region x=(0, pi) top=sin(x)\nask A", A=2)
        self.hold("add region y=(0, 180) right=sin((y) deg)\nask A", A=360 / pi)

    def test_no_exact_form_rests_on_a_coincidence(self):
        text = ("symbol a = 30\nsymbol b = 30\nadd rectangle b=10 h=a\n"
                "add rectangle b=10 h=b at=(10, 0)\nask A\nask Ix about top\n")
        area, moment = self.solved(text)["answers"]
        self.assertEqual(area["exact"], "10*(a + b)")
        self.assertNotIn("exact", moment)
        self.assert_close(moment["value"], 20 * 30**3 / 3)

    def test_plastic_moduli_and_perimeters_in_symbols(self):
        cases = {
            "add rectangle b=2a h=3a\nask Wpl_x": "9*a^3/2",
            "add circle r=a\nask Wpl_y": "4*a^3/3",
            "add rectangle b=a h=4a\nadd rectangle b=2a h=a at=(0, 4a)\nask Wpl_x": "8*a^3",
            "add semicircle r=a\nask perimeter": "(pi + 2)*a",
        }
        for text, form in cases.items():
            self.assertEqual(self.solved("symbol a = 10\n" + text)["answers"][0]["exact"], form)

    def test_the_first_variant_is_the_first_that_is_accepted(self):
        self.hold("vary b = 80 to 160 step 10\nvary r = 20, 25\nadd rectangle b=b h=60\n"
                  "cut circle r=r at=(b/2, 30)\nrequire r < b/5\nask b\nask r", b=110, r=20)
        self.hold("vary h = 1 to 99\nadd rectangle b=12 h=h\nrequire Ix > 1000\nask h", h=11)
        self.hold('vary beam = "IPE 300", "IPE 200"\nadd beam\nask depth', depth=300)

    def test_unknowns(self):
        self.hold("unknown h\nadd rectangle b=12 h=h\ngiven Ix = 1e6\nask h", h=100)
        self.hold("unknown x\nrequire x < -1\ngiven x^2 = 4\nask x", x=-2)
        self.hold("vary e = 1 to 9\nunknown x\nrequire x > 7\ngiven x = 2*e\nask x", x=8)
        self.hold("unknown x from=0\ngiven x^2 = 2\nask x", x=sqrt(2))
        self.hold("unknown x\ngiven (x - 3)^2 = 0\nask x", 1e-7, x=3)
        self.hold("unknown b\nunknown h\nadd rectangle b=b h=h\ngiven A = 600\ngiven Ix = 45000\n"
                  "ask b\nask h", b=20, h=30)
        (answer,) = self.solved("symbol a = 7\nunknown h\nadd triangle b=a h=h\ngiven A = a^2\nask h")["answers"]
        self.assertEqual(answer["exact"], "2*a")

    def test_pasted_text_reads_like_typed(self):
        pasted = "PROBLEM p “Plate”\r\n\tAdd\u00a0Rectangle b=2×40 h=60 Rotate=90° AT=(−5,\u20090)\r\n"
        clean = 'problem p "Plate"\nadd rectangle b=80 h=60 rotate=90 at=(-5, 0)\n'
        for encoding in ("utf-8-sig", "utf-16", "utf-16-be"):
            name = self.write("pasted.sbk", pasted.encode(encoding))
            self.assertEqual(self.json("solve", name)["problems"][0], self.solved(clean))
        name = self.write("old.sbk", clean.replace("80", "2×40").encode("cp1252"))
        self.assertEqual(self.json("solve", name, env={"LC_ALL": "de_DE.UTF-8"})["problems"][0], self.solved(clean))

    def test_text_shows_values_with_their_units(self):
        text = ('let b = 80\nlet n = 3\nadd rectangle b=b h=20*n\nask A\n'
                'text "{b} or {b} mm or {b as cm}, {n} times {{b}}; $5 and $6, \\"$b^2$\\""')
        self.assertIn('80 mm or 80 mm or 8 cm, 3 times {b}; $5 and $6, "b²"',
                      self.output("solve", "-", stdin=text).replace("\u00a0", " "))

    def test_a_shape_of_the_users_own(self):
        shape = ("shape kite\nparam b\nparam h\nadd polygon (0, -h) (b, 0) (0, h) (-b, 0)\n"
                 "formula A = 2*b*h\nformula Ix = {}\nproblem p\nadd kite b=3 h=2 in\nask Ix\n")
        self.hold(shape.format("b*h^3/3"), Ix=50.8**3)
        self.assertRegex(self.refusal("solve", "-", stdin=shape.format("b*h^3/4")),
                         "stdin:6:14: error: the formula for Ix gives")
