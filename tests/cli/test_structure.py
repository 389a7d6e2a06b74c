"""The scripts that guard the structure of src/ find each kind of fault in a small tree."""

import subprocess

from harness import ROOT, Case

SOUND_TREE = {
    "rooms.txt": "base\ndocument/sentences\nsolution/area\nrender base # alone\ncli\n",
    "base/text.h": "typedef struct Text {\n} Text;\n",
    "base/text.c": '#include "base/text.h"\n',
    "document/sentences/area.def": 'SENTENCE(area, "Area")\nPLURAL(\n    parts, "Part", "Parts")\n',
    "solution/area/area.h": '#include "base/text.h"\n',
    "solution/area/area.c": "void f(void) { say_area(arena); choose(say_parts); }\n",
    "render/page.c": '#include "base/text.h"\n',
    "cli/main.c": '#include "solution/area/area.h"\nint main(void) { puts(""); }\n',
}


class TreeCase(Case):
    script: str

    def faults(self, changes: dict[str, str]) -> list[str]:
        for name, text in {**SOUND_TREE, **changes}.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            self.write(name, text)
        command = [ROOT / "scripts" / self.script, self.folder]
        done = subprocess.run(command, capture_output=True, encoding="utf-8")
        self.assertEqual(done.returncode, 1 if done.stderr else 0, done.stderr)
        return [line.removeprefix(f"{self.script}: ") for line in done.stderr.splitlines()]


class Layers(TreeCase):
    script = "check-layers"

    def test_a_sound_tree_passes(self):
        self.assertEqual(self.faults({}), [])

    def test_an_include_from_a_later_room(self):
        faults = self.faults({"base/file.c": '#include "solution/area/area.h"\n'})
        self.assertEqual(faults, ["base/file.c: may not include solution/area/area.h"])

    def test_an_include_from_an_earlier_room_that_its_line_does_not_name(self):
        faults = self.faults({"render/page.c": '#include "solution/area/area.h"\n'})
        self.assertEqual(faults, ["render/page.c: may not include solution/area/area.h"])

    def test_every_circle_is_named(self):
        pairs = ("ab", "ba", "cd", "dc")
        faults = self.faults({f"base/{a}.c": f'#include "base/{b}.h"\n' for a, b in pairs})
        self.assertEqual(len(faults), 2)
        self.assertRegex(faults[0], r"^a circle of includes: base/([ab]) -> base/[ab] -> base/\1$")
        self.assertRegex(faults[1], r"^a circle of includes: base/([cd]) -> base/[cd] -> base/\1$")

    def test_a_room_holds_36_files_and_no_more(self):
        self.assertEqual(self.faults({f"render/part{i}.c": "" for i in range(35)}), [])
        faults = self.faults({"render/rows.def": ""})
        self.assertEqual(faults, ["render: 37 files, but a room holds 1 to 36"])

    def test_a_room_that_is_not_listed(self):
        faults = self.faults({"solution/area/deep/down.c": ""})
        self.assertEqual(faults, ["solution/area/deep: this room is not in rooms.txt"])

    def test_a_type_defined_in_two_headers(self):
        for definition in ("typedef enum Text { A } Text;", "typedef LIST(char) Text;"):
            faults = self.faults({"render/page.h": definition})
            self.assertEqual(faults, ["render/page.h: Text is also defined in base/text.h"])

    def test_printing_behind_the_fronts(self):
        faults = self.faults({"render/page.c": 'void f(void) { puts(""); }\n'})
        self.assertEqual(faults, ["render/page.c: only a front may print or exit"])


class Sentences(TreeCase):
    script = "check-sentences"

    def test_an_entry_that_only_a_comment_names(self):
        faults = self.faults({"solution/area/area.c": "/* say_area */ say_parts(arena, 2);"})
        self.assertEqual(faults, ["document/sentences/area.def: nothing says area"])

    def test_words_outside_the_catalogue(self):
        for call, literal in (
            ("rich_words(arena, %s)", '"Sum"'),
            ("rich_text(arena, %s, x)", '"$x$ at %r"'),
            ('rich_text(arena, "%%s", (top ? %s : ""))', '"top"'),
            ("rich_words(arena, arena_printf(arena, %s, n))", '"Part %zu"'),
        ):
            faults = self.faults({"render/page.c": "\n" + call % literal})
            self.assertEqual(faults, [f"render/page.c:2: {literal} belongs in document/sentences/"])

    def test_formulas_units_layouts_and_errors_may_stay_in_code(self):
        code = r"""
            rich_text(arena, "\\b{%s}: $\\frac{abc}{2}$ mm\n%r", text, rich_math(arena, "abc"));
            rich_words(arena, c == '(' ? unit_name("deg") : "\u00A0(");
            fail(error, "no such part"); /* rich_words(arena, "Part") */"""
        self.assertEqual(self.faults({"render/page.c": code}), [])
