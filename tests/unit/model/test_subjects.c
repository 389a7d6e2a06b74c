/* The assembly and the questions serve a subject of which they know nothing. */
#include "base/text.h"
#include "model/assembly/run.h"
#include "model/parts/subject.h"
#include "model/problem/question.h"
#include "support/check.h"

#include <string.h>

/* A bar takes the place of the beam. Its one result is its volume. */
static bool finish_bar(Assembly *assembly, Error *error) {
    const Statement *line = block_find(assembly->block, KEYWORD_LENGTH);
    const Expr *length = expr_bind_as(&assembly->scope, line->value, LENGTH, "length", error);
    if (length)
        scope_define(&assembly->scope, "bar_length", quantity_of(length, LENGTH));
    return length != NULL;
}

static Lookup find_volume(const Assembly *assembly, const Expr *name, const Viewpoint *viewpoint,
                          PropertyUses *uses, Quantity *found, Error *error) {
    (void)viewpoint, (void)uses, (void)error;
    const Binding *length = scope_find(&assembly->scope, "bar_length");
    if (!length || strcmp(name->text, "volume") != 0)
        return LOOKUP_UNKNOWN;
    *found = quantity_of(
        expr_multiply(test_arena(), assembly->section->totals.area, length->quantity.expr),
        DIMENSION_OF_LENGTH(3));
    return LOOKUP_FOUND;
}

static void list_volume(const Assembly *assembly, StringList *names) {
    LIST_PUSH(assembly->builder.arena, *names, "volume");
}

static const ModelSubject BAR = {.lines = MAKES_BEAM,
                                 .finish = finish_bar,
                                 .find_result = find_volume,
                                 .list_names = list_volume};

/* Carries out the first block of the text, and asks for the name. */
static const Answer *answer_of(const char *text, const char *name, Error *error) {
    Arena *arena = test_arena();
    Blocks blocks = {0};
    assert_succeeds(syntax_parse(arena, text_source(arena, "t", text), &blocks, error), error);
    const Builder builder = {arena, library_of_blocks(arena, blocks, NULL), NULL};
    Assembly *assembly = assembly_new(&builder, blocks.items[0], blocks.items[0]->units);
    assembly_add_subject(assembly, &SECTION_SUBJECT);
    assembly_add_subject(assembly, &BAR);
    AnswerList answers = {0};
    const bool answered =
        assembly_run(assembly, error) && question_ask_name(assembly, name, &answers, error);
    return answered ? answers.items : NULL;
}

#define WEDGE "add polygon (0, 0) (4, 0) (0, 3)\n"

TEST(a_new_subject_rests_on_the_section_and_serves_later_lines) {
    Error error = {0};
    const Answer *answer = answer_of(WEDGE "length 2*A/(1 mm)\nrequire volume = 72", "cy", &error);
    assert_succeeds(answer, &error);
    assert_null(answer_of(WEDGE "length 10\nrequire volume = 72", "cy", &error));
    assert_non_null(strstr(error.message, "is not met"));
}

TEST(its_names_are_suggested) {
    Error error = {0};
    assert_null(answer_of(WEDGE "length 10", "volune", &error));
    assert_non_null(strstr(error.hint, "volume"));
}

TEST(it_is_not_built_inside_a_part) {
    Error error = {0};
    const Answer *answer = answer_of(
        "problem outer\nadd inner\nproblem inner\n" WEDGE "length undefined", "A", &error);
    assert_succeeds(answer, &error);
    assert_true(answer->value == 6);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_new_subject_rests_on_the_section_and_serves_later_lines),
        cmocka_unit_test(its_names_are_suggested), cmocka_unit_test(it_is_not_built_inside_a_part)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
