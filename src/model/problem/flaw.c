#include "model/problem/flaw.h"

static const char MARK_IT[] = "if that is meant, end the line with \"partial\"";

size_t problem_piece_count(const Problem *problem) {
    return problem->section ? region_piece_count(problem->section->lamina.region) : 0;
}

static Flaw flaw_of(const Part *part) {
    const Span span = part->statement->span;
    if (part->effect == EFFECT_NONE)
        return (Flaw){span, part->cut ? "this cut removes nothing" : "this part adds nothing",
                      "check its size and position", false};
    return (Flaw){span,
                  part->cut ? "this cut lies partly outside the material"
                            : "this part overlaps an earlier one",
                  MARK_IT, true};
}

Flaws problem_flaws(Arena *arena, const Problem *problem, size_t usual_pieces) {
    Flaws flaws = {0};
    const Section *section = problem->section;
    if (!section || !problem->block || problem->block->kind == BLOCK_SHAPE)
        return flaws;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        if (part->statement && part->effect != EFFECT_WHOLE &&
            !(part->effect == EFFECT_PARTIAL && part->partial_meant))
            LIST_PUSH(arena, flaws, flaw_of(part));
    }
    const size_t pieces = problem_piece_count(problem);
    if (pieces > usual_pieces)
        LIST_PUSH(arena, flaws,
                  (Flaw){problem->block->name_span,
                         arena_printf(arena,
                                      "the section falls into %zu pieces, but its first variant "
                                      "has %zu",
                                      pieces, usual_pieces),
                         "keep the parts together with a require line", false});
    return flaws;
}
