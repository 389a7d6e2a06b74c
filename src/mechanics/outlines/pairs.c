/* A binary space partition that is never stored. Boxes would not do: those of a star's long spikes
 * nearly all overlap, whereas a line along one spike parts the rest cleanly. */
#include "mechanics/outlines/pairs.h"

#include "base/arena.h"

#include <stdint.h>
#include <stdlib.h>

enum { FEW = 20, SAMPLE = 16, ATTEMPTS = 6 };

/* The line of points p with normal · (p - through) = 0. */
typedef struct Divider {
    Point through, normal;
} Divider;

typedef struct Search {
    PairVisitor *visitor;
    uint64_t dice;
} Search;

static double beyond(Divider divider, Point point) {
    return point_dot(divider.normal, point_subtract(point, divider.through));
}

static size_t draw(Search *search, size_t count) {
    search->dice = search->dice * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(search->dice >> 33) % count;
}

/* The pairs left to try after dividing every stride-th capsule, as a share of those before. */
static double work_left(const Capsule *capsules, size_t count, size_t stride, Divider divider) {
    size_t all = 0, ahead = 0, behind = 0;
    for (size_t i = stride / 2; i < count; i += stride) {
        const double a = beyond(divider, capsules[i].from), b = beyond(divider, capsules[i].to);
        ahead += (a > b ? a : b) >= -capsules[i].radius;
        behind += (a < b ? a : b) <= capsules[i].radius;
        all++;
    }
    /* A capsule that goes to both sides costs again at every level below. */
    const double both = (double)(ahead + behind - all) / (double)all;
    return (double)(ahead * ahead + behind * behind) / (double)(all * all) + both / 4;
}

/* The best of a few lines through capsules: level, upright, along one and across it. */
static Divider choose_divider(Search *search, const Capsule *capsules, size_t count) {
    Divider best = {capsules[0].from, {1, 0}};
    double least = INFINITY;
    for (int round = 0; round < (count > 500 ? 12 : 3) && least > 0.6; round++) {
        const Capsule *pivot = &capsules[round == 0 ? count / 2 : draw(search, count)];
        const Point along = point_unit(point_subtract(pivot->to, pivot->from));
        const Point normals[] = {{1, 0}, {0, 1}, point_left(along), along};
        for (size_t i = 0; i < (isfinite(along.x + along.y) ? 4 : 2); i++) {
            const Divider divider = {point_between(pivot->from, pivot->to, 0.5), normals[i]};
            const size_t stride = count / (count > 500 ? 4 * SAMPLE : SAMPLE);
            const double work = work_left(capsules, count, stride, divider);
            if (work < least) {
                least = work;
                best = divider;
            }
        }
    }
    return best;
}

/* Keeps of each capsule the part that reaches the divider or beyond. */
static size_t keep_beyond(const Capsule *capsules, size_t count, Divider divider, Capsule *kept) {
    size_t total = 0;
    for (size_t i = 0; i < count; i++) {
        Capsule part = capsules[i];
        const double a = beyond(divider, part.from) + part.radius;
        const double b = beyond(divider, part.to) + part.radius;
        if (a < 0 && b < 0)
            continue;
        if (a < 0 || b < 0)
            *(a < 0 ? &part.from : &part.to) = point_between(part.from, part.to, a / (a - b));
        kept[total++] = part;
    }
    return total;
}

static bool visit_all(Search *search, const Capsule *capsules, size_t count) {
    for (size_t i = 1; i < count; i++) {
        const Capsule *a = &capsules[i];
        const Box box = box_grown(box_around(a->from, a->to), a->radius);
        for (const Capsule *b = capsules; b < a; b++)
            if (box_meets(box, box_grown(box_around(b->from, b->to), b->radius)) &&
                !search->visitor->visit(search->visitor, b->id, a->id))
                return false;
    }
    return true;
}

static bool divide(Search *search, const Capsule *capsules, size_t count) {
    for (int attempt = 0; count > FEW && attempt < (count > 100 ? ATTEMPTS : 1); attempt++) {
        Divider divider = choose_divider(search, capsules, count);
        if (!(work_left(capsules, count, 1, divider) < 0.97))
            continue;
        Capsule *kept = malloc(count * sizeof *kept);
        if (!kept)
            arena_exhausted();
        bool going = divide(search, kept, keep_beyond(capsules, count, divider, kept));
        divider.normal = point_scale(divider.normal, -1);
        going = going && divide(search, kept, keep_beyond(capsules, count, divider, kept));
        free(kept);
        return going;
    }
    return visit_all(search, capsules, count);
}

bool pairs_visit(const Capsule *capsules, size_t count, PairVisitor *visitor) {
    Search search = {visitor, 1};
    return divide(&search, capsules, count);
}
