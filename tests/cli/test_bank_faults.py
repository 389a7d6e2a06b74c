"""Faults of the database: each loses nothing, and gives a clear message."""

import contextlib
import os
import resource
import shutil
import signal
import sqlite3
import subprocess
import time

from bank_case import MAKER, PLATE, WIDER_PLATE, BankCase
from harness import PROGRAM

NOBODY = 65534
# Several MiB, so that SQLite writes pages to the file long before it commits.
BULK = WIDER_PLATE + "".join(
    f"# {'padding ' * 500}\nsection s{i}\n  add rectangle b={i + 1} h=2\n" for i in range(1500)
)
BULK_TABLE = MAKER + "".join(f"BULK {i},i-section,{100 + i},100,6,10\n" for i in range(12000))


class FaultCase(BankCase):
    def start(self, *arguments):
        process = subprocess.Popen(
            [PROGRAM, *arguments],
            cwd=self.folder,
            env=self.environment,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            encoding="utf-8",
        )
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process

    def assert_only_the_plate(self):
        self.assertEqual((self.names(), self.area("plate")), (["plate"], 4800))
        self.assertEqual(self.output("list", "--mine", "--names"), "plate\n")
        self.assertEqual(self.sql("PRAGMA integrity_check"), [("ok",)])


class Interruptions(FaultCase):
    def kill_while_writing(self, *arguments):
        """Runs it in short steps, so that the kill cannot come too late."""
        size = self.database.stat().st_size
        process = self.start(*arguments)
        while True:
            process.send_signal(signal.SIGSTOP)
            _, status = os.waitpid(process.pid, os.WUNTRACED)
            self.assertTrue(os.WIFSTOPPED(status), "it finished before it could be killed")
            if self.database.stat().st_size > size:
                break
            process.send_signal(signal.SIGCONT)
            time.sleep(0.002)
        process.kill()
        process.wait()
        self.assertTrue((self.folder / "bank.db-journal").exists())

    def test_killed_in_the_middle_of_add(self):
        self.add(PLATE)
        self.kill_while_writing("add", self.write("bulk.sbk", BULK))
        self.assert_only_the_plate()
        self.output("add", "bulk.sbk")
        self.assertEqual(len(self.names("padding")), 1500)

    def test_killed_in_the_middle_of_import(self):
        self.add(PLATE)
        self.kill_while_writing("import", self.write("bulk.csv", BULK_TABLE))
        self.assert_only_the_plate()

    def refusal_with_room_for(self, size, *arguments):
        def limit():
            resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

        return self.refusal(*arguments, preexec_fn=limit)

    def test_a_full_disk(self):
        self.write("bulk.sbk", BULK)
        self.write("plate.sbk", PLATE)
        for room in 0, 10000:
            self.assertIn("cannot write", self.refusal_with_room_for(room, "add", "plate.sbk"))
            self.assertEqual(self.names(), [])
        self.add(PLATE)
        for room in 0, 5000, self.database.stat().st_size, 3_000_000:
            message = self.refusal_with_room_for(room, "add", "bulk.sbk")
            self.assertIn(f"cannot write the database {self.database}", message)
            self.assertIn("nothing was changed", message)
            self.assert_only_the_plate()
        self.assertIn("cannot write", self.refusal_with_room_for(0, "remove", "plate"))
        self.assert_only_the_plate()

    def test_an_export_that_cannot_be_written(self):
        self.add(PLATE)
        self.assertIn("No space left", self.refusal("export", "-o", "/dev/full"))
        self.refusal("export", "-o", self.database)
        self.write("old.sbk", "# the last export")
        self.refusal_with_room_for(10, "export", "-o", "old.sbk")
        self.assertEqual((self.folder / "old.sbk").read_text(), "# the last export")
        self.assert_only_the_plate()

    def test_twenty_writers_at_once(self):
        for round_number in 1, 2:  # the first round also has to create the database
            files = [
                self.write(f"{i}.sbk", f"section own-{round_number}-{i}\n add circle r=1\n"
                           f"section common\n add rectangle b={round_number} h={i + 1}\n")
                for i in range(20)
            ]
            for writer in [self.start("add", file) for file in files]:
                self.assertEqual((writer.stderr.read(), writer.wait()), ("", 0))
            self.assertEqual(len(self.names("circle")), 20 * round_number)
            texts = {revision["text"] for revision in self.json("history", "common")["revisions"]}
            self.assertEqual(len(texts), 20 * round_number)
        self.assertEqual(self.sql("PRAGMA integrity_check"), [("ok",)])


class ReadOnly(FaultCase):
    def as_reader(self, *arguments, status=0, env=None):
        """Root may write anywhere, so it runs a copy of the program as nobody."""
        options = {"executable": self.folder / "program"}
        if os.geteuid() == 0:
            options.update(user=NOBODY, group=NOBODY, extra_groups=[])
        return self.run_program(*arguments, status=status, env=env, **options)

    def lock(self, folder_mode):
        shutil.copy(PROGRAM, self.folder / "program")
        (self.folder / "program").chmod(0o755)
        (self.folder / self.write("wider.sbk", WIDER_PLATE)).chmod(0o644)
        self.folder.chmod(folder_mode)

    def test_a_read_only_home(self):
        self.lock(0o555)
        for env in {"SECTIONBOOK_DB": ""}, {}:
            self.assertEqual(self.as_reader("show", "IPE 300", "--columns", "J", env=env).stderr, "")
            self.assertIn("--db", self.as_reader("add", "wider.sbk", status=1, env=env).stderr)

    def test_no_home_at_all(self):
        homeless = {"SECTIONBOOK_DB": "", "HOME": ""}
        self.output("show", "IPE 300", "--columns", "J", env=homeless)
        self.assertIn("no home folder", self.add(PLATE, status=1, env=homeless).stderr)

    def test_a_read_only_database_or_folder(self):
        self.add(PLATE)
        for file_mode, folder_mode in (0o444, 0o777), (0o666, 0o555):
            self.database.chmod(file_mode)
            self.lock(folder_mode)
            self.assertEqual(self.as_reader("export").stdout, PLATE)
            self.assertEqual(self.as_reader("show", "plate", "--columns", "J").stderr, "")
            for change in ["add", "wider.sbk"], ["remove", "plate"]:
                self.assertIn("read-only", self.as_reader(*change, status=1).stderr)
        self.assert_only_the_plate()


class WrongFiles(FaultCase):
    def assert_refused_and_untouched(self, words, readers=(["list"], ["show", "plate"], ["export"])):
        def contents():
            return {path.name: path.read_bytes() for path in self.folder.glob("bank.db*")}

        before = contents()
        self.write("new.sbk", "section new\n add circle r=1")
        self.write("maker.csv", MAKER)
        for command in *readers, ["add", "new.sbk"], ["import", "maker.csv"], ["remove", "plate"]:
            message = self.refusal(*command)
            self.assertIn(words, message, command)
            self.assertIn(str(self.database), message)
        self.assertEqual(contents(), before)

    def overwrite_table(self, name):
        ((page,),) = self.sql(f"SELECT rootpage FROM sqlite_schema WHERE name = '{name}'")
        ((size,),) = self.sql("PRAGMA page_size")
        with self.database.open("r+b") as file:
            file.seek((page - 1) * size)
            file.write(b"\xff" * size)

    def test_not_a_database(self):
        for content in "x", PLATE, PLATE * 500:
            self.write("bank.db", content)
            self.assert_refused_and_untouched("not a database")
        self.assertIn("folder", self.refusal("list", "--db", self.folder))

    def test_another_programs_database(self):
        self.sql("CREATE TABLE item (name)")
        self.assert_refused_and_untouched("another program")
        self.sql("PRAGMA application_id = 77")
        self.assert_refused_and_untouched("another program")

    def test_another_programs_log_is_not_replayed(self):
        with contextlib.closing(sqlite3.connect(self.folder / "live.db")) as live:
            live.executescript("PRAGMA journal_mode = WAL; CREATE TABLE note (text)")
            for suffix in "", "-wal":
                shutil.copy(self.folder / f"live.db{suffix}", f"{self.database}{suffix}")
        self.assert_refused_and_untouched("another program")

    def test_a_newer_database(self):
        self.add(PLATE)
        self.sql("PRAGMA user_version = 99")
        self.assert_refused_and_untouched("newer version")

    def test_a_truncated_database(self):
        self.add(PLATE)
        os.truncate(self.database, self.database.stat().st_size // 2)
        self.assert_refused_and_untouched("corrupt")

    def test_a_damaged_page(self):
        self.add(PLATE)
        self.overwrite_table("item")
        self.overwrite_table("revision")
        self.assert_refused_and_untouched("corrupt")

    def test_damage_elsewhere_stops_writes_but_not_a_rescue(self):
        self.add(PLATE)
        self.overwrite_table("cache")
        self.assert_refused_and_untouched("corrupt", readers=())
        self.assertEqual(self.output("export"), PLATE)

    def test_an_empty_file_is_an_empty_bank(self):
        self.write("bank.db", "")
        self.assertEqual((self.names(), self.database.stat().st_size), ([], 0))
        self.add(PLATE)
        self.assert_only_the_plate()
