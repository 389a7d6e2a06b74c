/* The question's figure and the free-body diagram. */
#include "solution/beam/figure.h"

#include "base/number.h"
#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "solution/beam/sketch.h"

enum { CURVE_POINTS = 48 };
/* Of the beam's length. */
static const double SAME_PLACE = 1e-9;
static const double LOAD_HEIGHT = 34;
static const double LEAST_LOAD_HEIGHT = 11;
static const double LAYER_GAP = 17; /* room for a label between loads that overlap */
static const double ARROW_SPACING = 15;
static const double LEAST_ARROW = 7;
static const double MEMBER_GAP = 34;

/* Each load is drawn above the beam to a common scale, on a shelf if it overlaps another. */
typedef struct LoadShelf {
    double foot, scale, height;
} LoadShelf;

typedef struct Loading {
    BeamSketch sketch;
    LoadShelf *shelves;
} Loading;

const Rich *beam_reaction_symbol(Arena *arena, const Joint *joint, Component component) {
    const Rich *name = rich_leaf(arena, RICH_VARIABLE, joint->name);
    if (component == COMPONENT_MOMENT)
        return rich_math(arena, "M_{%r}", name);
    return rich_scripts(arena, name, rich_math(arena, component == COMPONENT_X ? "x" : "y"), NULL);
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

static double peak_of(const Load *load) {
    double peak = 0;
    for (int i = 0; i <= CURVE_POINTS; i++)
        peak =
            fmax(peak,
                 fabs(intensity_at(load, load->from->value + (load->to->value - load->from->value) *
                                                                 i / CURVE_POINTS)));
    return peak;
}

static Loading arrange_loads(BeamSketch sketch) {
    const Beam *beam = sketch.beam;
    Loading loading = {sketch, NEW_ARRAY(sketch.arena, LoadShelf, beam->loads.count)};
    double largest = 0;
    for (size_t i = 0; i < beam->loads.count; i++)
        largest = fmax(largest, peak_of(&beam->loads.items[i]));
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *load = &beam->loads.items[i];
        const double peak = peak_of(load);
        LoadShelf shelf = {BEAM_HALF_DEPTH, 0,
                           peak > 0 ? fmax(LOAD_HEIGHT * peak / largest, LEAST_LOAD_HEIGHT) : 0};
        shelf.scale = peak > 0 ? shelf.height / peak : 0;
        for (size_t j = 0; j < i; j++) {
            const Load *other = &beam->loads.items[j];
            if (fmin(load->to->value, other->to->value) -
                    fmax(load->from->value, other->from->value) >
                SAME_PLACE * beam->length->value)
                shelf.foot = fmax(shelf.foot,
                                  loading.shelves[j].foot + loading.shelves[j].height + LAYER_GAP);
        }
        loading.shelves[i] = shelf;
    }
    return loading;
}

static double load_top(const Loading *loading, const Load *load, double at) {
    const LoadShelf *shelf = &loading->shelves[load - loading->sketch.beam->loads.items];
    return shelf->foot + shelf->scale * fabs(intensity_at(load, at));
}

/* The height that is taken at a place by the loads over it. */
static double skyline(const Loading *loading, double at) {
    const Beam *beam = loading->sketch.beam;
    const double margin = SAME_PLACE * beam->length->value;
    double top = BEAM_HALF_DEPTH;
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *load = &beam->loads.items[i];
        if (at >= load->from->value - margin && at <= load->to->value + margin)
            top = fmax(top, load_top(loading, load, at));
    }
    return top;
}

static void draw_outline(const Loading *loading, const Load *load, double from, double to,
                         Stroke stroke) {
    const BeamSketch *sketch = &loading->sketch;
    const double foot = loading->shelves[load - sketch->beam->loads.items].foot;
    PointList points = {0};
    LIST_PUSH(sketch->arena, points, (Point){beam_sketch_x(sketch, from, true), foot});
    const double start = intensity_at(load, from);
    const double end = intensity_at(load, to);
    const int steps = load->curve ? CURVE_POINTS : 1;
    for (int i = 0; i <= steps; i++) {
        const double at = from + (to - from) * i / steps;
        LIST_PUSH(sketch->arena, points,
                  (Point){beam_sketch_x(sketch, at, i == 0), load_top(loading, load, at)});
        if (i == 0 && !load->curve && start * end < 0)
            LIST_PUSH(
                sketch->arena, points,
                (Point){beam_sketch_x(sketch, from + (to - from) * start / (start - end), false),
                        foot});
    }
    LIST_PUSH(sketch->arena, points, (Point){beam_sketch_x(sketch, to, false), foot});
    figure_add_polygon(sketch->figure, points.items, points.count, FILL_NONE, stroke);
}

static void draw_load_arrows(const Loading *loading, const Load *load) {
    const BeamSketch *sketch = &loading->sketch;
    const double from = load->from->value;
    const double to = load->to->value;
    const double foot = loading->shelves[load - sketch->beam->loads.items].foot;
    const long count = lround(fmax(
        1, (beam_sketch_x(sketch, to, false) - beam_sketch_x(sketch, from, true)) / ARROW_SPACING));
    for (long i = 0; i <= count; i++) {
        const double at = from + (to - from) * (double)i / (double)count;
        const Point top = {beam_sketch_x(sketch, at, false), load_top(loading, load, at)};
        const Point bottom = {top.x, foot};
        if (top.y - foot >= LEAST_ARROW)
            figure_add_arrow(sketch->figure,
                             intensity_at(load, at) > 0 ? edge_line(top, bottom)
                                                        : edge_line(bottom, top),
                             STROKE_THIN, NULL);
    }
}

static bool carries_force(const Beam *beam, double at, double within) {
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
        if (loading->shelves[i].foot > loading->shelves[load - beam->loads.items].foot &&
            other->from->value < at + reach && other->to->value > at - reach)
            return false;
    }
    return !carries_force(beam, at, reach);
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

/* Where an upward load is too low for an arrow, its label says which way it acts. */
static const Rich *intensity_label(const Loading *loading, const Load *load, const Expr *value) {
    const BeamSketch *sketch = &loading->sketch;
    int sign = 0;
    const Rich *label =
        beam_sketch_value(sketch, beam_sketch_size(sketch, value, &sign), INTENSITY_DIMENSION);
    const double height =
        loading->shelves[load - sketch->beam->loads.items].scale * fabs(value->value);
    return sign < 0 && height < LEAST_ARROW ? rich_text(sketch->arena, "%r ↑", label) : label;
}

static void label_load(const Loading *loading, const Load *load) {
    const BeamSketch *sketch = &loading->sketch;
    const Beam *beam = sketch->beam;
    const double from = load->from->value;
    const double span = load->to->value - from;
    if (load->curve || load->start->value == load->end->value) {
        static const double SHARES[] = {0.5, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9, 0.5};
        size_t i = 0;
        while (i + 1 < COUNT_OF(SHARES) && !is_clear_above(loading, load, from + SHARES[i] * span))
            i++;
        const double at = from + SHARES[i] * span;
        const LoadShelf *shelf = &loading->shelves[load - beam->loads.items];
        const Rich *label = load->curve ? curve_label(sketch, load->curve)
                                        : intensity_label(loading, load, load->start);
        beam_sketch_label(sketch,
                          (Point){beam_sketch_x(sketch, at, false), shelf->foot + shelf->height},
                          label, SIDE_ABOVE);
        return;
    }
    for (int end = 0; end < 2; end++) {
        const Expr *value = end ? load->end : load->start;
        const double at = from + end * span;
        if (value->value != 0 && !is_continued(beam, load, !end))
            beam_sketch_label(
                sketch, (Point){beam_sketch_x(sketch, at, false), load_top(loading, load, at)},
                intensity_label(loading, load, value),
                !carries_force(beam, at, 0.03 * beam->length->value) ? SIDE_ABOVE
                : end                                                ? SIDE_RIGHT
                                                                     : SIDE_LEFT);
    }
}

/* The arm that carries a force off the axis; its length is not to scale. Returns its tip. */
static Point draw_bracket(const BeamSketch *sketch, const PointForce *force, double x) {
    int sign = 0;
    const Expr *height = beam_sketch_size(sketch, force->offset, &sign);
    const Point tip = {
        x,
        sign * fmin(fmax(BEAM_WIDTH * fabs(height->value) / sketch->beam->length->value, 26), 44)};
    const double root = sign * BEAM_HALF_DEPTH;
    beam_sketch_box(sketch, (Box){x - 1.5, fmin(root, tip.y), x + 1.5, fmax(root, tip.y)},
                    FILL_SHADE, STROKE_OUTLINE);
    figure_add_dimension(sketch->figure, (Point){x, 0}, tip, MEASURE_VERTICAL, SIDE_ANY,
                         beam_sketch_value(sketch, height, DIMENSION_OF_LENGTH(1)));
    return tip;
}

/* The acute angle between the arrow and the horizontal. */
static void mark_angle(const BeamSketch *sketch, const PointForce *force, Point at, Point away) {
    Arena *arena = sketch->arena;
    const double direction = atan2(away.y, away.x) * 180 / PI;
    const double level = away.x > 0 ? 0 : copysign(180, direction);
    const Expr *angle = force_slant(arena, force);
    const Rich *label = typeset_measure(arena, angle, "deg", &(Typesetting){.slashes = true});
    const double ends[] = {at.x, at.x + copysign(26, away.x)};
    if (force->offset || ends[1] < 0 ||
        ends[1] > beam_sketch_x(sketch, sketch->beam->length->value, true))
        beam_sketch_line(sketch, at, (Point){ends[1], at.y}, STROKE_THIN);
    figure_add_angle(sketch->figure, at, fmin(direction, level), fmax(direction, level), label);
}

/* An arrow stays on the open side of its point: it pushes from there, or pulls towards it. */
static void draw_force(const Loading *loading, const PointForce *force) {
    const BeamSketch *sketch = &loading->sketch;
    const Beam *beam = sketch->beam;
    int sign = 0;
    const Rich *label =
        beam_sketch_value(sketch, beam_sketch_size(sketch, force->size, &sign), FORCE_DIMENSION);
    const Point direction =
        point_scale(point_at_degrees(force->degrees ? force->degrees->value : -90), sign);
    const double x = beam_sketch_x(sketch, force->at->value, false);
    Point at = force->offset ? draw_bracket(sketch, force, x)
                             : (Point){x, direction.y == 0 ? 0 : BEAM_HALF_DEPTH};
    const double open_y = at.y < 0 ? -1 : 1;
    const double open_x = force->at->value < beam->length->value / 2 ? -1 : 1;
    const bool pulls = direction.y != 0 ? direction.y * open_y > 0 : direction.x * open_x > 0;
    const Point away = point_scale(direction, pulls ? 1 : -1);
    double length = direction.x != 0 && direction.y != 0 ? 1.4 * ARROW_LENGTH : ARROW_LENGTH;
    if (away.y > 0.2)
        length = fmax(length, (skyline(loading, force->at->value) + 20 - at.y) / away.y);
    /* A second force at the place stands on the first. */
    for (const PointForce *other = beam->forces.items; other < force && direction.x == 0; other++)
        if (beam_same_place(beam, other->at->value, force->at->value) && !other->offset &&
            !force->offset && !force_component(sketch->arena, other, COMPONENT_X))
            at.y += length + 16;
    if (at.y > BEAM_HALF_DEPTH && !force->offset)
        length = ARROW_LENGTH;
    const Point end = point_add(at, point_scale(away, length));
    figure_add_arrow(sketch->figure, pulls ? edge_line(at, end) : edge_line(end, at), STROKE_HEAVY,
                     NULL);
    const bool on_beam =
        at.y == 0 && end.x > 0 && end.x < beam_sketch_x(sketch, beam->length->value, true);
    const Side beyond = away.x < 0 ? SIDE_LEFT : SIDE_RIGHT;
    if (on_beam) {
        figure_add_point(sketch->figure, at, MARKER_DOT, NULL, SIDE_ANY);
        beam_sketch_label(sketch, (Point){(at.x + end.x) / 2, -BEAM_HALF_DEPTH}, label, SIDE_BELOW);
    } else {
        beam_sketch_label(sketch, end, label,
                          fabs(away.y) < 0.3 ? beyond
                          : away.y > 0       ? SIDE_ABOVE
                                             : SIDE_BELOW);
    }
    if (force->degrees && direction.x != 0 && direction.y != 0)
        mark_angle(sketch, force, at, away);
}

/* A couple opens towards the beam at an end, and downwards elsewhere unless a load is in its way.
 */
static double couple_opening(const Loading *loading, double at) {
    const Beam *beam = loading->sketch.beam;
    if (beam_same_place(beam, at, 0) || beam_same_place(beam, at, beam->length->value))
        return at < beam->length->value / 2 ? 0 : 180;
    return skyline(loading, at) > BEAM_HALF_DEPTH ||
                   carries_force(beam, at, 0.02 * beam->length->value)
               ? 90
               : 270;
}

static void draw_point_loads(const Loading *loading) {
    const BeamSketch *sketch = &loading->sketch;
    const Beam *beam = sketch->beam;
    for (size_t i = 0; i < beam->forces.count; i++)
        draw_force(loading, &beam->forces.items[i]);
    for (size_t i = 0; i < beam->couples.count; i++) {
        const Couple *couple = &beam->couples.items[i];
        const double x = beam_sketch_x(sketch, couple->at->value, false);
        int sign = 0;
        const Rich *label = beam_sketch_value(
            sketch, beam_sketch_size(sketch, couple->moment, &sign), MOMENT_DIMENSION);
        figure_add_point(sketch->figure, (Point){x, 0}, MARKER_DOT, NULL, SIDE_ANY);
        beam_sketch_couple(sketch, x, sign, couple_opening(loading, couple->at->value), label);
    }
}

static void explain_curves(const BeamSketch *sketch) {
    for (size_t i = 0; i < sketch->beam->loads.count; i++)
        if (sketch->beam->loads.items[i].curve)
            figure_set_caption(
                sketch->figure,
                sketch->beam->symbolic
                    ? say_curved_load_caption(sketch->arena)
                    : say_curved_load_caption_in_unit(
                          sketch->arena, rich_words(sketch->arena, sketch->units.length->name)));
}

Figure *beam_figure_question(Arena *arena, const Beam *beam, Units units) {
    const Loading loading = arrange_loads(beam_sketch_start(arena, beam, units, 0));
    const BeamSketch *sketch = &loading.sketch;
    beam_sketch_members(sketch);
    for (size_t i = 0; i < beam->joints.count; i++)
        beam_sketch_support(sketch, &beam->joints.items[i]);
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *load = &beam->loads.items[i];
        draw_outline(&loading, load, load->from->value, load->to->value, STROKE_THIN);
        draw_load_arrows(&loading, load);
        /* A load on a shelf is tied to its places on the beam. */
        for (int end = 0; end < 2 && loading.shelves[i].foot > BEAM_HALF_DEPTH; end++) {
            const double x = beam_sketch_x(sketch, (end ? load->to : load->from)->value, false);
            beam_sketch_line(sketch, (Point){x, loading.shelves[i].foot},
                             (Point){x, BEAM_HALF_DEPTH}, STROKE_DASHED);
        }
        label_load(&loading, load);
    }
    draw_point_loads(&loading);
    beam_sketch_dimensions(sketch, 26);
    explain_curves(sketch);
    return sketch->figure;
}

static void draw_patch(const Loading *loading, const Patch *patch) {
    const BeamSketch *sketch = &loading->sketch;
    const Beam *beam = sketch->beam;
    const LoadShelf *shelf = &loading->shelves[patch->load - beam->loads.items];
    const double from = patch->from->value;
    const double to = patch->to->value;
    if (patch->kind == PATCH_RECTANGLE)
        beam_sketch_box(sketch,
                        (Box){beam_sketch_x(sketch, from, true), shelf->foot,
                              beam_sketch_x(sketch, to, false),
                              shelf->foot + shelf->scale * fabs(patch->height->value)},
                        FILL_NONE, STROKE_DASHED);
    const double base =
        patch->kind == PATCH_TRIANGLE ? shelf->foot + shelf->scale * fabs(patch->base->value) : 0;
    if (patch->kind == PATCH_TRIANGLE) {
        const double high = patch->peak_at_end ? to : from;
        const Point peak = {beam_sketch_x(sketch, high, !patch->peak_at_end),
                            load_top(loading, patch->load, high)};
        beam_sketch_line(sketch,
                         (Point){beam_sketch_x(sketch, from + to - high, patch->peak_at_end), base},
                         peak, STROKE_DASHED);
        beam_sketch_line(sketch, peak, (Point){peak.x, base}, STROKE_DASHED);
    }
    if (patch->kind == PATCH_CURVE)
        draw_outline(loading, patch->load, from, to, STROKE_DASHED);
}

static const Rich *resultant_name(Arena *arena, const Beam *beam, const Patch *patch) {
    return rich_math(arena, patch->resultant->value >= 0 ? "W_{%d}" : "|W_{%d}|",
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
    Point foot = {beam_sketch_x(sketch, at, false), BEAM_HALF_DEPTH};
    Point top = {foot.x, fmax(skyline(loading, at) + 10, ARROW_LENGTH)};
    if (carries_force(beam, at, 0.012 * beam->length->value)) {
        foot.y = top.y + 28;
        top.y = foot.y + 22;
    }
    figure_add_arrow(sketch->figure,
                     patch->resultant->value >= 0 ? edge_line(top, foot) : edge_line(foot, top),
                     STROKE_HEAVY, NULL);
    beam_sketch_label(sketch, top, label, SIDE_ABOVE);
}

static void draw_reaction(const BeamSketch *sketch, const Action *action) {
    const Joint *joint = action->joint;
    const Rich *symbol = beam_reaction_symbol(sketch->arena, joint, action->component);
    const bool is_hinge = joint->kind == JOINT_HINGE;
    const double x = beam_sketch_x(sketch, joint->at->value, is_hinge && !action->reversed);
    const bool at_start = beam_same_place(sketch->beam, joint->at->value, 0);
    const bool at_end =
        beam_same_place(sketch->beam, joint->at->value, sketch->beam->length->value);
    if (action->component == COMPONENT_MOMENT) {
        beam_sketch_couple(sketch, x, 1, at_start ? 0 : at_end ? 180 : 270, symbol);
    } else if (action->component == COMPONENT_X) {
        const bool in_line =
            (at_start || at_end) && !carries_force(sketch->beam, joint->at->value,
                                                   SAME_PLACE * sketch->beam->length->value);
        const double y = in_line ? 0 : -BEAM_HALF_DEPTH - 4;
        const Point tail = {at_end ? x : x - ARROW_LENGTH - (at_start ? 0 : 2), y};
        const Point head = {tail.x + ARROW_LENGTH, y};
        figure_add_arrow(sketch->figure, edge_line(tail, head), STROKE_HEAVY, NULL);
        beam_sketch_label(sketch,
                          at_end     ? head
                          : at_start ? tail
                                     : (Point){tail.x + 8, y},
                          symbol,
                          !in_line ? SIDE_BELOW
                          : at_end ? SIDE_RIGHT
                                   : SIDE_LEFT);
    } else {
        /* Beside a support at the hinge, the hinge force acts from above. */
        const bool above = action->reversed && joint > sketch->beam->joints.items &&
                           beam_same_place(sketch->beam, joint[-1].at->value, joint->at->value);
        const Point near = {x, above ? BEAM_HALF_DEPTH + ARROW_LENGTH : -BEAM_HALF_DEPTH};
        const Point far = {x, near.y - ARROW_LENGTH};
        figure_add_arrow(sketch->figure,
                         action->reversed ? edge_line(near, far) : edge_line(far, near),
                         STROKE_HEAVY, NULL);
        beam_sketch_label(sketch, above ? near : (Point){x, far.y + 7}, symbol,
                          action->reversed && !above ? SIDE_LEFT : SIDE_RIGHT);
    }
}

Figure *beam_figure_free_body(Arena *arena, const Beam *beam, Units units) {
    const Loading loading = arrange_loads(beam_sketch_start(arena, beam, units, MEMBER_GAP));
    const BeamSketch *sketch = &loading.sketch;
    beam_sketch_members(sketch);
    for (size_t i = 0; i < beam->patches.count; i++) {
        draw_patch(&loading, &beam->patches.items[i]);
        draw_resultant(&loading, &beam->patches.items[i]);
    }
    draw_point_loads(&loading);
    for (size_t i = 0; i < beam->actions.count; i++)
        if (beam->actions.items[i].joint)
            draw_reaction(sketch, &beam->actions.items[i]);
    beam_sketch_dimensions(sketch, BEAM_HALF_DEPTH + ARROW_LENGTH);
    return sketch->figure;
}
