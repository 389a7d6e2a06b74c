"""The reference problems of tests/course, through `solve --json`."""

import csv

from harness import COURSE, Case


class Course(Case):
    def hold(self, name):
        solved = self.json("solve", COURSE / f"{name}.sbk")["problems"]
        answers = {(p["name"], a["name"]): a["value"] for p in solved for a in p["answers"]}
        with open(COURSE / f"{name}.csv", encoding="utf-8") as table:
            rows = {(r["problem"], r["answer"]): float(r["value"]) for r in csv.DictReader(table)}
        self.assertEqual(answers.keys(), rows.keys())
        for key, value in rows.items():
            with self.subTest(key):
                self.assert_close(answers[key], value, 1e-9)

    def test_areas(self):
        self.hold("areas")

    def test_beams(self):
        self.hold("beams")

    def test_only_the_cuts_past_an_edge_draw_a_remark(self):
        solved = self.json("solve", COURSE / "areas.sbk")["problems"]
        remarked = [problem["name"] for problem in solved if problem["warnings"]]
        self.assertEqual(remarked, ["window-over-edge", "hole-over-edge"])

    def test_json_numbers_are_short_and_strings_untouched(self):
        text = self.output("solve", "-", "--json", stdin='problem p "a \\"7.0999999999999996\\\\"\nask q = -7.1')
        self.assertIn('"value": -7.1,', text)
        self.assertIn('"a \\"7.0999999999999996\\\\"', text)

    def test_json_keys(self):
        (problem,) = self.json("solve", f"{COURSE}/areas.sbk:i-by-adding")["problems"]
        (answer,) = problem["answers"]
        self.assertEqual((problem["name"], problem["warnings"]), ("i-by-adding", []))
        self.assertEqual((answer["name"], answer["unit"], answer["exact"]), ("Ix", "mm4", "58*a^4/3"))
