/* All the solutions of a few equations that are known only by trying values. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_ROOTS_H
#define SECTIONBOOK_MODEL_PROBLEM_ROOTS_H

#include <stdbool.h>
#include <stddef.h>

enum { SYSTEM_LIMIT = 4, ROOT_LIMIT = 8 };

typedef struct Interval {
    double low, high; /* either may be infinite */
} Interval;

typedef struct Residual {
    double value; /* left less right */
    double size;  /* of the larger side */
} Residual;

/* Its owner embeds this as a first member. */
typedef struct System System;
struct System {
    size_t size; /* of the unknowns, and of the equations */
    Interval ranges[SYSTEM_LIMIT];
    /* False where the values make no sense, as for a load off its beam. */
    bool (*measure)(System *system, const double *values, Residual *residuals);
};

typedef struct Roots {
    size_t count; /* at most ROOT_LIMIT */
    double values[ROOT_LIMIT][SYSTEM_LIMIT];
    bool endless; /* the solutions fill a stretch */
} Roots;

/* One unknown is scanned over its range, or over sizes from 1e-4 to 1e10 of either sign, for
 * crossings and touching points; with none, up to 1e18. Several are sought by Newton's method from
 * many starts. */
Roots roots_find(System *system);

#endif
