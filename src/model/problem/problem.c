#include "model/problem/problem.h"

#include "maths/expr/infer.h"
#include "model/assembly/run.h"
#include "model/language/style.h"
#include "model/parts/subject.h"
#include "model/problem/paragraph.h"
#include "model/problem/question.h"
#include "model/problem/shape.h"
#include "model/problem/subjects.h"
#include "model/problem/unknown.h"
#include "model/problem/variant.h"

enum { QUESTION_LIMIT = 500 };

/* Each name gets a line of its own, after one for each unknown. */
static bool ask_as_lines(const Assembly *assembly, StringList names, AnswerList *answers,
                         Error *error) {
    Arena *arena = assembly->builder.arena;
    LIST(Statement) lines = {0};
    for (size_t i = 0; i < assembly->givens.count; i++) {
        const Statement *statement = assembly->givens.items[i].statement;
        if (statement->keyword == KEYWORD_UNKNOWN)
            LIST_PUSH(arena, lines, question_of_name(arena, statement->name));
    }
    for (size_t i = 0; i < names.count; i++)
        LIST_PUSH(arena, lines, question_of_name(arena, names.items[i]));
    for (size_t i = 0; i < lines.count; i++)
        if (!question_ask(assembly, &lines.items[i], answers, error))
            return false;
    return true;
}

static bool ask_names(const Assembly *assembly, StringList names, AnswerList *answers,
                      Error *error) {
    for (size_t i = 0; i < names.count; i++)
        if (!question_ask_name(assembly, names.items[i], answers, error))
            return false;
    return true;
}

/* Those of the last subject that was built. */
static bool ask_defaults(const Assembly *assembly, AnswerList *answers, Error *error) {
    for (size_t i = assembly->subjects.count; i-- > 0;) {
        const ModelSubject *subject = assembly->subjects.items[i];
        StringList names = {0};
        if (subject->list_defaults && subject->list_defaults(assembly, &names))
            return subject->letters_defaults ? ask_as_lines(assembly, names, answers, error)
                                             : ask_names(assembly, names, answers, error);
    }
    fail(error, assembly->block->name_span, "%s has no parts, beam or questions",
         assembly->block->name);
    return error_hint(error, "for example: add rectangle b=80 h=60");
}

static bool read_method(const Statement *statement, Problem *problem, Error *error) {
    static const char *const METHODS[] = {[METHOD_TABLE] = "table",
                                          [METHOD_INTEGRATION] = "integration",
                                          [METHOD_CORNERS] = "corners",
                                          [METHOD_MACAULAY] = "macaulay"};
    static const char *const STRIPS[] = {[STRIPS_ANY] = "any",
                                         [STRIPS_HORIZONTAL] = "horizontal",
                                         [STRIPS_VERTICAL] = "vertical",
                                         [STRIPS_BOTH] = "both",
                                         [STRIPS_RINGS] = "rings"};
    size_t index = 0;
    if (!argument_choose(statement_item(statement, 0), "method", METHODS, COUNT_OF(METHODS), &index,
                         error))
        return false;
    problem->method = (Method)index;
    const Argument *strips = statement_find(statement, "strips");
    if (!strips)
        strips = statement_item(statement, 1);
    if (strips &&
        !argument_choose(strips, "kind of strip", STRIPS, COUNT_OF(STRIPS), &index, error))
        return false;
    problem->strips = strips ? (Strips)index : STRIPS_ANY;
    return true;
}

/* How a value was used shows its dimension, and so that of the lets which rest on it. */
static void list_givens(const Assembly *assembly, Problem *problem) {
    const Scope *scope = &assembly->scope;
    for (size_t i = 0; i < assembly->givens.count; i++) {
        Given given = assembly->givens.items[i];
        Binding *binding = scope_find(scope, given.statement->name);
        Quantity again = {0};
        Error ignored;
        if (binding && binding->parsed && binding->quantity.loose && !binding->quantity.inferred &&
            expr_bind(scope, binding->parsed, &again, &ignored) && !again.bare &&
            (again.inferred || !again.loose)) {
            infer_for(binding, again.dimension);
        }
        if (binding) {
            given.quantity = binding->quantity;
            const DisplayUnit unit = unit_customary(scope->arena, scope->units, &given.quantity);
            given.unit = unit.name;
            given.typed = unit_as_typed(scope->arena, scope->units, &given.quantity);
            if (unit.conversion)
                given.value = expr_multiply(scope->arena, given.value, unit.conversion);
        }
        LIST_PUSH(scope->arena, problem->givens, given);
    }
}

static Problem *problem_of(const Assembly *assembly, const char *name) {
    const Block *block = assembly->block;
    Problem *problem = NEW(assembly->builder.arena, Problem);
    *problem = (Problem){.block = block,
                         .name = name,
                         .title = block ? block->title : NULL,
                         .units = assembly->scope.units,
                         .scope = &assembly->scope,
                         .section = assembly->section,
                         .beam = assembly->beam,
                         .symbolic = block && block_find(block, KEYWORD_SYMBOL)};
    return problem;
}

/* The block at those values of its unknowns, with its conditions but no text or answers. */
static Problem *problem_try(const Builder *builder, const Block *block, Draw draw,
                            UnknownValues trial, Error *error) {
    Assembly *assembly = subjects_start(builder, block, draw, trial);
    if (!assembly_run(assembly, error))
        return NULL;
    Problem *problem = problem_of(assembly, block->name);
    return question_bind_conditions(assembly, &problem->conditions, error) ? problem : NULL;
}

static bool add_paragraph(const Assembly *assembly, const Statement *statement,
                          Paragraphs *paragraphs, Error *error) {
    LIST_PUSH(assembly->builder.arena, *paragraphs, (Paragraph){0});
    return paragraph_read(assembly, statement, &paragraphs->items[paragraphs->count - 1], error);
}

/* It takes over the explanations. */
static bool add_question(const Assembly *assembly, const Statement *statement,
                         Paragraphs *explanations, Problem *problem, Error *error) {
    if (problem->answers.count == QUESTION_LIMIT)
        return fail(error, statement->span, "a problem asks at most %d questions", QUESTION_LIMIT);
    if (!question_ask(assembly, statement, &problem->answers, error))
        return false;
    problem->answers.items[problem->answers.count - 1].explanations = *explanations;
    *explanations = (Paragraphs){0};
    return true;
}

static bool read_line(const Assembly *assembly, const Statement *statement,
                      Paragraphs *explanations, Problem *problem, Error *error) {
    switch (statement->keyword) {
    case KEYWORD_ASK:
        return add_question(assembly, statement, explanations, problem, error);
    case KEYWORD_TEXT:
        return add_paragraph(assembly, statement, &problem->text, error);
    case KEYWORD_EXPLAIN:
        return add_paragraph(assembly, statement, explanations, error);
    case KEYWORD_METHOD:
        return read_method(statement, problem, error);
    default:
        return true;
    }
}

static bool read_questions_once(Problem *problem, Error *error) {
    const Assembly *assembly = assembly_of_scope(problem->scope);
    const Block *block = assembly->block;
    Style style = STYLE_DEFAULT;
    if (!style_apply(&style, block, error))
        return false;
    list_givens(assembly, problem);
    Paragraphs explanations = {0};
    const Statement *last_explanation = NULL;
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (!read_line(assembly, statement, &explanations, problem, error))
            return false;
        if (statement->keyword == KEYWORD_EXPLAIN)
            last_explanation = statement;
    }
    if (last_explanation && explanations.count > 0)
        return fail(error, last_explanation->span,
                    "an explain line comes before the ask line that it explains");
    return problem->answers.count > 0 || ask_defaults(assembly, &problem->answers, error);
}

static size_t count_loose(const Scope *scope) {
    size_t count = 0;
    for (size_t i = 0; i < scope->bindings.count; i++)
        count += !quantity_is_known(&scope->bindings.items[i].quantity);
    return count;
}

/* The text and the questions may show the dimensions of bare values. All are then read again. */
static bool read_questions(Problem *problem, Error *error) {
    const Problem unread = *problem;
    const size_t loose = count_loose(problem->scope);
    if (!read_questions_once(problem, error))
        return false;
    if (count_loose(problem->scope) == loose)
        return true;
    *problem = unread;
    return read_questions_once(problem, error);
}

static Problem *solve_drawn(const Builder *builder, const Block *block, Draw draw, Error *error) {
    UnknownValues trial = {0};
    if (!unknowns_solve(builder, block, draw, &trial, error))
        return NULL;
    Problem *problem = problem_try(builder, block, draw, trial, error);
    if (!problem || !read_questions(problem, error))
        return NULL;
    if (!trial.values)
        return problem;
    trial.as_symbols = true;
    Problem *posed =
        problem_try(&(Builder){builder->arena, builder->library, NULL}, block, draw, trial, error);
    problem->posed = posed;
    return posed && read_questions(posed, error) ? problem : NULL;
}

static void pass_on(const Builder *builder, const Notices *notices) {
    for (size_t i = 0; builder->notices && i < notices->count; i++)
        notice_add(builder->arena, builder->notices, notices->items[i].level,
                   notices->items[i].span, "%s", notices->items[i].text);
}

const Problem *problem_solve(const Builder *builder, const Block *block, Draw draw, Error *error) {
    if (block->kind == BLOCK_SHEET) {
        fail(error, block->name_span, "%s is a sheet, not a problem", block->name);
        error_hint(error, "print it with: sectionbook worksheet");
        return NULL;
    }
    if (block->kind == BLOCK_SHAPE) {
        const Section *example = shape_example(builder, block, error);
        return example ? problem_of_section(builder, example, block->name, error) : NULL;
    }
    if (draw.count == 0 && !variant_first(builder, block, &draw, error))
        return NULL;
    Notices *notices = NEW(builder->arena, Notices);
    const Builder noting = {builder->arena, builder->library, notices};
    Problem *problem = solve_drawn(&noting, block, draw, error);
    if (problem)
        problem_warn_of_slips(&noting, problem);
    pass_on(builder, notices);
    if (problem)
        problem->notices = *notices;
    return problem;
}

const Problem *problem_of_section(const Builder *builder, const Section *section, const char *name,
                                  Error *error) {
    const Assembly *assembly = section_adopt(builder, section);
    Problem *problem = problem_of(assembly, name);
    problem->symbolic = section->symbolic;
    return ask_defaults(assembly, &problem->answers, error) ? problem : NULL;
}

const Section *problem_section(const Builder *builder, const Block *block, Error *error) {
    if (block->kind == BLOCK_SHAPE)
        return shape_example(builder, block, error);
    if (!block_find(block, KEYWORD_ADD) && !block_find(block, KEYWORD_CUT)) {
        fail(error, block->name_span, "%s %s has no section", block_kind_name(block->kind),
             block->name);
        error_hint(error, "try: sectionbook %s",
                   block->kind == BLOCK_SHEET ? "worksheet" : "solve");
        return NULL;
    }
    Draw draw = {0};
    UnknownValues trial = {0};
    if (!variant_first(builder, block, &draw, error) ||
        !unknowns_solve(builder, block, draw, &trial, error))
        return NULL;
    const Problem *problem = problem_try(builder, block, draw, trial, error);
    return problem ? problem->section : NULL;
}

AskedSection problem_asked_section(Arena *arena, const Problem *problem) {
    AskedSection asked = {.section = problem->section};
    for (size_t i = 0; i < problem->answers.count; i++)
        for (size_t u = 0; u < problem->answers.items[i].uses.count; u++)
            LIST_PUSH(arena, asked.asked, problem->answers.items[i].uses.items[u]);
    for (size_t i = 0; i < problem->conditions.count; i++)
        for (size_t u = 0; u < problem->conditions.items[i].uses.count; u++)
            LIST_PUSH(arena, asked.required, problem->conditions.items[i].uses.items[u]);
    return asked;
}

const Problem *problem_posed(const Problem *problem) {
    return problem->posed ? problem->posed : problem;
}
