"""Who gets which numbers."""

import collections
import resource

from class_case import PLATE, SPAN, ClassCase, right_answers
from harness import SANITIZED


def ranged(*lines):
    return "problem p\n" + "".join(f" {line}\n" for line in lines) + " add circle r=1\n ask A\n"


def caps():
    resource.setrlimit(resource.RLIMIT_CPU, (120 if SANITIZED else 20,) * 2)
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (512 << 20,) * 2)


class Variants(ClassCase):
    def drawn(self, text, *arguments):
        """The values of the first problem on each paper, and the messages."""
        done = self.run_program("worksheet", self.write("p.sbk", text), *arguments, "--csv", "--draft")
        papers = self.key("p.sbk", *arguments, "--draft")
        return [tuple(paper["problems"][0]["drawn"].values()) for paper in papers], done.stderr

    def ids(self, ids):
        return ["--roster", self.write("ids.csv", "id\n" + "".join(f"{one}\n" for one in ids))]

    def test_draws_are_pinned(self):
        """Papers in students' hands rest on these."""
        self.assertEqual(self.drawn(PLATE, "--variants", 3, "--seed", 2027)[0], [(256, 22), (266, 11), (362, 7)])
        self.assertEqual(self.drawn(PLATE, *self.ids(["0042", "s7x", "ada"]))[0], [(163, 23), (261, 20), (318, 17)])
        self.assertEqual(self.drawn(SPAN, *self.ids(["0042", "s7x", "ada"]))[0], [(12, 7), (8.5, 8), (10, 35)])
        self.assertEqual(self.key("course.sbk", "--roster", "roster.csv")[0]["form"], "7B97-3TH7")

    def test_answers_follow_the_numbers(self):
        for paper in self.key("course.sbk", "--variants", 40):
            for problem in paper["problems"]:
                for answer, value in zip(problem["answers"], right_answers(problem), strict=True):
                    self.assert_close(answer["value"], value)

    def test_other_students_and_problems_change_nobody(self):
        def numbers(*arguments):
            return {(paper["id"] or paper["variant"], problem["name"]): problem["drawn"]
                    for paper in self.key(*arguments) for problem in paper["problems"]}

        self.write("more.sbk", ranged("vary a = 1 to 9") + SPAN + PLATE)
        self.write("more.csv", "id,name\n0044,Renamed\n9,New\n0043,B\n0042,A\n")
        for few, many in [(["--roster", "roster.csv"], ["--roster", "more.csv"]),
                          (["--variants", 3], ["--variants", 9])]:
            before, after = numbers("course.sbk", *few), numbers("more.sbk", *many)
            self.assertEqual({key: after[key] for key in before}, before)
            self.assertNotEqual(numbers("course.sbk", *few, "--seed", 2), before)

    def test_variants_use_every_draw_before_any_twice(self):
        text = ranged("vary a = 1 to 9", "vary b = 1 to 9", "require a < b")
        allowed = [(a, b) for a in range(1, 10) for b in range(a + 1, 10)]
        values, messages = self.drawn(text, "--variants", 36)
        self.assertEqual((sorted(values), messages), (allowed, ""))
        values, messages = self.drawn(text, "--variants", 72)
        self.assertEqual(collections.Counter(values), dict.fromkeys(allowed, 2))
        self.assertIn("warning: p has only 36 variants for 72 papers", messages)

    def test_a_run_of_ids_gets_different_numbers(self):
        small = ranged("vary a = 1 to 9", "vary b = 1 to 9", "require a < b")
        large = ranged("vary a = 1 to 90", "vary b = 1 to 90", "require a < b")
        for text, count in [(small, 36), (large, 300)]:
            values, messages = self.drawn(text, *self.ids(f"s{20270990 + i}" for i in range(count)))
            self.assertEqual((len(set(values)), messages), (count, ""))
            self.assertTrue(all(a < b for a, b in values))

    def test_chance_repeats_are_reported_and_by_row_ends_them(self):
        text, roster = ranged("vary a = 1 to 20"), self.ids([7, 8, 27])
        values, messages = self.drawn(text, *roster)
        self.assertEqual(values[0], values[2])
        self.assertIn("7 and 27 get the same numbers in p", messages)
        self.assertEqual(self.drawn(text, *roster, "--by-row"), self.drawn(text, "--variants", 3))

    def test_a_problem_used_twice_is_drawn_twice(self):
        (paper,) = self.key(self.write("s.sbk", PLATE + "sheet s\n use plate plate\n"), "--seed", 1)
        self.assertNotEqual(*[problem["drawn"] for problem in paper["problems"]])

    def test_profiles_are_drawn(self):
        text = 'problem p\n vary beam = "IPE 200", "IPE 300"\n add beam\n ask A\n'
        problems = [paper["problems"][0] for paper in self.key(self.write("p.sbk", text), "--variants", 2)]
        self.assertEqual({p["drawn"]["beam"]: round(p["answers"][0]["value"]) for p in problems},
                         {"IPE 200": 2848, "IPE 300": 5381})

    def test_more_combinations_than_an_integer_holds(self):
        values, _ = self.drawn(ranged(*(f"vary a{i} = 1 to 1000000" for i in range(6))), "--variants", 20)
        self.assertEqual([len(set(column)) for column in zip(*values)], [20] * 6)

    def test_a_hole_that_leaves_its_plate_draws_a_warning(self):
        text = "problem p\n vary x = 5, 10\n add rectangle b=10 h=10\n cut circle r=2 at=(x, 5)\n"
        self.assertRegex(self.drawn(text, "--variants", 2)[1],
                         r"p.sbk:4:2: warning: for Variant \d, with x = 10: this cut lies partly")

    def test_impossible_ranges_and_too_many_papers_are_refused_under_caps(self):
        def refusal(text, count, status=1):
            return self.refusal("worksheet", self.write("p.sbk", text), "--variants", count, "-o",
                                "x.pdf", status=status, preexec_fn=caps)

        self.assertIn("no values", refusal(ranged("vary a = 1 to 9", "require a > 9"), 2))
        self.assertIn("no values", refusal(ranged("vary a = 1 to 1e8", "require a < 0"), 2))
        self.assertIn("1 to 10000", refusal(PLATE, 10**9, status=2))
        self.assertIn("limit of 200000", refusal(PLATE + "sheet s\n use" + " plate" * 21, 10000))
        self.assertIn("at most 10000", self.refusal(
            "worksheet", "course.sbk", *self.ids(range(10001)), "-o", "x.pdf", preexec_fn=caps))
        self.assertFalse((self.folder / "x.pdf").exists())

    def test_the_limit_itself_is_printed_under_caps(self):
        papers = self.key(self.write("p.sbk", ranged("vary a = 1 to 1e4")), "--variants", 10000,
                          preexec_fn=caps)
        self.assertEqual(len({paper["problems"][0]["drawn"]["a"] for paper in papers}), 10000)
        self.assertEqual(self.sql("SELECT count(DISTINCT code) FROM papers"), [(10000,)])
