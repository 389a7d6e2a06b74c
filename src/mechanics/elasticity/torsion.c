/* Each piece is solved twice on the same panels, with more unknowns and with fewer. The difference
 * is the error estimate, and the roughest panels are refined until it meets the goal. */
#include "mechanics/elasticity/torsion.h"

#include "mechanics/elasticity/solve.h"
#include "mechanics/geometry/moments.h"

#include <float.h>

/* How far a hole may stick out of its piece's bounds, as a share of their size. */
static const double BOUNDS_SLACK = 1e-9;
/* Below this share of a negligible Cw, it is zero. */
static const double CW_ROUNDING = 1e-6;
/* In the mesh's scaled lengths. */
static const double CENTRE_ROUNDING = 1e-9;

#define GOAL_J 1e-3
#define GOAL_CW 5e-3
#define GOAL_CENTRE 2e-3
#define USUAL_FRACTION 0.5
/* A Cw below this part of J²/A is that of a round section: its error is measured against this. */
#define NEGLIGIBLE_CW 1e-7

enum { MOST_EDGES = 20000, MOST_ROUNDS = 16 };

/* The work allowed for a whole region, in the units of work_of. */
#define MOST_WORK (1.5 * MESH_MOST_UNKNOWNS * MESH_MOST_UNKNOWNS * MESH_MOST_UNKNOWNS)

static const Torsion TOO_LARGE = {TORSION_TOO_LARGE, 0, NAN, NAN, {NAN, NAN}, NAN, NAN, NAN};

typedef LIST(Loop) LoopList;

typedef struct SolidPiece {
    LoopList loops; /* the outer one first */
    Box bounds;
    double outer_area;
    Point origin; /* the mesh and the moments are of (piece - origin) * scale */
    double scale;
    Moments moments;
    Mesh mesh;
} SolidPiece;

typedef LIST(SolidPiece) PieceList;

static bool encloses(const SolidPiece *piece, const Loop *hole, Box bounds) {
    double slack = BOUNDS_SLACK * box_size(piece->bounds);
    if (bounds.left < piece->bounds.left - slack || bounds.right > piece->bounds.right + slack ||
        bounds.bottom < piece->bounds.bottom - slack || bounds.top > piece->bounds.top + slack)
        return false;
    /* By vote, since a hole may touch the outer loop at any one point. */
    static const double SHARES[] = {0.27, 0.43, 0.81};
    const Edge *edge = &hole->edges[0];
    int votes = 0;
    for (size_t k = 0; k < COUNT_OF(SHARES); k++) {
        Point point = edge_point(edge, edge->t0 + SHARES[k] * (edge->t1 - edge->t0));
        votes += region_contains((Region){piece->loops.items, 1}, point);
    }
    return votes >= 2;
}

/* A hole belongs to the smallest outer loop round it. */
static void assign_hole(Arena *arena, PieceList pieces, const Loop *hole) {
    Box bounds = region_bounds((Region){hole, 1});
    SolidPiece *owner = NULL;
    for (size_t k = 0; k < pieces.count; k++) {
        SolidPiece *piece = &pieces.items[k];
        if ((!owner || piece->outer_area < owner->outer_area) &&
            (pieces.count == 1 || encloses(piece, hole, bounds)))
            owner = piece;
    }
    if (owner)
        LIST_PUSH(arena, owner->loops, *hole);
}

static PieceList find_pieces(Arena *arena, Region region) {
    PieceList pieces = {0};
    LoopList holes = {0};
    for (size_t k = 0; k < region.count; k++) {
        Region alone = {&region.loops[k], 1};
        SolidPiece piece = {.bounds = region_bounds(alone),
                            .outer_area = loop_area(region.loops[k])};
        if (piece.outer_area > 0) {
            LIST_PUSH(arena, piece.loops, region.loops[k]);
            LIST_PUSH(arena, pieces, piece);
        } else {
            LIST_PUSH(arena, holes, region.loops[k]);
        }
    }
    for (size_t k = 0; k < holes.count; k++)
        assign_hole(arena, pieces, &holes.items[k]);
    return pieces;
}

/* The scale is a power of two, which rounds nothing. Under one unit across, the integral equation
 * with a logarithmic kernel is never singular. */
static bool mesh_piece(Arena *arena, SolidPiece *piece) {
    Region region = {piece->loops.items, piece->loops.count};
    double size = box_size(piece->bounds);
    if (!isnormal(size))
        return false;
    piece->scale = ldexp(1, -2 - ilogb(size));
    piece->origin = region_moments(region).centroid;
    Transform map = {
        {piece->scale, 0}, {0, piece->scale}, point_scale(piece->origin, -piece->scale)};
    region = region_transform(arena, region, map);
    piece->moments = region_moments(region);
    double thickness = 2 * piece->moments.area / region_perimeter(region);
    return thickness > 0 && mesh_build(arena, region, thickness, &piece->mesh);
}

/* An entry of the matrix takes as long to make as some hundreds of steps of the factorisation. */
static double work_of(Mesh mesh) {
    double unknowns = (double)mesh_unknowns(mesh);
    return unknowns * unknowns * (unknowns + 600);
}

/* The largest of the estimates, each over its goal; infinite if one is not a number. */
static double shortfall(Torsion torsion) {
    double j = torsion.error / GOAL_J, cw = torsion.cw_error / GOAL_CW;
    double centre = torsion.centre_error / GOAL_CENTRE;
    if (torsion.pieces > 1)
        cw = centre = 0;
    return isnan(j + cw + centre) ? INFINITY : fmax(j, fmax(cw, centre));
}

/* Rounding errors in J's terms, which are as large as the fourth power of the size. */
static double rounding_in_j(const SolidPiece *piece) {
    return 0.1 * DBL_EPSILON * pow(box_size(piece->bounds) * piece->scale, 4);
}

static Torsion compare(const SolidPiece *piece, MeshSolution fine, MeshSolution coarse) {
    double area = piece->moments.area;
    double gyration = sqrt(inertia_principal(piece->moments.central).major / area);
    double negligible = NEGLIGIBLE_CW * fine.j * fine.j / area;
    return (Torsion){
        .j = fine.j,
        .cw = fine.cw < CW_ROUNDING * negligible ? 0 : fine.cw,
        .shear_centre = fine.shear_centre,
        .error = (fabs(fine.j - coarse.j) + rounding_in_j(piece)) / fabs(fine.j),
        .cw_error = fabs(fine.cw - coarse.cw) / fmax(fine.cw, negligible),
        .centre_error = point_distance(fine.shear_centre, coarse.shear_centre) / gyration,
    };
}

/* A centre that is on a centroidal axis but for rounding is put on it. */
static Torsion in_region_units(const SolidPiece *piece, Torsion torsion) {
    Point offset = torsion.shear_centre;
    offset = (Point){fabs(offset.x) < CENTRE_ROUNDING ? 0 : offset.x,
                     fabs(offset.y) < CENTRE_ROUNDING ? 0 : offset.y};
    torsion.shear_centre = point_add(piece->origin, point_scale(offset, 1 / piece->scale));
    torsion.j /= pow(piece->scale, 4);
    torsion.cw /= pow(piece->scale, 6);
    return torsion;
}

typedef struct Effort {
    GaussRules rules;
    size_t pieces;
    double fraction; /* of the goal */
    double work;     /* left for refinement */
} Effort;

static Torsion solve_piece(Arena *arena, SolidPiece *piece, Effort *effort) {
    Torsion best = TOO_LARGE;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        MeshSolution fine = mesh_solve(arena, piece->mesh, &effort->rules);
        MeshSolution coarse = mesh_solve(arena, mesh_lowered(arena, piece->mesh), &effort->rules);
        Torsion torsion = compare(piece, fine, coarse);
        torsion.pieces = effort->pieces;
        if (isfinite(shortfall(torsion)))
            best = torsion;
        double rounding = rounding_in_j(piece);
        bool lost_in_rounding = rounding > effort->fraction * GOAL_J * fine.j / 2 &&
                                fabs(fine.j - coarse.j) < 4 * rounding;
        if (shortfall(torsion) <= effort->fraction || lost_in_rounding ||
            !mesh_refine(arena, &piece->mesh, fine.roughness) ||
            work_of(piece->mesh) > effort->work)
            break;
        effort->work -= work_of(piece->mesh);
    }
    /* Where not even the first digit is known, there is no value to give. */
    return best.j > 0 && best.error < 0.5 ? in_region_units(piece, best) : TOO_LARGE;
}

static Torsion solve_pieces(Arena *arena, PieceList pieces, double fraction) {
    Effort effort = {.pieces = pieces.count, .fraction = fraction, .work = MOST_WORK};
    for (size_t k = 0; k < pieces.count; k++) {
        if (!mesh_piece(arena, &pieces.items[k]))
            return TOO_LARGE;
        effort.work -= work_of(pieces.items[k].mesh);
        if (effort.work < 0)
            return TOO_LARGE;
    }
    gauss_rules_fill(&effort.rules);
    if (pieces.count == 1)
        return solve_piece(arena, &pieces.items[0], &effort);
    Torsion sum = {TORSION_ACCURATE, pieces.count, 0, NAN, {NAN, NAN}, 0, NAN, NAN};
    for (size_t k = 0; k < pieces.count; k++) {
        Torsion torsion = solve_piece(arena, &pieces.items[k], &effort);
        if (torsion.status == TORSION_TOO_LARGE)
            return TOO_LARGE;
        sum.j += torsion.j;
        sum.error += (torsion.error - sum.error) * torsion.j / sum.j;
    }
    return sum;
}

Torsion region_torsion_within(Region region, double fraction) {
    size_t edges = 0;
    for (size_t k = 0; k < region.count; k++)
        edges += region.loops[k].count;
    if (edges > MOST_EDGES) {
        Torsion refusal = TOO_LARGE;
        refusal.pieces = region_piece_count(region);
        return refusal;
    }
    Arena arena = {0};
    PieceList pieces = find_pieces(&arena, region);
    Torsion torsion = solve_pieces(&arena, pieces, fraction);
    torsion.pieces = pieces.count;
    if (torsion.status != TORSION_TOO_LARGE && pieces.count > 0 && shortfall(torsion) > 1)
        torsion.status = TORSION_ROUGH;
    arena_free(&arena);
    return torsion;
}

Torsion region_torsion(Region region) {
    return region_torsion_within(region, USUAL_FRACTION);
}
