/* The stress changes quickly only near the joints of the outline, over a length set by the nearest
 * other feature. Panels start that short there and grow geometrically, so a wall costs the
 * logarithm of its slenderness. */
#include "mechanics/elasticity/mesh.h"

#include "mechanics/elasticity/contact.h"

/* In radians: a joint that turns less is no corner. */
static const double SMOOTH_TURN = 1e-5;
/* The same for a jump in curvature, times the length of the shorter panel. */
static const double SMOOTH_BEND = 1e-4;
/* As a share of a panel: differences this small must not part mirror images' cuts. */
static const double MIRROR_SLACK = 1e-6;

#define GROWTH 4.5      /* a panel's length over its distance from a joint */
#define GRADED_CUT 0.6  /* in s: the part next to a joint is a fifth of the panel */
#define SHARP_TURN 0.45 /* radians */
#define SLENDER 200     /* perimeter over thickness */
#define SHORTEST_PANEL 1e-8

enum { FEW_PANELS = 100, MANY_PANELS = 450 };

typedef struct PanelJoint {
    Point at;
    double reach; /* the length of panel that may touch it */
} PanelJoint;

typedef LIST(PanelJoint) JointList;

size_t mesh_unknowns(Mesh mesh) {
    size_t count = 0;
    for (size_t i = 0; i < mesh.panels.count; i++)
        count += (size_t)mesh.panels.items[i].order;
    return count;
}

/* The panel before or after this one in its loop. */
static const Panel *neighbour(PanelList panels, size_t i, bool after) {
    const Panel *items = panels.items;
    size_t loop = items[i].loop;
    if (after && i + 1 < panels.count && items[i + 1].loop == loop)
        return &items[i + 1];
    if (!after && i > 0 && items[i - 1].loop == loop)
        return &items[i - 1];
    while (after && i > 0 && items[i - 1].loop == loop)
        i--;
    while (!after && i + 1 < panels.count && items[i + 1].loop == loop)
        i++;
    return &items[i];
}

/* The distance to the nearest panel that does not touch the point, or the far end of one that does.
 */
static double clearance(PanelList panels, Point point) {
    double least = INFINITY;
    for (size_t i = 0; i < panels.count; i++) {
        const Panel *panel = &panels.items[i];
        if (point_distance(panel->power[0], point) - panel->length > least)
            continue;
        double distance = panel_distance(panel, point);
        least = fmin(least, distance > PANEL_TOUCH ? distance : panel->length);
    }
    return least;
}

/* The stress is infinite at a re-entrant corner, and merely not smooth at any other joint. */
static double reach_in_clearances(double turn) {
    if (turn < -SHARP_TURN)
        return 0.11;
    return turn > SHARP_TURN ? 1.1 : 3.3;
}

/* As where a circle closes on itself, or a straight edge is drawn in two parts. */
static bool runs_on(const Panel *before, const Panel *after) {
    double bend = panel_curvature(after, -1) - panel_curvature(before, 1);
    return fabs(panel_turn(before, after)) < SMOOTH_TURN &&
           fabs(bend) * fmin(before->length, after->length) < SMOOTH_BEND;
}

static JointList find_joints(Arena *arena, PanelList panels, double thickness) {
    JointList joints = {0};
    for (size_t i = 0; i < panels.count; i++) {
        const Panel *panel = &panels.items[i];
        const Panel *before = neighbour(panels, i, false);
        if (!panel->starts_edge || runs_on(before, panel))
            continue;
        /* Details far smaller than the walls are left for refinement to find, if they matter. */
        double scale = fmax(clearance(panels, panel->from), thickness / 10);
        double turn = panel_turn(before, panel);
        LIST_PUSH(arena, joints, (PanelJoint){panel->from, scale * reach_in_clearances(turn)});
    }
    return joints;
}

/* A small hole or the tip of a flat ellipse acts as a corner on the walls that pass by it. */
static void add_bends(Arena *arena, PanelList panels, double thickness, JointList *joints) {
    for (const Panel *panel = panels.items; panel < panels.items + panels.count; panel++)
        if (fabs(panel_curvature(panel, 0)) * panel->length > SHARP_TURN / 2) {
            double reach = fmax(panel->length, thickness / 10) * reach_in_clearances(0);
            LIST_PUSH(arena, *joints, (PanelJoint){panel_point(panel, 0), reach});
        }
}

static double distance_to_loop(PanelList panels, size_t loop, Point point) {
    double least = INFINITY;
    for (const Panel *panel = panels.items; panel < panels.items + panels.count; panel++)
        if (panel->loop == loop && point_distance(panel->power[0], point) - panel->length < least)
            least = fmin(least, panel_distance(panel, point));
    return least;
}

/* Where a cell's wall narrows to a neck, its whole shear flow squeezes through a length of about
 * √(gap × radius). Both orders of a mesh could miss that alike, so it counts as a joint. */
static void add_neck(Arena *arena, PanelList panels, const Panel *a, const Panel *b,
                     JointList *joints) {
    Point on_a = panel_point(a, closest_approach(a, b));
    Point on_b = panel_point(b, panel_nearest(b, on_a));
    double gap = point_distance(on_a, on_b);
    if (gap > a->length / 64)
        return;
    double widest =
        fmax(distance_to_loop(panels, b->loop, a->from), distance_to_loop(panels, b->loop, a->to));
    if (gap < widest / 16)
        LIST_PUSH(arena, *joints,
                  (PanelJoint){point_between(on_a, on_b, 0.5), a->length * sqrt(gap / widest)});
}

static void add_necks(Arena *arena, PanelList panels, JointList *joints) {
    for (const Panel *a = panels.items; a < panels.items + panels.count; a++)
        for (const Panel *b = panels.items; a->edge && b < panels.items + panels.count; b++)
            if (a->loop != b->loop && panels_are_near(a, b))
                add_neck(arena, panels, a, b, joints);
}

/* Where to cut a panel that is too long for the joints near it, or NaN. Mirror images get mirrored
 * cuts, which lets the solver use a section's symmetry. */
static double graded_cut(const Panel *panel, JointList joints) {
    bool before = false, after = false;
    double cut = NAN, shortest = panel->length;
    for (size_t k = 0; k < joints.count; k++) {
        PanelJoint joint = joints.items[k];
        if (joint.reach >= panel->length ||
            point_distance(panel->power[0], joint.at) > panel->length)
            continue;
        double s = panel_nearest(panel, joint.at);
        double distance = point_distance(panel_point(panel, s), joint.at);
        double allowed = fmax(joint.reach, GROWTH * distance);
        if (allowed >= panel->length * (1 - MIRROR_SLACK))
            continue;
        before = before || s < MIRROR_SLACK;
        after = after || s > -MIRROR_SLACK;
        if (allowed < shortest) {
            shortest = allowed;
            cut = fmax(-GRADED_CUT, fmin(GRADED_CUT, s));
        }
    }
    return before && after ? 0 : cut;
}

static bool grade(Arena *arena, const Panel *panel, JointList joints, PanelList *graded) {
    double s = panel->length > SHORTEST_PANEL ? graded_cut(panel, joints) : NAN;
    if (isnan(s)) {
        LIST_PUSH(arena, *graded, *panel);
        return graded->count <= MESH_MOST_PANELS;
    }
    Panel halves[2];
    panel_split(panel, s, halves);
    return grade(arena, &halves[0], joints, graded) && grade(arena, &halves[1], joints, graded);
}

/* Panels of next to no length are dropped, and the gaps closed. */
static bool cover_loop(Arena *arena, Loop loop, double thickness, PanelList *panels) {
    for (size_t i = 0; i < loop.count; i++)
        if (!panels_along(arena, &loop.edges[i], thickness, MESH_MOST_PANELS, panels))
            return false;
    size_t kept = 0;
    for (size_t i = 0; i < panels->count; i++)
        if (panels->items[i].length > PANEL_TOUCH)
            panels->items[kept++] = panels->items[i];
    panels->count = kept;
    for (size_t i = 0; i < kept; i++)
        panel_move_start(&panels->items[i], panels->items[(i + kept - 1) % kept].to);
    return true;
}

static bool cover_piece(Arena *arena, Region piece, double thickness, Mesh *mesh) {
    PanelList *loops = NEW_ARRAY(arena, PanelList, piece.count);
    size_t total = 0;
    for (size_t k = 0; k < piece.count; k++) {
        if (!cover_loop(arena, piece.loops[k], thickness, &loops[k]))
            return false;
        total += loops[k].count;
        if (total > MESH_MOST_PANELS)
            return false;
    }
    join_touching_loops(arena, loops, piece.count);
    size_t number = 0;
    for (size_t k = 0; k < piece.count; k++) {
        if (loops[k].count < 2)
            continue;
        for (size_t i = 0; i < loops[k].count; i++) {
            loops[k].items[i].loop = number;
            LIST_PUSH(arena, mesh->panels, loops[k].items[i]);
        }
        mesh->holes = number++;
    }
    return number > 0;
}

static bool grade_all(Arena *arena, PanelList panels, JointList joints, PanelList *graded) {
    graded->count = 0;
    for (size_t i = 0; i < panels.count; i++)
        if (!grade(arena, &panels.items[i], joints, graded))
            return false;
    return true;
}

/* Along slender open walls the stress is all but constant. */
static bool is_slender(Mesh mesh, double thickness) {
    double perimeter = 0;
    for (size_t i = 0; i < mesh.panels.count; i++)
        perimeter += mesh.panels.items[i].length;
    return mesh.holes == 0 && perimeter > SLENDER * thickness;
}

/* The more panels an outline needs, the shorter they are and the less each has to resolve. */
static int first_order(size_t panels, bool slender) {
    if (panels > MANY_PANELS)
        return 2;
    return panels > (slender ? FEW_PANELS / 2 : FEW_PANELS) ? 4 : PANEL_HIGHEST_ORDER;
}

bool mesh_build(Arena *arena, Region piece, double thickness, Mesh *mesh) {
    *mesh = (Mesh){0};
    if (!cover_piece(arena, piece, thickness, mesh))
        return false;
    JointList joints = find_joints(arena, mesh->panels, thickness);
    add_bends(arena, mesh->panels, thickness, &joints);
    size_t corners = joints.count;
    add_necks(arena, mesh->panels, &joints);

    /* With very many corners there is no room to grade deeply into them all. */
    PanelList graded = {0};
    bool fits = grade_all(arena, mesh->panels, joints, &graded);
    for (int tries = 0; tries < 3 && graded.count > MANY_PANELS; tries++) {
        for (size_t k = 0; k < corners; k++)
            joints.items[k].reach *= 3;
        fits = grade_all(arena, mesh->panels, joints, &graded);
    }
    int order = first_order(graded.count, is_slender(*mesh, thickness));
    for (size_t i = 0; i < graded.count; i++)
        graded.items[i].order = order;
    mesh->panels = graded;
    return fits;
}

static Mesh copy_of(Arena *arena, Mesh mesh) {
    Panel *panels = arena_copy(arena, mesh.panels.items, mesh.panels.count, sizeof *panels);
    return (Mesh){{panels, mesh.panels.count, mesh.panels.count}, mesh.holes};
}

Mesh mesh_lowered(Arena *arena, Mesh mesh) {
    mesh = copy_of(arena, mesh);
    for (Panel *panel = mesh.panels.items; panel < mesh.panels.items + mesh.panels.count; panel++)
        panel->order = panel->order > 2 ? panel->order - 2 : 1;
    return mesh;
}

Mesh mesh_raised(Arena *arena, Mesh mesh) {
    mesh = copy_of(arena, mesh);
    for (Panel *panel = mesh.panels.items; panel < mesh.panels.items + mesh.panels.count; panel++)
        panel->order = panel->order / 2 * 2 + 4;
    return mesh;
}

/* Close to a corner at just one end, else in the middle. */
static double refining_cut(PanelList panels, size_t i) {
    const Panel *panel = &panels.items[i];
    bool first = fabs(panel_turn(neighbour(panels, i, false), panel)) > SHARP_TURN;
    bool last = fabs(panel_turn(panel, neighbour(panels, i, true))) > SHARP_TURN;
    if (first == last)
        return 0;
    return first ? -GRADED_CUT : GRADED_CUT;
}

static size_t unknowns_added(const Panel *panel) {
    if (panel->order < PANEL_HIGHEST_ORDER)
        return 2;
    return panel->length > SHORTEST_PANEL ? PANEL_HIGHEST_ORDER : 0;
}

/* The roughness from which panels are refined: an eighth of the worst, or what there is room for.
 */
static double refining_threshold(Mesh mesh, const double *roughness) {
    size_t room = MESH_MOST_UNKNOWNS - mesh_unknowns(mesh);
    double worst = 0;
    for (size_t i = 0; i < mesh.panels.count; i++)
        if (unknowns_added(&mesh.panels.items[i]) > 0)
            worst = fmax(worst, roughness[i]);
    for (int halvings = 3; halvings > 0; halvings--) {
        double threshold = ldexp(worst, -halvings);
        size_t added = 0;
        for (size_t i = 0; i < mesh.panels.count; i++)
            if (roughness[i] > threshold)
                added += unknowns_added(&mesh.panels.items[i]);
        if (added > 0 && added <= room)
            return threshold;
    }
    return NAN;
}

bool mesh_refine(Arena *arena, Mesh *mesh, const double *roughness) {
    double threshold = refining_threshold(*mesh, roughness);
    if (isnan(threshold))
        return false;
    PanelList refined = {0};
    for (size_t i = 0; i < mesh->panels.count; i++) {
        Panel panel = mesh->panels.items[i];
        size_t added = roughness[i] > threshold ? unknowns_added(&panel) : 0;
        if (added == PANEL_HIGHEST_ORDER) {
            Panel halves[2];
            panel_split(&panel, refining_cut(mesh->panels, i), halves);
            LIST_PUSH(arena, refined, halves[0]);
            panel = halves[1];
        } else {
            panel.order += (int)added;
        }
        LIST_PUSH(arena, refined, panel);
    }
    mesh->panels = refined;
    return true;
}
