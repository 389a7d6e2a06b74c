"""add, remove, history, restore, edit and export."""

import csv
import io
import math
import os
import pty
import re
import shlex
import subprocess
from pathlib import Path

from bank_case import BORED, MAKER, PLATE, SHEET, WIDER_PLATE, BankCase
from harness import COURSE, PROGRAM


class Adding(BankCase):
    def test_reading_and_failing_create_no_database(self):
        self.output("list")
        self.output("show", "IPE 300")
        self.output("export")
        self.refusal("remove", "plate")
        self.add(PLATE, "section bad\n  add rectangle b=-1 h=2", status=1)
        self.assertFalse(self.database.exists())

    def test_the_database_is_found_by_option_variable_xdg_or_home(self):
        self.write("p.sbk", PLATE)
        unset = {"SECTIONBOOK_DB": ""}
        for arguments, env, path in [
            (["--db", "new/folder/a.db"], {}, "new/folder/a.db"),
            (["--db", ":memory:"], {}, ":memory:"),
            ([], {}, "bank.db"),
            ([], {**unset, "XDG_DATA_HOME": str(self.folder / "x")}, "x/sectionbook/sectionbook.db"),
            ([], unset, ".local/share/sectionbook/sectionbook.db"),
        ]:
            self.output("add", "p.sbk", *arguments, env=env)
            self.assertEqual(self.sql("SELECT name FROM bank", self.folder / path), [("plate",)])

    def test_a_name_is_replaced_and_unchanged_text_makes_no_revision(self):
        self.assertEqual(self.add(PLATE).stdout, "added section plate\n")
        self.assertEqual(self.add("\n\n" + PLATE + "\n").stdout, "unchanged section plate\n")
        self.add(WIDER_PLATE.replace("plate", "PLATE"))
        self.assertEqual(self.names(), ["PLATE"])
        self.assertEqual(self.actions("plate"), ["added", "changed"])
        self.assertEqual(self.area("Plate"), 6000)

    def test_all_files_are_stored_or_none(self):
        self.add(PLATE)
        self.write("good.sbk", WIDER_PLATE)
        for bad, place in [
            ("section bad\n  add cirle r=1", "bad.sbk:2"),
            ("sheet bad\n  use nothing", "bad.sbk:2"),
            ('problem bad\n  vary p = "IPE 300", "IPE 3O0"\n  add p', "bad.sbk:2"),
            ("section Plate\n  add circle r=1", "also defined in good.sbk"),
        ]:
            self.assertIn(place, self.refusal("add", "good.sbk", self.write("bad.sbk", bad)))
        self.assertEqual((self.names(), self.area("plate")), (["plate"], 4800))

    def test_a_shape_is_held_against_its_formulas(self):
        shape = (
            'shape square\n param a example=2 "side"\n add polygon (0, 0) (a, 0) (a, a) (0, a)\n'
            " formula A = a^2\n formula cx = a/2\n formula cy = a/2\n"
            " formula Ix = a^4/12\n formula Iy = a^4/%d\n formula Ixy = 0\n"
        )
        self.assertIn("Iy", self.add(shape % 3, status=1).stderr)
        self.add(shape % 12, "section tile\n add square a=3")
        self.assertEqual(self.area("tile"), 9)

    def test_a_wrong_dimension_line_is_refused(self):
        wrong = "dimension (0, 0) (80, 0) side=behind\n"
        for text in "section a\nadd plate\n", "shape b\nadd rectangle b=80 h=1\n":
            self.assertIn("behind", self.add(PLATE, text + wrong, status=1).stderr)
        self.assertEqual(self.names(), [])

    def test_circles_are_refused_with_their_names(self):
        self.add(PLATE, "section a\n add plate", "section b\n add a")
        message = self.add("section plate\n add b", status=1).stderr
        self.assertIn("in.sbk:2", message)
        self.assertIn("plate → b → a → plate", message)
        self.assertIn("plate", self.add("section plate\n add plate", status=1).stderr)
        self.assertEqual(self.area("b"), 4800)

    def test_a_change_reaches_its_users_unless_it_breaks_them(self):
        self.add(PLATE, "section holed\n add plate\n cut circle r=20", "section top\n add holed")
        self.add(WIDER_PLATE)
        self.assert_close(self.area("top"), 6000 - 100 * math.pi)
        message = self.add("section plate\n add circle r=5", status=1).stderr
        self.assertIn("would break 'holed' and 'top'", message)
        self.assertEqual(self.actions("plate"), ["added", "changed"])

    def test_a_file_with_no_header_takes_its_own_name_or_the_one_given(self):
        self.output("add", self.write("my disc.sbk", "add circle r=1"))
        self.assertIn("--name", self.refusal("add", "-", stdin="add circle r=1", status=2))
        name = "o'clock\"; DROP TABLE item --"
        self.output("add", "-", "--name", name, stdin="add rectangle b=2 h=3")
        self.assertEqual(self.names(), ["my disc", name])
        self.assertEqual(self.area(name), 6)
        self.output("add", self.write("e\u0301querre.sbk", "add rectangle b=2 h=4"))
        self.assertEqual(self.area("\u00e9querre"), 8)

    def test_shadowing_gives_notice_and_leaves_built_ins_alone(self):
        beam = self.area("IPE 300")
        self.assertIn("shadows", self.add("section i-section\n add circle r=1").stderr)
        self.assertIn("shadows", self.run_program("show", "i-section").stderr)
        self.assertEqual(self.area("IPE 300"), beam)
        self.assertIn("shadows", self.add('section "IPE 300"\n add rectangle b=1 h=2').stderr)
        self.assertEqual(self.area("IPE 300"), 2)
        self.output("remove", "IPE 300")
        self.assertEqual(self.area("IPE 300"), beam)

    def test_the_views_answer_plain_sql(self):
        self.add(PLATE, BORED, SHEET)
        self.output("remove", "week")
        self.assertEqual(
            self.sql("SELECT name, difficulty, text FROM bank ORDER BY name"),
            [("bored", 2, BORED), ("plate", None, PLATE)],
        )
        self.assertEqual(self.sql("SELECT tag FROM bank_tags"), [("centroid",), ("second-moment",)])
        self.assertEqual(self.sql("SELECT name FROM bank_uses WHERE uses = 'plate'"), [("bored",)])
        self.assertEqual(
            self.sql("SELECT action FROM bank_history WHERE name = 'week' ORDER BY revision"),
            [("added",), ("removed",)],
        )


class Revisions(BankCase):
    def test_what_is_used_goes_only_with_its_users(self):
        self.add(PLATE, BORED, SHEET)
        self.assertIn("used by 'bored'", self.refusal("remove", "plate"))
        self.assertIn("used by 'week'", self.refusal("remove", "plate", "bored"))
        self.assertIn("did you mean plate?", self.refusal("remove", "week", "plaet"))
        self.assertIn("built in", self.refusal("remove", "circle"))
        self.assertEqual(self.names(), ["plate", "bored", "week"])
        self.output("remove", "plate", "bored", "week")
        self.assertEqual(self.names(), [])
        self.assertEqual(self.names("--removed"), ["plate", "bored", "week"])
        self.refusal("show", "plate")

    def test_users_fall_back_to_a_built_in_only_on_request(self):
        self.add('section "IPE 300"\n add rectangle b=1 h=2', 'section user\n add "IPE 300"')
        self.assertIn("--fall-back", self.refusal("remove", "IPE 300"))
        self.output("remove", "IPE 300", "--fall-back")
        self.assert_close(self.area("user"), 5381.20165, 1e-8)
        self.add("section ring\n add circle r=1", "section user\n add ring")
        self.assertIn("would break 'user'", self.refusal("remove", "ring", "--fall-back"))

    def test_imported_profiles_are_guarded_in_any_spelling(self):
        self.output("import", self.write("maker.csv", MAKER))
        self.add("section girder\n add mk200")
        self.assertIn("imported profile", self.add('section "MK 200"\n add circle r=1', status=1).stderr)
        self.assertIn("used by 'girder'", self.refusal("remove", "mk 200"))
        self.output("remove", "girder", "MK200")
        self.refusal("show", "MK 200")

    def test_restoring_makes_a_new_revision(self):
        self.add(PLATE)
        self.assertIn("no earlier text", self.refusal("restore", "plate"))
        self.add(WIDER_PLATE)
        self.output("restore", "plate")
        self.assertEqual(self.area("plate"), 4800)
        self.output("restore", "plate", 2)
        self.output("remove", "plate")
        self.output("restore", "plate")
        self.assertEqual(self.area("plate"), 6000)
        self.assertEqual(
            self.actions("plate"), ["added", "changed", "restored", "restored", "removed", "restored"]
        )
        self.assertEqual(self.output("history", "plate", "--revision", 1), PLATE)
        self.assertRegex(self.output("history", "plate"), r"changed +\+1 −1\n.*restored +as revision 1")
        self.assertIn("no revision 9", self.refusal("restore", "plate", 9))
        self.refusal("restore", "plate", "last", status=2)

    def test_a_restored_item_must_build(self):
        self.add(PLATE, BORED)
        self.output("remove", "plate", "bored")
        self.assertIn("plate", self.refusal("restore", "bored"))
        self.output("restore", "plate")
        self.output("restore", "bored")
        self.assertEqual(self.names("--tag", "centroid", "exam"), ["bored"])
        self.assertIn("used by 'bored'", self.refusal("remove", "plate"))


class Editing(BankCase):
    def edit(self, name, editor, **options):
        env = {"EDITOR": editor, "TMPDIR": str(self.folder)}
        return self.run_program("edit", name, env=env, **options)

    def kept_text(self, done):
        return Path(re.search(r"sectionbook add (\S+)", done.stderr)[1]).read_text()

    def test_a_change_is_stored_and_leaves_no_draft(self):
        self.add(PLATE)
        self.assertIn("unchanged", self.edit("plate", "true").stdout)
        self.edit("plate", "sed -i s/80/100/")
        self.assertEqual((self.area("plate"), self.actions("plate")), (6000, ["added", "changed"]))
        self.assertEqual(list(self.folder.glob("sectionbook-*")), [])

    def test_text_that_cannot_be_stored_is_kept(self):
        self.add(PLATE)
        for editor, text in [
            ("sed -i s/80/8+/", PLATE.replace("80", "8+")),
            ("sed -i s/80/-8/", PLATE.replace("80", "-8")),
            ("sed -i 1d", PLATE.partition("\n")[2]),
            ("f() { sed -i s/80/100/ $1; false; }; f", WIDER_PLATE),
        ]:
            self.assertEqual(self.kept_text(self.edit("plate", editor, status=1)), text)
        self.assertIn("cannot run the editor", self.edit("plate", "no-editor", status=1).stderr)
        self.assertEqual(self.actions("plate"), ["added"])

    def test_a_terminal_offers_another_try(self):
        self.add(PLATE)
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        os.write(keyboard, b"\n")
        env = {**self.environment, "VISUAL": "sed -i 's/8+/100/; s/80/8+/'", "EDITOR": "false"}
        streams = {"stdin": terminal, "stdout": terminal, "stderr": terminal}
        subprocess.run([PROGRAM, "edit", "plate"], env=env, timeout=300, check=True, **streams)
        self.assertEqual(self.area("plate"), 6000)

    def test_a_change_made_meanwhile_is_not_overwritten(self):
        self.add(PLATE)
        self.write("other.sbk", WIDER_PLATE)
        done = self.edit("plate", f"{shlex.quote(PROGRAM)} add other.sbk; sed -i s/60/1/", status=1)
        self.assertIn("changed while you were editing", done.stderr)
        self.assertEqual(self.kept_text(done), PLATE.replace("60", "1"))
        self.assertEqual(self.area("plate"), 6000)

    def test_a_built_in_or_a_new_name_makes_a_copy(self):
        original = self.output("export", "ring")
        self.assertIn("shadows", self.edit("ring", "sed -i '1i# mine'").stderr)
        self.assertEqual(self.output("export", "ring"), "# mine\n" + original)
        self.output("remove", "ring")
        self.assertIn("stays as it was", self.edit("ring", "sed -i 's/^shape ring/shape hoop/'").stderr)
        self.assertEqual(self.names(), ["hoop"])


class Exporting(BankCase):
    def test_an_export_gives_the_same_bank(self):
        self.output("add", COURSE / "areas.sbk", self.write("a disc.sbk", "# Round\nadd circle r=1"))
        self.add(SHEET, BORED, PLATE + "# The last word.\n")
        text = self.output("export", "--format", "sbk")
        for comment in ["# Round", "# From the spring exam.", "# the stored one", "# The last word."]:
            self.assertIn(comment, text)
        self.output("add", "-", "--db", "copy.db", stdin=text)
        everything = "SELECT name, kind, title, difficulty, topic, tags, text FROM bank ORDER BY name"
        self.assertEqual(self.sql(everything, self.folder / "copy.db"), self.sql(everything))
        self.assertEqual(self.output("export", "--db", "copy.db"), text)

    def test_what_a_target_needs_comes_along(self):
        other = "problem other\n  tags polar\n  add circle r=1\n"
        quiz = "sheet quiz\n  pick 1 tag=centroid\n"
        self.add(SHEET, BORED, PLATE, other, quiz)
        self.assertEqual(self.output("export", "week"), "\n".join([PLATE, BORED, SHEET]))
        self.assertEqual(self.output("export", "quiz"), "\n".join([PLATE, BORED, quiz]))
        self.write("twice.sbk", "add plate\n")
        self.assertEqual(self.output("export", "twice.sbk"), PLATE + "\nsection twice\nadd plate\n")

    def test_a_typed_shape_does_not_take_the_shapes_name(self):
        self.add(self.output("export", "rectangle", "b=3", "h=4"))
        self.assertEqual(self.area("my-rectangle"), 12)

    def test_imported_profiles_are_not_lost_silently(self):
        self.output("import", self.write("maker.csv", MAKER))
        self.add("section girder\n add mk200")
        for targets in [], ["girder"]:
            self.assertIn("'MK 200'", self.run_program("export", *targets).stderr)
        self.output("export", "-o", "all.sbk", "--profiles", "all.csv")
        self.database.unlink()
        self.output("import", "all.csv")
        self.output("add", "all.sbk")
        self.assert_close(self.area("girder"), 2 * 100 * 10 + 180 * 6)

    def test_an_empty_bank_does_not_replace_an_earlier_export(self):
        self.write("bank.sbk", PLATE)
        self.assertIn("no items", self.run_program("export", "-o", "bank.sbk").stderr)
        self.assertEqual((self.folder / "bank.sbk").read_text(), PLATE)

    def test_csv_has_properties_answers_and_safe_cells(self):
        self.add(PLATE.replace('"Plate"', '"=1+1"'), BORED, SHEET)
        text = self.output("export", "--format", "csv", "--units", "cm")
        plate, bored, week = csv.DictReader(io.StringIO(text))
        self.assertEqual((plate["title"], plate["unit"]), ("'=1+1", "cm"))
        self.assert_close(float(plate["Ix"]), 8 * 6**3 / 12)
        self.assert_close(float(bored["answers"].split()[2]), 4800 - 100 * math.pi)
        self.assertEqual((week["kind"], week["A"]), ("sheet", ""))
