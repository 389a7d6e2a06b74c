/* What is still undetermined in a sketch: the small changes of its lengths that keep every
 * relation and dimension so far. A dimension is worth showing exactly when it takes one away. */
#ifndef SECTIONBOOK_SOLUTION_SKETCH_FREEDOM_H
#define SECTIONBOOK_SOLUTION_SKETCH_FREEDOM_H

#include "base/arena.h"

#include <stdbool.h>

enum { MOST_TERMS = 40 };

/* The sum of weight times change of length, which is to be zero. A length may come twice. */
typedef struct Tie {
    int count;
    int lengths[MOST_TERMS];
    double weights[MOST_TERMS];
} Tie;

/* A basis of the null space of the ties: `count` rows of `lengths` numbers. */
typedef struct Freedom {
    size_t lengths, count;
    double *basis;
} Freedom;

void tie_add(Tie *tie, int length, double weight);
/* That two lengths change alike. */
Tie tie_between(int first, int second);

Freedom freedom_new(Arena *arena, size_t lengths);
/* Imposes the tie; false if it held already. */
bool freedom_take(Freedom *freedom, const Tie *tie);

#endif
