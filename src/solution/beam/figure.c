/* The question's figure and the free-body diagrams. */
#include "solution/beam/figure.h"

#include "base/number.h"
#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "solution/beam/loading.h"

/* Of the beam's length. */
static const double SAME_PLACE = 1e-9;
static const double MEMBER_GAP = 34;
/* In points. A piece is narrow enough for its equations to stand beside it. */
static const double NARROWEST_PIECE = 90, WIDEST_PIECE = 250, PIECE_LINK = 48, STUB = 24;

const Rich *beam_reaction_symbol(Arena *arena, const Joint *joint, Component component) {
    const Rich *name = rich_leaf(arena, RICH_VARIABLE, joint->name);
    if (component == COMPONENT_MOMENT)
        return rich_math(arena, "M_{%r}", name);
    return rich_scripts(arena, name, rich_math(arena, component == COMPONENT_X ? "x" : "y"), NULL);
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
        length = fmax(length,
                      (loading_reach(loading, force->at->value, SIDE_ABOVE) + 20 - at.y) / away.y);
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
    return loading_reach(loading, at, SIDE_ABOVE) > BEAM_HALF_DEPTH ||
                   beam_carries_force(beam, at, 0.02 * beam->length->value)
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

static void draw_points(const BeamSketch *sketch) {
    for (size_t i = 0; i < sketch->beam->points.count; i++)
        beam_sketch_point(sketch, &sketch->beam->points.items[i]);
}

void beam_draw_loaded(const BeamSketch *sketch) {
    const Beam *beam = sketch->beam;
    const Loading loading = loading_arrange(*sketch);
    beam_sketch_members(sketch);
    for (size_t i = 0; i < beam->loads.count; i++)
        loading_draw_load(&loading, &beam->loads.items[i], (EndLabel){0});
    for (size_t i = 0; i < beam->joints.count; i++)
        beam_sketch_support(sketch, &beam->joints.items[i]);
    draw_point_loads(&loading);
    draw_points(sketch);
}

Figure *beam_figure_question(Arena *arena, const Beam *beam, Units units) {
    const BeamSketch sketch = beam_sketch_start(arena, beam, units, 0);
    beam_draw_loaded(&sketch);
    beam_sketch_dimensions(&sketch, 26);
    explain_curves(&sketch);
    return sketch.figure;
}

static void draw_reaction(const BeamSketch *sketch, const Action *action, const Rich *symbol) {
    const Joint *joint = action->joint;
    const bool is_hinge = joint->kind == JOINT_HINGE;
    const double x = beam_sketch_x(sketch, joint->at->value, is_hinge && !action->reversed);
    const bool at_start = beam_same_place(sketch->beam, joint->at->value, 0);
    const bool at_end =
        beam_same_place(sketch->beam, joint->at->value, sketch->beam->length->value);
    if (action->component == COMPONENT_MOMENT) {
        beam_sketch_couple(sketch, x, 1, at_start ? 0 : at_end ? 180 : 270, symbol);
    } else if (action->component == COMPONENT_X) {
        const bool in_line =
            (at_start || at_end) && !beam_carries_force(sketch->beam, joint->at->value,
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
    Beam unlettered = *beam;
    unlettered.points.count = 0;
    const Loading loading =
        loading_arrange(beam_sketch_start(arena, &unlettered, units, MEMBER_GAP));
    const BeamSketch *sketch = &loading.sketch;
    beam_sketch_members(sketch);
    for (size_t i = 0; i < beam->patches.count; i++)
        loading_draw_patch(&loading, &beam->patches.items[i]);
    draw_point_loads(&loading);
    for (size_t i = 0; i < beam->actions.count; i++) {
        const Action *action = &beam->actions.items[i];
        if (action->joint)
            draw_reaction(sketch, action,
                          beam_reaction_symbol(arena, action->joint, action->component));
    }
    beam_sketch_dimensions(sketch, BEAM_HALF_DEPTH + ARROW_LENGTH);
    return sketch->figure;
}

/* In their positive senses. `out` is 1 on a face that looks to the right, else -1. */
static void draw_internal_forces(const BeamSketch *sketch, double face, double out,
                                 const PieceLabels *labels) {
    const Side outwards = out > 0 ? SIDE_RIGHT : SIDE_LEFT;
    const Point low = {face + 6 * out, -19}, high = {low.x, 15};
    figure_add_arrow(sketch->figure, out > 0 ? edge_line(high, low) : edge_line(low, high),
                     STROKE_HEAVY, NULL);
    beam_sketch_label(sketch, (Point){low.x + out, low.y - 3}, labels->shear, outwards);
    const double reach = 52 * PI / 180, radius = 18;
    figure_add_arrow(sketch->figure,
                     edge_arc((Point){face + 7 * out, 0}, radius, out > 0 ? -reach : PI + reach,
                              2 * out * reach),
                     STROKE_OUTLINE, NULL);
    beam_sketch_label(sketch, (Point){face + 22 * out, 15}, labels->moment, outwards);
    if (!labels->normal)
        return;
    const Point head = {face + 46 * out, 0};
    figure_add_arrow(sketch->figure, edge_line((Point){face + 11 * out, 0}, head), STROKE_HEAVY,
                     NULL);
    beam_sketch_label(sketch, head, labels->normal, outwards);
}

/* The ends of the piece, and the places between them where something acts. */
static Places places_on(Arena *arena, const CutPiece *piece) {
    const Beam *body = &piece->body;
    Places places = {0};
    places_add(arena, body, &places, piece->at);
    places_add(arena, body, &places, piece->is_left ? expr_integer(arena, 0) : body->length);
    for (size_t i = 0; i < piece->actions.count; i++)
        places_add(arena, body, &places, piece->actions.items[i]->at);
    for (size_t i = 0; i < body->loads.count; i++) {
        places_add(arena, body, &places, body->loads.items[i].from);
        places_add(arena, body, &places, body->loads.items[i].to);
    }
    return places;
}

/* A reaction in letters would crowd the figure, so it keeps its symbol. */
static void draw_known_reaction(const BeamSketch *sketch, const Action *action, int figures) {
    Arena *arena = sketch->arena;
    const Rich *label = beam_reaction_symbol(arena, action->joint, action->component);
    const Dimension dimension =
        action->component == COMPONENT_MOMENT ? MOMENT_DIMENSION : FORCE_DIMENSION;
    if (!expr_has(action->value, EXPR_HAS_SYMBOL))
        label = typeset_quantity(arena, typeset_short(arena, action->value->value, figures),
                                 units_name(arena, sketch->units, dimension));
    draw_reaction(sketch, action, label);
}

Figure *beam_figure_piece(Arena *arena, const CutPiece *piece, Units units, int figures,
                          const PieceLabels *labels) {
    const Beam *body = &piece->body;
    const Places places = places_on(arena, piece);
    const double length = places.items[places.count - 1]->value - places.items[0]->value;
    const double out = piece->is_left ? 1 : -1;
    const double width =
        fmin(fmax(PIECE_LINK * (double)places.count, NARROWEST_PIECE), WIDEST_PIECE);
    BeamSketch sketch = beam_sketch_start(arena, body, units, 0);
    sketch.origin = places.items[0]->value;
    sketch.scale = places.count > 1 ? width / length : 0;
    const double end = piece->is_left ? 0 : sketch.scale * length;
    const double face = places.count > 1 ? end + out * width : out * STUB;
    beam_sketch_box(&sketch,
                    (Box){fmin(end, face), -BEAM_HALF_DEPTH, fmax(end, face), BEAM_HALF_DEPTH},
                    FILL_SHADE, STROKE_OUTLINE);
    const Loading loading = loading_arrange(sketch);
    for (size_t i = 0; i < body->loads.count; i++)
        loading_draw_load(&loading, &body->loads.items[i],
                          labels->intensities ? (EndLabel){piece->at, labels->intensities[i]}
                                              : (EndLabel){0});
    draw_point_loads(&loading);
    for (size_t i = 0; i < piece->actions.count; i++)
        if (piece->actions.items[i]->joint)
            draw_known_reaction(&sketch, piece->actions.items[i], figures);
    draw_internal_forces(&sketch, face, out, labels);
    if (labels->name)
        beam_sketch_label(&sketch, (Point){face - out, -BEAM_HALF_DEPTH - 8}, labels->name,
                          piece->is_left ? SIDE_LEFT : SIDE_RIGHT);
    for (size_t i = 0; i + 1 < places.count; i++) {
        const bool at_cut = places.items[piece->is_left ? i + 1 : i] == piece->at;
        beam_sketch_dimension(&sketch, places.items[i], places.items[i + 1],
                              BEAM_HALF_DEPTH + ARROW_LENGTH, at_cut ? labels->reach : NULL);
    }
    return sketch.figure;
}
