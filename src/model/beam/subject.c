#include "model/beam/subject.h"

#include "base/text.h"
#include "model/beam/lines.h"
#include "model/beam/result.h"

static Lookup find_result(const Assembly *assembly, const Expr *name, const Viewpoint *viewpoint,
                          PropertyUses *uses, Quantity *found, Error *error) {
    (void)uses;
    BeamResult result = {0};
    if (!assembly->beam || !beam_find_result(assembly->beam, name->text, &result))
        return LOOKUP_UNKNOWN;
    const Expr *value = beam_result_value(assembly->builder.arena, assembly->beam,
                                          assembly->section, result, viewpoint->station, error);
    if (!value) {
        error_move(error, name->span);
        return LOOKUP_FAILED;
    }
    *found = quantity_of(value, result_info(result.kind)->dimension);
    return LOOKUP_FOUND;
}

/* A station is bound as a load's place is, so it cannot rest on an earlier answer. */
static bool read_viewpoint(const Assembly *assembly, const Scope *scope, const Statement *statement,
                           Viewpoint *viewpoint, Error *error) {
    (void)scope;
    const Argument *at = statement_find(statement, "at");
    if (!at)
        return true;
    if (!assembly->beam)
        return fail(error, at->key_span, "at= names a place along a beam") ||
               error_hint(error, "for a section write: about (x, y)");
    viewpoint->station = beam_bind_place(&assembly->scope, assembly->beam, at, error);
    return viewpoint->station != NULL;
}

static void list_names(const Assembly *assembly, StringList *names) {
    Arena *arena = assembly->builder.arena;
    const Beam *beam = assembly->beam;
    for (ResultKind kind = 0; beam && kind < RESULT_COUNT; kind++) {
        for (size_t i = 0; result_info(kind)->family == OF_JOINT && i < beam->joints.count; i++)
            LIST_PUSH(
                arena, *names,
                arena_printf(arena, "%s.%s", beam->joints.items[i].name, result_info(kind)->name));
        if (result_info(kind)->family != OF_JOINT)
            LIST_PUSH(arena, *names, result_info(kind)->name);
    }
}

/* The result that a book's name for a reaction at that joint means, such as Ay or R_A; or NULL. */
static const char *reaction_meant(Arena *arena, const char *joint, const char *name) {
    static const struct {
        const char *before, *after, *result;
    } FORMS[] = {{"", "x", "Rx"}, {"", "_x", "Rx"}, {"R", "x", "Rx"}, {"H", "", "Rx"},
                 {"", "y", "Ry"}, {"", "_y", "Ry"}, {"R", "y", "Ry"}, {"V", "", "Ry"},
                 {"R", "", "Ry"}, {"R_", "", "Ry"}, {"M", "", "M"},   {"M_", "", "M"}};
    for (size_t i = 0; i < COUNT_OF(FORMS); i++)
        if (text_same_word(name,
                           arena_printf(arena, "%s%s%s", FORMS[i].before, joint, FORMS[i].after)))
            return arena_printf(arena, "%s.%s", joint, FORMS[i].result);
    return NULL;
}

/* Leads from a textbook's name to ours. */
static bool check_unknown_name(const Assembly *assembly, const Expr *name, Error *error) {
    static const char *const WORDS[][2] = {{"shear", "V at=2, or Vmax"},
                                           {"moment", "M at=2, or Mmax"},
                                           {"stress sigma", "sigma_max"},
                                           {"reaction reactions", "A.Ry, for a support named A"}};
    const Beam *beam = assembly->beam;
    const char *meant = NULL;
    for (size_t i = 0; beam && !meant && i < beam->joints.count; i++)
        meant = reaction_meant(assembly->builder.arena, beam->joints.items[i].name, name->text);
    for (size_t i = 0; beam && !meant && i < COUNT_OF(WORDS); i++)
        meant = text_lists(WORDS[i][0], name->text) ? WORDS[i][1] : NULL;
    if (!meant)
        return true;
    fail(error, name->span, "unknown name \"%s\"", name->text);
    return error_hint(error, "did you mean %s?", meant);
}

static bool list_defaults(const Assembly *assembly, StringList *names) {
    static const ResultKind REACTIONS[] = {
        [COMPONENT_X] = RESULT_RX, [COMPONENT_Y] = RESULT_RY, [COMPONENT_MOMENT] = RESULT_M};
    Arena *arena = assembly->builder.arena;
    const Beam *beam = assembly->beam;
    if (!beam)
        return false;
    for (size_t i = 0; i < beam->actions.count; i++) {
        const Action *action = &beam->actions.items[i];
        if (action->joint && action->joint->kind != JOINT_HINGE)
            LIST_PUSH(arena, *names,
                      arena_printf(arena, "%s.%s", action->joint->name,
                                   result_info(REACTIONS[action->component])->name));
    }
    if (beam->diagrams || assembly->section) {
        LIST_PUSH(arena, *names, result_info(RESULT_MOMENT_MAX)->name);
        LIST_PUSH(arena, *names, result_info(RESULT_MOMENT_MAX_AT)->name);
    }
    if (assembly->section)
        LIST_PUSH(arena, *names, result_info(RESULT_STRESS_MAX)->name);
    return true;
}

const ModelSubject BEAM_SUBJECT = {
    .lines = MAKES_BEAM,
    .finish = beam_build,
    .find_result = find_result,
    .list_names = list_names,
    .check_unknown_name = check_unknown_name,
    .read_viewpoint = read_viewpoint,
    .list_defaults = list_defaults,
    .letters_defaults = true,
};
