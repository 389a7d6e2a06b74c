#include "solution/question/axes.h"

#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "solution/working/worked_value.h"

#include <math.h>

typedef struct SideWords {
    Saying *mark, *point, *line;
    SayingOfOne *edge;
} SideWords;

static const SideWords SIDES[] = {
    [ABOUT_TOP] = {say_mark_top, say_the_top_point, say_the_top_line, say_the_top_edge},
    [ABOUT_BOTTOM] = {say_mark_bottom, say_the_bottom_point, say_the_bottom_line,
                      say_the_bottom_edge},
    [ABOUT_LEFT] = {say_mark_left, say_the_left_point, say_the_left_line, say_the_left_edge},
    [ABOUT_RIGHT] = {say_mark_right, say_the_right_point, say_the_right_line, say_the_right_edge},
};

static bool about_is_side(AboutKind kind) {
    return kind == ABOUT_TOP || kind == ABOUT_BOTTOM || kind == ABOUT_LEFT || kind == ABOUT_RIGHT;
}

About about_resolved(Arena *arena, Property property, const About *about) {
    About resolved = *about;
    const PropertyInfo *info = property_info(property);
    const bool is_polar = property == PROPERTY_IP || property == PROPERTY_KP;
    if (resolved.degrees && (value_is_zero(arena, resolved.degrees) || is_polar))
        resolved.degrees = NULL;
    const bool beside = about->kind == ABOUT_LEFT || about->kind == ABOUT_RIGHT;
    const bool over = about->kind == ABOUT_TOP || about->kind == ABOUT_BOTTOM;
    const bool through_centroid =
        !resolved.degrees &&
        ((info->refers_to == REFERS_TO_X && beside) || (info->refers_to == REFERS_TO_Y && over));
    if (about->kind == ABOUT_DEFAULT &&
        (info->family == FAMILY_CENTROID || info->family == FAMILY_FIRST_MOMENT)) {
        resolved.kind = ABOUT_ORIGIN;
        resolved.at = (ExprPoint){expr_integer(arena, 0), expr_integer(arena, 0)};
    } else if (about->kind == ABOUT_DEFAULT || property_is_modulus(property) ||
               property_needs_torsion(property) || through_centroid) {
        resolved.kind = ABOUT_CENTROID;
    }
    if (resolved.kind == ABOUT_CENTROID)
        resolved.place = NULL;
    return resolved;
}

bool about_is_square(const About *about) {
    return remainder(about->degrees->value, 90) == 0 && !expr_has(about->degrees, EXPR_HAS_SYMBOL);
}

/* Whether the axes that matter are the section's own x and y. */
static bool is_at_origin(Arena *arena, RefersTo refers, const About *about) {
    if (about->kind == ABOUT_CENTROID || about->kind == ABOUT_PLACE)
        return false;
    const bool x_matters = about->degrees || refers != REFERS_TO_X;
    const bool y_matters = about->degrees || refers != REFERS_TO_Y;
    return (!x_matters || value_is_zero(arena, about->at.x)) &&
           (!y_matters || value_is_zero(arena, about->at.y));
}

static bool same_point(ExprPoint a, ExprPoint b) {
    return a.x->value == b.x->value && a.y->value == b.y->value;
}

/* The place of a point among the distinct unnamed ones that the answers ask about, from 1. */
static int point_number(const Naming *naming, const About *about) {
    LIST(ExprPoint) seen = {0};
    for (size_t i = 0; i < naming->problem->answers.count; i++) {
        const About *other = &naming->problem->answers.items[i].about;
        if (other->kind != ABOUT_POINT || is_at_origin(naming->arena, REFERS_TO_POLE, other))
            continue;
        if (same_point(other->at, about->at))
            break;
        size_t at = 0;
        while (at < seen.count && !same_point(seen.items[at], other->at))
            at++;
        if (at == seen.count)
            LIST_PUSH(naming->arena, seen, other->at);
    }
    return (int)seen.count + 1;
}

static const Rich *primed(Arena *arena, const Rich *letter, int number) {
    if (number > 3)
        return rich_math(arena, "%r_{%d}", letter, number);
    return rich_math(arena, number == 1 ? "%r'" : number == 2 ? "%r''" : "%r'''", letter);
}

static const Rich *point_letter(const Naming *naming, const About *about) {
    const int number = point_number(naming, about);
    const Rich *letter = rich_math(naming->arena, "P");
    return number == 1 ? letter : primed(naming->arena, letter, number - 1);
}

static bool is_named(const About *about) {
    return about->kind == ABOUT_PLACE && about->place;
}

static bool is_along_named_axis(RefersTo refers, const About *about) {
    if (!is_named(about) || !about->place->degrees)
        return false;
    const double turn = (about->degrees ? about->degrees->value : 0) + (refers == REFERS_TO_Y) * 90;
    return (refers == REFERS_TO_X || refers == REFERS_TO_Y) &&
           remainder(turn - about->place->degrees->value, 180) == 0;
}

const Rich *axis_letter(const Naming *naming, RefersTo refers, const About *about, bool second) {
    Arena *arena = naming->arena;
    if (about->degrees)
        return rich_math(arena, second ? "v" : "u");
    const Rich *letter = rich_math(arena, second ? "y" : "x");
    if (about->kind == ABOUT_POINT && !is_at_origin(arena, refers, about))
        return primed(arena, letter, point_number(naming, about));
    return letter;
}

const Rich *place_mark(const Naming *naming, RefersTo refers, const About *about) {
    if (about->kind == ABOUT_CENTROID || is_at_origin(naming->arena, refers, about))
        return NULL;
    if (is_named(about))
        return typeset_name(naming->arena, about->place->name);
    if (about_is_side(about->kind))
        return SIDES[about->kind].mark(naming->arena);
    return refers == REFERS_TO_POLE || about->degrees ? point_letter(naming, about) : NULL;
}

const Rich *join_marks(Arena *arena, const Rich *first, const Rich *second) {
    if (!first || !second)
        return first ? first : second;
    return rich_text(arena, "%r,%r", first, second);
}

const Rich *axes_mark(const Naming *naming, RefersTo refers, const About *about) {
    Arena *arena = naming->arena;
    const Rich *place = place_mark(naming, refers, about);
    if (is_along_named_axis(refers, about) ||
        (place && about_is_side(about->kind) && !about->degrees && refers != REFERS_TO_BOTH))
        return place;
    const Rich *x = refers == REFERS_TO_Y ? NULL : axis_letter(naming, refers, about, false);
    const Rich *y = refers == REFERS_TO_X ? NULL : axis_letter(naming, refers, about, true);
    return join_marks(arena, rich_math(arena, "%r%r", x, y), place);
}

static const Rich *length_words(const Naming *naming, const Expr *length) {
    return typeset_measure(naming->arena, length,
                           length->value == 0 ? "" : naming->problem->units.length->name,
                           &(Typesetting){.figures = naming->style.figures, .slashes = true});
}

static const Rich *pole_words(const Naming *naming, const About *about) {
    Arena *arena = naming->arena;
    if (about->kind == ABOUT_CENTROID)
        return say_the_centroid(arena);
    if (is_named(about) && !about->place->degrees)
        return say_the_named_point(arena, typeset_name(arena, about->place->name));
    if (is_at_origin(arena, REFERS_TO_POLE, about))
        return say_the_origin(arena);
    if (about_is_side(about->kind))
        return SIDES[about->kind].point(arena);
    const Rich *x = length_words(naming, about->at.x), *y = length_words(naming, about->at.y);
    if (is_named(about))
        return say_the_point_of_axis(arena, x, y, typeset_name(arena, about->place->name));
    return say_the_point_at(arena, point_letter(naming, about), x, y);
}

static const Rich *axis_words(const Naming *naming, RefersTo refers, const About *about) {
    Arena *arena = naming->arena;
    const bool vertical = refers == REFERS_TO_Y;
    const bool at_origin = is_at_origin(arena, refers, about);
    const Rich *letter = axis_letter(naming, refers, about, vertical);
    if (about->kind == ABOUT_CENTROID)
        return say_the_centroidal_axis(arena, letter);
    if (about_is_side(about->kind))
        return at_origin ? SIDES[about->kind].edge(arena, letter) : SIDES[about->kind].line(arena);
    if (at_origin)
        return say_the_axis(arena, letter);
    if (is_named(about))
        return (vertical ? say_the_vertical_axis_through
                         : say_the_horizontal_axis_through)(arena, pole_words(naming, about));
    return say_the_axis_on_line(
        arena, letter,
        rich_statement(arena, rich_math(arena, vertical ? "x" : "y"),
                       length_words(naming, vertical ? about->at.x : about->at.y)));
}

static const Rich *axes_words(const Naming *naming, const About *about) {
    Arena *arena = naming->arena;
    const Rich *x = axis_letter(naming, REFERS_TO_BOTH, about, false);
    const Rich *y = axis_letter(naming, REFERS_TO_BOTH, about, true);
    if (about->kind == ABOUT_CENTROID)
        return say_the_centroidal_axes(arena, x, y);
    if (is_at_origin(arena, REFERS_TO_BOTH, about))
        return say_the_axes(arena, x, y);
    return say_the_axes_through(arena, x, y, pole_words(naming, about));
}

static const Rich *turned_words(const Naming *naming, RefersTo refers, const About *about) {
    Arena *arena = naming->arena;
    const Rich *angle = typeset_quantity(
        arena, typeset_number(arena, fabs(about->degrees->value), naming->style.figures + 2),
        "deg");
    const Rich *pole = pole_words(naming, about);
    const bool clockwise = about->degrees->value < 0;
    if (refers == REFERS_TO_BOTH)
        return (clockwise ? say_the_axes_turned_clockwise
                          : say_the_axes_turned_counter_clockwise)(arena, pole, angle);
    const Rich *letter = axis_letter(naming, refers, about, refers == REFERS_TO_Y);
    const Rich *from = rich_math(arena, refers == REFERS_TO_Y ? "y" : "x");
    return (clockwise ? say_the_axis_turned_clockwise
                      : say_the_axis_turned_counter_clockwise)(arena, letter, pole, angle, from);
}

const Rich *about_words(const Naming *naming, Property property, const About *about) {
    Arena *arena = naming->arena;
    const About resolved = about_resolved(arena, property, about);
    const RefersTo refers = property_info(property)->refers_to;
    if (refers == REFERS_TO_NONE)
        return NULL;
    if (refers == REFERS_TO_POLE)
        return pole_words(naming, &resolved);
    if (is_along_named_axis(refers, &resolved))
        return say_the_named_axis(arena, typeset_name(arena, resolved.place->name));
    if (resolved.degrees)
        return turned_words(naming, refers, &resolved);
    return refers == REFERS_TO_BOTH ? axes_words(naming, &resolved)
                                    : axis_words(naming, refers, &resolved);
}
