#include "model/assembly/run.h"

#include "model/assembly/value.h"

static bool check_requirement(Assembly *assembly, const Statement *statement, Error *error) {
    if (assembly->trial.searching)
        return true;
    bool holds = false;
    if (!expr_bind_condition(&assembly->scope, statement->value, &holds, error))
        return false;
    if (holds)
        return true;
    assembly->rejection = statement;
    const Argument *meaning = statement_item(statement, 0);
    if (meaning)
        return fail(error, statement->value->span, "%s", meaning->word);
    return fail(error, statement->value->span, "the condition %s is not met",
                span_text(assembly->builder.arena, statement->value->span));
}

/* The lines that have been carried out ahead of the subjects. */
typedef struct Progress {
    bool *done;                /* for each line */
    LIST(size_t) requirements; /* the places of the `require` lines */
} Progress;

/* Checks those still open: all, or only those whose values exist. */
static bool check_requirements(Assembly *assembly, Progress *progress, bool all, Error *error) {
    for (size_t i = 0; i < progress->requirements.count; i++) {
        const size_t line = progress->requirements.items[i];
        const Statement *requirement = &assembly->block->statements.items[line];
        if (progress->done[line] || !(all || value_names_defined(assembly, requirement)))
            continue;
        progress->done[line] = true;
        if (!check_requirement(assembly, requirement, error))
            return false;
    }
    return true;
}

/* A shape's parameters are bound by its user, before any line is carried out. */
static bool defines_value(const Statement *statement) {
    return statement_declares(statement) && statement->keyword != KEYWORD_PARAM;
}

/* Each condition is tested as soon as its values exist, so that it guards the lines after them. */
static bool run_values(Assembly *assembly, Progress *progress, Error *error) {
    Arena *arena = assembly->builder.arena;
    const Block *block = assembly->block;
    *progress = (Progress){.done = NEW_ARRAY(arena, bool, block->statements.count + 1)};
    for (size_t i = 0; i < block->statements.count; i++)
        if (block->statements.items[i].keyword == KEYWORD_REQUIRE)
            LIST_PUSH(arena, progress->requirements, i);
    if (!check_requirements(assembly, progress, false, error))
        return false;
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (!defines_value(statement) ||
            (statement->keyword != KEYWORD_VARY && !value_names_defined(assembly, statement)))
            continue;
        progress->done[i] = true;
        if (!value_define(assembly, statement, error) ||
            !check_requirements(assembly, progress, false, error))
            return false;
    }
    return true;
}

bool assembly_run_values(Assembly *assembly, bool *complete, Error *error) {
    Progress progress;
    if (!run_values(assembly, &progress, error))
        return false;
    *complete = true;
    for (size_t i = 0; i < progress.requirements.count; i++)
        *complete &= progress.done[progress.requirements.items[i]];
    return true;
}

/* Whether no later line makes what this one does. */
static bool is_last_to_make(const Block *block, size_t line) {
    const Makes made = statement_makes(&block->statements.items[line]);
    for (size_t i = line + 1; i < block->statements.count; i++)
        if (statement_makes(&block->statements.items[i]) == made)
            return false;
    return true;
}

static bool run_line(Assembly *assembly, size_t line, Error *error) {
    const Statement *statement = &assembly->block->statements.items[line];
    if (defines_value(statement))
        return value_define(assembly, statement, error);
    for (size_t i = 0; i < assembly->subjects.count; i++) {
        const ModelSubject *subject = assembly->subjects.items[i];
        if (subject->carry_out && !subject->carry_out(assembly, statement, error))
            return false;
        if (statement_makes(statement) == subject->lines &&
            is_last_to_make(assembly->block, line) && !subject->finish(assembly, error))
            return false;
    }
    return true;
}

bool assembly_run(Assembly *assembly, Error *error) {
    Progress progress;
    if (!run_values(assembly, &progress, error))
        return false;
    for (size_t i = 0; i < assembly->block->statements.count; i++)
        if (!progress.done[i] && !run_line(assembly, i, error))
            return false;
    return check_requirements(assembly, &progress, true, error);
}
