"""Warnings of what is allowed but probably not meant, and silence where it is meant."""

from harness import Case

PLATE = "add rectangle b=100 h=200\n"
SPAN = "length 6 m\npin A at=0\n"
SOUND = SPAN + "roller B at=6 m\n"


class Slips(Case):
    def messages(self, text):
        return self.run_program("solve", "-", "--json", stdin=text).stderr

    def test_each_warning_names_its_mend(self):
        for text, mend in (
                (SPAN + "roller B at=6\nload 10 kN/m", "write 6 m"),
                ("let a = 2\n" + SOUND + "force 5 at=a", "write 2 m"),
                (SOUND + "load 10", "write 10 kN/m"),
                (SOUND + "couple 12 at=3 m", "write 12 kN*m"),
                ("units m\nlength 6000\npin A at=0\nroller B at=6000 mm\nload 1", "write 6000 mm"),
                ("add rectangle b=2 in h=4", "write 4 in"),
                ("add rectangle b=20 cm h=40", "write 40 cm"),
                ("units m\nadd rectangle b=100 mm h=200", "write 200 mm"),
                ("add rectangle b=4 in h=6 in\ncut circle d=1 in at=(2, 3) partial", "write 3 in"),
                ("units m\nlength 6\nfixed A at=0\nload 10\n" + PLATE, "h=200 mm"),
                ("length 6\nfixed A at=0\nforce 1 at=6\n" + PLATE, "length 6 m"),
                (PLATE + "ask Ix about origin\nask Jo = Ix + Iy", '"about origin"'),
                (PLATE + "ask Ix about bottom\nask I0 = Ix - A*cy^2", '"about bottom"'),
                (PLATE + "ask J about origin", "write Ip"),
                (PLATE + "letters J\nask J", "write Ip")):
            with self.subTest(text=text):
                self.assertRegex(self.messages(text), "warning: .*" + mend.replace("*", r"\*"))

    def test_what_is_meant_stays_silent(self):
        for text in (
                SPAN + "roller B at=6000\nload 0.01\n" + PLATE,
                "units m\nlength 6\nfixed A at=0\nforce 1 at=50 mm\nload 2 from=1 to=3",
                "units in\nadd rectangle b=2 h=12.7 mm",
                "add rectangle b=1 m h=20",
                PLATE + "cut circle d=1 in at=(50, 100)",
                PLATE + "ask Ix about origin\nask Jo = Ix + Iy about origin",
                PLATE + "ask Ix about origin\nask Jc = Ix + Iy about centroid",
                PLATE + "ask Ix about origin\nask again = Ix + A*cy^2",
                PLATE + "ask Ix\nask Ix about origin\nask Jc = Ix + Iy",
                PLATE + "ask Ib = Ix about origin\nask ratio = Ib/Ix",
                PLATE + "ask J",
                PLATE + "letters J\nask Ip\nask J",
                "add circle r=10\nletters J\nask J"):
            with self.subTest(text=text):
                self.assertEqual(self.messages(text), "")

    def test_show_warns_too(self):
        self.assertIn("write 4 in", self.run_program("show", "rectangle", "b=2in", "h=4").stderr)
