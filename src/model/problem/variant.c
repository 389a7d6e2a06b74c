#include "model/problem/variant.h"

#include "model/assembly/run.h"
#include "model/problem/subjects.h"
#include "model/problem/unknown.h"

static bool test_in(const Builder *builder, const Block *block, Draw draw,
                    const Statement **rejection, Error *error) {
    Assembly *assembly = assembly_new(builder, block, block->units);
    assembly->draw = draw;
    UnknownValues trial = {0};
    bool complete = false;
    bool passed = assembly_run_values(assembly, &complete, error);
    if (passed && !complete) {
        passed = unknowns_solve(builder, block, draw, &trial, error);
        assembly = subjects_start(builder, block, draw, trial);
        passed = passed && assembly_run(assembly, error);
    }
    *rejection = trial.rejection ? trial.rejection : assembly->rejection;
    return passed || *rejection;
}

bool variant_test(const Builder *builder, const Block *block, Draw draw,
                  const Statement **rejection, Error *error) {
    Arena scratch = {0};
    Error outcome = {0};
    const bool tested =
        test_in(&(Builder){&scratch, builder->library, NULL}, block, draw, rejection, &outcome);
    arena_free(&scratch);
    if (!tested)
        *error = outcome;
    return tested;
}

bool variant_first(const Builder *builder, const Block *block, Draw *draw, Error *error) {
    return draw_first(builder, block, variant_test, draw, error);
}
