#include "model/papers/dealing.h"

#include "base/name_map.h"
#include "base/text.h"
#include "model/papers/deck.h"

enum { DRAW_LIMIT = 200000 };

/* The papers that repeat the numbers of an earlier one, and the first such pair. */
typedef struct Repeats {
    size_t count;
    const Paper *earlier, *later;
} Repeats;

static Repeats find_repeats(Papers papers, size_t problem) {
    Arena scratch = {0};
    NameMap seen = {.arena = &scratch};
    Repeats repeats = {0};
    for (size_t i = 0; i < papers.count; i++) {
        const char *key = draw_text(&scratch, papers.items[i].draws[problem]);
        size_t twin = 0;
        if (!name_map_get(&seen, key, &twin))
            name_map_add(&seen, key, i);
        else if (repeats.count++ == 0)
            repeats = (Repeats){1, &papers.items[twin], &papers.items[i]};
    }
    arena_free(&scratch);
    return repeats;
}

static bool warn_of_repeats(Arena *arena, Papers papers, size_t problem, Deck *deck,
                            Notices *notices, Error *error) {
    const Repeats repeats = find_repeats(papers, problem);
    const Block *block = papers.items[0].sheet->problems.items[problem].block;
    size_t variants = 0;
    if (repeats.count == 0)
        return true;
    if (!deck_count(deck, papers.count, &variants, error))
        return false;
    if (variants < papers.count)
        notice_add(arena, notices, NOTICE_WARNING, block->name_span,
                   "%s has only %zu variant%s for %zu papers, so some get the same numbers; widen "
                   "its ranges",
                   block->name, variants, variants == 1 ? "" : "s", papers.count);
    else
        notice_add(arena, notices, NOTICE_WARNING, block->name_span,
                   "%s and %s get the same numbers in %s by chance%s; wider ranges make that "
                   "rarer, and --by-row rules it out",
                   paper_label(arena, repeats.earlier), paper_label(arena, repeats.later),
                   block->name,
                   repeats.count > 1
                       ? arena_printf(arena, ", and %zu more repeat another's", repeats.count - 1)
                       : "");
    return true;
}

static bool deal_to(Deck *deck, const Paper *paper, Draw *draw, Error *error) {
    if (paper->variant > 0)
        return deck_variant(deck, paper->variant, draw, error);
    return deck_student(deck, paper->student_id ? paper->student_id : paper->student, draw, error);
}

/* How many earlier problems of the sheet have that name. */
static size_t count_copy(NameMap *firsts, size_t *counts, const char *name, size_t index) {
    const char *key = text_fold(firsts->arena, name);
    if (!name_map_get(firsts, key, &index))
        name_map_add(firsts, key, index);
    return counts[index]++;
}

bool papers_deal(Arena *arena, Papers papers, Notices *notices, Error *error) {
    const Sheet *sheet = papers.items[0].sheet;
    const size_t width = sheet->problems.count;
    if (papers.count * width > DRAW_LIMIT) {
        fail(error, NO_SPAN, "%zu papers of %zu problems are more than the limit of %d in all",
             papers.count, width, DRAW_LIMIT);
        return error_hint(error, "print fewer at a time");
    }
    Draw *draws = NEW_ARRAY(arena, Draw, papers.count * width);
    for (size_t i = 0; i < papers.count; i++)
        papers.items[i].draws = draws + i * width;
    NameMap firsts = {.arena = arena};
    size_t *counts = NEW_ARRAY(arena, size_t, width);
    StringList fixed = {0};
    for (size_t k = 0; k < width; k++) {
        const SheetProblem *problem = &sheet->problems.items[k];
        if (!problem->block || !block_find(problem->block, KEYWORD_VARY)) {
            LIST_PUSH(arena, fixed, problem->name);
            continue;
        }
        Deck *deck = deck_new(&(Builder){arena, problem->library, NULL}, problem->block,
                              sheet->seed, count_copy(&firsts, counts, problem->name, k), error);
        if (!deck)
            return false;
        for (size_t i = 0; i < papers.count; i++)
            if (!deal_to(deck, &papers.items[i], &draws[i * width + k], error))
                return false;
        if (!warn_of_repeats(arena, papers, k, deck, notices, error))
            return false;
    }
    if (fixed.count > 0 && papers.count > 1)
        notice_add(arena, notices, fixed.count == width ? NOTICE_WARNING : NOTICE_INFO, NO_SPAN,
                   "every paper has the same numbers in %s, for want of vary lines",
                   fixed.count == width && width > 1
                       ? "all its problems"
                       : text_join(arena, fixed.items, fixed.count, ", "));
    return true;
}
