/* The dimensioned figures of a section: for its question, and for reference. */
#include "solution/drafting/section_figure.h"

#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "solution/drafting/aids.h"
#include "solution/drafting/author.h"
#include "solution/drafting/choice.h"
#include "solution/drafting/draw.h"
#include "solution/drafting/label.h"
#include "solution/sketch/exact_length.h"
#include "solution/sketch/pattern.h"
#include "solution/sketch/relations.h"
#include "solution/sketch/trace.h"

#include <string.h>

static Figure *shaded_figure(Arena *arena, const Section *section) {
    Figure *figure = figure_new(arena);
    figure_add_region(figure, section->lamina.region, FILL_SHADE, STROKE_OUTLINE);
    return figure;
}

static ExactLength datum_length(const Sketch *sketch, const Datum *datum, Coordinate coordinate) {
    return sketch_coordinate(sketch, coordinate, form_coordinate(datum->form, coordinate));
}

/* An axis that no answer depends on is kept where it costs no dimension, or where the solution's
 * table of parts will measure from it. */
static void prune_origin(const Sketch *sketch, Datums *datums, const Hiding *hiding) {
    Datum *origin = &datums->list.items[0];
    if (!origin->needed[0] && !origin->needed[1])
        origin->label = NULL;
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        double at = point_coordinate(origin->at, c);
        bool near = at == point_coordinate(origin->shown, c);
        bool central =
            fabs(at - bounds_middle(sketch->section->lamina.bounds, c)) < sketch->tolerance;
        bool free = sketch_find_level(sketch, c, datum_length(sketch, origin, c)) >= 0;
        origin->needed[c] |= sketch->curves.count > 0 ||
                             (near && datums->centroidal[c] && sketch->section->parts.count > 1);
        if (hiding->axes ||
            !(origin->needed[c] || free || central || (near && sketch->too_intricate))) {
            origin->axis_labels[c] = NULL;
            origin->needed[c] = false;
            origin->label = NULL;
        }
    }
}

/* A shape that has its origin at its centroid cannot have that dimensioned: it is the answer. */
static bool is_centroidal_by_definition(const Sketch *sketch, Coordinate coordinate, double at) {
    const Lamina *lamina = &sketch->section->lamina;
    double low = bounds_low(lamina->bounds, coordinate);
    return fabs(at - point_coordinate(lamina->moments.centroid, coordinate)) < sketch->tolerance &&
           fabs(at - bounds_middle(lamina->bounds, coordinate)) > sketch->tolerance &&
           (sketch->members.count == 1 || sketch_digits(sketch, at - low) == MANY_DIGITS);
}

/* Gives the datum its levels. Returns whether it is the centroid, and must be said to be. */
static bool locate_datum(Sketch *sketch, const Datum *datum) {
    bool centroidal = false;
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        ExactLength position = datum_length(sketch, datum, c);
        bool on_axis = datum->axis_labels[c] || datum_is_level(datum, c);
        bool known = sketch_find_level(sketch, c, position) >= 0;
        bool central = fabs(position.value - bounds_middle(sketch->section->lamina.bounds, c)) <
                       sketch->tolerance;
        if (!datum->needed[c] && !(on_axis && (known || central)))
            continue;
        int index = sketch_level(sketch, c, position);
        Level *level = &sketch->levels.items[index];
        level->shown = point_coordinate(datum->shown, c);
        level->on_axis |= on_axis;
        if (!known && is_centroidal_by_definition(sketch, c, position.value))
            level->idle = centroidal = true;
        else if (!known || datum->needed[c])
            level->idle = !datum->needed[c];
        if (!level->on_axis)
            sketch_witness(sketch, index, datum->shown, datum->shown);
    }
    return centroidal;
}

static void add_bearing(Sketch *sketch, const Datum *origin, SketchPoint pole, SketchPoint centre) {
    Point at = sketch_place(sketch, centre);
    if (sketch_digits(sketch, point_distance(at, origin->at)) < MANY_DIGITS)
        LIST_PUSH(sketch->arena, sketch->lines,
                  (Line){pole, centre, edge_line(origin->at, at), true});
}

/* A centre at irrational coordinates may have been placed by distance and direction. */
static void add_bearings(Sketch *sketch, const Datum *origin) {
    if (!origin->axis_labels[0] || !origin->axis_labels[1] ||
        point_distance(origin->at, origin->shown) > 0)
        return;
    SketchPoint pole;
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
        pole.level[c] = sketch_find_level(sketch, c, datum_length(sketch, origin, c));
    if (pole.level[0] < 0 || pole.level[1] < 0)
        return;
    for (size_t i = 0; i < sketch->members.count; i++)
        if (sketch->members.items[i].centred)
            add_bearing(sketch, origin, pole, sketch->members.items[i].centroid);
    for (size_t i = 0; i < sketch->arcs.count; i++)
        add_bearing(sketch, origin, pole, sketch->arcs.items[i].centre);
}

static void hide_places(Datums *datums, const Hiding *hiding) {
    size_t kept = 1;
    for (size_t i = 1; i < datums->list.count; i++) {
        const NamedPlace *place = datums->list.items[i].place;
        bool hidden = false;
        for (size_t k = 0; k < hiding->places.count && place; k++)
            hidden |= strcmp(place->name, hiding->places.items[k]) == 0;
        if (!hidden)
            datums->list.items[kept++] = datums->list.items[i];
    }
    datums->list.count = kept;
}

/* The remarks may be NULL. */
static const Rich *units_caption(const Sketch *sketch, const Rich *remarks) {
    Arena *arena = sketch->arena;
    const char *name = sketch->section->units.length->name;
    const Rich *unit =
        strcmp(name, "in") == 0 ? say_caption_inches(arena) : rich_words(arena, name);
    return remarks ? say_caption_unit_remarks(arena, unit, remarks) : say_caption_unit(arena, unit);
}

/* Either remark may be NULL. */
static void set_caption(const Sketch *sketch, const Rich *symmetry, const Rich *remark,
                        Figure *figure) {
    Arena *arena = sketch->arena;
    const Rich *remarks = symmetry ? symmetry : remark;
    if (symmetry && remark)
        figure->footnote = say_caption_note(arena, remark);
    if (sketch->has_numbers)
        figure_set_caption(figure, units_caption(sketch, remarks));
    else if (remarks)
        figure_set_caption(figure, say_caption_note(arena, remarks));
}

/* A centre line tells of symmetry, but a coordinate axis that is drawn in its place does not. */
static const Rich *mirror_remark(const Sketch *sketch, const Datum *origin) {
    bool about[2];
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
        about[c] = sketch->mirror[c] >= 0 && origin->axis_labels[c] &&
                   fabs(sketch->levels.items[sketch->mirror[c]].position.value -
                        point_coordinate(origin->at, c)) < sketch->tolerance;
    if (about[COORDINATE_X] && about[COORDINATE_Y])
        return say_caption_symmetric_both(sketch->arena);
    if (about[COORDINATE_X])
        return say_caption_symmetric_y(sketch->arena);
    return about[COORDINATE_Y] ? say_caption_symmetric_x(sketch->arena) : NULL;
}

/* Turned axes through the centroid give nothing away when symmetry puts it at the origin. */
static void draw_central_turns(const Sketch *sketch, const Datums *datums, Figure *figure) {
    const Datum *origin = &datums->list.items[0];
    if (datums->centroidal_turns.count == 0 || !origin->axis_labels[COORDINATE_Y] ||
        point_distance(origin->at, sketch->section->lamina.moments.centroid) > sketch->tolerance ||
        sketch->too_intricate || !sketch_is_symmetric(sketch, (Point){-1, -1}))
        return;
    for (size_t i = 0; i < datums->centroidal_turns.count; i++)
        datum_draw_turn(sketch->arena, origin->at, datums->centroidal_turns.items[i], figure);
}

/* A question's figure, as far as the choice of its dimensions. */
typedef struct Draft {
    Sketch sketch;
    Hiding hiding;
    Figure *figure;
    SketchDimensions dimensions;
    const Rich *symmetry, *remark; /* for the caption; either may be NULL */
} Draft;

/* What a draft is made from. */
typedef struct Brief {
    AidTrial trial;
    AskedSection asked;
    bool seeks_hidden; /* the values of `hide` lines are chosen first, so that they can be hidden */
} Brief;

/* The aids may be NULL, for the members' own. */
static bool draft_make(Arena *arena, const Brief *brief, const Aid *aids, Draft *draft,
                       Error *error) {
    const Section *section = brief->asked.section;
    *draft = (Draft){.sketch = sketch_new(arena, section, false)};
    Sketch *sketch = &draft->sketch;
    const Hiding *hiding = &draft->hiding;
    sketch->letter_is_asked =
        section->symbolic && section->block && block_find(section->block, KEYWORD_UNKNOWN);
    if (!hiding_read(sketch, section->block, &draft->hiding, error))
        return false;
    for (size_t i = 0; aids && i < sketch->members.count; i++)
        sketch->members.items[i].aid = aids[i];
    sketch_trace(sketch);
    Datums datums = datums_of(arena, brief->asked);
    hide_places(&datums, hiding);
    prune_origin(sketch, &datums, hiding);
    const Datum *origin = &datums.list.items[0];
    bool unoriented = !origin->axis_labels[0] && !origin->axis_labels[1] && !hiding->axes &&
                      (datums.centroidal[0] || datums.centroidal[1]);
    draft->remark = unoriented ? say_caption_axis_directions(arena) : NULL;
    if (!sketch->too_intricate) {
        for (size_t i = 0; i < datums.list.count; i++)
            if (locate_datum(sketch, &datums.list.items[i]))
                draft->remark = say_caption_centroidal_axes(arena);
        add_bearings(sketch, origin);
        bool use_symmetry = !hiding->symmetry && !hiding->dimensions;
        sketch_relate(sketch, use_symmetry);
        draft->symmetry = use_symmetry && !hiding->caption && sketch_relate_half_turn(sketch)
                              ? say_caption_point_symmetric(arena)
                              : mirror_remark(sketch, origin);
    }

    Figure *figure = draft->figure = shaded_figure(arena, section);
    for (size_t i = 0; i < datums.list.count; i++)
        datum_draw(arena, &datums.list.items[i], figure);
    draw_central_turns(sketch, &datums, figure);
    if (!author_draw(sketch, &(Author){section->block, section, NULL, &datums}, figure, error))
        return false;
    if (!sketch->too_intricate)
        draft->dimensions =
            sketch_choose(sketch, brief->seeks_hidden ? hiding->lengths : (ExactLengths){0});
    return hiding_apply(sketch, section->block, hiding, &draft->dimensions, error);
}

static size_t try_aids(const AidTrial *self, const Aid *aids) {
    Arena scratch = {0};
    Draft draft;
    Error error;
    size_t awkward = SIZE_MAX;
    if (draft_make(&scratch, (const Brief *)self, aids, &draft, &error) &&
        !draft.sketch.too_intricate)
        awkward = dimensions_awkward(&draft.sketch, draft.dimensions);
    arena_free(&scratch);
    return awkward;
}

static bool draft_best(Arena *arena, AskedSection asked, Draft *draft, Error *error) {
    Brief brief = {{try_aids}, asked, false};
    if (!draft_make(arena, &brief, NULL, draft, error)) {
        brief.seeks_hidden = true;
        if (!draft_make(arena, &brief, NULL, draft, error))
            return false;
    }
    const Aid *aids = aids_choose(
        &draft->sketch, dimensions_awkward(&draft->sketch, draft->dimensions), &brief.trial);
    return !aids || draft_make(arena, &brief, aids, draft, error);
}

Figure *section_figure_question(Arena *arena, AskedSection asked, Error *error) {
    Draft draft;
    if (!draft_best(arena, asked, &draft, error))
        return NULL;
    Sketch *sketch = &draft.sketch;
    Figure *figure = draft.figure;
    for (size_t i = 0; i < draft.dimensions.count; i++)
        dimension_draw(sketch, &draft.dimensions.items[i], figure);
    if (sketch_draw_profiles(sketch, draft.dimensions, figure))
        draft.remark = say_caption_profile_centroids(arena);
    if (!sketch_draw_equations(sketch, figure))
        draft.remark = say_caption_curves_as_drawn(arena);
    if (!sketch->too_intricate) {
        if (sketch_draw_aids(sketch, figure))
            draft.remark = say_caption_part_centroids(arena);
        sketch_draw_links(sketch, figure);
    } else if (!draft.hiding.dimensions) {
        sketch_draw_overall(sketch, figure);
        draft.remark = say_caption_overall_only(arena);
    }
    if (!draft.hiding.caption)
        set_caption(sketch, draft.dimensions.count > 0 ? draft.symmetry : NULL, draft.remark,
                    figure);
    return figure;
}

/* Locates the centroid from the shape's origin or, where that is the centroid, from its sides. */
static void draw_centroid(Sketch *sketch, Figure *figure) {
    Arena *arena = sketch->arena;
    const Lamina *lamina = &sketch->section->lamina;
    Point centroid = lamina->moments.centroid, from = point_scale(lamina->origin, -1);
    bool from_origin = point_distance(from, centroid) > sketch->tolerance &&
                       point_distance(from, centroid) < 3 * sketch->size;
    figure_add_axis(figure, centroid, 0, STROKE_CENTRE_LINE, rich_math(arena, "x"), false);
    figure_add_axis(figure, centroid, 90, STROKE_CENTRE_LINE, rich_math(arena, "y"), false);
    figure_add_point(figure, centroid, MARKER_DOT, rich_math(arena, "C"), SIDE_ANY);
    if (from_origin)
        figure_add_point(figure, from, MARKER_DOT, rich_math(arena, "O"), SIDE_ANY);
    else
        from = (Point){
            centroid.x > bounds_middle(lamina->bounds, COORDINATE_X) ? lamina->bounds.right
                                                                     : lamina->bounds.left,
            centroid.y > bounds_middle(lamina->bounds, COORDINATE_Y) ? lamina->bounds.top
                                                                     : lamina->bounds.bottom};
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        double at = point_coordinate(centroid, c), distance = at - point_coordinate(from, c);
        bool central = fabs(at - bounds_middle(lamina->bounds, c)) < sketch->tolerance;
        if (fabs(distance) < sketch->tolerance || (!from_origin && central))
            continue;
        const Rich *letter = rich_math(arena, c == COORDINATE_X ? "x" : "y");
        const Rich *label = rich_math(arena, from_origin ? "\\bar{%r}" : "e_%r", letter);
        if (!sketch->in_letters)
            label = rich_math(arena, from_origin && distance < 0 ? "%r = -%r" : "%r = %r", label,
                              sketch_length_label(sketch, expr_inexact(arena, distance)));
        Witness origin = {from, from};
        DimensionEnd start = {from, &origin, 1};
        int level = sketch_find_level(sketch, c, plain_length(point_coordinate(from, c)));
        if (level >= 0 && !from_origin)
            start = sketch_level_end(sketch, level);
        figure_add_dimension_between(figure, (FigureDimension){.along = point_on_level(c, 1, 0),
                                                               .ends = {start, {.at = centroid}},
                                                               .label = label});
    }
}

Figure *section_figure_reference(Arena *arena, const Section *section, Error *error) {
    Sketch sketch = sketch_new(arena, section, true);
    sketch_trace(&sketch);
    Figure *figure = shaded_figure(arena, section);
    const Piece *piece = section->parts.count == 1 ? &section->parts.items[0].piece : NULL;
    if (piece && piece->shape && piece->inner && block_find(piece->shape, KEYWORD_DIMENSION)) {
        if (!author_draw(&sketch, &(Author){piece->shape, piece->inner, piece, NULL}, figure,
                         error))
            return NULL;
    } else {
        if (!sketch.too_intricate)
            sketch_relate(&sketch, true);
        SketchDimensions dimensions = sketch.too_intricate
                                          ? (SketchDimensions){0}
                                          : sketch_choose(&sketch, (ExactLengths){0});
        for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
            if (sketch.mirror[c] >= 0)
                sketch.levels.items[sketch.mirror[c]].on_axis = true;
        for (size_t i = 0; i < dimensions.count; i++)
            dimension_draw(&sketch, &dimensions.items[i], figure);
        if (sketch.too_intricate) {
            sketch_draw_overall(&sketch, figure);
        } else {
            sketch_draw_aids(&sketch, figure);
            sketch_draw_links(&sketch, figure);
        }
    }
    draw_centroid(&sketch, figure);
    set_caption(&sketch, NULL, sketch.too_intricate ? say_caption_overall_only(arena) : NULL,
                figure);
    return figure;
}

Figure *section_figure_plain(Arena *arena, const Section *section) {
    const Lamina *lamina = &section->lamina;
    Figure *figure = shaded_figure(arena, section);
    Point origin = point_scale(lamina->origin, -1);
    /* An axis so far away that the section would shrink to a speck is left out. */
    double reach = 6 * box_size(lamina->bounds);
    if (fabs(origin.y - lamina->moments.centroid.y) < reach)
        figure_add_axis(figure, origin, 0, STROKE_THIN, rich_math(arena, "x"), false);
    if (fabs(origin.x - lamina->moments.centroid.x) < reach)
        figure_add_axis(figure, origin, 90, STROKE_THIN, rich_math(arena, "y"), false);
    return figure;
}
