"""Runs the examples of README.md and docs/, and follows their links.

A block fenced as "sbk NAME.sbk" or "csv NAME.csv" is saved under that name. Each "$ " line of a
"console" block is run, in one folder for each page. The lines below it must appear in its output,
in that order; "…" stands for any text. It must succeed unless they show an error, or it ends in a
comment such as "# exit status 1". Any other "sbk" block must parse. Commands that a test cannot run,
such as those that install, go in an "sh" block; those of sectionbook there must have sound options.
"""

import re
import shlex
import shutil
import subprocess
from pathlib import Path

from harness import PROGRAM, ROOT, Case

INDEX = ROOT / "docs/README.md"
MANUAL = sorted(ROOT.glob("docs/**/*.md"))
PAGES = [ROOT / "README.md", *MANUAL, *sorted(ROOT.glob("examples/**/*.md"))]
FENCE = re.compile(r"^```(\w*) *(\S*)\n(.*?)^```$", re.M | re.S)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.M)
LINK = re.compile(r'(?:\]\(|^\[[^]]+\]: +|(?:src|href)=")(?!\w+:)([^)"\s]+)', re.M)
SOURCE_PATH = re.compile(r"`((?:src|tests|tools|scripts|catalog|schema|docs|examples)/[^`\s]*)")
HEADERS = ("problem", "sheet", "shape")


def squeezed(text):
    return " ".join(text.split())


def prose(page):
    return FENCE.sub("", page.read_text())


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def links(page):
    """The file and the anchor, which may be empty, of each link that stays in the project."""
    for link in LINK.findall(re.sub("`[^`\n]*`", "", prose(page))):
        name, _, anchor = link.partition("#")
        yield (page.parent / name).resolve() if name else page, anchor


def title(page):
    return str(page.relative_to(ROOT))


class Docs(Case):
    def run_command(self, command, shown):
        done = subprocess.run(
            ["bash", "-c", command],
            cwd=self.folder,
            env=self.environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=600,
        )
        stated = re.search(r"# exit status (\d)", command)
        status = int(stated[1]) if stated else int("error:" in shown)
        self.assertEqual(done.returncode, status, f"{command}\n{done.stdout}")
        output, at = squeezed(done.stdout), 0
        for piece in map(squeezed, re.split("[…\n]", shown)):
            at = output.find(piece, at)
            self.assertGreaterEqual(at, 0, f"{command}\ndoes not print: {piece}\n{done.stdout}")
            at += len(piece)

    def check_parses(self, text):
        """Asking for a block that is not there reads the file and builds nothing."""
        messages = []
        for header in ("", *(f"{kind} fragment\n" for kind in HEADERS)):
            messages.append(self.refusal("solve", self.write("_.sbk", header + text) + ":absent"))
            if "has no block named absent" in messages[-1]:
                return
        self.fail(messages[0])

    def check_page(self, page):
        shutil.copytree(ROOT / "examples", self.folder / "examples")
        self.environment.update(PATH=f"{Path(PROGRAM).parent}:{self.environment['PATH']}")
        self.environment.update(EDITOR="true", LC_ALL="C.UTF-8")
        del self.environment["SECTIONBOOK_DB"]
        (self.folder / "build").symlink_to(Path(PROGRAM).parent)
        for language, name, text in FENCE.findall(page.read_text()):
            if name:
                self.write(name, text)
            if language == "sbk":
                self.check_parses(text)
            elif language == "console":
                self.assertTrue(text.startswith("$ "), text)
                for command, shown in COMMAND.findall(text):
                    self.run_command(command, shown)
            elif language == "sh":
                for line in re.findall(r"^(?:build/)?sectionbook (.*[^\\\n])$", text, re.M):
                    self.output(*shlex.split(line, comments=True), "--help")

    def test_examples(self):
        for page in PAGES:
            with self.subTest(title(page)):
                self.setUp()
                self.check_page(page)

    def test_no_example_escapes_the_test(self):
        for page in PAGES:
            with self.subTest(title(page)):
                bare = "".join(text for kind, _, text in FENCE.findall(page.read_text()) if not kind)
                example = r"(\$ )?(sectionbook|problem|section|shape|sheet) "
                self.assertIsNone(re.search(rf"^    {example}.*", prose(page), re.M))
                self.assertIsNone(re.search(rf"^{example}.*", bare, re.M))

    def test_links(self):
        for page in PAGES:
            for target, anchor in links(page):
                with self.subTest(title(page), target=str(target), anchor=anchor):
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))

    def test_the_index_lists_every_page(self):
        self.assertIn(INDEX, MANUAL)
        listed = {target for target, _ in links(INDEX)}
        self.assertEqual(set(MANUAL) - listed, {INDEX})

    def test_source_paths_exist(self):
        """A path may hold *, and NNN stands for a number."""
        for page in PAGES:
            for path in SOURCE_PATH.findall(prose(page)):
                with self.subTest(title(page), path=path):
                    self.assertTrue(any(ROOT.glob(re.sub("NNN.*", "*", path))))

    def test_the_reference_shows_every_statement(self):
        sources = "".join(path.read_text() for path in ROOT.glob("src/**/grammar.c"))
        statements = set(re.findall(r'\[KEYWORD_\w+\] = \{"(\w+)"', sources))
        self.assertIn("ask", statements)
        for page in ROOT.glob("docs/reference/*.md"):
            for language, _, text in FENCE.findall(page.read_text()):
                if language == "sbk":
                    statements -= set(re.findall(r"^ *(\w+)", text, re.M))
        self.assertEqual(statements, set())
