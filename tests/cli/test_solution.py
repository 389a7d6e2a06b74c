import math
import random
import re

import printed
from harness import COURSE, Case

PRODUCTS = {
    "Ax": ("A", "x"),
    "Ay": ("A", "y"),
    "Ad": ("A", "d"),
    "Ad²": ("A", "d", "d"),
    "A·dx²": ("A", "dx", "dx"),
    "A·dy²": ("A", "dy", "dy"),
    "A·dx·dy": ("A", "dx", "dy"),
}
QUESTIONS = [
    "A", "cx", "cy", "Qx", "Qy about left", "Ix", "Iy", "Ixy", "Ip", "kx", "kp about origin",
    "Ix about bottom", "Iy about (-30, 12.5)", "Ixy about (7, -40)", "Ix angle=25", "I1", "k2",
    "Ixy about origin angle=-70", "theta", "theta about origin", "Wel_x", "Wel_left", "Wpl_x",
    "Wpl_y", "perimeter", "mass", "cy about top", "cx about (5, 5) angle=40", "Iy angle=90",
    "Wel_y angle=15", "Qx about origin angle=90", "loss = 100*(1 - Ix/gross.Ix)",
]  # fmt: skip


def random_shape(dice):
    def size():
        return dice.choice([dice.randrange(10, 90, 5), round(dice.uniform(8, 80), 1)])

    return dice.choice(
        [
            f"rectangle b={size()} h={size()}",
            f"rectangle b={size()} h={size()}",
            f"triangle b={size()} h={size()} c={dice.choice([0, size()])}",
            f"trapezoid b1={size()} b2={size()} h={size()} c={dice.choice([3, -8])}",
            f"{dice.choice(['circle', 'semicircle', 'quarter-circle'])} r={size()}",
            f"{dice.choice(['sector', 'segment'])} r={size()} angle={dice.randrange(40, 250, 10)}",
            f"{dice.choice(['semi-ellipse', 'quarter-ellipse', 'spandrel'])} a={size()} b={size()}",
            f"polygon (0, 0) ({size()}, -5) (95, {size()}) (-4, {size() + 20})",
            f"region x=(0, {size()}) top=5 + sqrt(9*x)",
            dice.choice(['"L 100x65x10"', '"UPN 100"', '"IPE 80"', "Z10015"]),
        ]
    )


def random_problem(dice, name):
    lines = [f"problem {name}", f"figures {dice.choice([3, 4, 4, 5])}"]
    lines.append("add rectangle b=260 h=240 at=(-100, -110)" if dice.random() < 0.7 else "add circle r=120")
    for _ in range(dice.randrange(1, 6)):
        cut = dice.random() < 0.5
        reach = 60 if cut else 400
        lines.append(
            f"{'cut' if cut else 'add'} {random_shape(dice)}"
            + dice.choice(["", "", " flip=horizontal", " flip=vertical"])
            + f" rotate={dice.choice([0, 0, 90, 180, -90, 30, 117])}"
            + dice.choice(["", "", " anchor=centroid", " anchor=top", " anchor=bottom-left"])
            + f" at=({dice.randrange(-reach, reach)}, {dice.randrange(-reach, reach)})"
        )
    return "\n".join(lines + [f"ask {question}" for question in dice.sample(QUESTIONS, 4)]) + "\n"


class SolutionCase(Case):
    def solve(self, text, *options):
        return self.output("solve", "-", *options, stdin=text)

    def prose(self, text, *options):
        return " ".join(self.solve(text, *options).split())

    def redo(self, output):
        """Redoes every table and line; returns how many of each it could."""
        tables = printed.tables(output)
        for table in tables:
            self.assertTrue(table.sums)
            for head, total in table.sums.items():
                added = sum(row[head].value for row in table.rows)
                last = min([total.last] + [row[head].last for row in table.rows])
                self.assertAlmostEqual(added, total.value, delta=1.001 * last, msg=table)
            for head in PRODUCTS.keys() & table.heads:
                for row in table.rows:
                    product = 1
                    for factor in PRODUCTS[head]:
                        product *= row[factor].value
                    self.assertAlmostEqual(product, row[head].value, delta=1.5 * row[head].last, msg=table)
        lines = 0
        for stages in printed.equations(output):
            result = printed.number(stages[-1])
            redone = printed.calculate(stages[-2]) if result and len(stages) > 2 else None
            if redone is not None and result.value != 0:
                self.assertAlmostEqual(redone, result.value, delta=1.5 * result.last, msg=stages)
                lines += 1
        return len(tables), lines


class Arithmetic(SolutionCase):
    def test_the_course_can_be_redone_from_the_page(self):
        tables, lines = self.redo(self.output("solve", COURSE / "areas.sbk"))
        self.assertGreater(tables, 20)
        self.assertGreater(lines, 150)

    def test_random_composites_can_be_redone_from_the_page(self):
        dice = random.Random(2)
        tables, lines = self.redo(self.solve("".join(random_problem(dice, f"p{i}") for i in range(120))))
        self.assertGreater(tables, 250)
        self.assertGreater(lines, 2500)

    def test_hundreds_of_equal_holes_add_up_and_are_worked_once(self):
        holes = "".join(f"cut circle d=7 at=({10 + 10 * i}, {11 + i % 3})\n" for i in range(300))
        output = self.solve(f"add rectangle b=3100 h=30\n{holes}ask Ix\nask cx\n")
        self.assertEqual(self.redo(output)[0], 2)
        self.assertIn("Parts 2 to 301", output)
        self.assertEqual(len(re.findall("πr²", output)), 1)


PLATE = "add rectangle b=80 h=60\n"


class Steps(SolutionCase):
    def test_only_what_is_asked_is_worked(self):
        output = self.prose(PLATE + "cut circle r=10 at=(25, 20)\nask cy\n")
        self.assertIn("A₂ = πr² = π(10)² = 314", output)
        self.assertIn("ΣAy\u0304/ΣA", output)
        for absent in ("x\u0304", "I\u0304", "gyration"):
            self.assertNotIn(absent, output)

    def test_a_single_shape_has_no_table(self):
        self.assertNotIn("Σ", self.solve(PLATE + "ask Ix about (0, -7)\nask cx\nask Wpl_x\n"))

    def test_a_semicircle_is_moved_to_its_centroid_and_on(self):
        output = self.prose("add semicircle r=20 at=(0, 15)\nask Ix about origin\n")
        self.assertRegex(output, r"I_base = πr⁴/8 .* I_base − Ac² .* \+ Ay\u0304² .* = 364.2 × 10³ mm⁴")

    def test_a_turned_part_takes_the_formula_of_its_other_axis(self):
        output = self.prose(PLATE + "cut triangle b=30 h=12 c=10 rotate=90 at=(50, 10)\nask Ix about origin\n")
        self.assertIn("(30)(12)[(30)² − (30)(10) + (10)²]/36 = 7000 mm⁴ turned, so its formula for Iy", output)

    def test_a_partial_cut_is_named_and_an_idle_one_mentioned(self):
        output = self.prose(PLATE + "cut circle r=10 at=(30, 0)\ncut circle r=5 at=(200, 0)\nask cy\n")
        self.assertIn("Part 2: semicircle, cut out, with r = 10 mm. It is the piece of the cut", output)
        self.assertIn("Part 3: circle. This cut meets no material", output)

    def test_symmetry_is_that_of_the_true_region(self):
        lopsided_split = "add rectangle b=30 h=20\nadd rectangle b=50 h=20 at=(30, 0)\nask cx\n"
        self.assertIn("symmetric about its vertical centre line", self.prose(lopsided_split))
        balanced = PLATE + "cut rectangle b=10 h=20 at=(15, 20)\ncut rectangle b=20 h=10 at=(50, 25)\nask cx\n"
        self.assertNotIn("symmetric", self.prose(balanced))

    def test_symmetry_at_the_drawn_values_alone_is_not_used(self):
        text = "symbol a = 10\nsymbol b = 10\nadd rectangle b=a h=a at=(-a, 0)\nadd rectangle b=b h=b\nask cx\n"
        self.assertNotIn("symmetric", self.prose(text))

    def test_a_wheel_with_a_ring_of_holes_has_one_table(self):
        holes = "".join(f"cut circle r=8 at=(60*cos({60 * i} deg), 60*sin({60 * i} deg))\n" for i in range(6))
        output = self.solve(f"add circle r=100\n{holes}ask Ix\nask Iy\n")
        self.assertEqual(self.redo(output)[0], 1)
        self.assertIn("1/3 of a turn", output)

    def test_exact_answers_come_with_a_multiple_and_others_say_why_not(self):
        text = "symbol a = 40\nadd quarter-circle r=a flip=horizontal at=(3a/2, 0)\nask Iy about origin\n"
        self.assertIn("► Iy = (5π/8 − 1)a⁴ = 0.9635 a⁴", self.prose(text))
        output = self.prose("symbol a = 30\nadd rectangle b=2a h=a rotate=20\nask Ix\n")
        self.assertIn("is given as a decimal, for a = 30 mm, since no exact form", output)

    def test_the_books_letters_keep_torsion_and_polar_moment_apart(self):
        output = self.prose("letters r J\nfigures 3\n" + PLATE + "ask Ip\nask kx\nask J\n")
        for expected in ("JC = 4 × 10⁶ mm⁴", "r\u0304x = 17.3 mm", "Jt = 3.12 × 10⁶ mm⁴", "numerically"):
            self.assertIn(expected, output)

    def test_an_unknown_is_stated_found_and_checked(self):
        output = self.prose("unknown h from=1 to=99\nadd rectangle b=12 h=h\ngiven Ix = 50653\nask h\n")
        self.assertRegex(output, r"h³ = 50653 .* gives h = 37 mm.* Check .* as required")

    def test_a_condition_is_worked_in_the_unknowns_letter(self):
        output = self.prose("unknown e from=11 to=69\n" + PLATE + "cut rectangle b=20 h=20 anchor=centroid at=(e, 30)\ngiven cx = 39\nask e\n")
        self.assertRegex(output, r"−400e .* Solving gives e = 51 mm")

    def test_values_that_the_text_states_are_not_derived(self):
        output = self.prose('let hidden = 7\nlet p = 2*hidden\ntext "Halve {p}."\nask q = p/2\n')
        self.assertIn("q = p/2 = 14/2 = 7", output)
        self.assertNotIn("hidden", output)

    def test_a_derived_answer_is_worked_from_the_gross_section(self):
        output = self.prose(PLATE + "cut rectangle b=20 h=30 at=(10, 10)\nask loss = 100*(1 - A/gross.A)\n")
        self.assertIn("100(1 − A/A_gross) = 100(1 − 4200/4800) = 12.5", output)

    def test_the_authors_text_takes_values_and_formulas(self):
        output = self.prose('let b = 8 cm\ntext "A plate {b} wide has $A = b*h$."\nadd rectangle b=b h=60\nask A\n')
        self.assertIn("A plate 8 cm wide has A = bh.", output)

    def test_the_authors_words_replace_a_formula_and_explain_the_working(self):
        output = self.prose(PLATE + 'explain "Half is {60/2} deep."\nask q = A*15/2 "the moment of the top half"\n' + 'explain "Bending needs this."\nask Ix\n')
        question, solution = output.split("Solution")
        self.assertIn("(a) the moment of the top half, q;", question)
        self.assertNotIn("15", question)
        self.assertRegex(solution, r"Bending needs this.* bh³/12 .* Half is 30.* deep. q = ")


BRACKET = PLATE + "add triangle b=30 h=60 at=(80, 0)\ncut circle r=10 at=(25, 20)\nask Ix\nask Iy\nask Ixy\n"


class Economy(SolutionCase):
    def test_one_table_gives_all_three_moments(self):
        output = self.solve(BRACKET + "ask Ix about bottom\n")
        _, moments = printed.tables(output)
        self.assertEqual(len(moments.sums), 6)
        self.assertEqual(self.redo(output)[0], 2)
        for once in ("parallel-axis", "Cuts count"):
            self.assertEqual(" ".join(output.split()).count(once), 1)

    def test_only_the_obvious_is_left_to_the_table(self):
        output = self.prose(BRACKET)
        self.assertNotIn("b/2", output)
        for kept in ("A₁ = bh = (80)(60)", "80 + b/3 = 80 + 30/3 = 90 mm", "hb³/36 = (60)(30)³/36"):
            self.assertIn(kept, output)

    def test_a_value_that_no_table_shows_keeps_its_line(self):
        text = PLATE + "add rectangle b=20 h=10 at=(0, 60)\nask Ix about (0, -7)\n"
        for detail in ("usual", "brief"):
            self.assertIn("60 + h/2 = 60 + 10/2 = 65 mm", self.prose(text, "--detail", detail))

    def test_full_detail_has_every_line_and_a_table_for_each_moment(self):
        output = self.solve(BRACKET, "--detail", "full")
        self.assertEqual(self.redo(output)[0], 4)
        self.assertIn("b/2 = 80/2 = 40 mm", output)

    def test_brief_detail_keeps_the_tables_and_the_answers(self):
        brief, usual = self.solve(BRACKET, "--detail", "brief"), self.solve(BRACKET)
        self.assertNotIn("bh³", brief)
        self.assertNotIn("I_base", self.solve(BRACKET + "cut quarter-circle r=9\n", "--detail", "brief"))
        self.assertEqual(printed.tables(brief), printed.tables(usual))
        self.assertEqual(brief.split("Answers")[1], usual.split("Answers")[1])

    def test_moments_about_different_axes_do_not_share_distances(self):
        output = self.solve(PLATE + "cut circle r=10 at=(25, 20)\nask Ix about (0, -7)\nask Ixy about (5, 9)\n")
        self.assertEqual([table.rows[0]["dy"].value for table in printed.tables(output)], [37, 21])


class ShortWays(SolutionCase):
    def test_three_quarter_circles_need_no_turned_axes(self):
        for turn, product in ((45, "−r⁴/8"), (135, "r⁴/8"), (-135, "−r⁴/8"), (-45, "r⁴/8")):
            text = f"symbol r = 40\nadd sector r=r angle=270 rotate={turn}\nask Iy about origin\nask Ixy about origin\n"
            output = self.prose(text)
            self.assertIn("Iy = 3πr⁴/16 three times", output)
            self.assertIn(f"(b) Ixy = {product}", output)
            self.assertNotRegex(output, "ξ|parallel-axis")

    def test_a_slanted_sector_is_turned_about_its_centre(self):
        output = self.solve("add sector r=50 angle=60 rotate=40\nask Ix about origin\n")
        exact = 50**4 / 8 * (math.pi / 3 - (math.sin(math.radians(140)) - math.sin(math.radians(20))) / 2)
        self.assertIn(f"► Ix = {exact / 1000:.1f} × 10³", output)
        self.assertNotRegex(output, "centroid|Transfer")

    def test_a_mirrored_quarter_circle_keeps_its_product_at_its_corner(self):
        output = self.prose("add quarter-circle r=20 flip=horizontal\nask Ixy about origin\n")
        self.assertIn("► Ixy = −20000 mm⁴", output)
        self.assertNotIn("centroid", output)

    def test_parts_on_one_base_are_summed_there_and_moved_once(self):
        output = self.prose("add semicircle r=60\ncut semicircle r=30\nask Ix\nask Ix about origin\n")
        self.assertIn("Ix = I_base,1 − I_base,2", output)
        self.assertNotIn("moved to its centroid", output)

    def test_a_right_triangle_is_measured_from_its_right_angle(self):
        for placing in ("", "flip=horizontal", "flip=vertical", "rotate=90", "flip=vertical rotate=30"):
            output = self.prose(f"add triangle b=6 h=8 c=6 {placing}\nask cx\nask cy\nask Ixy\n")
            self.assertIn("b/3", output)
            self.assertNotIn("apex", output)

    def test_a_part_is_placed_from_its_side_that_is_nearer_the_axis(self):
        text = "add rectangle b=80 h=12 at=(-74, 58)\nadd rectangle b=12 h=116 at=(-6, -58)\nask cx\n"
        output = self.prose(text, "--detail", "full")
        self.assertIn("6 − b/2 = 6 − 80/2 = −34 mm", output)
        self.assertNotIn("74", output)


class Unknowns(SolutionCase):
    def root_of(self, output, equation):
        """Puts the printed root into a printed side of an equation."""
        letter, root = re.search(r"Solving gives (\w) = ([\d.]+)", output).groups()
        self.assertIn(equation, output)
        return printed.calculate(equation.split(" = ")[0].replace(letter, f"({root})"))

    def test_decimal_sizes_give_decimal_coefficients(self):
        output = self.prose("units in\nunknown d from=0.1 to=4\nadd circle d=4.125\ncut circle d=d\ngiven Ix = 11.5\nask d\n")
        self.assertAlmostEqual(self.root_of(output, "14.212 − 0.049087d⁴ = 11.5"), 11.5, 2)
        self.assertNotRegex(output, r"\d{7}")

    def test_a_radius_of_gyration_stays_under_one_root(self):
        output = self.prose("unknown d from=1 to=80\nadd circle d=88.9\ncut circle d=d\ngiven kx = 28.5\nask d\n")
        self.assertAlmostEqual(self.root_of(output, "√(0.0625d² + 493.95) = 28.5"), 28.5, 2)

    def test_a_quotient_is_cleared(self):
        tee = "add rectangle b=12.7 h=152.4 anchor=bottom\nadd rectangle b=b h=15.9 anchor=bottom at=(0, 152.4)\n"
        output = self.prose(f"unknown b from=10 to=500\n{tee}given cy = 120\nask b\n")
        self.assertIn("ΣAy\u0304/ΣA = (2549.6b + 147484)/(15.9b + 1935.48)", output)
        self.assertAlmostEqual(self.root_of(output, "40.35b − 5331.9 = 0"), 0, delta=0.5)

    def test_profiles_enter_the_equation_by_their_tabulated_values(self):
        pair = 'add "C10x20" anchor=left at=(s/2, 0)\nadd "C10x20" flip=horizontal anchor=right at=(-s/2, 0)\n'
        output = self.prose(f"units in\nunknown s from=1 to=30\n{pair}given Iy = 150\nask s\n")
        self.assertAlmostEqual(self.root_of(output, "2.9397s² + 7.1078s + 9.8761 = 150"), 150, 1)
        self.assertIn("A = 5.8794 in²", output.split("Solution")[0])
        self.assertIn("symmetric about the y axis", output)

    def test_a_clipped_part_is_not_taken_for_a_constant(self):
        text = 'unknown e from=-15 to=15\nadd "IPE 300"\ncut circle r=20 at=(75 + e, 145) partial\ngiven A = 5150\nask e\n'
        self.assertIn("Solving numerically", self.prose(text))

    def test_the_explanation_of_an_unknown_opens_its_condition(self):
        text = 'unknown h from=1 to=99\nadd rectangle b=12 h=h\ngiven Ix = 50653\nexplain "Depth is cheap."\nask h\n'
        self.assertIn("Condition Depth is cheap. It is required", self.prose(text))

    def test_a_shapes_size_is_told_from_an_unknown_of_its_name(self):
        text = "unknown h from=1 to=99\nadd rectangle b=12.5 h=h\nadd rectangle b=40 h=5 at=(0, h)\ngiven Ix = 50653\nask h\nask cy\n"
        output = self.prose(text, "--detail", "full")
        for expected in ("b = 12.5 mm", "h + h′/2", "Parts, with h known"):
            self.assertIn(expected, output)

    def test_a_condition_in_given_values_has_them_put_in(self):
        output = self.prose("let h = 19\nunknown d from=1 to=18\ngiven 90 - d^2 = 180 - (h - d)^2\nask d\n")
        self.assertRegex(output, r"180 − \(19 − d\)² .* 38d − 271 = 0")


class Places(SolutionCase):
    def test_a_centre_given_by_distance_and_angle_is_worked(self):
        output = self.prose("add circle r=160\ncut circle r=20 at=(-45*sqrt(2), 45*sqrt(2))\nask cx\n")
        self.assertIn("x\u0304₂ = 90 cos 135° = −63.6", output)

    def test_a_size_with_a_root_shows_it(self):
        self.assertIn("h = 15√3 = 25.98", self.prose("add triangle b=30 h=15*sqrt(3)\nask A\n"))

    def test_a_semicircle_on_the_axis_is_not_moved_there_and_back(self):
        output = self.prose(PLATE + "cut semicircle r=30 at=(40, 0)\nask Ix about origin\n")
        self.assertIn("Part 2 already has its value from there", output)
        self.assertNotIn("moved to its centroid", output)

    def test_a_fillet_is_worked_as_a_sector(self):
        bracket = "add polygon (0, 0) (100, 0) (100, 20) (20, 20) fillet=15 (20, 80) (0, 80)\n"
        output = self.solve(bracket + "method corners\nask A\nask Ix\nask Iy\nask Ixy\n")
        self.assertEqual(self.redo(output)[0], 2)
        (sector,) = printed.tables(output)[1].rows
        self.assertAlmostEqual(sector["As"].value, -math.pi * 15**2 / 4, delta=sector["As"].last)

    def test_equal_parts_are_added_in_a_line(self):
        holes = "".join(f"cut circle r=3 at=({10 * i}, 9)\n" for i in range(1, 7))
        self.assertIn("A = A₁ − 6A₂", self.prose(PLATE + holes + "ask A\n"))

    def test_a_question_gives_a_profile_all_the_figures_that_the_working_uses(self):
        text = 'add "IPE 300"\nadd rectangle b=150 h=1 anchor=bottom at=(0, 150)\nask gain = Ix - 83.5e6 - 3.3e6\n'
        question, working = self.prose(text).split("Solution", 1)
        for part in (question, working):
            self.assertIn("83.561092 × 10⁶", part)

    def test_a_bare_profile_is_given_its_sizes_but_not_its_answers(self):
        question = self.prose('add "IPE 300"\n').split("Solution")[0]
        self.assertIn("web thickness 7.1 mm", question)
        self.assertNotIn("5381", question)


class PolarMoments(SolutionCase):
    def test_a_hollow_shaft_needs_no_axial_moments(self):
        output = self.prose("add circle d=90\ncut circle d=60\nask Ip\n")
        self.assertIn("πr⁴/2 = π(45)⁴/2", output)
        self.assertNotIn("I\u0304x", output)

    def test_a_bolt_circle_is_transferred_by_its_radius(self):
        holes = "".join(f"cut circle r=15 at=(70*cos({a} deg), 70*sin({a} deg))\n" for a in (30, 150, 270))
        (table,) = printed.tables(self.solve(f"add circle r=100\n{holes}ask Ip\n"))
        self.assertEqual([row["d"].value for row in table.rows], [0, 70, 70, 70])

    def test_round_parts_anywhere_and_about_any_pole(self):
        dice = random.Random(4)
        poles = ["", " about origin", " about (30, 0)", " about (-20, 45)", " about top"]
        text = ""
        for i in range(30):
            text += f"problem p{i}\nadd ring ro=100 ri=5 at=({dice.choice([0, 12])}, 0)\n"
            for x in dice.sample([-50, 50], dice.randrange(3)):
                text += f"cut circle r={dice.randrange(5, 20)} at=({x}, {dice.choice([0, 17.5])})\n"
            text += f"ask Ip{dice.choice(poles)}\nask kp{dice.choice(poles)}\n"
        output = self.solve(text)
        self.assertNotIn("r⁴/4", output)
        self.assertEqual(output.count("►"), 60)


class PlasticModuli(SolutionCase):
    def test_a_tee_in_letters_is_worked_in_letters(self):
        tee = "add rectangle b=6a h=a anchor=bottom at=(0, 4a)\nadd rectangle b=a h=4a anchor=bottom\n"
        output = self.prose(f"symbol a = 20\n{tee}ask Wpl_x\n")
        self.assertIn("(A/2 − A₀)/b₀ = 4a + (10a²/2 − 4a²)/(6a) = 25a/6", output)
        self.assertIn("ΣAd = 65a³/6", output)
        self.assertNotIn("mm", output)

    def test_a_circle_has_the_half_circles_distance(self):
        self.assertRegex(self.prose("symbol r = 30\nadd circle r=r\nask Wpl_x\n"), r"d = 4r/\(3π\) .* = 4r³/3 Answer")

    def test_a_lone_shape_is_cut_into_rectangles(self):
        (table,) = printed.tables(self.solve("add tee d=100 b=80 tw=10 tf=12\nask Wpl_x\n"))
        self.assertEqual(sorted(row["h"].value for row in table.rows), [0.5, 11.5, 88])

    def test_an_edge_that_halves_the_area_by_chance_is_not_taken_for_the_axis(self):
        tee = "add rectangle b=b h=10 anchor=bottom at=(0, 40)\nadd rectangle b=10 h=40 anchor=bottom\n"
        self.assertIn("the working is in numbers", self.prose(f"symbol b = 40\n{tee}ask Wpl_x\n"))


class Integration(SolutionCase):
    def test_an_inverted_curve_is_solved_on_the_page(self):
        output = self.prose("symbol a = 6\nsymbol b = 4\nmethod integration strips=horizontal\nadd region x=(0, a) top=b*(x/a)^3\nask A\n")
        self.assertIn("Solved for x, the curve y = b(x/a)³ gives x = a(y/b)^(1/3).", output)

    def test_a_moved_axis_and_a_root_share_one_substitution(self):
        output = self.prose("method integration strips=horizontal\nadd parabola b=120 h=80\nask Ix about top\n")
        self.assertIn("∫(y − 80)² dA", output)
        self.assertIn("gives x = ±3√(5(80 − y)).", output)
        self.assertNotIn("y′", output)

    def test_a_sine_arch_keeps_its_letters(self):
        output = self.prose("symbol a = 6\nsymbol b = 2\nadd region x=(0, a) top=b*sin(pi*x/a)\nask cy\n")
        self.assertRegex(output, r"dx = 2ab/π .* dx = ab²/4 The integrals of sines")

    def test_a_large_fraction_goes_straight_to_its_decimal(self):
        output = self.prose("method integration strips=horizontal\nadd region x=(0, 40) top=sqrt(40*x) bottom=x^2/40\nask Ix about origin\n")
        self.assertIn("− 0 = 219.4 × 10³ mm⁴", output)
