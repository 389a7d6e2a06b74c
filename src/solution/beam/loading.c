#include "solution/beam/loading.h"

#include "document/formulas/typeset.h"

enum { CURVE_POINTS = 48 };
/* Of the beam's length. */
static const double SAME_PLACE = 1e-9;
/* Of a load's peak: less than this on one side of the beam is rounding. */
static const double NO_LOAD = 1e-9;
static const double LOAD_HEIGHT = 34;
static const double LEAST_LOAD_HEIGHT = 11;
static const double LAYER_GAP = 17; /* room for a label between loads that overlap */
static const double ARROW_SPACING = 15;
static const double LEAST_ARROW = 7;

/* What a load takes on one side of the beam, as distances from the axis. */
typedef struct Ledge {
    double foot, height;
} Ledge;

struct LoadShelf {
    Ledge above, below;
    double scale;
};

static const LoadShelf *shelf_of(const Loading *loading, const Load *load) {
    return &loading->shelves[load - loading->sketch.beam->loads.items];
}

static double intensity_at(const Load *load, double x) {
    const double from = load->from->value;
    const double to = load->to->value;
    if (x <= from || x >= to)
        return x <= from ? load->start->value : load->end->value;
    return load->curve ? expr_at(load->curve, x, NULL)
                       : load->start->value +
                             (load->end->value - load->start->value) * (x - from) / (to - from);
}

/* The largest intensity downwards for a sign of 1, or upwards for -1; at least 0. */
static double peak_of(const Load *load, int sign) {
    const double span = load->to->value - load->from->value;
    double peak = 0;
    for (int i = 0; i <= CURVE_POINTS; i++)
        peak = fmax(peak, sign * intensity_at(load, load->from->value + span * i / CURVE_POINTS));
    return peak;
}

static Ledge ledge_for(double peak, double largest, double scale) {
    return (Ledge){BEAM_HALF_DEPTH, peak > NO_LOAD * largest ? scale * peak : 0};
}

static void stack_on(Ledge *ledge, Ledge other) {
    if (ledge->height > 0 && other.height > 0)
        ledge->foot = fmax(ledge->foot, other.foot + other.height + LAYER_GAP);
}

Loading loading_arrange(BeamSketch sketch) {
    const Beam *beam = sketch.beam;
    const Load *loads = beam->loads.items;
    Loading loading = {sketch, NEW_ARRAY(sketch.arena, LoadShelf, beam->loads.count)};
    double largest = 0;
    for (size_t i = 0; i < beam->loads.count; i++)
        largest = fmax(largest, fmax(peak_of(&loads[i], 1), peak_of(&loads[i], -1)));
    for (size_t i = 0; i < beam->loads.count; i++) {
        const double down = peak_of(&loads[i], 1), up = peak_of(&loads[i], -1);
        const double peak = fmax(down, up);
        const double scale = peak > 0 ? fmax(LOAD_HEIGHT / largest, LEAST_LOAD_HEIGHT / peak) : 0;
        LoadShelf shelf = {ledge_for(down, peak, scale), ledge_for(up, peak, scale), scale};
        for (size_t j = 0; j < i; j++) {
            const double shared = fmin(loads[i].to->value, loads[j].to->value) -
                                  fmax(loads[i].from->value, loads[j].from->value);
            if (shared <= SAME_PLACE * beam->length->value)
                continue;
            stack_on(&shelf.above, loading.shelves[j].above);
            stack_on(&shelf.below, loading.shelves[j].below);
        }
        loading.shelves[i] = shelf;
    }
    return loading;
}

/* Up the page, for an intensity of that size on one side. */
static double level_of(const LoadShelf *shelf, Side side, double size) {
    return side == SIDE_ABOVE ? shelf->above.foot + shelf->scale * size
                              : -shelf->below.foot - shelf->scale * size;
}

static Side side_for(double intensity) {
    return intensity < 0 ? SIDE_BELOW : SIDE_ABOVE;
}

static double size_on(Side side, double intensity) {
    return fmax(side == SIDE_ABOVE ? intensity : -intensity, 0);
}

static Ledge ledge_on(const LoadShelf *shelf, Side side) {
    return side == SIDE_ABOVE ? shelf->above : shelf->below;
}

double loading_reach(const Loading *loading, double at, Side side) {
    const Beam *beam = loading->sketch.beam;
    const double margin = SAME_PLACE * beam->length->value;
    double reach = BEAM_HALF_DEPTH;
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *load = &beam->loads.items[i];
        if (at >= load->from->value - margin && at <= load->to->value + margin)
            reach = fmax(reach, fabs(level_of(&loading->shelves[i], side,
                                              size_on(side, intensity_at(load, at)))));
    }
    return reach;
}

static void draw_outline_on(const Loading *loading, const Patch *stretch, Side side,
                            Stroke stroke) {
    const BeamSketch *sketch = &loading->sketch;
    const Load *load = stretch->load;
    const LoadShelf *shelf = shelf_of(loading, load);
    const double from = stretch->from->value, to = stretch->to->value;
    const double foot = level_of(shelf, side, 0);
    const double start = intensity_at(load, from), end = intensity_at(load, to);
    PointList points = {0};
    LIST_PUSH(sketch->arena, points, (Point){beam_sketch_x(sketch, from, true), foot});
    const int steps = load->curve ? CURVE_POINTS : 1;
    for (int i = 0; i <= steps; i++) {
        const double at = from + (to - from) * i / steps;
        LIST_PUSH(sketch->arena, points,
                  (Point){beam_sketch_x(sketch, at, i == 0),
                          level_of(shelf, side, size_on(side, intensity_at(load, at)))});
        if (i > 0 || load->curve || start * end >= 0)
            continue;
        const double crossing = from + (to - from) * start / (start - end);
        LIST_PUSH(sketch->arena, points, (Point){beam_sketch_x(sketch, crossing, false), foot});
    }
    LIST_PUSH(sketch->arena, points, (Point){beam_sketch_x(sketch, to, false), foot});
    if (ledge_on(shelf, side).height > 0)
        figure_add_polygon(sketch->figure, points.items, points.count, FILL_NONE, stroke);
}

static void draw_outline(const Loading *loading, const Patch *stretch, Stroke stroke) {
    draw_outline_on(loading, stretch, SIDE_ABOVE, stroke);
    draw_outline_on(loading, stretch, SIDE_BELOW, stroke);
}

static void draw_arrows(const Loading *loading, const Load *load) {
    const BeamSketch *sketch = &loading->sketch;
    const LoadShelf *shelf = shelf_of(loading, load);
    const double from = load->from->value;
    const double to = load->to->value;
    const long count = lround(fmax(
        1, (beam_sketch_x(sketch, to, false) - beam_sketch_x(sketch, from, true)) / ARROW_SPACING));
    for (long i = 0; i <= count; i++) {
        const double at = from + (to - from) * (double)i / (double)count;
        const double intensity = intensity_at(load, at);
        const Side side = side_for(intensity);
        const Point tail = {beam_sketch_x(sketch, at, false),
                            level_of(shelf, side, fabs(intensity))};
        if (shelf->scale * fabs(intensity) >= LEAST_ARROW)
            figure_add_arrow(sketch->figure,
                             edge_line(tail, (Point){tail.x, level_of(shelf, side, 0)}),
                             STROKE_THIN, NULL);
    }
}

bool beam_carries_force(const Beam *beam, double at, double within) {
    for (size_t i = 0; i < beam->forces.count; i++)
        if (fabs(beam->forces.items[i].at->value - at) < within)
            return true;
    return false;
}

/* Whether a neighbour's label already gives the intensity at that end. */
static bool is_continued(const Beam *beam, const Load *load, bool at_start) {
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *other = &beam->loads.items[i];
        const bool meets = beam_same_place(beam, (at_start ? load->from : load->to)->value,
                                           (at_start ? other->to : other->from)->value);
        if (meets && !other->curve &&
            (at_start ? load->start->value == other->end->value
                      : load->end->value == other->start->value) &&
            (at_start || other->start->value == other->end->value))
            return true;
    }
    return false;
}

/* Whether no force and no other load stands over the load near that place. */
static bool is_clear_above(const Loading *loading, const Load *load, double at) {
    const Beam *beam = loading->sketch.beam;
    const double reach = 0.08 * beam->length->value;
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *other = &beam->loads.items[i];
        if (loading->shelves[i].above.foot > shelf_of(loading, load)->above.foot &&
            other->from->value < at + reach && other->to->value > at - reach)
            return false;
    }
    return !beam_carries_force(beam, at, reach);
}

static const Rich *curve_label(const BeamSketch *sketch, const Expr *curve) {
    Arena *arena = sketch->arena;
    const Rich *formula =
        typeset_expr(arena, curve, &(Typesetting){.names = NAMES_AS_VALUES, .slashes = true});
    if (expr_has(curve, EXPR_HAS_SYMBOL))
        return formula;
    const bool is_sum = curve->kind == EXPR_ADD || curve->kind == EXPR_SUBTRACT;
    return typeset_quantity(arena, is_sum ? rich_math(arena, "(%r)", formula) : formula,
                            units_name(arena, sketch->units, INTENSITY_DIMENSION));
}

static const Rich *intensity_label(const BeamSketch *sketch, const Expr *value) {
    return beam_sketch_value(sketch, value->value < 0 ? expr_negate(sketch->arena, value) : value,
                             INTENSITY_DIMENSION);
}

static void label_middle(const Loading *loading, const Load *load) {
    static const double SHARES[] = {0.5, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9, 0.5};
    const BeamSketch *sketch = &loading->sketch;
    const LoadShelf *shelf = shelf_of(loading, load);
    const double from = load->from->value;
    const double span = load->to->value - from;
    const Side side = shelf->below.height > shelf->above.height ? SIDE_BELOW : SIDE_ABOVE;
    size_t i = 0;
    while (side == SIDE_ABOVE && i + 1 < COUNT_OF(SHARES) &&
           !is_clear_above(loading, load, from + SHARES[i] * span))
        i++;
    const Ledge ledge = ledge_on(shelf, side);
    const Point at = {beam_sketch_x(sketch, from + SHARES[i] * span, false),
                      copysign(ledge.foot + ledge.height, level_of(shelf, side, 0))};
    beam_sketch_label(sketch, at,
                      load->curve ? curve_label(sketch, load->curve)
                                  : intensity_label(sketch, load->start),
                      side);
}

static void label_ends(const Loading *loading, const Load *load, EndLabel other) {
    const BeamSketch *sketch = &loading->sketch;
    const Beam *beam = sketch->beam;
    for (int end = 0; end < 2; end++) {
        const Expr *value = end ? load->end : load->start;
        const Expr *at = end ? load->to : load->from;
        if (value->value == 0 || is_continued(beam, load, !end))
            continue;
        const Side side = side_for(value->value);
        const bool is_taken =
            side == SIDE_ABOVE && beam_carries_force(beam, at->value, 0.03 * beam->length->value);
        const Side aside = end ? SIDE_RIGHT : SIDE_LEFT;
        beam_sketch_label(sketch,
                          (Point){beam_sketch_x(sketch, at->value, false),
                                  level_of(shelf_of(loading, load), side, fabs(value->value))},
                          other.at == at ? other.text : intensity_label(sketch, value),
                          is_taken ? aside : side);
    }
}

/* A load on a shelf is tied to its places on the beam. */
static void draw_ties(const Loading *loading, const Load *load, Side side) {
    const BeamSketch *sketch = &loading->sketch;
    const double foot = level_of(shelf_of(loading, load), side, 0);
    for (int end = 0; end < 2 && fabs(foot) > BEAM_HALF_DEPTH; end++) {
        const double x = beam_sketch_x(sketch, (end ? load->to : load->from)->value, false);
        beam_sketch_line(sketch, (Point){x, foot}, (Point){x, copysign(BEAM_HALF_DEPTH, foot)},
                         STROKE_DASHED);
    }
}

void loading_draw_load(const Loading *loading, const Load *load, EndLabel end) {
    draw_outline(loading, &(Patch){.load = load, .from = load->from, .to = load->to}, STROKE_THIN);
    draw_arrows(loading, load);
    draw_ties(loading, load, SIDE_ABOVE);
    draw_ties(loading, load, SIDE_BELOW);
    if (load->curve || load->start->value == load->end->value)
        label_middle(loading, load);
    else
        label_ends(loading, load, end);
}

static void draw_straight_patch(const Loading *loading, const Patch *patch) {
    const BeamSketch *sketch = &loading->sketch;
    const LoadShelf *shelf = shelf_of(loading, patch->load);
    const Side side = side_for(patch->height->value);
    const double left = beam_sketch_x(sketch, patch->from->value, true);
    const double right = beam_sketch_x(sketch, patch->to->value, false);
    const double base = level_of(shelf, side, fabs(patch->base->value));
    const double top = level_of(shelf, side, fabs(patch->base->value + patch->height->value));
    if (patch->kind == PATCH_RECTANGLE) {
        beam_sketch_box(sketch, (Box){left, fmin(base, top), right, fmax(base, top)}, FILL_NONE,
                        STROKE_DASHED);
        return;
    }
    const Point peak = {patch->peak_at_end ? right : left, top};
    beam_sketch_line(sketch, (Point){patch->peak_at_end ? left : right, base}, peak, STROKE_DASHED);
    beam_sketch_line(sketch, peak, (Point){peak.x, base}, STROKE_DASHED);
}

/* That of a curve is an integral, which has its sign. */
static const Rich *resultant_name(Arena *arena, const Beam *beam, const Patch *patch) {
    return rich_math(
        arena, patch->resultant->value >= 0 || patch->kind != PATCH_CURVE ? "W_{%d}" : "|W_{%d}|",
        (int)(patch - beam->patches.items) + 1);
}

static bool act_together(const Beam *beam, const Patch *a, const Patch *b) {
    return b->position && beam_same_place(beam, a->position->value, b->position->value) &&
           (a->resultant->value >= 0) == (b->resultant->value >= 0);
}

/* Resultants in one line share an arrow, and one in line with a force stands above its label. */
static void draw_resultant(const Loading *loading, const Patch *patch) {
    const BeamSketch *sketch = &loading->sketch;
    const Beam *beam = sketch->beam;
    if (!patch->position || patch->position->value < 0 ||
        patch->position->value > beam->length->value)
        return;
    const Rich *label = resultant_name(sketch->arena, beam, patch);
    for (const Patch *other = beam->patches.items;
         other < beam->patches.items + beam->patches.count; other++) {
        if (other < patch && act_together(beam, patch, other))
            return;
        if (other > patch && act_together(beam, patch, other))
            label = rich_math(sketch->arena, "%r + %r", label,
                              resultant_name(sketch->arena, beam, other));
    }
    const double at = patch->position->value;
    const Side side = side_for(patch->resultant->value);
    const double up = side == SIDE_ABOVE ? 1 : -1;
    const double x = beam_sketch_x(sketch, at, false);
    double head = BEAM_HALF_DEPTH;
    double tail = fmax(loading_reach(loading, at, side) + 10, ARROW_LENGTH);
    if (side == SIDE_ABOVE && beam_carries_force(beam, at, 0.012 * beam->length->value)) {
        head = tail + 28;
        tail = head + 22;
    }
    figure_add_arrow(sketch->figure, edge_line((Point){x, up * tail}, (Point){x, up * head}),
                     STROKE_HEAVY, NULL);
    beam_sketch_label(sketch, (Point){x, up * tail}, label, side);
}

void loading_draw_patch(const Loading *loading, const Patch *patch) {
    if (patch->kind == PATCH_CURVE)
        draw_outline(loading, patch, STROKE_DASHED);
    else
        draw_straight_patch(loading, patch);
    draw_resultant(loading, patch);
}
