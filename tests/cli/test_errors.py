"""Bad input gets its place, its cause and the likely mend; limits are met quickly."""

import os
import resource
import subprocess

from harness import PROGRAM, SANITIZED, Case

PLATE = "add rectangle b=80 h=60\n"

# The text, then the line and column, and what the message must hold.
FAULTS = [
    ("add rectangel b=1 h=2", "1:5", "unknown shape", "did you mean rectangle"),
    ("add polygn (0,0) (1,0) (0,1)", "1:", "polygon"),
    ("ad rectangle b=1 h=2", "1:1", "unknown keyword", "did you mean add?"),
    ("add rectangle b=80", "1:5", "needs h (height)", "b=60 h=40"),
    ("add rectangle b=80 h=-6", "1:22", "must be positive"),
    ("add rectangle b=80 h=0", "1:22", "must be positive"),
    ("add rectangle 80 60", "1:5", "by its name", "b=60 h=40"),
    ("add rectangle width=80 h=6", "1:15", "no parameter width", "did you mean b?"),
    ("add rectangle b=8 h=6 b=7", "1:23", "given twice"),
    ("add circle r=5 d=10", "1:16", "r or d, not both"),
    ("add circle r=5 kg", "1:14", "must be a length, but this is a mass"),
    ("add circle r=5 mm2", "1:14", "but this is an area"),
    ("add circle r=5 mn", "1:16", "unknown unit", "did you mean"),
    ("add circle r=5inches2x", "1:15", "unknown name or unit"),
    ("add circle r=2 mm + 3 kN", "1:14", "a length together with a force"),
    ("add circle r=12,5", "1:16", "decimal comma", "1250.5"),
    ("add circle r=1 at=(1,5, 2,5)", "1:19", "decimal comma"),
    ("let t = 2,5", "1:10", "decimal comma"),
    ("vary t = 1,5, 2,5", "1:11", "decimal comma"),
    ("let a = 2\nask q = 3/4a", "2:9", "multiply or divide"),
    ("let a = 2\nask q = 3 a", "2:11", "3*a"),
    ("let width = 2\nask q = widht", "2:9", "did you mean width?"),
    ("let a = 2\nlet a = 3", "2:5", "has a value already", "line 1"),
    ("ask q = 1/(2 - 2)", "1:9", "divides by zero"),
    ("ask q = sqrt(-4)", "1:9", "negative"),
    ("ask q = tan(90)", "1:9", "no finite value"),
    ("ask q = (1 + 2", "1:9", "not closed"),
    ("ask q = 9^9^9", "1:9", "too large"),
    ('text "open', "1:6", "no closing quote"),
    (PLATE + 'text "a {c} b"', "2:10", "unknown name"),
    (PLATE + "cut circle r=500", "2:1", "nothing is left"),
    ("cut circle r=5", "1:1", "only cuts"),
    (PLATE + "ask IX", "2:5", "did you mean Ix?"),
    (PLATE + "ask Iz", "2:5", "the polar moment is Ip"),
    (PLATE + "ask Ix about botom", "2:14", "did you mean bottom?"),
    (PLATE + "axis s x=3\nask Iy about s", "3:5", "ask I about s"),
    (PLATE + "ask A unit=kN", "2:12", "cannot be given in kN"),
    (PLATE + "add circle r=1 anchor=middle", "2:23", "unknown anchor", "top-left"),
    (PLATE + "require mass < 50", "2:9", "50 kg/m"),
    (PLATE + "problem p\n" + PLATE, "1:1", "before the first header"),
    ("add polygon (0,0) (2,2) (2,0) (0,2)", "1:", "(1, 1)"),
    ("add region x=(-1, 1) top=sqrt(x)", "1:26", "defined"),
    ("add region x=(0, 2) top=x bottom=1", "1:", "cross"),
    ("add ring ro=5 ri=6", "1:5", "inner radius must be less"),
    ("section a\nadd b\nsection b\nadd a", "4:5", "circular reference", "a → b → a"),
    ("problem a\n" + PLATE + "problem A\n" + PLATE, "3:9", "two blocks"),
    ("vary b = 1 to 3\nrequire b > 5\nask b", "2:1", "no values"),
    ("vary b = 2 to 4 in\nask b", "1:10", "no unit"),
    ("vary b = 1, 2\nvary c = 1 to b\nask b", "2:15", "which varies"),
    ("unknown x\ngiven x^2 = 4\nask x", "2:1", "more than one solution: x = -2; x = 2"),
    ("unknown x\ngiven (x - 3)*(x - 3.1) = 0\nask x", "2:1", "x = 3; x = 3.1"),
    ("unknown x\ngiven x^2 = -4\nask x", "2:1", "no solution"),
    ("unknown x\ngiven 1/(x - 2.5) = 0\nask x", "2:1", "no solution"),
    ("unknown x\ngiven x + 1 = x\nask x", "2:1", "no solution"),
    ("unknown x\ngiven 2*x = x + x\nask x", "2:1", "whole range"),
    ("unknown x\nunknown y\ngiven x + y = 1\ngiven 2*x + 2*y = 2\nask x", "3:1", "more than one"),
    ("unknown x\nrequire x > 5\ngiven x = 3\nask x", "2:9", "the solution x = 3 is ruled out"),
    ("unknown x\nask x", "1:1", "1 unknown and 0 conditions"),
    ("unknown x\nadd circel r=x\ngiven A = 3", "2:5", "did you mean circle"),
]


def capped():
    resource.setrlimit(resource.RLIMIT_CPU, (60 if SANITIZED else 20,) * 2)
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (2 << 30,) * 2)


class Errors(Case):
    def test_faults_in_a_file(self):
        for text, place, *parts in FAULTS:
            with self.subTest(text):
                message = self.refusal("solve", self.write("f.sbk", text + "\n"), "--json")
                self.assertRegex(message, f"f.sbk:{place}.*error: .*\n +\\d+ \\| .*\n +\\| +\\^")
                for part in parts:
                    self.assertIn(part, message)

    def test_wrong_usage(self):
        self.assertIn("did you mean solve?", self.refusal("slove", status=2))
        self.assertIn("did you mean --json?", self.refusal("solve", "x", "--jsno", status=2))
        self.assertIn("needs a value", self.refusal("solve", "x", "-o", status=2))
        self.assertIn("a4, letter", self.refusal("solve", "circle", "r=1", "--paper", "b5", status=2))
        self.assertIn("Usage:", self.refusal(status=2))

    def test_overlap_and_idle_cuts_are_remarked_on(self):
        text = PLATE + "add rectangle b=20 h=20 at=(70, 0){}\ncut circle r=5 at=(-50, 0)\nask A\n"
        done = self.run_program("solve", "-", stdin=text.format(""))
        self.assertIn("stdin:2:1: notice: 50 % of this part overlaps", done.stderr)
        self.assertIn("stdin:3:1: warning: this cut removes nothing", done.stderr)
        self.assertNotIn("notice", self.run_program("solve", "-", stdin=text.format(" partial")).stderr)

    def test_limits(self):
        doubling = "section s0\nadd circle r=1\n" + "".join(
            f"section s{i}\nadd s{i - 1}\nadd s{i - 1}\n" for i in range(1, 30))
        chain = "section s0\nadd circle r=1\n" + "".join(f"section s{i}\nadd s{i - 1}\n" for i in range(1, 99))
        cases = {
            "nested deeper": "ask q = " + "(" * 100000,
            "500 terms": "ask q = 1" + " + 1" * 100000,
            "out of range": "ask q = 1e999999999999",
            "limit of 50000 parts": doubling + "problem p\nadd s29\n",
            "in p are nested": chain + "problem p\nadd s98\n",
            "50000 lines": PLATE * 50001,
            "1000 values": "".join(f"let v{i} = 1\n" for i in range(1001)),
            "a range has at most": "vary b = 1 to 1e30\nask b",
            "size lies between": "add rectangle b=1e20 h=1e20",
        }
        for words, text in cases.items():
            with self.subTest(words):
                self.assertIn(words, self.refusal("solve", "-", "--json", stdin=text, preexec_fn=capped))
        with open(self.folder / "big.sbk", "wb") as big:
            big.truncate(65 << 20)
        self.assertIn("64 MiB", self.refusal("solve", "big.sbk", preexec_fn=capped))

    def test_huge_exact_forms_fall_back_to_decimals(self):
        squares = "".join(f"let v{i + 1} = (v{i}*v{i} + b)/2\n" for i in range(200))
        text = f"symbol v0 = 1\nsymbol b = 1\n{squares}ask p = v200\nask q = (v0 + b)^1000/2^1000"
        for form in (["--json"], []):
            output = self.output("solve", "-", *form, stdin=text, preexec_fn=capped)
            self.assertLess(len(output), 100000)
        self.assertEqual(self.answers(text), {"p": 1, "q": 1})


class Outputs(Case):
    def test_a_failed_run_leaves_the_old_file(self):
        self.write("out.pdf", "old")
        self.refusal("solve", "-", "-o", "out.pdf", stdin="add circle r=-1")
        message = self.refusal("solve", "circle", "r=1", "-o", "out.pdf",
                               preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (999, 999)))
        self.assertIn("cannot write out.pdf", message)
        self.assertEqual(os.listdir(self.folder), ["out.pdf"])
        self.assertEqual((self.folder / "out.pdf").read_text(), "old")

    def test_outputs_that_cannot_be_written(self):
        self.assertIn("create its folder", self.refusal("solve", "circle", "r=1", "-o", "no/out.pdf"))
        self.assertIn("No space left", self.refusal("solve", "circle", "r=1", "-o", "/dev/full"))

    def test_an_input_is_never_replaced(self):
        os.symlink(self.write("p.sbk", PLATE), self.folder / "link.pdf")
        for output in ("p.sbk", "./p.sbk", "link.pdf"):
            self.assertIn("one of the inputs", self.refusal("solve", "p.sbk", "-o", output))
        self.assertEqual((self.folder / "p.sbk").read_text(), PLATE)

    def solve_into(self, descriptor):
        return subprocess.run([PROGRAM, "solve", "circle", "r=1"], env=self.environment,
                              stdout=descriptor, stderr=subprocess.PIPE, text=True)

    def test_a_closed_pipe_ends_the_run_quietly(self):
        reader, writer = os.pipe()
        os.close(reader)
        done = self.solve_into(writer)
        os.close(writer)
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_a_full_standard_output_is_an_error(self):
        with open("/dev/full", "w") as full:
            done = self.solve_into(full)
        self.assertEqual(done.returncode, 1)
        self.assertIn("cannot write the output", done.stderr)
