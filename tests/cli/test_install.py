"""What an installed program has: its files, manual page, completion, help, version and colours."""

import os
import pty
import re
import shlex
import subprocess
from pathlib import Path

from harness import PROGRAM, ROOT, Case

BUILD = Path(PROGRAM).parent
VERSION = re.search(r"^VERSION := (.*)", (ROOT / "Makefile").read_text(), re.M)[1]


class HelpCase(Case):
    def helps(self):
        """Each command's --help, by name."""
        listed = self.output("--help").split("Commands:\n")[1].split("\n\n")[0]
        names = re.findall(r"^  (\w+)", listed, re.M)
        self.assertIn("worksheet", names)
        return {name: self.output(name, "--help") for name in names}

    def on_terminal(self, command, typed="", **environment):
        """All that the command writes to a terminal."""
        master, slave = pty.openpty()
        with subprocess.Popen(
            command,
            cwd=self.folder,
            env={**self.environment, "TERM": "xterm", "LC_ALL": "C.UTF-8", **environment},
            stdin=slave,
            stdout=slave,
            stderr=slave,
        ):
            os.close(slave)
            os.write(master, typed.encode())
            written = b""
            try:
                while chunk := os.read(master, 65536):
                    written += chunk
            except OSError:  # how Linux reports that the other end has closed
                pass
        os.close(master)
        return written.decode()


def options_in(help_text):
    return re.findall(r"^  (?:-\w,|   ) (--[\w-]+)", help_text, re.M)


class Help(HelpCase):
    def test_every_command_has_examples_that_the_option_parser_accepts(self):
        for name, text in {**self.helps(), "": self.output("--help")}.items():
            examples = [line.strip() for line in text.split("Examples:\n")[1].splitlines()]
            self.assertTrue(any(f"sectionbook {name}" in line for line in examples), name)
            for example in examples:
                with self.subTest(example):
                    program, *words = shlex.split(example, comments=True)
                    self.assertEqual(program, "sectionbook")
                    # Options are read in full before --help is acted on.
                    self.output(*words, "--help")
                    if words[:2] == ["check", "--built-in"]:
                        continue  # slow, and the starter course's test runs it
                    # Its files and names may be missing, but it must not be wrong usage.
                    done = self.run_program(*words, status=None, env={"EDITOR": "true"})
                    self.assertIn(done.returncode, (0, 1), done.stderr)

    def test_version(self):
        self.assertEqual(self.output("--version"), f"sectionbook {VERSION}\n")
        self.assertIn(f"sectionbook ({VERSION})", (ROOT / "debian/changelog").read_text())

    def test_only_a_willing_terminal_gets_styled_text(self):
        words = ["solve", "circle", "r=20"]
        command = [PROGRAM, *words]
        self.assertIn("\x1b[", self.on_terminal(command))
        self.assertIn("\x1b[", self.on_terminal(command, NO_COLOR=""))
        self.assertNotIn("\x1b", self.on_terminal(command, TERM="dumb"))
        plain = self.on_terminal(command, NO_COLOR="1")
        self.assertEqual(plain.replace("\r\n", "\n"), self.output(*words))
        self.assertNotIn("\x1b", plain)


class Manual(HelpCase):
    def test_it_is_clean_and_complete(self):
        page = subprocess.run(
            ["man", "--warnings=w", "-l", BUILD / "sectionbook.1"],
            env={**self.environment, "MANWIDTH": "200", "LC_ALL": "C.UTF-8"},
            capture_output=True,
            encoding="utf-8",
            check=True,
        )
        self.assertEqual(page.stderr, "")
        for name, text in self.helps().items():
            part = re.search(rf"^   {name}\b.*\n(?:(?:    .*)?\n)+", page.stdout, re.M)[0]
            for option in set(options_in(text)) - {"--db", "--help"}:
                self.assertIn(option, part)
            for example in text.split("Examples:\n")[1].splitlines():
                self.assertIn(example.strip(), part)
        sources = "".join(path.read_text() for path in ROOT.glob("src/**/*.c"))
        for variable in set(re.findall(r'(?:getenv|variable)\("([A-Z_]+)"', sources)) - {"HOME"}:
            self.assertIn(variable, page.stdout)
        for statement in re.findall(r'\[KEYWORD_\w+\] = \{"(\w+)"', sources):
            self.assertRegex(page.stdout, rf"(?m)^ +{statement}\b")

    def test_its_problem_solves(self):
        example = (ROOT / "tools/manual.1.in").read_text().split(".EX\n")[1].split(".EE")[0]
        self.assertEqual(len(self.answers(example.replace("\\-", "-"))), 2)


class Completion(HelpCase):
    def setUp(self):
        super().setUp()
        self.environment["PATH"] = f"{BUILD}:{self.environment['PATH']}"

    def offers(self, line):
        script = 'source "$0"; COMP_LINE=$1 COMP_POINT=${#1}; _sectionbook; echo "${COMPREPLY[*]}"'
        done = subprocess.run(
            ["bash", "-c", script, BUILD / "sectionbook.bash", f"sectionbook {line}"],
            cwd=self.folder,
            env=self.environment,
            capture_output=True,
            encoding="utf-8",
        )
        self.assertEqual(done.stderr, "")
        return sorted(shlex.split(done.stdout))

    def completed(self, line):
        """The words that the program gets when the line is typed into a real shell."""
        self.write(
            "bashrc",
            f"source {shlex.quote(str(BUILD / 'sectionbook.bash'))}\n"
            "record() { printf '%s\\n' \"$@\" >words; exit; }\n",
        )
        # Control-A goes to the start of the line.
        self.on_terminal(["bash", "--rcfile", "bashrc", "-i"], f"sectionbook {line}\x01record \n\x04")
        return (self.folder / "words").read_text().splitlines()[1:]

    def test_commands_and_options_are_those_of_the_help(self):
        helps = self.helps()
        self.assertEqual(self.offers(""), sorted(helps))
        for name, text in helps.items():
            self.assertEqual(self.offers(f"{name} --"), sorted(options_in(text)))

    def test_option_values(self):
        self.assertEqual(self.offers("solve --paper "), ["a4", "letter"])
        self.assertEqual(self.offers("list --paper "), ["a4", "letter"])
        self.assertEqual(self.offers("show -u m"), ["m", "mm"])
        self.assertEqual(self.offers("draw --figure p"), ["plain", "principal"])
        self.assertEqual(self.offers("show --columns A,Wpl"), ["A,Wpl_x", "A,Wpl_y"])
        self.assertEqual(self.offers("import --like UP"), ["UPE", "UPN"])
        self.assertEqual(self.offers("find --limit "), [])

    def test_every_listed_choice_is_offered_and_accepted(self):
        for name, text in self.helps().items():
            for option in re.findall(r"(--[\w-]+) (?:FORMAT|FORM|KINDS?|SIZE)\b", text):
                choices = self.offers(f"{name} {option} ")
                self.assertGreater(len(choices), 1, f"{name} {option}")
                for choice in choices:
                    done = self.run_program(name, "ipe300", option, choice, status=None)
                    self.assertNotIn(f'"{choice}"', done.stderr)

    def test_stored_names_follow_the_command_and_the_database(self):
        self.output("add", "-", "--db", "other.db", stdin="section zed\nadd circle r=1\n")
        self.assertEqual(self.offers("remove ze"), [])
        self.assertEqual(self.offers("remove --db other.db "), ["zed"])
        self.output("remove", "zed", "--db", "other.db")
        self.assertEqual(self.offers("--db=other.db restore "), ["zed"])

    def test_in_a_real_shell(self):
        odd = "odd $HOME's (plate)"
        self.output("add", "-", stdin=f'section "{odd}"\nadd circle r=1\n')
        self.write("week one.sbk", "")
        self.write("week one.pdf", "")
        (self.folder / "my files").mkdir()
        self.write("my files/a.csv", "")
        for line, words in [
            ("sho\tISMB\\ 55\t", ["show", "ISMB 550"]),
            ('show "ismb 55\t', ["show", "ISMB 550"]),
            ("show 'ISMB 55\t--j\t", ["show", "ISMB 550", "--json"]),
            ("show ISM\tB\t55\t", ["show", "ISMB 550"]),
            ("solve --paper=l\t", ["solve", "--paper=letter"]),
            ("add wee\t", ["add", "week one.sbk"]),
            ("import my\t\t", ["import", "my files/a.csv"]),
            ("import ~/my\t\t", ["import", f"{self.folder}/my files/a.csv"]),
            *((f"remove {quote}od\t", ["remove", odd]) for quote in ("", "'", '"')),
        ]:
            with self.subTest(line):
                self.assertEqual(self.completed(line), words)


class Installation(Case):
    def make(self, target):
        # What is under test is built already, perhaps with other flags: -o keeps it as it is.
        subprocess.run(
            ["make", "-s", "-o", "all", target, f"BUILD={BUILD}", "PREFIX=/opt/sb"]
            + [f"DESTDIR={self.folder}/a stage"],
            cwd=ROOT,
            env={"PATH": os.environ["PATH"]},
            stdout=subprocess.DEVNULL,
            check=True,
        )

    def test_install_then_uninstall(self):
        prefix = self.folder / "a stage/opt/sb"
        self.make("install")
        for name in [
            "man/man1/sectionbook.1",
            "bash-completion/completions/sectionbook",
            "doc/sectionbook/LICENSE",
            "doc/sectionbook/licenses/liberation-fonts.txt",
            "doc/sectionbook/docs/reference/language.md",
        ]:
            self.assertTrue((prefix / "share" / name).is_file(), name)
        subprocess.run(
            [prefix / "bin/sectionbook", "worksheet", "IPE 300", "--solutions", "-o", "sheet.pdf"],
            cwd=self.folder,
            env=self.environment,
            capture_output=True,
            check=True,
        )
        self.assertIn("IPE 300", self.pdf_text("sheet.pdf"))
        self.make("uninstall")
        self.assertEqual([path for path in prefix.rglob("*") if not path.is_dir()], [])
        self.assertFalse((prefix / "share/doc/sectionbook").exists())
