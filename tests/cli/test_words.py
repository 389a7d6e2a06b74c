"""Sizes, names and commands as people write them."""

from math import pi, sqrt

from harness import Case

PLATE = "add rectangle b=30 h=60\n"
SPAN = "units m\nlength 6\npin A at=0\nroller B at=6\n"


class Sizes(Case):
    def inches(self, *sizes):
        """The values of the sizes, and the messages."""
        text = "units in\nlet b = 6\n" + "".join(f"ask q{i} = {s}\n" for i, s in enumerate(sizes))
        return list(self.answers(text).values()), self.run_program("solve", "-", stdin=text).stderr

    def hold(self, expected):
        values, messages = self.inches(*expected)
        for (size, value), found in zip(expected.items(), values, strict=True):
            with self.subTest(size=size):
                self.assert_close(found, value, 1e-13)
        return messages

    def test_mixed_numbers_and_marks_are_read_in_silence(self):
        self.assertEqual("", self.hold({
            "3 1/2 in": 3.5, "3½ in": 3.5, '3 ½"': 3.5, '3-1/2"': 3.5, '¾"': 0.75, '3/8"': 0.375,
            "3 1/3 in": 10 / 3, '6"': 6, "6''": 6, "6″": 6, "2'": 24, "2'-6\"": 30, "2' 6\"": 30,
            "2'6-1/2\"": 30.5, "2'-6 1/2\"": 30.5, "2 ft 6 in": 30, "2′ 7″": 31, "2’-6”": 30,
            "2'-0\"": 24, "2'-1/2\"": 24.5, "-2'-6\"": -30, '-1-1/2"': -1.5, "5'-2'": 36,
            "2*1'-6\"": 36, '(1 + 2)"': 3}))

    def test_differences_stay_differences_in_silence(self):
        self.assertEqual("", self.hold({
            "3 - 1/2 in": 2.5, "2 ft - 6 in": 18, "b/3-1/2 in": 1.5, "b-1/2 in": 5.5,
            "3 in*(1-1/3)": 2, "3-3/2 in": 1.5}))

    def test_a_hyphen_that_could_be_either_is_told_of(self):
        self.assertIn("notice: 3-1/2 is read as the mixed number 3.5", self.hold({"3-1/2 in": 3.5}))
        for size, value in ("3-1/2", 2.5), ("b*3-1/2 in", 17.5), ("2 ft-6 in", 18):
            self.assertIn("warning: this subtracts", self.hold({size: value}))
        for size, cause in (("2' - 6\"", "one size or a difference"), ("2'-6", "have no unit"),
                            ("2'-14\"", "fewer than 12")):
            self.assertIn(cause, self.refusal("solve", "-", stdin=f"ask q = {size}"))

    def test_an_inch_mark_is_told_from_a_text(self):
        text = ('units in\nvary b = 3-1/2", 4 1/2"\nvary h = 1\'-6" to 2\' step 3"\n'
                'require b > 1" and h > 2" "why"\nrequire b<50"glued"\nrequire b<50" spaced"\n'
                'text "It is {b + 1/2"} by {2\\"}."\n'
                'add polygon (0, 0) (b, 0) (3½", 1\' 6") (-1-1/2", h) # a "note"\n'
                'ask z = A/2" "half"\n')
        self.assert_close(self.answers(text)["z"], (3.5 + 5) / 2 * 18 / 2)
        self.assertIn("It is 4 in by 2 in.", self.output("solve", "-", stdin=text))
        self.assertIn("inch mark", self.refusal("solve", "-", stdin='text "A 6" plate"'))

    def test_find_takes_them(self):
        self.assertIn("d ≤ 6.5 in, b > 3.5 in", self.output("find", "W", 'd<=6-1/2"', "b>3½″"))


class Words(Case):
    def test_textbook_names_of_properties(self):
        asked = {"Imax": 540000, "Imin": 135000, "Ixx": 540000, "xbar": 15, "ȳ": 30, "area": 1800,
                 "rmin": 30 / sqrt(12), "Jo about origin": 2700000, "ko about origin": sqrt(1500)}
        found = self.answers(PLATE + "".join(f"ask {name}\n" for name in asked))
        for name, value in asked.items():
            self.assert_close(found[name.split()[0]], value)

    def test_a_files_own_names_come_first(self):
        text = PLATE + "let xbar = 7\nask Imax = 2*Ix\nask Sx = 5\nask a = Imax + Sx about origin\n"
        self.assert_close(self.answers(text + "ask xbar")["a"], 1080005)
        self.assertEqual(self.answers(text + "ask xbar")["xbar"], 7)

    def test_words_of_beams(self):
        text = ("units m\nL = 6\nspan L\npinned A at=0\nroller B at=L\nmoment 12 at=3\nudl 2\n"
                "ask M(2)\nask v = V(1 m)")
        found = self.answers(text)
        self.assert_close(found["M"], 8 * 2 - 2 * 2 * 1)
        self.assert_close(found["v"], 8 - 2)

    def test_other_words_lead_to_the_right_one(self):
        for text, mend in ((PLATE + "ask Sx", "Wel_x"), (PLATE + "let s = 5/Zx", "Wpl_x"),
                           (PLATE + "ask Jo", "Ip about origin"), (PLATE + "ask centroid", "cx"),
                           (PLATE + "axis s x=0\nask Ixx about s", "I, k or Q"),
                           (PLATE + "find Ix", "ask Ix"), (PLATE + "rotate=30", "join the two"),
                           (SPAN + "ask Ay", "A.Ry"), (SPAN + "ask R_B", "B.Ry"),
                           (SPAN + "ask V(x)", "diagrams"), ("length = 6", "length 6"),
                           ("add square b=5", "rectangle"), ("add rect b=1 h=2", "rectangle")):
            with self.subTest(text=text):
                self.assertIn(mend, self.refusal("solve", "-", stdin=text).partition("hint:")[2])


class FirstGuesses(Case):
    def test_sizes_on_the_command_line(self):
        for words, area in (("show rectangle 100 200", 20000), ("show rect 100x200", 20000),
                            ("show rect 10 x 20 cm", 20000), ("circle r=2", 4 * pi),
                            ("show rectangle b = 100 h = 200", 20000),
                            ("show rectangle b=3 1/2 in h=2 ft 6 in -u in", 105)):
            with self.subTest(words=words):
                row = self.output(*words.split(), "--csv", "-c", "A").splitlines()[-1]
                self.assert_close(float(row.split(",")[-1]), area, 1e-5)
        self.assertIn("r (radius) or d", self.refusal("show", "circle", "50"))

    def test_columns_take_textbook_names(self):
        self.assertEqual(self.output("IPE300", "-c", "Imax"), self.output("IPE300", "-c", "I1"))

    def test_commands(self):
        self.assertEqual(self.output("IPE300"), self.output("show", "IPE 300"))
        self.assertEqual(self.output("IPE", "300"), self.output("show", "IPE 300"))
        self.assertEqual(self.output("search", "IPE"), self.output("find", "IPE"))
        self.assertIn("sectionbook solve a.sbk", self.refusal("a.sbk", status=2))
        self.assertIn("did you mean remove?", self.refusal("delete", "x", status=2))

    def test_only_related_profiles_are_offered(self):
        for name in "T 100", "2x4", "100x200", "q3", "R 20", "pipe":
            self.assertNotIn("did you mean", self.refusal("show", name))
        for name, meant in ("IEP 300", "IPE 300"), ("305x165x40", "UB 305x165x40"):
            self.assertIn("did you mean " + meant, self.refusal("show", name))
