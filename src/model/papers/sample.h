/* The variants of a problem that are worth trying. */
#ifndef SECTIONBOOK_MODEL_PAPERS_SAMPLE_H
#define SECTIONBOOK_MODEL_PAPERS_SAMPLE_H

#include "model/problem/variant.h"

typedef struct Sample {
    LIST(Draw) draws; /* the first variant, then the extremes, then the rest; none twice */
    size_t extremes;  /* how many come before the rest */
    bool complete;    /* it holds every variant */
} Sample;

/* Every variant if there are no more than `most`; else that many, seeded, and those at the ends of
 * the ranges. */
bool sample_variants(const Builder *builder, const Block *block, size_t most, Sample *sample,
                     Error *error);

#endif
