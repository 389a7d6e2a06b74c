#include "solution/sketch/freedom.h"

#include <assert.h>
#include <math.h>
#include <string.h>

/* Well above the error of a relation that was recognised within the sketch's tolerance. */
static const double NEGLIGIBLE = 1e-6;

void tie_add(Tie *tie, int length, double weight) {
    assert(tie->count < MOST_TERMS);
    tie->lengths[tie->count] = length;
    tie->weights[tie->count++] = weight;
}

Tie tie_between(int first, int second) {
    return (Tie){2, {first, second}, {-1, 1}};
}

Freedom freedom_new(Arena *arena, size_t lengths) {
    Freedom freedom = {lengths, lengths, NEW_ARRAY(arena, double, lengths *lengths)};
    for (size_t i = 0; i < lengths; i++)
        freedom.basis[i * lengths + i] = 1;
    return freedom;
}

static double strain(const Tie *tie, const double *change) {
    double sum = 0;
    for (int i = 0; i < tie->count; i++)
        sum += tie->weights[i] * change[tie->lengths[i]];
    return sum;
}

/* One step of Gaussian elimination, pivoting on the row that strains the tie most. */
bool freedom_take(Freedom *freedom, const Tie *tie) {
    size_t width = freedom->lengths;
    double largest_weight = 0, largest = 0, *pivot = NULL;
    for (int i = 0; i < tie->count; i++)
        largest_weight = fmax(largest_weight, fabs(tie->weights[i]));
    for (size_t row = 0; row < freedom->count; row++) {
        double value = strain(tie, freedom->basis + row * width);
        if (fabs(value) > fabs(largest)) {
            largest = value;
            pivot = freedom->basis + row * width;
        }
    }
    if (!pivot || fabs(largest) <= NEGLIGIBLE * largest_weight)
        return false;
    for (size_t row = 0; row < freedom->count; row++) {
        double *change = freedom->basis + row * width, factor = strain(tie, change) / largest;
        for (size_t i = 0; i < width && change != pivot && factor != 0; i++)
            change[i] -= factor * pivot[i];
    }
    freedom->count--;
    memmove(pivot, freedom->basis + freedom->count * width, width * sizeof *pivot);
    return true;
}
