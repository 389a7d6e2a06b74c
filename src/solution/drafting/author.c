/* dimension = "dimension" (POINT POINT [MEASURE] [side=SIDE] | POINT POINT angle=POINT
 *                          | radius=POINT | diameter=POINT | note=POINT [unit=UNIT]) [label=TEXT]
 */
#include "solution/drafting/author.h"

#include "base/text.h"
#include "document/formulas/typeset.h"
#include "model/language/grammar.h"
#include "solution/drafting/draw.h"
#include "solution/drafting/label.h"
#include "solution/sketch/exact_length.h"
#include "solution/sketch/member.h"
#include "solution/sketch/ties.h"

#include <string.h>

/* How far from the centroid a dimension may lie, in sizes of the section. */
static const double FARTHEST_POINT = 10;
/* Scales the distance to an arc whose centre is the point, so that it wins over other arcs. */
static const double CENTRE_PREFERENCE = 1e-6;

typedef enum Form { FORM_ANGLE, FORM_RADIUS, FORM_DIAMETER, FORM_NOTE, FORM_LINEAR } Form;
typedef enum Key {
    KEY_ANGLE,
    KEY_RADIUS,
    KEY_DIAMETER,
    KEY_NOTE,
    KEY_SIDE,
    KEY_LABEL,
    KEY_UNIT
} Key;

static const char *const KEYS[] = {
    [KEY_ANGLE] = "angle", [KEY_RADIUS] = "radius", [KEY_DIAMETER] = "diameter",
    [KEY_NOTE] = "note",   [KEY_SIDE] = "side",     [KEY_LABEL] = "label",
    [KEY_UNIT] = "unit"};
static const char *const MEASURES[] = {[MEASURE_HORIZONTAL] = "horizontal",
                                       [MEASURE_VERTICAL] = "vertical",
                                       [MEASURE_ALIGNED] = "aligned"};
static const char *const EXAMPLES[] = {[FORM_ANGLE] = "dimension (80, 0) (40, 30) angle=(0, 0)",
                                       [FORM_RADIUS] = "dimension radius=(40, 30)",
                                       [FORM_DIAMETER] = "dimension diameter=(40, 30)",
                                       [FORM_NOTE] = "dimension note=(40, 30) label=\"weld\"",
                                       [FORM_LINEAR] = "dimension (0, 0) (80, 0)"};

/* One line, read. Its points are in the sketched section's coordinates. */
typedef struct Request {
    const Statement *statement;
    Form form;
    ExprPoint ends[2], at;
    size_t end_count;
    const Argument *measure, *side, *label, *unit;
    const char *name;  /* of a label that is not quoted */
    const Expr *named; /* the value of the name that is its label, or NULL */
} Request;

static bool read_point(const Sketch *sketch, const Author *author, const Argument *argument,
                       ExprPoint *point, Error *error) {
    Arena *arena = sketch->arena;
    const Section *section = author->section;
    *point = (ExprPoint){0};
    StringList names = {0};
    for (size_t i = 0; i < section->places.count && argument->word; i++) {
        LIST_PUSH(arena, names, section->places.items[i].name);
        if (strcmp(section->places.items[i].name, argument->word) == 0)
            *point = section->places.items[i].at;
    }
    if (!point->x && argument->word && strcmp(argument->word, "origin") == 0)
        *point = (ExprPoint){expr_integer(arena, 0), expr_integer(arena, 0)};
    if (!point->x && (argument->word || !argument->value)) {
        for (size_t i = 0; i < COUNT_OF(MEASURES) && !argument->key; i++)
            LIST_PUSH(arena, names, MEASURES[i]);
        const char *nearest = text_nearest(argument->word, names.items, names.count);
        fail(error, argument->span, "\"%s\" is not a point", argument->word);
        return nearest ? error_hint(error, "did you mean \"%s\"?", nearest)
                       : error_hint(error, "write (x, y), or the name from a point line");
    }
    if (!point->x && !expr_bind_pair(section->scope, argument->value, DIMENSION_OF_LENGTH(1),
                                     "a dimension's point", point, error))
        return false;
    const Piece *piece = author->piece;
    if (piece && piece->inner_origin.x)
        *point = (ExprPoint){expr_subtract(arena, point->x, piece->inner_origin.x),
                             expr_subtract(arena, point->y, piece->inner_origin.y)};
    if (piece)
        *point = placement_apply(arena, &piece->placement, *point);
    return true;
}

static bool fail_usage(const Request *request, Span span, const char *cause, Error *error) {
    fail(error, span, "%s", cause);
    return error_hint(error, "for example: %s", EXAMPLES[request->form]);
}

static bool read_keyed(const Sketch *sketch, const Author *author, const Argument *argument,
                       Request *request, Error *error) {
    size_t key = 0;
    Argument as_word = {.word = argument->key, .span = argument->key_span};
    if (!argument_choose(&as_word, "option of dimension", KEYS, COUNT_OF(KEYS), &key, error))
        return false;
    Form form = FORM_LINEAR;
    switch ((Key)key) {
    case KEY_SIDE:
        request->side = argument;
        return true;
    case KEY_LABEL:
        request->label = argument;
        return true;
    case KEY_UNIT:
        request->unit = argument;
        return true;
    case KEY_ANGLE:
        form = FORM_ANGLE;
        break;
    case KEY_RADIUS:
        form = FORM_RADIUS;
        break;
    case KEY_DIAMETER:
        form = FORM_DIAMETER;
        break;
    case KEY_NOTE:
        form = FORM_NOTE;
        break;
    }
    if (request->form != FORM_LINEAR)
        return fail_usage(request, argument->key_span, "a dimension line measures one thing",
                          error);
    request->form = form;
    return read_point(sketch, author, argument, &request->at, error);
}

/* A parameter that was given by another name, as tw is by t, goes by that name. */
static const char *name_as_given(const Piece *piece, const char *name) {
    for (size_t i = 0; piece && i < piece->arguments.count; i++) {
        const ShapeArgument *argument = &piece->arguments.items[i];
        if (strcmp(argument->name, name) == 0 && argument->given_as &&
            argument->given_value->value == argument->value->value)
            return argument->given_as;
    }
    return name;
}

static bool read_request(const Sketch *sketch, const Author *author, Request *request,
                         Error *error) {
    const Statement *statement = request->statement;
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Argument *argument = &statement->arguments.items[i];
        if (argument->key) {
            if (!read_keyed(sketch, author, argument, request, error))
                return false;
        } else if (request->end_count < 2) {
            if (!read_point(sketch, author, argument, &request->ends[request->end_count++], error))
                return false;
        } else if (!request->measure && argument->word) {
            request->measure = argument;
        } else {
            return fail_usage(request, argument->span, "a dimension has just two ends", error);
        }
    }
    bool has_ends = request->form == FORM_LINEAR || request->form == FORM_ANGLE;
    if (request->end_count != (has_ends ? 2 : 0))
        return fail_usage(request, statement->span,
                          has_ends ? "this dimension needs two points"
                                   : "this dimension takes no other point",
                          error);
    const Argument *linear_only = request->measure ? request->measure : request->side;
    if (linear_only && request->form != FORM_LINEAR)
        return fail_usage(request, linear_only->span,
                          "only a dimension between two points has a direction and a side", error);
    if (request->form == FORM_NOTE && !request->label)
        return fail_usage(request, statement->span, "a note needs a label", error);
    if (request->unit && request->form != FORM_NOTE)
        return fail_usage(request, request->unit->key_span, "only a note takes a unit", error);
    if (request->label && !request->label->quoted) {
        request->name = name_as_given(author->piece, request->label->word);
        const Binding *binding = scope_find(author->section->scope, request->label->word);
        request->named = binding ? binding->quantity.expr : NULL;
    }
    return true;
}

/* A quoted label is words. A bare one is a letter, which a data sheet follows with its value. */
static const Rich *label_of(const Sketch *sketch, const Request *request, const Rich *measured) {
    const Argument *label = request->label;
    if (!label)
        return measured;
    if (label->quoted)
        return label->word[0] ? rich_words(sketch->arena, label->word) : NULL;
    if (sketch->reference && !sketch->in_letters && measured)
        return sketch_named_label(sketch, request->name, measured);
    return typeset_name(sketch->arena, request->name);
}

/* The length's label; it counts towards the caption only if it is shown. */
static const Rich *measured_label(Sketch *sketch, const Request *request, const Expr *length) {
    bool had_numbers = sketch->has_numbers;
    const Rich *label = sketch_length_label(sketch, length);
    if (request->label && !sketch->reference)
        sketch->has_numbers = had_numbers;
    return label;
}

static bool find_point(const Sketch *sketch, ExprPoint form, SketchPoint *point) {
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
        point->level[c] =
            sketch_find_level(sketch, c, sketch_coordinate(sketch, c, form_coordinate(form, c)));
    return point->level[0] >= 0 && point->level[1] >= 0;
}

static Coordinate measured_coordinate(Measure measure) {
    return measure == MEASURE_VERTICAL ? COORDINATE_Y : COORDINATE_X;
}

static void take_linear(Sketch *sketch, const Request *request, Measure measure, Point step) {
    SketchPoint from, to;
    bool found = find_point(sketch, request->ends[0], &from);
    found &= find_point(sketch, request->ends[1], &to);
    Coordinate c = measured_coordinate(measure);
    Tie tie = {0};
    if (measure == MEASURE_ALIGNED && found)
        tie = tie_along(from, to, step);
    else if (measure != MEASURE_ALIGNED && from.level[c] >= 0 && to.level[c] >= 0)
        tie = tie_between(from.level[c], to.level[c]);
    freedom_take(&sketch->freedom, &tie);
}

/* An extension line starts from the point, or from anywhere on the straight edge that holds it.
 * A shape's points are sharp corners that fillets may have removed, so its whole level serves. */
static DimensionEnd end_at(const Sketch *sketch, const Author *author, Point at, Measure measure) {
    Coordinate coordinate = measured_coordinate(measure);
    int index =
        sketch_find_level(sketch, coordinate, plain_length(point_coordinate(at, coordinate)));
    if (index >= 0 && measure != MEASURE_ALIGNED) {
        DimensionEnd end = sketch_level_end(sketch, index);
        if (author->piece && end.count > 0)
            return end;
        for (size_t i = 0; i < end.count; i++) {
            Edge stretch = edge_line(end.witnesses[i].from, end.witnesses[i].to);
            if (edge_distance(&stretch, at) < sketch->tolerance)
                return (DimensionEnd){at, &end.witnesses[i], 1};
        }
    }
    Witness *point = NEW(sketch->arena, Witness);
    *point = (Witness){at, at};
    return (DimensionEnd){at, point, 1};
}

static bool read_side(const Request *request, Measure measure, Side *side, Error *error) {
    static const char *const NAMES[] = {"left", "right", "above", "below"};
    static const Side SIDES[] = {SIDE_LEFT, SIDE_RIGHT, SIDE_ABOVE, SIDE_BELOW};
    size_t index = 0;
    if (!request->side)
        return true;
    if (!argument_choose(request->side, "side", NAMES, COUNT_OF(NAMES), &index, error))
        return false;
    *side = SIDES[index];
    bool beside = *side == SIDE_LEFT || *side == SIDE_RIGHT;
    if (measure == MEASURE_ALIGNED || beside == (measure == MEASURE_VERTICAL))
        return true;
    fail(error, request->side->span, "a %s dimension cannot lie on that side", MEASURES[measure]);
    return error_hint(error, "write %s",
                      beside ? "side=above or side=below" : "side=left or side=right");
}

static bool check_near(const Sketch *sketch, const Request *request, Point at, Error *error) {
    if (point_distance(at, sketch->section->lamina.moments.centroid) <
        FARTHEST_POINT * sketch->size)
        return true;
    fail(error, request->statement->span, "this dimension lies far outside the figure");
    return error_hint(error, "its points are in the section's coordinates and units");
}

static bool draw_linear(Sketch *sketch, const Author *author, const Request *request,
                        Figure *figure, Error *error) {
    Arena *arena = sketch->arena;
    const Expr *across = expr_subtract(arena, request->ends[1].x, request->ends[0].x);
    const Expr *up = expr_subtract(arena, request->ends[1].y, request->ends[0].y);
    size_t chosen = MEASURE_ALIGNED;
    if (fabs(up->value) < sketch->tolerance)
        chosen = MEASURE_HORIZONTAL;
    else if (fabs(across->value) < sketch->tolerance)
        chosen = MEASURE_VERTICAL;
    if (request->measure && !argument_choose(request->measure, "direction", MEASURES,
                                             COUNT_OF(MEASURES), &chosen, error))
        return false;
    Measure measure = (Measure)chosen;
    const Expr *length = measure == MEASURE_HORIZONTAL ? across : up;
    if (measure == MEASURE_ALIGNED)
        length = expr_call(arena, FUNCTION_HYPOT, across, up);
    if (fabs(length->value) < sketch->tolerance) {
        if (author->piece || block_find(author->block, KEYWORD_VARY))
            return true;
        fail(error, request->statement->span, "this dimension has no length");
        return error_hint(error, "its ends must differ in the direction that it measures");
    }
    FigureDimension dimension = {
        .along = point_unit((Point){measure == MEASURE_VERTICAL ? 0 : across->value,
                                    measure == MEASURE_HORIZONTAL ? 0 : up->value}),
        .label = label_of(sketch, request, measured_label(sketch, request, length))};
    if (!read_side(request, measure, &dimension.side, error))
        return false;
    for (int i = 0; i < 2; i++) {
        Point at = section_point(sketch->section, request->ends[i]);
        Point shown = datums_shown(author->datums, at);
        if (!check_near(sketch, request, shown, error))
            return false;
        dimension.ends[i] = end_at(sketch, author, shown, measure);
        dimension.broken |= point_dot(point_subtract(shown, at), dimension.along) != 0;
    }
    take_linear(sketch, request, measure, dimension.along);
    figure_add_dimension_between(figure, dimension);
    return true;
}

static bool draw_angle(Sketch *sketch, const Request *request, Figure *figure, Error *error) {
    Point vertex = section_point(sketch->section, request->at);
    double degrees[2];
    for (int i = 0; i < 2; i++) {
        Point leg = point_subtract(section_point(sketch->section, request->ends[i]), vertex);
        if (point_length(leg) < sketch->tolerance)
            return fail_usage(request, request->statement->span,
                              "an angle's legs must lead away from its vertex", error);
        degrees[i] = direction_degrees(leg);
        Edge line = edge_line(vertex, point_add(vertex, leg));
        if (!check_near(sketch, request, line.to, error))
            return false;
        figure_add_edges(figure, &line, 1, STROKE_THIN);
    }
    if (!check_near(sketch, request, vertex, error))
        return false;
    double sweep = fmod(degrees[1] - degrees[0] + 360, 360);
    SketchPoint corner, end;
    if (find_point(sketch, request->at, &corner)) {
        /* A leg that ends on no feature is a direction of reference. */
        Tie tie = {0};
        if (find_point(sketch, request->ends[0], &end))
            tie_add_turn(&tie, sketch, corner, end, -1);
        if (find_point(sketch, request->ends[1], &end))
            tie_add_turn(&tie, sketch, corner, end, 1);
        freedom_take(&sketch->freedom, &tie);
    }
    const Rich *measured = sketch_angle_label(sketch, expr_inexact(sketch->arena, sweep));
    figure_add_angle(figure, vertex, degrees[0], degrees[0] + sweep,
                     label_of(sketch, request, measured));
    return true;
}

/* Of the true outline. An arc also counts as near a point at its centre. */
static const Edge *nearest_edge(const Sketch *sketch, const Request *request) {
    Region region = sketch->outline.count > 0 ? sketch->outline : sketch->section->lamina.region;
    Point at = section_point(sketch->section, request->at);
    const Edge *nearest = NULL;
    double least = INFINITY;
    for (size_t i = 0; i < region.count; i++)
        for (size_t k = 0; k < region.loops[i].count; k++) {
            const Edge *edge = &region.loops[i].edges[k];
            double distance = edge_distance(edge, at);
            if (request->form != FORM_NOTE && !edge_is_circular(edge))
                continue;
            if (request->form != FORM_NOTE && point_distance(at, edge->centre) < sketch->tolerance)
                distance *= CENTRE_PREFERENCE;
            if (request->form == FORM_RADIUS && request->named &&
                fabs(request->named->value - point_length(edge->u)) > sketch->tolerance)
                distance += sketch->size;
            if (distance < least) {
                least = distance;
                nearest = edge;
            }
        }
    return nearest;
}

static bool draw_leader(Sketch *sketch, const Author *author, const Request *request,
                        Figure *figure, Error *error) {
    Arena *arena = sketch->arena;
    const Edge *edge = nearest_edge(sketch, request);
    if (!edge && author->piece)
        return true;
    if (!edge) {
        fail(error, request->statement->span, "the section has no circular arc to dimension");
        return error_hint(error, "for a length write %s", EXAMPLES[FORM_LINEAR]);
    }
    if (request->form == FORM_NOTE) {
        const Rich *value =
            request->named
                ? typeset_quantity(arena, typeset_number(arena, request->named->value, 4),
                                   request->unit ? request->unit->word : "")
                : NULL;
        figure_add_leader(figure, *edge, label_of(sketch, request, value));
        return true;
    }
    bool diameter = request->form == FORM_DIAMETER;
    const Expr *length = sketch_radius_form(sketch, edge);
    if (!length)
        length = expr_inexact(arena, point_length(edge->u));
    if (diameter)
        length = expr_multiply(arena, expr_integer(arena, 2), length);
    const Rich *measured = measured_label(sketch, request, length);
    const Rich *label = label_of(sketch, request, measured);
    for (size_t i = 0; i < sketch->radii.count && sketch->freedom.basis; i++) {
        const SketchRadius *radius = &sketch->radii.items[i];
        if (radius->count == 1 && point_distance(radius->edge.centre, edge->centre) +
                                          fabs(radius->value - point_length(edge->u)) <
                                      sketch->tolerance)
            freedom_take(&sketch->freedom, &(Tie){1, {radius->length_index}, {1}});
    }
    const Rich *full = request->label ? label : radius_label(sketch, label, diameter);
    const Rich *inside = sketch->in_letters ? label : full;
    figure_add_radius(figure, *edge, diameter ? NULL : inside, full);
    return true;
}

static bool draw_request(Sketch *sketch, const Author *author, const Request *request,
                         Figure *figure, Error *error) {
    if (request->form == FORM_LINEAR)
        return draw_linear(sketch, author, request, figure, error);
    if (request->form == FORM_ANGLE)
        return draw_angle(sketch, request, figure, error);
    return draw_leader(sketch, author, request, figure, error);
}

/* Whether a shape's line has nothing to show: its parameter is 0, or was given together with one
 * that is shown already. */
static bool is_idle(Arena *arena, const Request *request, StringList *aliases) {
    if (request->named && request->named->value == 0)
        return true;
    if (!request->name || strcmp(request->name, request->label->word) == 0)
        return false;
    for (size_t i = 0; i < aliases->count; i++)
        if (strcmp(aliases->items[i], request->name) == 0)
            return true;
    LIST_PUSH(arena, *aliases, request->name);
    return false;
}

bool author_draw(Sketch *sketch, const Author *author, Figure *figure, Error *error) {
    StringList aliases = {0};
    for (size_t i = 0; author->block && i < author->block->statements.count; i++) {
        Request request = {.statement = &author->block->statements.items[i], .form = FORM_LINEAR};
        if (request.statement->keyword != KEYWORD_DIMENSION)
            continue;
        if (!read_request(sketch, author, &request, error))
            return false;
        if (author->piece && is_idle(sketch->arena, &request, &aliases))
            continue;
        if (!draw_request(sketch, author, &request, figure, error))
            return false;
    }
    return true;
}
