#include "mechanics/elasticity/system.h"

#include <stdlib.h>

/* LAPACK, by Fortran's conventions: the length of a string follows the other arguments. */
void dgetrf2_(const int *rows, const int *columns, double *matrix, const int *stride, int *pivots,
              int *info);
void dgetrs_(const char *transpose, const int *size, const int *count, const double *factors,
             const int *stride, const int *pivots, double *values, const int *values_stride,
             int *info, size_t transpose_length);
void dgemv_(const char *transpose, const int *rows, const int *columns, const double *factor,
            const double *matrix, const int *stride, const double *values, const int *values_step,
            const double *sums_factor, double *sums, const int *sums_step, size_t transpose_length);
void xerbla_(const char *routine, const int *argument, size_t routine_length);

/* LAPACK's hook for an invalid argument, which is a programmer's mistake. Its own version prints,
 * and would bring in the Fortran run-time library for that. */
void xerbla_(const char *routine, const int *argument, size_t routine_length) {
    (void)routine, (void)argument, (void)routine_length;
    abort();
}

Dense dense_make(Arena *arena, size_t size) {
    return (Dense){(int)size, NEW_ARRAY(arena, double, size *size), NEW_ARRAY(arena, int, size)};
}

void dense_factor(Dense *matrix) {
    int info = 0;
    if (matrix->size > 0)
        dgetrf2_(&matrix->size, &matrix->size, matrix->entries, &matrix->size, matrix->pivots,
                 &info);
}

void dense_solve(const Dense *factors, double *values) {
    int info = 0, one = 1;
    if (factors->size > 0)
        dgetrs_("N", &factors->size, &one, factors->entries, &factors->size, factors->pivots,
                values, &factors->size, &info, 1);
}

static Point flipped(Point point, Point flip) {
    return (Point){point.x * flip.x, point.y * flip.y};
}

static bool same_point(Point a, Point b) {
    /* Any looser, and a thin wall's J would feel the difference. */
    const double tolerance = 2e-14;
    return fabs(a.x - b.x) < tolerance && fabs(a.y - b.y) < tolerance;
}

/* Where the flip takes each node, or NULL unless that is always to another node. */
static size_t *find_images(Arena *arena, const NodeGrid *grid, Point flip) {
    size_t *image = NEW_ARRAY(arena, size_t, grid->count);
    /* A mirror reverses the direction of travel. Neighbours mostly have neighbouring images. */
    double sense = flip.x * flip.y;
    size_t stride = sense > 0 ? 1 : grid->count - 1;
    for (size_t i = 0, j = 0; i < grid->count; i++) {
        Point at = flipped(grid->nodes[i].at, flip);
        Point step = point_scale(flipped(grid->nodes[i].step, flip), sense);
        size_t tried = 0;
        while (tried < grid->count &&
               !(same_point(grid->nodes[j].at, at) && same_point(grid->nodes[j].step, step))) {
            j = (j + stride) % grid->count;
            tried++;
        }
        if (tried == grid->count || j == i)
            return NULL;
        image[i] = j;
    }
    return image;
}

static SymmetryGroup find_symmetry(Arena *arena, const NodeGrid *grid) {
    static const Point FLIPS[] = {{-1, 1}, {1, -1}, {-1, -1}};
    SymmetryGroup group = {.order = 1, .flip = {{1, 1}}};
    group.image[0] = NEW_ARRAY(arena, size_t, grid->count);
    for (size_t i = 0; i < grid->count; i++)
        group.image[0][i] = i;
    for (size_t k = 0; k < COUNT_OF(FLIPS); k++) {
        size_t *image = find_images(arena, grid, FLIPS[k]);
        if (image) {
            group.flip[group.order] = FLIPS[k];
            group.image[group.order++] = image;
        }
    }
    if (group.order == 3)
        group.order = 2;
    group.leaders = NEW_ARRAY(arena, size_t, grid->count);
    for (size_t i = 0; i < grid->count; i++) {
        bool leads = true;
        for (size_t g = 1; g < group.order; g++)
            leads = leads && i < group.image[g][i];
        if (leads)
            group.leaders[group.leader_count++] = i;
    }
    return group;
}

NodeGrid grid_make(Arena *arena, Mesh mesh, const GaussRules *rules) {
    NodeGrid grid = {
        .mesh = mesh, .rules = rules, .nodes = NEW_ARRAY(arena, GaussNode, mesh_unknowns(mesh))};
    for (size_t k = 0; k < mesh.panels.count; k++) {
        const Panel *panel = &mesh.panels.items[k];
        const Gauss *rule = &rules->of[panel->order];
        for (int j = 0; j < rule->count; j++) {
            double s = rule->node[j];
            Point step = point_scale(panel_tangent(panel, s), rule->weight[j]);
            grid.nodes[grid.count++] = (GaussNode){panel_point(panel, s), step, k, panel->loop, s};
        }
    }
    grid.symmetry = find_symmetry(arena, &grid);
    return grid;
}

/* Takes values at a set of images to their even and odd parts. Twice over, it multiplies by the
 * order. */
static void separate_parities(double values[MOST_IMAGES], size_t order) {
    for (size_t bit = 1; bit < order; bit *= 2)
        for (size_t g = 0; g < order; g++)
            if (!(g & bit)) {
                double first = values[g], second = values[g | bit];
                values[g] = first + second;
                values[g | bit] = first - second;
            }
}

/* The place of each node's column among the blocks' columns. */
static size_t *block_columns(Arena *arena, const SymmetryGroup *symmetry) {
    size_t size = symmetry->leader_count;
    size_t *place = NEW_ARRAY(arena, size_t, size * symmetry->order);
    for (size_t g = 0; g < symmetry->order; g++)
        for (size_t j = 0; j < size; j++)
            place[symmetry->image[g][symmetry->leaders[j]]] = g * size + j;
    return place;
}

static void sort_columns(Arena *arena, const SymmetryGroup *symmetry, double *rows) {
    size_t size = symmetry->leader_count, *place = block_columns(arena, symmetry);
    for (size_t j = 0; j < size * symmetry->order; j++)
        while (place[j] != j) {
            size_t k = place[j];
            for (size_t i = 0; i < size; i++) {
                double entry = rows[j * size + i];
                rows[j * size + i] = rows[k * size + i];
                rows[k * size + i] = entry;
            }
            place[j] = place[k];
            place[k] = k;
        }
}

BlockMatrix blocks_factor(Arena *arena, const SymmetryGroup *symmetry, double *rows) {
    size_t size = symmetry->leader_count, area = size * size;
    sort_columns(arena, symmetry, rows);
    for (size_t entry = 0; entry < area; entry++) {
        double parts[MOST_IMAGES] = {0};
        for (size_t g = 0; g < symmetry->order; g++)
            parts[g] = rows[g * area + entry];
        separate_parities(parts, symmetry->order);
        for (size_t g = 0; g < symmetry->order; g++)
            rows[g * area + entry] = parts[g];
    }
    BlockMatrix blocks = {.symmetry = symmetry};
    for (size_t g = 0; g < symmetry->order; g++) {
        blocks.block[g] = (Dense){(int)size, rows + g * area, NEW_ARRAY(arena, int, size)};
        dense_factor(&blocks.block[g]);
    }
    return blocks;
}

void blocks_solve(Arena *arena, const BlockMatrix *blocks, double *values) {
    const SymmetryGroup *symmetry = blocks->symmetry;
    size_t size = symmetry->leader_count, order = symmetry->order;
    double *sorted = NEW_ARRAY(arena, double, size *order), parts[MOST_IMAGES] = {0};
    for (size_t i = 0; i < size; i++) {
        for (size_t g = 0; g < order; g++)
            parts[g] = values[symmetry->image[g][symmetry->leaders[i]]];
        separate_parities(parts, order);
        for (size_t g = 0; g < order; g++)
            sorted[g * size + i] = parts[g];
    }
    for (size_t g = 0; g < order; g++)
        dense_solve(&blocks->block[g], sorted + g * size);
    for (size_t i = 0; i < size; i++) {
        for (size_t g = 0; g < order; g++)
            parts[g] = sorted[g * size + i];
        separate_parities(parts, order);
        for (size_t g = 0; g < order; g++)
            values[symmetry->image[g][symmetry->leaders[i]]] = parts[g] / (double)order;
    }
}

double *rows_multiply(Arena *arena, const SymmetryGroup *symmetry, const double *rows,
                      const double *values) {
    int size = (int)symmetry->leader_count, count = size * (int)symmetry->order, one = 1;
    double *moved = NEW_ARRAY(arena, double, (size_t)count), unit = 1, nothing = 0;
    double *sums = NEW_ARRAY(arena, double, (size_t)size),
           *product = NEW_ARRAY(arena, double, (size_t)count);
    for (size_t g = 0; g < symmetry->order; g++) {
        const size_t *image = symmetry->image[g];
        for (int j = 0; j < count; j++)
            moved[j] = values[image[j]];
        dgemv_("N", &size, &count, &unit, rows, &size, moved, &one, &nothing, sums, &one, 1);
        for (int i = 0; i < size; i++)
            product[image[symmetry->leaders[i]]] = sums[i];
    }
    return product;
}
