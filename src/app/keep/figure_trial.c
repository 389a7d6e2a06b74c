#include "app/keep/figure_trial.h"

#include "model/problem/shape.h"
#include "solution/drafting/section_figure.h"
#include "store/bank/store.h"

static bool can_be_drawn(const Builder *builder, const Block *block, Error *error) {
    Error unbuilt = {0};
    if (block->kind == BLOCK_SHAPE) {
        const Section *example = shape_example(builder, block, &unbuilt);
        return !example || section_figure_reference(builder->arena, example, error);
    }
    const Problem *problem = problem_solve(builder, block, (Draw){0}, &unbuilt);
    return !problem || !problem->section ||
           section_figure_question(builder->arena,
                                   problem_asked_section(builder->arena, problem_posed(problem)),
                                   error);
}

bool figures_try(Session *session, Store *store, Blocks blocks) {
    Library *library = NULL;
    Arena scratch = {0};
    bool sound = true;
    for (size_t i = 0; sound && i < blocks.count; i++, arena_reset(&scratch)) {
        const Block *block = blocks.items[i];
        if (!block_find(block, KEYWORD_DIMENSION) && !block_find(block, KEYWORD_HIDE))
            continue;
        library =
            library ? library : library_of_blocks(session->arena, blocks, store_library(store));
        Notices unshown = {0};
        sound = can_be_drawn(&(Builder){&scratch, library, &unshown}, block, &session->error);
    }
    arena_free(&scratch);
    return sound;
}
