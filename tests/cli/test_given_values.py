"""A question holds every value that its answers need, and repeats none."""

from harness import Case

BEAM = "units m kN\nlength 10\npin A at=0\nroller B at=10\nload 15\n"
PLATE = "add rectangle b=100 h=60\n"
DEPTH = "unknown h from=1 to=500\nadd rectangle b=100 h=h\n"


class GivenValues(Case):
    def question(self, text):
        """Which check must find complete."""
        self.write("p.sbk", "problem p\n" + text)
        report = self.json("check", "p.sbk")
        self.assertEqual([f["message"] for f in report["items"][0]["findings"]], [], text)
        return " ".join(self.output("solve", "p.sbk").split("\nSolution\n")[0].split())

    def test_what_a_hidden_formula_needs_is_given(self):
        for text, given in [
            (BEAM + 'let s = 12 MPa\nask S = Mmax/s unit=cm3 "the modulus"\n', "s = 12 MPa"),
            (BEAM + 'let f = 250 MPa\nlet n = 1.6\nlet s = f/n\nask S = Mmax/s "the modulus"\n',
             "f = 250 MPa and n = 1.6"),
            (BEAM + 'ask S = Mmax/(24 ksi) unit=in3 "the modulus"\n', "a stress of 24 ksi"),
            (BEAM + 'text "It is of steel."\nlet s = 10 MPa\nask M = Mmax\nask S = M/s\n', "s = 10 MPa"),
            (BEAM + 'let s = 15 MPa\nask S = Mmax/s "the modulus"\n', "s = 15 MPa"),
            (BEAM + 'let a = 3 m\nask M at=a "the moment at the splice"\n', "a = 3 m"),
            ('let t = 11\nadd rectangle b=2*t h=60\nask n = A/t "the ratio"\n', "t = 11 mm"),
            ("let h = 60\nadd rectangle b=100 h=h\nhide h\nask Ix\n", "h = 60 mm"),
            ("let h = 60\nadd rectangle b=100 h=h\nhide 60\nask Ix\n", "h = 60 mm"),
            ("let b = 9\nlet h = 60\nadd rectangle b=b h=h\nhide dimensions\nask Ix\n",
             "b = 9 mm and h = 60 mm"),
            (DEPTH + 'let W = 80 cm3\ngiven Wel_x = W\nask h "the depth"\n', "W = 80 cm³"),
        ]:
            self.assertIn(f"Given: {given}.", self.question(text))

    def test_a_condition_is_printed_where_the_words_leave_out_its_value(self):
        text = DEPTH + 'given Ix = 500 cm4\nask h "the depth"\n'
        self.assertIn("Choose h so that", self.question(text))
        self.assertNotIn("Choose", self.question('text "It needs 5,000,000 mm4."\n' + text))

    def test_what_the_text_or_the_figure_gives_is_not_repeated(self):
        for text in [
            BEAM + 'let s = 12 MPa\ntext "At most {s as ksi}."\nask S = Mmax/s "the modulus"\n',
            BEAM + 'let s = 12 MPa\nask S = Mmax/s "the modulus for {s}"\n',
            BEAM + 'text "At most 12 N/mm²."\nask S = Mmax/(12 MPa) "the modulus"\n',
            BEAM + 'ask w = A.Ry/(10 m) "half the load per length"\n',
            'let h = 60\nadd rectangle b=100 h=h\nask b = A/h "the width"\n',
            'let r = 7\nadd circle r=r\nask n = A/r "the ratio"\n',
            'let h = 60\ntext "Its area is {100 mm*h}."\nadd rectangle b=100 h=h\nhide h\nask Ix\n',
        ]:
            self.assertNotIn("Given", self.question(text), text)

    def test_an_answer_is_not_given_away(self):
        text = 'let P = 7 kN\nlet Q = 3*P\ntext "Three loads act."\nask Q\n'
        self.assertIn("Given: P = 7 kN.", self.question(text))

    def test_check_warns_of_a_hidden_size_that_has_no_name(self):
        self.write("p.sbk", "problem p\n" + PLATE + "hide 60\nask Ix\n")
        (finding,) = self.json("check", "p.sbk")["items"][0]["findings"]
        self.assertEqual((finding["level"], finding["line"]), ("warning", 3))
        self.assertIn("does not give 60 mm", finding["message"])
        self.assertIn("text line", finding["hint"])
        self.run_program("check", "p.sbk", "--strict", status=1)
        self.question('text "It is 6 cm deep."\n' + PLATE + "hide 60\nask Ix\n")
        self.question('text "Its area is 6000 mm2."\n' + PLATE + "hide 60\nask depth\n")
