#include "model/problem/subjects.h"

#include "model/beam/subject.h"
#include "model/parts/subject.h"

/* Each may rest on those before it, and the last that a block has gives its default questions. */
static const ModelSubject *const SUBJECTS[] = {&SECTION_SUBJECT, &BEAM_SUBJECT};

Assembly *subjects_start(const Builder *builder, const Block *block, Draw draw,
                         UnknownValues trial) {
    Assembly *assembly = assembly_new(builder, block, block->units);
    assembly->draw = draw;
    assembly->trial = trial;
    assembly->exact |= trial.as_symbols;
    for (size_t i = 0; i < COUNT_OF(SUBJECTS); i++)
        assembly_add_subject(assembly, SUBJECTS[i]);
    return assembly;
}
