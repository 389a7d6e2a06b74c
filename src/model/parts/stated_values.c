#include "model/parts/stated_values.h"

#include "base/number.h"
#include "base/text.h"
#include "model/section/profile_row.h"

#include <string.h>

/* Published values are within this share of their outlines'; a slip of the pen is not. */
static const double USUAL_DIFFERENCE = 0.05;
/* Two of an outline's own values are equal within this share. */
static const double SAME_WITHIN = 1e-9;
/* In m/s². With it a weight in lb/ft is the same number as a mass. */
static const double STANDARD_GRAVITY = 9.80665;

static const struct {
    const char *key;
    Property property;
} KEYS[] = {{"A", PROPERTY_A},   {"Ix", PROPERTY_IX}, {"Iy", PROPERTY_IY},    {"Ixy", PROPERTY_IXY},
            {"ex", PROPERTY_CX}, {"ey", PROPERTY_CY}, {"mass", PROPERTY_MASS}};

bool check_stated_keys(const Statement *statement, Error *error) {
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Argument *argument = &statement->arguments.items[i];
        Property property = PROPERTY_A;
        if (!argument->key || text_lists(STATED_KEYS, argument->key) ||
            !property_find(argument->key, &property))
            continue;
        fail(error, argument->key_span, "%s takes no %s=", statement->name, argument->key);
        return error_hint(error, property_info(property)->family == FAMILY_CENTROID
                                     ? "write ex= for the centroid's distance from the left edge, "
                                       "and ey= for that from the nearer of top and bottom"
                                     : "a table's A, Ix, Iy, Ixy, ex, ey and mass can be given, "
                                       "and the other properties are worked out");
    }
    return true;
}

static bool is_same(double a, double b) {
    return fabs(a - b) <= SAME_WITHIN * fmax(fabs(a), fabs(b));
}

/* The outline of a piece whose centroid is at its origin. */
static Box bounds_of(const Piece *piece) {
    const Box box = region_bounds(piece->region);
    return (Box){.left = box.left + piece->base.x,
                 .right = box.right + piece->base.x,
                 .bottom = box.bottom + piece->base.y,
                 .top = box.top + piece->base.y};
}

/* How far its centroid must move to lie where the record states. */
static Point centroid_shift(const Piece *piece, double ex, double ey) {
    const Box box = bounds_of(piece);
    const double to_y = box.top < -box.bottom ? box.top - ey : box.bottom + ey;
    return (Point){ex > 0 ? box.left + ex : 0, ey > 0 ? to_y : 0};
}

void piece_take_profile_values(Arena *arena, const Unit *unit, Piece *piece) {
    const Profile *profile = piece->profile;
    double stated[PROPERTY_COUNT] = {0};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        const Property property = KEYS[i].property;
        if (profile_record(profile)->stated[property] == 0 || property == PROPERTY_MASS)
            continue;
        stated[property] = number_without_noise(profile_record(profile)->stated[property] *
                                                property_factor(property, profile->unit, unit));
        piece->stated = true;
        piece->has_formulas = false;
    }
    AreaValues *own = &piece->own;
    const struct {
        Property property;
        const Expr **value;
    } values[] = {{PROPERTY_A, &own->area},
                  {PROPERTY_IX, &own->ix},
                  {PROPERTY_IY, &own->iy},
                  {PROPERTY_IXY, &own->ixy}};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        if (stated[values[i].property] > 0)
            *values[i].value = expr_tabulated(
                arena, copysign(stated[values[i].property], (*values[i].value)->value));
    if (stated[PROPERTY_CX] > 0 || stated[PROPERTY_CY] > 0) {
        const Point shift = centroid_shift(piece, stated[PROPERTY_CX], stated[PROPERTY_CY]);
        const ExprPoint back = {expr_inexact(arena, -shift.x), expr_inexact(arena, -shift.y)};
        piece_shift(arena, piece, back, piece->base);
        piece->inner_origin = expr_point_subtract(arena, piece->inner_origin, back);
    }
    const double metres = unit->scale / 1000;
    if (profile->mass > 0)
        piece->density = profile->mass / (own->area->value * metres * metres);
}

/* One line's values, in the block's units and with no signs. */
typedef struct Stating {
    const Assembly *assembly;
    const Statement *statement;
    const Piece *piece;
    double outline[PROPERTY_COUNT], stated[PROPERTY_COUNT];
    bool by_symmetry[PROPERTY_COUNT]; /* the outline leaves no doubt of it */
    Span spans[PROPERTY_COUNT];
} Stating;

static void measure_outline(Stating *stating) {
    const Piece *piece = stating->piece;
    const Unit *unit = stating->assembly->scope.units.length;
    const Box box = bounds_of(piece);
    double *outline = stating->outline;
    outline[PROPERTY_A] = piece->own.area->value;
    outline[PROPERTY_IX] = piece->own.ix->value;
    outline[PROPERTY_IY] = piece->own.iy->value;
    outline[PROPERTY_IXY] = fabs(piece->own.ixy->value);
    outline[PROPERTY_CX] = -box.left;
    outline[PROPERTY_CY] = fmin(box.top, -box.bottom);
    outline[PROPERTY_MASS] = (piece->density > 0 ? piece->density : STEEL_DENSITY) *
                             outline[PROPERTY_A] * pow(unit->scale / 1000, 2) *
                             property_factor(PROPERTY_MASS, units_default().length, unit);
    stating->by_symmetry[PROPERTY_IXY] =
        outline[PROPERTY_IXY] <= SAME_WITHIN * outline[PROPERTY_IX];
    stating->by_symmetry[PROPERTY_CX] = is_same(-box.left, box.right);
    stating->by_symmetry[PROPERTY_CY] = is_same(-box.bottom, box.top);
}

static bool take_published(Stating *stating, const Argument *argument, Error *error) {
    static const char *const SOURCES[] = {"table"};
    const Profile *profile = stating->piece->profile;
    size_t source = 0;
    if (!argument_choose(argument, "values", SOURCES, COUNT_OF(SOURCES), &source, error))
        return false;
    bool any = false;
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        const Property property = KEYS[i].property;
        const double published = profile_record(profile)->published[property];
        if (isnan(published) || stating->by_symmetry[property])
            continue;
        stating->stated[property] =
            fabs(published) *
            property_factor(property, profile->unit, stating->assembly->scope.units.length);
        stating->spans[property] = argument->span;
        any = true;
    }
    if (any)
        return true;
    fail(error, argument->span, "no table of yours gives the area or second moments of %s",
         profile->designation);
    return error_hint(error, "import a table that does, or write them here as A=, Ix= and Iy=");
}

/* Tables give a mass or a weight per length. */
static bool read_mass(const Scope *scope, const Argument *argument, double *mass, Error *error) {
    Quantity bound = {0};
    Quantity of_mass = {0};
    Quantity of_weight = {0};
    if (!expr_bind(scope, argument->value, &bound, error) ||
        !units_read(scope->arena, "kg/m", scope->units, &of_mass, error) ||
        !units_read(scope->arena, "N/m", scope->units, &of_weight, error))
        return false;
    const double factor =
        property_factor(PROPERTY_MASS, units_default().length, scope->units.length);
    if (dimension_equal(bound.dimension, of_mass.dimension))
        *mass = factor * bound.expr->value / of_mass.expr->value;
    else if (dimension_equal(bound.dimension, of_weight.dimension))
        *mass = factor * bound.expr->value / of_weight.expr->value / STANDARD_GRAVITY;
    else if (bound.bare || bound.loose)
        *mass = bound.expr->value;
    else
        return fail(error, argument->span, "mass is a mass per length") ||
               error_hint(error, "write it as 42.2 kg/m or 53 lb/ft");
    return true;
}

static bool read_value(Stating *stating, const Argument *argument, Property property,
                       Error *error) {
    const Scope *scope = &stating->assembly->scope;
    double value = 0;
    if (property == PROPERTY_MASS) {
        if (!read_mass(scope, argument, &value, error))
            return false;
    } else {
        const Expr *bound = expr_bind_as(scope, argument->value, property_info(property)->dimension,
                                         argument->key, error);
        if (!bound)
            return false;
        if (expr_has(bound, EXPR_HAS_SYMBOL))
            return fail(error, argument->span, "a table's %s is a number, not a symbol",
                        argument->key);
        value = property == PROPERTY_IXY ? fabs(bound->value) : bound->value;
    }
    if (stating->by_symmetry[property]) {
        const double expected = property == PROPERTY_IXY ? 0 : stating->outline[property];
        return fabs(value - expected) <= USUAL_DIFFERENCE * expected ||
               fail(error, argument->span, "%s of %s is %s by symmetry", argument->key,
                    stating->piece->title, number_general(expected, 4).text) ||
               error_hint(error, "leave %s= out", argument->key);
    }
    if (!(value > 0))
        return fail(error, argument->span, "%s must be positive", argument->key);
    stating->stated[property] = value;
    stating->spans[property] = argument->span;
    return true;
}

/* A table gives one value for both axes of an equal angle or a tube. */
static void share_between_axes(Stating *stating, Property x, Property y) {
    double *stated = stating->stated;
    if (is_same(stating->outline[x], stating->outline[y]) && (stated[x] == 0 || stated[y] == 0))
        stated[x] = stated[y] = stated[x] + stated[y];
}

static bool is_usual(double stated, double outline) {
    return fabs(stated - outline) <= USUAL_DIFFERENCE * outline;
}

/* What would make the value right, to end a warning with. */
static const char *likely_slip(const Stating *stating, Property property) {
    static const char *const UNITS[] = {"mm", "cm", "in"};
    Arena *arena = stating->assembly->builder.arena;
    const double stated = stating->stated[property];
    for (size_t i = 0; i < COUNT_OF(UNITS); i++) {
        const Unit *unit = unit_find(UNITS[i]);
        const double factor =
            property_factor(property, unit, stating->assembly->scope.units.length);
        if (is_usual(stated * factor, stating->outline[property]))
            return arena_printf(arena, "if it is in %s, write that after it",
                                property_unit(arena, property, unit));
    }
    if ((property == PROPERTY_IX && is_usual(stated, stating->outline[PROPERTY_IY])) ||
        (property == PROPERTY_IY && is_usual(stated, stating->outline[PROPERTY_IX])))
        return "it fits the other axis: x is level and y upright, before any rotate=";
    return "check it against the table";
}

static void warn_of_slips(const Stating *stating) {
    const Builder *builder = &stating->assembly->builder;
    for (size_t i = 0; builder->notices && i < COUNT_OF(KEYS); i++) {
        const Property property = KEYS[i].property;
        const double stated = stating->stated[property];
        /* A nominal mass may count a thicker wall than the outline has, so it gets more room. */
        const double outline = stating->outline[property];
        const bool is_heavy_wall = property == PROPERTY_MASS && stated > outline &&
                                   is_usual((stated + outline) / 2, outline);
        if (stated == 0 || is_usual(stated, outline) || is_heavy_wall)
            continue;
        const char *unit =
            property_unit(builder->arena, property, stating->assembly->scope.units.length);
        notice_add(builder->arena, builder->notices, NOTICE_WARNING, stating->spans[property],
                   "%s is given as %s %s, but the outline of %s has %s %s; %s", KEYS[i].key,
                   number_general(stated, 6).text, unit, stating->piece->title,
                   number_general(outline, 4).text, unit, likely_slip(stating, property));
    }
}

static double value_taken(const Stating *stating, Property property) {
    return stating->stated[property] > 0 ? stating->stated[property] : stating->outline[property];
}

static bool check_possible(const Stating *stating, Error *error) {
    const Box box = bounds_of(stating->piece);
    const bool too_far_x = stating->stated[PROPERTY_CX] >= box.right - box.left;
    if (too_far_x || stating->stated[PROPERTY_CY] >= box.top - box.bottom) {
        const Property property = too_far_x ? PROPERTY_CX : PROPERTY_CY;
        fail(error, stating->spans[property], "this puts the centroid outside %s",
             stating->piece->title);
        return error_hint(error, "%s", likely_slip(stating, property));
    }
    if (pow(value_taken(stating, PROPERTY_IXY), 2) <
        value_taken(stating, PROPERTY_IX) * value_taken(stating, PROPERTY_IY))
        return true;
    fail(error, stating->statement->span, "no area has these values: Ixy² must be less than Ix Iy");
    return error_hint(error, "check them, and their units, against the table");
}

/* The record of the line's profile with the line's values. */
static bool read_line(Stating *stating, ProfileRecord *record, Error *error) {
    const Statement *statement = stating->statement;
    const Unit *unit = stating->assembly->scope.units.length;
    measure_outline(stating);
    for (size_t a = 0; a < statement->arguments.count; a++)
        if (statement->arguments.items[a].key &&
            text_same_word(statement->arguments.items[a].key, "values") &&
            !take_published(stating, &statement->arguments.items[a], error))
            return false;
    for (size_t a = 0; a < statement->arguments.count; a++) {
        const Argument *argument = &statement->arguments.items[a];
        for (size_t i = 0; argument->key && i < COUNT_OF(KEYS); i++)
            if (text_same_word(argument->key, KEYS[i].key) &&
                !read_value(stating, argument, KEYS[i].property, error))
                return false;
    }
    warn_of_slips(stating);
    share_between_axes(stating, PROPERTY_IX, PROPERTY_IY);
    share_between_axes(stating, PROPERTY_CX, PROPERTY_CY);
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        record->stated[KEYS[i].property] =
            stating->stated[KEYS[i].property] *
            property_factor(KEYS[i].property, unit, record->profile.unit);
    if (stating->stated[PROPERTY_MASS] > 0)
        record->profile.mass = stating->stated[PROPERTY_MASS] *
                               property_factor(PROPERTY_MASS, unit, units_default().length);
    return check_possible(stating, error);
}

static const Part *first_of_profile(const Section *section, const Profile *profile) {
    for (size_t i = 0; i < section->parts.count; i++) {
        const Piece *piece = &section->parts.items[i].piece;
        if (piece->kind == PIECE_PROFILE &&
            strcmp(piece->profile->designation, profile->designation) == 0)
            return &section->parts.items[i];
    }
    return NULL;
}

static bool state_the_same(const ProfileRecord *a, const ProfileRecord *b) {
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        if (!is_same(a->stated[KEYS[i].property], b->stated[KEYS[i].property]))
            return false;
    return true;
}

bool piece_read_stated_values(const Assembly *assembly, const Statement *statement, Piece *piece,
                              Error *error) {
    Arena *arena = assembly->builder.arena;
    const Part *first = first_of_profile(assembly->draft, piece->profile);
    bool states = false;
    for (size_t i = 0; i < statement->arguments.count; i++)
        states |= statement->arguments.items[i].key &&
                  text_lists(STATED_KEYS, statement->arguments.items[i].key);
    if (states) {
        ProfileRecord *record =
            arena_copy(arena, profile_record(piece->profile), 1, sizeof *record);
        if (!read_line(&(Stating){assembly, statement, .piece = piece}, record, error))
            return false;
        if (first && !state_the_same(record, profile_record(first->piece.profile))) {
            fail(error, statement->name_span, "%s has other values on line %d", piece->title,
                 span_line(first->statement->span));
            return error_hint(error, "give them on that line alone: they hold for each %s",
                              piece->title);
        }
        piece->profile = &record->profile;
    } else if (first) {
        piece->profile = first->piece.profile;
    }
    piece_take_profile_values(arena, assembly->scope.units.length, piece);
    return true;
}

/* Integrals about one point. */
typedef struct Sums {
    double area;
    Point first;
    Inertia second;
} Sums;

static void add_moments(Sums *sums, Moments moments, Point about, double sign) {
    const Inertia inertia = moments_about(moments, about, 0);
    const Point arm = point_subtract(moments.centroid, about);
    sums->area += sign * moments.area;
    sums->first = point_add(sums->first, point_scale(arm, sign * moments.area));
    sums->second.ix += sign * inertia.ix;
    sums->second.iy += sign * inertia.iy;
    sums->second.ixy += sign * inertia.ixy;
}

static Moments moments_of_sums(Sums sums, Point about) {
    const Point arm = point_scale(sums.first, 1 / sums.area);
    return (Moments){sums.area, point_add(about, arm),
                     (Inertia){sums.second.ix - sums.first.y * arm.y,
                               sums.second.iy - sums.first.x * arm.x,
                               sums.second.ixy - sums.first.x * arm.y}};
}

static double largest_difference(Moments stated, Moments outline) {
    return fmax(fabs(stated.area / outline.area - 1),
                fmax(fabs(stated.central.ix / outline.central.ix - 1),
                     fabs(stated.central.iy / outline.central.iy - 1)));
}

/* A small difference in the whole profile is a large one in the little that cuts leave of it. */
static bool check_what_is_left(const Builder *builder, const Section *section, Moments outline,
                               double usual, Error *error) {
    const Moments stated = section->lamina.moments;
    const Part *cut = NULL;
    for (size_t i = 0; i < section->parts.count; i++)
        cut = section->parts.items[i].cut ? &section->parts.items[i] : cut;
    if (!cut)
        return true;
    const Inertia inertia = stated.central;
    if (!(stated.area > 0 && inertia.ix > 0 && inertia.ix * inertia.iy > pow(inertia.ixy, 2)))
        return fail(error, cut->statement->span,
                    "the cuts take more than the table's values hold") ||
               error_hint(error,
                          "take the values off the add line, so that the outline's are used");
    const double difference = largest_difference(stated, outline);
    if (builder->notices && difference > USUAL_DIFFERENCE + usual)
        notice_add(builder->arena, builder->notices, NOTICE_WARNING, cut->statement->span,
                   "the table's values are of the whole profile, and what the cuts leave of them "
                   "is %s %% off the outline's; take them off the add line",
                   number_general(100 * difference, 2).text);
    return true;
}

bool section_take_stated_values(const Builder *builder, Section *section, Error *error) {
    const Moments outline = section->lamina.moments;
    Sums sums = {outline.area, .second = outline.central};
    double usual = 0;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        const AreaValues *placed = &part->piece.placed;
        if (!part->piece.stated || part->effect == EFFECT_NONE)
            continue;
        if (part->effect != EFFECT_WHOLE) {
            fail(error, part->statement->span,
                 "a table's values are of the whole of %s, but only some of it counts here",
                 part->piece.title);
            return error_hint(error, "%s, or take the values off the line",
                              part->cut ? "move it inside the material"
                                        : "move it clear of the earlier parts, add it before them");
        }
        const Moments own = region_moments(part->piece.region);
        const Moments stated = {placed->area->value,
                                expr_point_from(builder->arena, (ExprPoint){placed->cx, placed->cy},
                                                section->lamina.origin),
                                {placed->ix->value, placed->iy->value, placed->ixy->value}};
        add_moments(&sums, stated, outline.centroid, part->cut ? -1 : 1);
        add_moments(&sums, own, outline.centroid, part->cut ? 1 : -1);
        usual = fmax(usual, largest_difference(stated, own));
        section->stated = true;
    }
    if (!section->stated)
        return true;
    section->lamina.moments = moments_of_sums(sums, outline.centroid);
    return check_what_is_left(builder, section, outline, usual, error);
}
