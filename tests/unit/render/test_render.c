#include "base/text.h"
#include "document/formulas/typeset.h"
#include "render/output/html.h"
#include "render/output/pdf.h"
#include "render/output/svg.h"
#include "render/output/terminal.h"
#include "render/page/page_layout.h"
#include "render/type/font.h"
#include "support/check.h"

#include <string.h>

static const double WIDTH = 595, HEIGHT = 842;

static const char *repeated(const char *text, int times) {
    Buffer out = {.arena = test_arena()};
    buffer_repeat(&out, text, (size_t)times);
    return buffer_text(&out);
}

static const Rich *words(const char *text) {
    return rich_words(test_arena(), text);
}

static Pages pages_of(const Document *document, bool duplex) {
    return page_layout(test_arena(), document, WIDTH, HEIGHT, duplex);
}

typedef struct Lettering {
    const char *text;
    Box box; /* from the baseline up */
} Lettering;

typedef LIST(Lettering) Letterings;

static Letterings letterings_of(const Page *page) {
    Letterings found = {0};
    for (size_t i = 0; i < page->placements.count; i++) {
        const PlacedDrawing *placement = &page->placements.items[i];
        for (size_t k = placement->first; k < placement->end; k++) {
            if (placement->drawing->marks.items[k].kind != MARK_TEXT)
                continue;
            const TextMark *mark = &placement->drawing->marks.items[k].text;
            const Point at = point_add(placement->at, point_scale(mark->at, placement->scale));
            const double size = mark->size * placement->scale;
            Box box = {at.x, at.y, at.x, at.y + size};
            for (const char *text = mark->text; *text;)
                box.right += size * font_glyph(mark->face, text_next(&text)).advance;
            LIST_PUSH(test_arena(), found, (Lettering){mark->text, box});
        }
    }
    return found;
}

/* The marks that are that word, with or without a space after it. */
static Letterings find(const Page *page, const char *word) {
    const Letterings all = letterings_of(page);
    Letterings found = {0};
    for (size_t i = 0; i < all.count; i++) {
        const char *text = all.items[i].text;
        if (strcspn(text, " ") == strlen(word) && strncmp(text, word, strlen(word)) == 0)
            LIST_PUSH(test_arena(), found, all.items[i]);
    }
    return found;
}

static Box box_of(const Page *page, const char *word, size_t index) {
    const Letterings found = find(page, word);
    if (index >= found.count)
        fail_msg("the page has \"%s\" only %zu times", word, found.count);
    return found.items[index].box;
}

static const Table *table_of_numbers(int columns, int rows) {
    Arena *arena = test_arena();
    Table *table = NEW(arena, Table);
    for (int i = 0; i < columns; i++)
        table_add_column(arena, table, words("Head"), words("(mm)"), ALIGN_DECIMAL);
    for (int row = 0; row < rows; row++) {
        Cell *cells = table_add_row(arena, table, row + 1 < rows ? ROW_BODY : ROW_SUM);
        for (int i = 0; i < columns; i++)
            cells[i].content = typeset_given(arena, row == 0 ? -1.25 : row == 1 ? 300.5 : row);
    }
    return table;
}

TEST(metrics_are_those_of_times) {
    assert_within(font_glyph(FACE_REGULAR, 'M').advance, 0.889, 1e-3);
    assert_within(font_glyph(FACE_ITALIC, 'x').advance, 0.444, 1e-3);
    assert_within(font_glyph(FACE_BOLD, '0').advance, 0.5, 1e-3);
    assert_within(font_glyph(FACE_REGULAR, 'H').top, 0.654, 2e-3);
    assert_false(font_glyph(FACE_BOLD_ITALIC, u'Ж').missing);
    assert_true(font_glyph(FACE_REGULAR, u'漢').missing);
    assert_true(font_glyph(FACE_REGULAR, 0x1F600).missing);
}

static double formula_width(const Rich *formula) {
    return rich_layout_line(test_arena(), formula, 10).width;
}

TEST(only_a_binary_minus_is_spaced) {
    Arena *arena = test_arena();
    const double minus = 10 * font_glyph(FACE_REGULAR, u'−').advance;
    assert_within(formula_width(rich_math(arena, "-1")), minus + 5, 1e-6);
    assert_within(formula_width(rich_math(arena, "1 - 1")), minus + 10 + 4.4, 1e-6);
    assert_within(formula_width(rich_math(arena, "1 = -1")) -
                      formula_width(rich_math(arena, "1 = 1")),
                  minus, 1e-6);
}

TEST(nothing_leaves_the_page) {
    Arena *arena = test_arena();
    const char *endless = repeated("W", 700);
    const Rich *sum = rich_math(arena, "1");
    for (int i = 0; i < 200; i++)
        sum = rich_math(arena, "%r + %d", sum, i);
    Document document = {
        arena, .masthead = {endless, endless, endless, endless, true, endless, endless, endless}};
    for (ElementKind kind = ELEMENT_HEADING; kind <= ELEMENT_EQUATION; kind++) {
        document_add(&document, kind, words(endless))->aside = words(repeated("word ", 60));
        document_add(&document, kind,
                     rich_math(arena, "x = \\frac{%r}{2} = \\sqrt{%r} = (%r)", sum, sum, sum));
    }
    document_add_answer(&document, words(repeated(endless, 9)));
    document_add_table(&document, table_of_numbers(40, 3));
    const Pages pages = pages_of(&document, false);
    for (size_t i = 0; i < pages.count; i++) {
        const Letterings all = letterings_of(&pages.items[i]);
        for (size_t k = 0; k < all.count; k++) {
            const Box box = all.items[k].box;
            if (!(box.left > 49 && box.right < WIDTH - 49 && box.bottom > 30 &&
                  box.top < HEIGHT - 25))
                fail_msg("\"%s\" is at %g, %g on page %zu", all.items[k].text, box.right,
                         box.bottom, i + 1);
        }
    }
}

TEST(equations_break_and_align_at_their_equals_signs) {
    Arena *arena = test_arena();
    Document document = {.arena = arena};
    const Rich *wide = rich_math(arena, "%s + 1", repeated("0", 45));
    document_add(&document, ELEMENT_EQUATION, rich_math(arena, "x = %r = %r", wide, wide));
    document_add(&document, ELEMENT_EQUATION, rich_math(arena, "I_{xy} = 2"));
    const Page *page = &pages_of(&document, false).items[0];
    for (size_t i = 1; i < 3; i++) {
        assert_within(box_of(page, "=", i).left, box_of(page, "=", 0).left, 1e-6);
        assert_true(box_of(page, "=", i).top < box_of(page, "=", i - 1).bottom);
    }
}

TEST(an_equation_with_a_sum_on_its_left_starts_flush) {
    Arena *arena = test_arena();
    Document document = {.arena = arena};
    document_add(&document, ELEMENT_EQUATION, rich_math(arena, "A + 4 = 0"));
    document_add(&document, ELEMENT_EQUATION, rich_math(arena, "A = -4"));
    const Page *page = &pages_of(&document, false).items[0];
    assert_within(box_of(page, "A", 1).left, box_of(page, "A", 0).left, 1e-6);
    Buffer out = {.arena = arena};
    terminal_render(&out, &document, (TerminalOptions){.width = 80});
    assert_string_equal(buffer_text(&out), "  A + 4 = 0\n  A = −4\n");
}

TEST(tables_align_points_and_continue_with_their_heads) {
    Document document = {.arena = test_arena()};
    document_add_table(&document, table_of_numbers(1, 100));
    const Pages pages = pages_of(&document, true);
    assert_int_equal(pages.count, 4);
    for (size_t i = 0; i < pages.count; i++)
        assert_int_equal(find(&pages.items[i], "Head").count, i < 3);
    const double digit = 5;
    assert_within(box_of(&pages.items[0], "−1.25", 0).right - digit,
                  box_of(&pages.items[0], "300.5", 0).right, 1e-6);
}

TEST(no_heading_or_single_line_is_stranded) {
    for (int filler = 560; filler < 740; filler += 6) {
        Document document = {.arena = test_arena()};
        document_add(&document, ELEMENT_PARAGRAPH, words("Start"));
        document_add(&document, ELEMENT_SPACE, NULL)->height = filler;
        document_add(&document, ELEMENT_SUBHEADING, words("Step"));
        document_add(&document, ELEMENT_PARAGRAPH, words(repeated("line\n", 6)));
        const Pages pages = pages_of(&document, false);
        size_t lines = 0;
        for (size_t i = 0; i < pages.count; i++) {
            const size_t count = find(&pages.items[i], "line").count;
            assert_int_not_equal(count, 1);
            assert_true(count > 0 || find(&pages.items[i], "Step").count == 0);
            lines += count;
        }
        assert_int_equal(lines, 6);
    }
}

TEST(a_short_table_moves_whole) {
    for (int filler = 600; filler < 720; filler += 6) {
        Document document = {.arena = test_arena()};
        document_add(&document, ELEMENT_SPACE, NULL)->height = filler;
        document_add_table(&document, table_of_numbers(1, 5));
        for (int i = 0; i < 9; i++)
            document_add_table(&document, table_of_numbers(1, 10));
        const Pages pages = pages_of(&document, false);
        for (size_t i = 0; i < pages.count; i++)
            assert_int_equal(find(&pages.items[i], "Head").count,
                             find(&pages.items[i], "−1.25").count);
    }
}

TEST(text_runs_round_a_narrow_figure) {
    Arena *arena = test_arena();
    Figure *figure = figure_new(arena);
    figure_use_points(figure);
    figure_add_polygon(figure, (Point[]){{0, 0}, {150, 0}, {0, 100}}, 3, FILL_SHADE,
                       STROKE_OUTLINE);
    Document document = {.arena = arena};
    document_add(&document, ELEMENT_HEADING, words("Problem"));
    document_add(&document, ELEMENT_PARAGRAPH, words(repeated("word ", 30)));
    document_add_figure(&document, figure);
    document_add(&document, ELEMENT_SUBHEADING, words("Solution"));
    const Page *page = &pages_of(&document, false).items[0];
    const Letterings text = find(page, "word");
    assert_int_equal(text.count, 30);
    for (size_t i = 0; i < text.count; i++)
        assert_true(text.items[i].box.right < WIDTH - 60 - 150);
    assert_within(box_of(page, "Problem", 0).bottom - box_of(page, "Solution", 0).top, 130, 30);
}

TEST(a_narrow_table_joins_the_text_beside_a_tall_figure) {
    for (int columns = 2; columns <= 12; columns += 10) {
        Figure *figure = figure_new(test_arena());
        figure_use_points(figure);
        figure_add_polygon(figure, (Point[]){{0, 0}, {150, 0}, {0, 250}}, 3, FILL_SHADE,
                           STROKE_OUTLINE);
        Document document = {.arena = test_arena()};
        document_add_figure(&document, figure);
        document_add(&document, ELEMENT_NOTE, words(repeated("word ", 60)));
        Table table = *table_of_numbers(columns, 5);
        table.caption = words("Caption");
        document_add_table(&document, &table);
        const Page *page = &pages_of(&document, false).items[0];
        const Box caption = box_of(page, "Caption", 0);
        assert_true(caption.bottom - box_of(page, "Head", 0).top < 20);
        assert_int_equal(box_of(page, "word", 0).top - caption.top < 100, columns == 2);
    }
}

static Buffer printed(const char *student, const char *text, Notices *notices) {
    Document document = {test_arena(), .masthead = {.title = "Title", .student = student}};
    document_add(&document, ELEMENT_PARAGRAPH, words(text));
    Error error = {0};
    Buffer file = {.arena = test_arena()};
    Pdf *pdf = pdf_new((PdfOptions){.title = text}, &error);
    assert_succeeds(pdf && pdf_add_document(pdf, &document, student, notices, &error) &&
                        pdf_finish(pdf, &file, &error),
                    &error);
    assert_int_equal(pdf_pages_needed(pdf, &document), 1);
    pdf_free(pdf);
    return file;
}

TEST(a_missing_character_is_reported_and_a_made_one_is_not) {
    Notices notices = {0};
    const Buffer first = printed("Łucja Жук", "10⁻⁵ A₁ a⋅b ⌀20 x\u0304 𝑥 \t\033", &notices);
    const Buffer second = printed("Łucja Жук", "10⁻⁵ A₁ a⋅b ⌀20 x\u0304 𝑥 \t\033", &notices);
    assert_int_equal(notices.count, 0);
    assert_int_equal(first.length, second.length);
    assert_memory_equal(first.bytes, second.bytes, first.length);
    printed("Student 漢", "😀", &notices);
    assert_int_equal(notices.count, 1);
    assert_contains(notices.items[0].text, "漢 (U+6F22), 😀 (U+1F600) on the paper of Student 漢");
}

TEST(marks_that_are_not_finite_are_left_out) {
    Picture picture = {{.arena = test_arena()}, 10, 10, 0};
    drawing_add_line(&picture.drawing, (Point){0, NAN}, (Point){1, 1}, (Paint){.width = 1});
    drawing_add_text(&picture.drawing, (TextMark){"lost", {INFINITY, 0}, .size = 9});
    drawing_add_text(&picture.drawing, (TextMark){"<kept>", {1, 2.5}, .size = 9});
    assert_int_equal(picture.drawing.marks.count, 1);
    Buffer svg = {.arena = test_arena()};
    svg_render(&svg, &picture, NULL);
    assert_contains(buffer_text(&svg), "x=\"1\" y=\"-2.5\" font-size=\"9\">&lt;kept&gt;<");
}

TEST(terminal_tables_align_by_display_width) {
    Arena *arena = test_arena();
    Table table = {0};
    table_add_column(arena, &table, rich_math(arena, "\\bar{x}"), NULL, ALIGN_LEFT);
    table_add_column(arena, &table, words("A"), NULL, ALIGN_DECIMAL);
    const char *const names[] = {"漢字", "\033[2J"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Cell *cells = table_add_row(arena, &table, ROW_BODY);
        cells[0].content = words(names[i]);
        cells[1].content = typeset_given(arena, i == 0 ? -1.25 : 300);
    }
    Document document = {.arena = arena};
    document_add_table(&document, &table);
    Buffer out = {.arena = arena};
    terminal_render(&out, &document, (TerminalOptions){.width = 80});
    assert_string_equal(buffer_text(&out), "  x\u0304          A\n"
                                           "  ────────────\n"
                                           "  漢字   −1.25\n"
                                           "  \uFFFD[2J  300\n");
}

TEST(html_keeps_users_text_as_text) {
    Arena *arena = test_arena();
    Document document = {.arena = arena};
    document_add(&document, ELEMENT_PARAGRAPH, rich_text(arena, "%s $a - -b^2$", "<b>&\"\001"));
    Buffer out = {.arena = arena};
    html_render(&out, &document, "", &(HtmlImages){0});
    assert_contains(buffer_text(&out), "<p>&lt;b&gt;&amp;&quot; <i>a</i> − −<i>b</i><sup ");
    assert_contains(buffer_text(&out), ">2</sup></p>");
}

/* Each tag becomes a bar, and a run of tags one bar. */
static const char *without_tags(const char *html) {
    Buffer text = {.arena = test_arena()};
    for (const char *at = html; *at; at++) {
        const bool is_tag = *at == '<' || *at == '\n';
        if (!is_tag || text.length == 0 || text.bytes[text.length - 1] != '|')
            buffer_add_bytes(&text, is_tag ? "|" : at, 1);
        at = *at == '<' ? strchr(at, '>') : at;
    }
    return buffer_text(&text);
}

TEST(html_tables_pad_numbers_to_their_points_and_rule_off_sums) {
    Document document = {.arena = test_arena()};
    document_add_table(&document, table_of_numbers(1, 3));
    Buffer out = {.arena = test_arena()};
    html_render(&out, &document, "", &(HtmlImages){0});
    assert_string_equal(without_tags(buffer_text(&out)),
                        "|Head|(mm)|−1.25|300.5&#8199;|2&#8200;&#8199;&#8199;|");
    assert_contains(buffer_text(&out), "border-top:1px solid\">2&");
}

TEST(html_figures_are_numbered_images) {
    Arena *arena = test_arena();
    Document document = {.arena = arena};
    const char *const captions[] = {"first", "a < b"};
    for (size_t i = 0; i < COUNT_OF(captions); i++) {
        Figure *figure = figure_new(arena);
        figure_add_polygon(figure, (Point[]){{0, 0}, {4, 0}, {0, 3}}, 3, FILL_SHADE, STROKE_THIN);
        figure_set_caption(figure, words(captions[i]));
        document_add_figure(&document, figure);
    }
    Buffer out = {.arena = arena};
    HtmlImages images = {0};
    html_render(&out, &document, "a&b/", &images);
    assert_int_equal(images.count, 2);
    assert_string_equal(images.items[1].name, "figure-2.svg");
    assert_contains(buffer_text(&out), "<img src=\"a&amp;b/figure-2.svg\"");
    assert_contains(images.items[0].svg, "first");
    assert_contains(images.items[1].svg, "&lt;");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(metrics_are_those_of_times),
        cmocka_unit_test(only_a_binary_minus_is_spaced),
        cmocka_unit_test(nothing_leaves_the_page),
        cmocka_unit_test(equations_break_and_align_at_their_equals_signs),
        cmocka_unit_test(an_equation_with_a_sum_on_its_left_starts_flush),
        cmocka_unit_test(tables_align_points_and_continue_with_their_heads),
        cmocka_unit_test(no_heading_or_single_line_is_stranded),
        cmocka_unit_test(a_short_table_moves_whole),
        cmocka_unit_test(text_runs_round_a_narrow_figure),
        cmocka_unit_test(a_narrow_table_joins_the_text_beside_a_tall_figure),
        cmocka_unit_test(a_missing_character_is_reported_and_a_made_one_is_not),
        cmocka_unit_test(marks_that_are_not_finite_are_left_out),
        cmocka_unit_test(terminal_tables_align_by_display_width),
        cmocka_unit_test(html_keeps_users_text_as_text),
        cmocka_unit_test(html_tables_pad_numbers_to_their_points_and_rule_off_sums),
        cmocka_unit_test(html_figures_are_numbered_images)};
    return cmocka_run_group_tests_name("render", tests, NULL, NULL);
}
