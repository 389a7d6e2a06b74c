#include "solution/drafting/datums.h"

#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "maths/expr/arithmetic.h"
#include "solution/sketch/member.h"

/* A datum further from the section than this many times its size is drawn nearer. */
static const double FAR = 2.2;

/* Whether it is taken from the origin unless the question says otherwise. */
static bool starts_at_origin(Property property) {
    PropertyFamily family = property_info(property)->family;
    return family == FAMILY_CENTROID || family == FAMILY_FIRST_MOMENT ||
           family == FAMILY_SHEAR_CENTRE;
}

/* Which coordinates of the point that it is taken about a property depends on. */
static bool depends_on(const PropertyUse *use, Coordinate coordinate) {
    Property property = use->property;
    if (!starts_at_origin(property) && !property_is_inertial(property))
        return false;
    RefersTo axis = property_info(property)->refers_to;
    if (!use->about.degrees && (axis == REFERS_TO_Y || property == PROPERTY_XS))
        return coordinate == COORDINATE_X;
    if (!use->about.degrees && (axis == REFERS_TO_X || property == PROPERTY_YS))
        return coordinate == COORDINATE_Y;
    return true;
}

static bool is_from_origin(const PropertyUse *use) {
    return use->about.kind == ABOUT_ORIGIN ||
           (use->about.kind == ABOUT_DEFAULT && starts_at_origin(use->property));
}

static Datum *add_datum(Arena *arena, Datums *datums, const Section *section, ExprPoint form) {
    Point at = section_point(section, form);
    LIST_PUSH(arena, datums->list, (Datum){.form = form, .at = at, .shown = at});
    return &datums->list.items[datums->list.count - 1];
}

/* NULL for the centroid and for the sides of the section, which are named in words. */
static Datum *datum_of_use(Arena *arena, Datums *datums, const Section *section,
                           const PropertyUse *use) {
    const About *about = &use->about;
    if (is_from_origin(use))
        return &datums->list.items[0];
    if (about->kind != ABOUT_POINT && about->kind != ABOUT_PLACE)
        return NULL;
    for (size_t i = 0; i < datums->list.count; i++) {
        Datum *datum = &datums->list.items[i];
        if (datum->place == about->place &&
            (about->place || point_distance(datum->at, section_point(section, about->at)) == 0))
            return datum;
    }
    return add_datum(arena, datums, section, about->at);
}

static bool has_turn(const Expr *const *turns, size_t count, const Expr *degrees) {
    for (size_t i = 0; i < count; i++)
        if (turns[i]->value == degrees->value)
            return true;
    return degrees->value == 0;
}

static void note_use(Arena *arena, Datums *datums, const Section *section, const PropertyUse *use) {
    Datum *datum = datum_of_use(arena, datums, section, use);
    const Expr *degrees = use->about.degrees;
    if (!datum) {
        bool central = use->about.kind == ABOUT_DEFAULT || use->about.kind == ABOUT_CENTROID;
        for (Coordinate c = 0; c < COORDINATE_COUNT && central; c++)
            datums->centroidal[c] |= depends_on(use, c);
        if (central && degrees &&
            !has_turn(datums->centroidal_turns.items, datums->centroidal_turns.count, degrees))
            LIST_PUSH(arena, datums->centroidal_turns, degrees);
        return;
    }
    bool on_named_axis = datum->place && datum->place->degrees;
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
        datum->needed[c] |=
            on_named_axis ? !datum_is_level(datum, coordinate_other(c)) : depends_on(use, c);
    if (degrees && !on_named_axis && !has_turn(datum->turns.items, datum->turns.count, degrees))
        LIST_PUSH(arena, datum->turns, degrees);
    if (!datum->place && (use->property == PROPERTY_IP || use->property == PROPERTY_KP))
        datum->label = rich_math(arena, "P");
}

typedef struct SideAxis {
    AboutKind kind;
    Coordinate coordinate;
    Saying *name;
} SideAxis;

/* NULL unless it is a side of the section. */
static const SideAxis *side_axis(AboutKind kind) {
    static const SideAxis SIDES[] = {{ABOUT_TOP, COORDINATE_Y, say_figure_axis_top},
                                     {ABOUT_BOTTOM, COORDINATE_Y, say_figure_axis_bottom},
                                     {ABOUT_LEFT, COORDINATE_X, say_figure_axis_left},
                                     {ABOUT_RIGHT, COORDINATE_X, say_figure_axis_right}};
    for (size_t i = 0; i < COUNT_OF(SIDES); i++)
        if (SIDES[i].kind == kind)
            return &SIDES[i];
    return NULL;
}

/* An axis along a side is named for it, unless the x or y axis lies there. */
static void add_side(Arena *arena, Datums *datums, const Section *section, const PropertyUse *use) {
    const SideAxis *side = side_axis(use->about.kind);
    if (!side || use->about.degrees)
        return;
    Coordinate c = side->coordinate;
    double at = point_coordinate(section_point(section, use->about.at), c);
    for (size_t i = 0; i < datums->list.count; i++)
        if (datums->list.items[i].axis_labels[c] &&
            fabs(point_coordinate(datums->list.items[i].at, c) - at) <
                SAME_PLACE * box_size(section->lamina.bounds))
            return;
    if (!depends_on(use, c))
        return;
    Datum *datum = add_datum(arena, datums, section, use->about.at);
    datum->side = true;
    datum->axis_labels[c] = side->name(arena);
}

static const Rich *primed(Arena *arena, const char *letter, size_t primes) {
    static const char *const PRIMES[] = {"", "′", "″", "‴"};
    const Rich *base = rich_leaf(arena, RICH_VARIABLE, letter);
    if (primes < COUNT_OF(PRIMES))
        return rich_text(arena, "%r%s", base, PRIMES[primes]);
    return rich_math(arena, "%r_{%d}", base, (int)primes);
}

static void label_datums(Arena *arena, Datums *datums) {
    static const char *const AXES[] = {[COORDINATE_X] = "y", [COORDINATE_Y] = "x"};
    const Datum *origin = &datums->list.items[0];
    size_t primes = 0;
    for (size_t i = 0; i < datums->list.count; i++) {
        Datum *datum = &datums->list.items[i];
        if (datum->place) {
            datum->label = typeset_name(arena, datum->place->name);
            continue;
        }
        for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
            bool own = point_coordinate(datum->at, c) != point_coordinate(origin->at, c);
            if (i == 0 || (datum->needed[c] && own))
                datum->axis_labels[c] = primed(arena, AXES[c], primes);
            datums->list.items[0].needed[c] |= datum->needed[c] && !own;
        }
        if (i == 0)
            datum->label = rich_math(arena, "O");
        else if (datum->label)
            datum->label = primed(arena, "P", primes - 1);
        primes++;
    }
    for (size_t i = 1; i < datums->list.count; i++)
        if (datums->list.items[i].place && !datums->list.items[i].place->degrees &&
            point_distance(datums->list.items[i].at, origin->at) == 0)
            datums->list.items[0].label = NULL;
}

static bool is_drawn_in(const Datum *datum, Coordinate coordinate) {
    return datum->axis_labels[coordinate] || datum->turns.count > 0 ||
           (datum->label && !datum_is_level(datum, coordinate_other(coordinate)));
}

/* If any datum beyond the edge (in the direction of the sign) is far, all are spaced in order. */
static void bring_near(Datums *datums, Coordinate coordinate, double edge, double sign,
                       double size) {
    bool far = false;
    for (size_t i = 0; i < datums->list.count; i++)
        far |= is_drawn_in(&datums->list.items[i], coordinate) &&
               sign * (point_coordinate(datums->list.items[i].at, coordinate) - edge) > FAR * size;
    for (size_t i = 0; i < datums->list.count && far; i++) {
        Datum *datum = &datums->list.items[i];
        double distance = sign * (point_coordinate(datum->at, coordinate) - edge), shown = 0.9;
        if (distance < 0.6 * size)
            continue;
        for (size_t k = 0; k < datums->list.count; k++) {
            double other = sign * (point_coordinate(datums->list.items[k].at, coordinate) - edge);
            shown += other >= 0.6 * size && other < distance ? 0.7 : 0;
        }
        datum->shown = point_on_level(coordinate, edge + sign * shown * size,
                                      point_coordinate(datum->shown, coordinate_other(coordinate)));
    }
}

Datums datums_of(Arena *arena, AskedSection asked) {
    const Section *section = asked.section;
    Datums datums = {0};
    add_datum(arena, &datums, section, (ExprPoint){expr_integer(arena, 0), expr_integer(arena, 0)});
    for (size_t i = 0; i < section->places.count; i++)
        add_datum(arena, &datums, section, section->places.items[i].at)->place =
            &section->places.items[i];
    for (size_t i = 0; i < asked.asked.count; i++)
        note_use(arena, &datums, section, &asked.asked.items[i]);
    for (size_t i = 0; i < asked.required.count; i++)
        note_use(arena, &datums, section, &asked.required.items[i]);
    label_datums(arena, &datums);
    for (size_t i = 0; i < asked.asked.count; i++)
        add_side(arena, &datums, section, &asked.asked.items[i]);
    Box box = section->lamina.bounds;
    bring_near(&datums, COORDINATE_X, box.left, -1, box_size(box));
    bring_near(&datums, COORDINATE_X, box.right, 1, box_size(box));
    bring_near(&datums, COORDINATE_Y, box.bottom, -1, box_size(box));
    bring_near(&datums, COORDINATE_Y, box.top, 1, box_size(box));
    return datums;
}

Point datums_shown(const Datums *datums, Point at) {
    Point shown = at;
    for (size_t i = 0; datums && i < datums->list.count; i++) {
        const Datum *datum = &datums->list.items[i];
        shown.x = datum->at.x == at.x ? datum->shown.x : shown.x;
        shown.y = datum->at.y == at.y ? datum->shown.y : shown.y;
    }
    return shown;
}

bool datum_is_level(const Datum *datum, Coordinate coordinate) {
    return datum->place && datum->place->degrees &&
           point_coordinate(point_at_degrees(datum->place->degrees->value), coordinate) == 0;
}

static void draw_angle(Arena *arena, Point vertex, const Expr *degrees, Figure *figure) {
    static const Typesetting HOW = {.names = NAMES_AS_VALUES, .slashes = true};
    const Rich *label = typeset_measure(arena, expr_magnitude(arena, degrees), "deg", &HOW);
    figure_add_angle(figure, vertex, fmin(degrees->value, 0), fmax(degrees->value, 0), label);
}

void datum_draw_turn(Arena *arena, Point through, const Expr *degrees, Figure *figure) {
    figure_add_axis(figure, through, degrees->value, STROKE_THIN, rich_math(arena, "u"), false);
    figure_add_axis(figure, through, degrees->value + 90, STROKE_THIN, rich_math(arena, "v"),
                    false);
    draw_angle(arena, through, degrees, figure);
}

void datum_draw(Arena *arena, const Datum *datum, Figure *figure) {
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
        if (datum->axis_labels[c])
            figure_add_axis(figure, datum->shown, level_degrees(c),
                            datum->side ? STROKE_CENTRE_LINE : STROKE_THIN, datum->axis_labels[c],
                            false);
    for (size_t i = 0; i < datum->turns.count; i++)
        datum_draw_turn(arena, datum->shown, datum->turns.items[i], figure);
    const Expr *degrees = datum->place ? datum->place->degrees : NULL;
    if (degrees) {
        figure_add_axis(figure, datum->shown, degrees->value, STROKE_CENTRE_LINE, datum->label,
                        true);
        if (!datum_is_level(datum, COORDINATE_X) && !datum_is_level(datum, COORDINATE_Y))
            draw_angle(arena, datum->shown, degrees, figure);
    } else if (datum->label && datum->axis_labels[0] && datum->axis_labels[1]) {
        figure_add_origin(figure, datum->shown, datum->label);
    } else if (datum->label) {
        figure_add_point(figure, datum->shown, MARKER_DOT, datum->label, SIDE_ANY);
    }
}
