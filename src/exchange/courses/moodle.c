#include "exchange/courses/moodle.h"

#include "base/number.h"
#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "render/output/html.h"
#include "render/output/html_escape.h"
#include "solution/compose/compose.h"
#include "solution/question/question.h"
#include "solution/working/working.h"

#include <string.h>

static const char FILE_PREFIX[] = "@@PLUGINFILE@@/";

/* An answer that is this small beside the others in its unit is a zero with rounding in it. */
static const double NOISE = 1e-11;
/* A zero has no size of its own to take a share of, so it borrows this much of the others'. */
static const double SIZE_OF_ZERO = 0.01;

/* A name in Moodle has at most 255 characters. */
enum { LONGEST_NAME = 200, VALUE_FIGURES = 12, TOLERANCE_FIGURES = 4 };

void moodle_start(Buffer *out) {
    buffer_add(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
}

void moodle_finish(Buffer *out) {
    buffer_add(out, "</quiz>\n");
}

static void add_text_element(Buffer *out, const char *name, const char *text) {
    buffer_printf(out, "<%s><text>", name);
    html_escape(out, text);
    buffer_printf(out, "</text></%s>\n", name);
}

void moodle_add_category(Buffer *out, StringList levels) {
    Arena scratch = {0};
    Buffer path = {.arena = &scratch};
    buffer_add(&path, "$course$/top");
    for (size_t i = 0; i < levels.count; i++) {
        const char *level = levels.items[i];
        /* A slash is doubled, and kept from running into the one between levels. */
        buffer_add(&path, *level == '/' ? "/ " : "/");
        for (; *level; level++) {
            buffer_add_char(&path, *level);
            if (*level == '/')
                buffer_add(&path, level[1] ? "/" : "/ ");
        }
    }
    buffer_add(out, "<question type=\"category\">\n");
    add_text_element(out, "category", buffer_text(&path));
    buffer_add(out, "</question>\n");
    arena_free(&scratch);
}

static void add_base64(Buffer *out, const char *text) {
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const unsigned char *bytes = (const unsigned char *)text;
    for (size_t at = 0, length = strlen(text); at < length; at += 3) {
        const size_t count = length - at < 3 ? length - at : 3;
        uint32_t bits = 0;
        for (size_t i = 0; i < 3; i++)
            bits = bits << 8 | (i < count ? bytes[at + i] : 0);
        char group[] = "====";
        for (size_t i = 0; i <= count; i++)
            group[i] = DIGITS[bits >> (18 - 6 * i) & 63];
        buffer_add_bytes(out, group, 4);
    }
}

/* An HTML field with its own files. */
typedef struct Field {
    Buffer html;
    HtmlImages images;
} Field;

/* A brace in the author's text must not open a cloze field. */
static void add_inert(Field *field, const Buffer *html) {
    for (const char *rest = buffer_text(html); *rest;) {
        const size_t plain = strcspn(rest, "{");
        buffer_add_bytes(&field->html, rest, plain);
        rest += plain;
        if (*rest) {
            buffer_add(&field->html, "&#123;");
            rest++;
        }
    }
}

static void add_document(Field *field, const Document *document) {
    Buffer html = {.arena = document->arena};
    html_render(&html, document, FILE_PREFIX, &field->images);
    add_inert(field, &html);
}

static void add_rich(Field *field, const Rich *rich) {
    Buffer html = {.arena = field->html.arena};
    html_render_rich(&html, rich);
    add_inert(field, &html);
}

static void write_field(Buffer *out, const char *name, const Field *field) {
    buffer_printf(out, "<%s format=\"html\">\n<text>", name);
    html_escape(out, buffer_text(&field->html));
    buffer_add(out, "</text>\n");
    for (size_t i = 0; i < field->images.count; i++) {
        buffer_printf(out, "<file name=\"%s\" path=\"/\" encoding=\"base64\">",
                      field->images.items[i].name);
        add_base64(out, field->images.items[i].svg);
        buffer_add(out, "</file>\n");
    }
    buffer_printf(out, "</%s>\n", name);
}

/* The largest of the problem's answers in the same unit; 1 if all are zero. */
static double scale_of(const Problem *problem, const Answer *answer) {
    double scale = 0;
    for (size_t i = 0; i < problem->answers.count; i++)
        if (strcmp(problem->answers.items[i].unit, answer->unit) == 0)
            scale = fmax(scale, fabs(problem->answers.items[i].value));
    return scale > 0 ? scale : 1;
}

static const Rich *answer_label(Arena *arena, const MoodleQuestion *question, size_t index) {
    const Problem *problem = question->problem;
    const Rich *letter = answer_letter(arena, problem, index);
    return rich_text(
        arena, "%r%s%r = ", letter, letter ? RICH_TIE : "",
        compose_answer_symbol(arena, problem, &problem->answers.items[index], question->style));
}

static void add_blank(Field *field, const MoodleQuestion *question, size_t index) {
    Arena *arena = field->html.arena;
    const Answer *answer = &question->problem->answers.items[index];
    const double scale = scale_of(question->problem, answer);
    const double value = fabs(answer->value) <= NOISE * scale ? 0 : answer->value;
    const double size = value != 0 ? fabs(value) : SIZE_OF_ZERO * scale;
    buffer_add(&field->html, "<p>");
    add_rich(field, answer_label(arena, question, index));
    buffer_printf(&field->html, "{1:NUMERICAL:=%s:%s} ", number_general(value, VALUE_FIGURES).text,
                  number_general(question->tolerance * size, TOLERANCE_FIGURES).text);
    if (*answer->unit)
        add_rich(field, typeset_unit(arena, answer->unit));
    buffer_add(&field->html, "</p>\n");
}

static bool asks_angle(const Problem *problem) {
    for (size_t i = 0; i < problem->answers.count; i++)
        for (size_t k = 0; k < problem->answers.items[i].uses.count; k++)
            if (problem->answers.items[i].uses.items[k].property == PROPERTY_THETA)
                return true;
    return false;
}

/* On paper a marker reads arrows and equivalent forms; a field takes one signed number. */
static void add_conventions(Document *document, const MoodleQuestion *question) {
    Arena *arena = document->arena;
    const Problem *problem = question->problem;
    if (problem->symbolic)
        document_add(document, ELEMENT_PARAGRAPH,
                     say_moodle_answer_in_numbers(arena, symbol_values(arena, problem)));
    const Rich *percent =
        rich_words(arena, number_general(100 * question->tolerance, TOLERANCE_FIGURES).text);
    const Rich *note = say_moodle_how_to_enter(arena, percent, typeset_number(arena, 4.05e6, 3));
    if (asks_angle(problem))
        note = rich_text(arena, "%r %r", say_moodle_angle_range(arena), note);
    if (problem->beam)
        note = rich_text(arena, "%r %r", say_moodle_beam_signs(arena), note);
    document_add(document, ELEMENT_NOTE, note);
}

/* The solution ends in letters, but the fields took numbers. */
static void add_numbers(Document *document, const MoodleQuestion *question) {
    Arena *arena = document->arena;
    const Problem *problem = question->problem;
    document_add(document, ELEMENT_PARAGRAPH,
                 say_moodle_numbers_for(arena, symbol_values(arena, problem)));
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        const Rich *number = typeset_number(arena, answer->value, question->style.figures);
        document_add_answer(document, rich_text(arena, "%r%r", answer_label(arena, question, i),
                                                typeset_quantity(arena, number, answer->unit)));
    }
}

static const char *name_of(Arena *arena, const MoodleQuestion *question) {
    const Problem *problem = question->problem;
    const char *name = problem->title ? problem->title : problem->name;
    size_t length = strnlen(name, LONGEST_NAME);
    while ((name[length] & 0xC0) == 0x80)
        length--;
    const Rich *title = rich_words(arena, arena_strndup(arena, name, length));
    const Rich *number = rich_words(arena, arena_printf(arena, "%03zu", question->variant));
    return rich_plain(arena, say_moodle_question_name(arena, title, number));
}

bool moodle_add_question(Buffer *out, const Builder *builder, const MoodleQuestion *question,
                         Error *error) {
    Arena *arena = builder->arena;
    const Problem *problem = question->problem;
    Document posed = {.arena = arena};
    Document worked = {.arena = arena};
    if (!compose_problem(&posed, builder, problem, question->style, FORM_QUESTION, error) ||
        !compose_problem(&worked, builder, problem, question->style, FORM_WORKING, error))
        return false;
    add_conventions(&posed, question);
    if (problem->symbolic)
        add_numbers(&worked, question);
    Field text = {.html = {.arena = arena}};
    Field feedback = text;
    add_document(&text, &posed);
    for (size_t i = 0; i < problem->answers.count; i++)
        add_blank(&text, question, i);
    add_document(&feedback, &worked);

    buffer_add(out, "<question type=\"cloze\">\n");
    add_text_element(out, "name", name_of(arena, question));
    write_field(out, "questiontext", &text);
    write_field(out, "generalfeedback", &feedback);
    buffer_add(out, "<penalty>0.3333333</penalty>\n<hidden>0</hidden>\n<tags>\n");
    for (size_t i = 0; i < question->tags.count; i++)
        add_text_element(out, "tag", question->tags.items[i]);
    buffer_add(out, "</tags>\n</question>\n");
    return true;
}
