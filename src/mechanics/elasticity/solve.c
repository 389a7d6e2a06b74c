/* All comes from one problem: ∇²u = f inside, u = 0 on the boundary. Its flux p = ∂u/∂n solves
 * ∮G p ds = ∫G f dA, and for any harmonic h, ∫f h dA = ∮h p ds. Across a thin wall p is about
 * f t / 2, so such sums are free of the cancellation that the textbook boundary formulas suffer.
 *
 * Prandtl's stress function is φ = -2 u(f = 1) + Σ ck hk, where hk is harmonic, 1 on hole k and 0
 * on the other loops. Along the boundary the warping ω changes by -∂φ/∂n ds - (x dy - y dx).
 *
 * A flux is held as its value at each node times the node's length, so ∮h p ds is a dot product. */
#include "mechanics/elasticity/solve.h"

#include "mechanics/elasticity/kernel.h"

typedef struct Solver {
    Arena *arena;
    NodeGrid grid;
    Influence influence;
    BlockMatrix factors;
    double **hole_flux; /* of each hk */
    Dense coupling;     /* factors of the flux of each hk through each hole */
} Solver;

/* A harmonic function at the nodes, with the normal derivative slope · n + twist (y nx - x ny). */
typedef struct Harmonic {
    double *values;
    Point slope;
    double twist;
} Harmonic;

static double *node_array(const Solver *solver) {
    return NEW_ARRAY(solver->arena, double, solver->grid.count);
}

static double dot(const Solver *solver, const double *a, const double *b) {
    double sum = 0;
    for (size_t i = 0; i < solver->grid.count; i++)
        sum += a[i] * b[i];
    return sum;
}

static void add_multiple(const Solver *solver, double *sums, double factor, const double *values) {
    for (size_t i = 0; i < solver->grid.count; i++)
        sums[i] += factor * values[i];
}

static void add_up_holes(const Solver *solver, const double *values, double *sums) {
    for (size_t i = 0; i < solver->grid.count; i++)
        if (solver->grid.nodes[i].loop > 0)
            sums[solver->grid.nodes[i].loop - 1] += values[i];
}

static Harmonic plane(const Solver *solver, double level, Point slope) {
    Harmonic f = {node_array(solver), slope, 0};
    for (size_t i = 0; i < solver->grid.count; i++)
        f.values[i] = level + point_dot(slope, solver->grid.nodes[i].at);
    return f;
}

/* p where ∇²u = f */
static double *flux_of(const Solver *solver, Harmonic f) {
    const Influence *influence = &solver->influence;
    double *values =
        rows_multiply(solver->arena, &solver->grid.symmetry, influence->volume, f.values);
    for (size_t i = 0; i < solver->grid.count; i++)
        values[i] -= point_dot(f.slope, influence->normal[i]) + f.twist * influence->twist[i];
    blocks_solve(solver->arena, &solver->factors, values);
    return values;
}

static void couple_holes(Solver *solver) {
    size_t holes = solver->grid.mesh.holes;
    solver->hole_flux = NEW_ARRAY(solver->arena, double *, holes);
    solver->coupling = dense_make(solver->arena, holes);
    for (size_t k = 0; k < holes; k++) {
        double *level = node_array(solver);
        for (size_t i = 0; i < solver->grid.count; i++)
            level[i] = solver->grid.nodes[i].loop == k + 1;
        blocks_solve(solver->arena, &solver->factors, level);
        solver->hole_flux[k] = level;
        add_up_holes(solver, solver->hole_flux[k], solver->coupling.entries + k * holes);
    }
    dense_factor(&solver->coupling);
}

/* J with φ = 0 on every loop: -4 ∫u dA = 4 (∫∫G dA dA - ∮p ∫G dA ds), and the first of these is
 * -∮∮B n · n' ds ds'. The two do cancel along a thin wall, so they get a finer rule than p has. */
static double open_constant(const Solver *solver, const double *flux) {
    const GaussRules *rules = solver->grid.rules;
    NodeGrid fine = grid_make(solver->arena, mesh_raised(solver->arena, solver->grid.mesh), rules);
    AreaPotentials totals = area_potentials(solver->arena, &fine);
    double sum = 0;
    for (size_t k = 0, i = 0; k < fine.mesh.panels.count; k++) {
        const Gauss *own = &rules->of[solver->grid.mesh.panels.items[k].order];
        const Gauss *rule = &rules->of[fine.mesh.panels.items[k].order];
        for (int m = 0; m < rule->count; m++, i++) {
            double basis[GAUSS_MOST], p = 0;
            gauss_basis(own, rule->node[m], basis);
            for (int j = 0; j < own->count; j++)
                p += basis[j] * flux[j] / own->weight[j];
            sum += point_dot(point_left(fine.nodes[i].step), totals.normal[i]) -
                   p * rule->weight[m] * totals.potential[i];
        }
        flux += own->count;
    }
    return 4 * sum;
}

/* The change in ω over each node's stretch of the boundary. */
static double *warping_steps(const Solver *solver, const double *stress) {
    double *steps = node_array(solver);
    for (size_t i = 0; i < solver->grid.count; i++)
        steps[i] = -stress[i] - point_cross(solver->grid.nodes[i].at, solver->grid.nodes[i].step);
    return steps;
}

/* Adds to ∂φ/∂n the shear flows that bring ω back to its start round each hole, and returns their
 * part of J: 2 Σ ck (Ak + ∫hk dA). The mismatch in ω that they make up is twice that bracket. */
static double close_cells(const Solver *solver, double *stress) {
    size_t holes = solver->grid.mesh.holes;
    double *mismatch = NEW_ARRAY(solver->arena, double, holes), j = 0;
    add_up_holes(solver, warping_steps(solver, stress), mismatch);
    double *levels = arena_copy(solver->arena, mismatch, holes, sizeof *levels);
    dense_solve(&solver->coupling, levels);
    for (size_t k = 0; k < holes; k++) {
        add_multiple(solver, stress, levels[k], solver->hole_flux[k]);
        j += levels[k] * mismatch[k];
    }
    return j;
}

/* Running sums of the steps round each loop. What is left over at the end of a loop is the mesh's
 * error; it is taken back from each node in proportion to its length. */
static double *integrate_round_loops(const Solver *solver, double *steps) {
    const NodeGrid *grid = &solver->grid;
    double *excess = NEW_ARRAY(solver->arena, double, grid->mesh.holes + 1);
    double *length = NEW_ARRAY(solver->arena, double, grid->mesh.holes + 1);
    for (size_t i = 0; i < grid->count; i++) {
        excess[grid->nodes[i].loop] += steps[i];
        length[grid->nodes[i].loop] += point_length(grid->nodes[i].step);
    }
    for (size_t i = 0; i < grid->count; i++) {
        size_t loop = grid->nodes[i].loop;
        steps[i] -= excess[loop] * point_length(grid->nodes[i].step) / length[loop];
    }
    double *sums = node_array(solver), start = 0;
    for (size_t k = 0, first = 0; k < grid->mesh.panels.count; k++) {
        const Gauss *rule = &grid->rules->of[grid->mesh.panels.items[k].order];
        size_t order = (size_t)rule->count;
        for (size_t i = 0; i < order; i++) {
            double weights[GAUSS_MOST];
            gauss_running_weights(rule, rule->node[i], weights);
            sums[first + i] = start;
            for (size_t j = 0; j < order; j++)
                sums[first + i] += steps[first + j] * weights[j] / rule->weight[j];
        }
        for (size_t j = 0; j < order; j++)
            start += steps[first++];
    }
    return sums;
}

/* The level of ω on each hole follows from ∮ω ∂hk/∂n ds = ∮hk ∂ω/∂n ds = 0. */
static Harmonic warping_of(const Solver *solver, const double *stress) {
    double *omega = integrate_round_loops(solver, warping_steps(solver, stress));
    size_t holes = solver->grid.mesh.holes;
    double *offsets = NEW_ARRAY(solver->arena, double, holes);
    for (size_t k = 0; k < holes; k++)
        offsets[k] = dot(solver, omega, solver->hole_flux[k]);
    dense_solve(&solver->coupling, offsets);
    for (size_t i = 0; i < solver->grid.count; i++)
        if (solver->grid.nodes[i].loop > 0)
            omega[i] -= offsets[solver->grid.nodes[i].loop - 1];
    return (Harmonic){omega, {0, 0}, 1};
}

/* Takes from ω the plane that fits it best. What remains is the warping about Trefftz's shear
 * centre, since moving the pole to (xs, ys) adds xs y - ys x. */
static Point refer_to_shear_centre(const Solver *solver, Harmonic *omega) {
    enum { TERMS = 3 };
    Harmonic terms[TERMS] = {plane(solver, 1, (Point){0, 0}), plane(solver, 0, (Point){1, 0}),
                             plane(solver, 0, (Point){0, 1})};
    Dense products = dense_make(solver->arena, TERMS);
    double fit[TERMS];
    for (size_t row = 0; row < TERMS; row++) {
        const double *flux = flux_of(solver, terms[row]);
        for (size_t column = 0; column < TERMS; column++)
            products.entries[column * TERMS + row] = dot(solver, terms[column].values, flux);
        fit[row] = dot(solver, omega->values, flux);
    }
    dense_factor(&products);
    dense_solve(&products, fit);
    for (size_t k = 0; k < TERMS; k++)
        add_multiple(solver, omega->values, -fit[k], terms[k].values);
    omega->slope = (Point){-fit[1], -fit[2]};
    return (Point){-fit[2], fit[1]};
}

/* The Legendre terms of the stress that the lowered mesh lacks, times the panel's length. */
static void measure_roughness(const NodeGrid *grid, const double *stress, double *roughness) {
    for (size_t k = 0; k < grid->mesh.panels.count; k++) {
        const Gauss *rule = &grid->rules->of[grid->mesh.panels.items[k].order];
        for (int mode = rule->count > 2 ? rule->count - 2 : 1; mode < rule->count; mode++) {
            double term = 0;
            for (int j = 0; j < rule->count; j++)
                term += rule->mode[j][mode] * stress[j] / rule->weight[j];
            roughness[k] += fabs(term) / (mode + 1);
        }
        stress += rule->count;
    }
}

MeshSolution mesh_solve(Arena *arena, Mesh mesh, const GaussRules *rules) {
    Arena scratch = {0};
    Solver solver = {.arena = &scratch, .grid = grid_make(&scratch, mesh, rules)};
    solver.influence = influence_of(&scratch, &solver.grid);
    solver.factors = blocks_factor(&scratch, &solver.grid.symmetry, solver.influence.single);
    couple_holes(&solver);

    const double *flux = flux_of(&solver, plane(&solver, 1, (Point){0, 0}));
    double *stress = node_array(&solver);
    add_multiple(&solver, stress, -2, flux);
    MeshSolution solution = {.roughness = NEW_ARRAY(arena, double, mesh.panels.count)};
    solution.j = open_constant(&solver, flux) + close_cells(&solver, stress);
    measure_roughness(&solver.grid, stress, solution.roughness);

    Harmonic omega = warping_of(&solver, stress);
    solution.shear_centre = refer_to_shear_centre(&solver, &omega);
    solution.cw = dot(&solver, omega.values, flux_of(&solver, omega));
    arena_free(&scratch);
    return solution;
}
