#include "solution/beam/names.h"

#include "base/name_map.h"
#include "solution/question/givens.h"

#include <string.h>

bool beam_result_named(const Problem *problem, const char *name, BeamResult *result) {
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        if (answer->labelled && strcmp(answer->name, name) == 0 &&
            !(answer->expr->kind == EXPR_NAME && strcmp(answer->expr->text, name) == 0))
            return false;
    }
    return problem->beam && !find_given(problem, name) &&
           beam_find_result(problem->beam, name, result);
}

bool beam_result_asked(const Problem *problem, const Answer *answer, BeamResult *result) {
    return answer->expr->kind == EXPR_NAME &&
           beam_result_named(problem, answer->expr->text, result);
}

typedef struct Search {
    Arena *arena;
    const Problem *problem;
    NameMap lets; /* already searched */
    NamedResults found;
} Search;

static void search_in(Search *search, const Expr *formula, const Expr *station) {
    if (!formula)
        return;
    NamedResult named = {.name = formula, .station = station};
    if (formula->kind != EXPR_NAME) {
        search_in(search, formula->left, station);
        search_in(search, formula->right, station);
    } else if (beam_result_named(search->problem, formula->text, &named.result)) {
        LIST_PUSH(search->arena, search->found, named);
    } else if (find_given(search->problem, formula->text) &&
               name_map_add(&search->lets, formula->text, 0)) {
        search_in(search, formula->left, NULL);
    }
}

NamedResults beam_results_asked(Arena *arena, const Problem *problem) {
    Search search = {arena, problem, .lets = {.arena = arena}};
    for (size_t i = 0; i < problem->answers.count; i++)
        search_in(&search, problem->answers.items[i].expr, problem->answers.items[i].station);
    return search.found;
}

NamedResults beam_results_required(Arena *arena, const Problem *problem) {
    Search search = {arena, problem, .lets = {.arena = arena}};
    for (size_t i = 0; i < problem->conditions.count; i++) {
        const Condition *condition = &problem->conditions.items[i];
        search_in(&search, condition->left, condition->station);
        search_in(&search, condition->right, condition->station);
    }
    return search.found;
}

bool results_hold(NamedResults results, ResultFamily family) {
    for (size_t i = 0; i < results.count; i++)
        if (result_info(results.items[i].result.kind)->family == family)
            return true;
    return false;
}
