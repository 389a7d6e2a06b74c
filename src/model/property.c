#include "model/property.h"

#include <string.h>

/* Relative to the section's size, below which a value is rounding about zero. */
static const double NOISE = 1e-13;
/* The share of the larger second moment below which the smaller starts to lose digits. */
static const double SLENDER = 1e-4;
static const double KG_PER_M_IN_LB_PER_FT = 0.45359237 / 0.3048;

static const PropertyInfo PROPERTIES[PROPERTY_COUNT] = {
    [PROPERTY_A] = {"A", "area", 2},
    [PROPERTY_PERIMETER] = {"perimeter", "perimeter", 1},
    [PROPERTY_MASS] = {"mass", "mass per length", 0},
    [PROPERTY_WIDTH] = {"width", "overall width", 1},
    [PROPERTY_DEPTH] = {"depth", "overall depth", 1},
    [PROPERTY_CX] = {"cx", "centroid, x", 1},
    [PROPERTY_CY] = {"cy", "centroid, y", 1},
    [PROPERTY_QX] = {"Qx", "first moment of area about x", 3},
    [PROPERTY_QY] = {"Qy", "first moment of area about y", 3},
    [PROPERTY_IX] = {"Ix", "second moment of area about x", 4},
    [PROPERTY_IY] = {"Iy", "second moment of area about y", 4},
    [PROPERTY_IXY] = {"Ixy", "product of inertia", 4},
    [PROPERTY_IP] = {"Ip", "polar moment of area", 4},
    [PROPERTY_KX] = {"kx", "radius of gyration about x", 1},
    [PROPERTY_KY] = {"ky", "radius of gyration about y", 1},
    [PROPERTY_KP] = {"kp", "polar radius of gyration", 1},
    [PROPERTY_I1] = {"I1", "major principal moment", 4},
    [PROPERTY_I2] = {"I2", "minor principal moment", 4},
    [PROPERTY_K1] = {"k1", "major radius of gyration", 1},
    [PROPERTY_K2] = {"k2", "minor radius of gyration", 1},
    [PROPERTY_THETA] = {"theta", "angle from x to the major axis", 0},
    [PROPERTY_WEL_X] = {"Wel_x", "elastic modulus about x", 3},
    [PROPERTY_WEL_Y] = {"Wel_y", "elastic modulus about y", 3},
    [PROPERTY_WEL_TOP] = {"Wel_top", "elastic modulus, top fibre", 3},
    [PROPERTY_WEL_BOTTOM] = {"Wel_bottom", "elastic modulus, bottom fibre", 3},
    [PROPERTY_WEL_LEFT] = {"Wel_left", "elastic modulus, left fibre", 3},
    [PROPERTY_WEL_RIGHT] = {"Wel_right", "elastic modulus, right fibre", 3},
    [PROPERTY_WPL_X] = {"Wpl_x", "plastic modulus about x", 3},
    [PROPERTY_WPL_Y] = {"Wpl_y", "plastic modulus about y", 3},
    [PROPERTY_J] = {"J", "torsion constant", 4},
    [PROPERTY_CW] = {"Cw", "warping constant", 6},
    [PROPERTY_XS] = {"xs", "shear centre, x", 1},
    [PROPERTY_YS] = {"ys", "shear centre, y", 1},
};

/* Iz is not here: it is the polar moment in statics books and the weak axis in European tables. */
static const struct {
    const char *name;
    Property property;
} ALIASES[] = {{"rx", PROPERTY_KX},
               {"ry", PROPERTY_KY},
               {"rp", PROPERTY_KP},
               {"r1", PROPERTY_K1},
               {"r2", PROPERTY_K2}};

const PropertyInfo *property_info(Property property) {
    return &PROPERTIES[property];
}

bool property_find(const char *name, Property *property) {
    for (*property = 0; *property < PROPERTY_COUNT; ++*property)
        if (strcmp(name, PROPERTIES[*property].name) == 0)
            return true;
    for (size_t i = 0; i < COUNT_OF(ALIASES); i++) {
        *property = ALIASES[i].property;
        if (strcmp(name, ALIASES[i].name) == 0)
            return true;
    }
    return false;
}

void property_list_names(Arena *arena, StringList *names) {
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        LIST_PUSH(arena, *names, PROPERTIES[property].name);
}

bool property_needs_torsion(Property property) {
    return property >= PROPERTY_J;
}

const char *property_unit(Arena *arena, Property property, const Unit *length) {
    if (property == PROPERTY_MASS)
        return unit_is_imperial(length) ? "lb/ft" : "kg/m";
    if (property == PROPERTY_THETA)
        return "deg";
    const int power = PROPERTIES[property].length_power;
    return power == 1 ? length->name : arena_printf(arena, "%s%d", length->name, power);
}

static double mass_unit(const Unit *length) {
    return unit_is_imperial(length) ? KG_PER_M_IN_LB_PER_FT : 1;
}

double property_factor(Property property, const Unit *from, const Unit *to) {
    if (property == PROPERTY_MASS)
        return mass_unit(from) / mass_unit(to);
    return pow(from->scale / to->scale, PROPERTIES[property].length_power);
}

Body body_of(Region region, Point origin, const Unit *unit) {
    return (Body){region, origin,       region_moments(region), region_bounds(region),
                  unit,   STEEL_DENSITY};
}

static double unless_noise(double value, double size) {
    return fabs(value) <= NOISE * size ? 0 : value;
}

/* The point's coordinates along the axes, measured from their point or the section's origin. */
static Point along_axes(const Body *body, Axes axes, Point point) {
    const Point offset =
        axes.has_point ? point_subtract(point, axes.point) : point_add(point, body->origin);
    const Point direction = point_at_degrees(axes.degrees);
    const double size = box_size(body->bounds);
    return (Point){unless_noise(point_dot(direction, offset), size),
                   unless_noise(point_cross(direction, offset), size)};
}

/* The body as it is seen from axes turned by that angle. */
static Body turned_body(Arena *arena, const Body *body, double degrees) {
    if (degrees == 0)
        return *body;
    const Point x_axis = point_at_degrees(-degrees);
    const Transform turn = {x_axis, point_left(x_axis), {0, 0}};
    return body_of(region_transform(arena, body->region, turn), body->origin, body->unit);
}

/* The second moments along the axes, from the turned outline: turning the moments themselves would
 * lose the small one of a slender section. */
static Inertia inertia_along(const Body *body, Axes axes) {
    Arena scratch = {0};
    const Moments moments = turned_body(&scratch, body, axes.degrees).moments;
    arena_free(&scratch);
    const Point direction = point_at_degrees(axes.degrees);
    const Point point = {point_dot(direction, axes.point), point_cross(direction, axes.point)};
    return moments_about(moments, axes.has_point ? point : moments.centroid, 0);
}

static void fill_moments(const Body *body, Axes axes, double values[PROPERTY_COUNT]) {
    const double area = body->moments.area;
    const Point centroid = along_axes(body, axes, body->moments.centroid);
    Inertia inertia = moments_about(
        body->moments, axes.has_point ? axes.point : body->moments.centroid, axes.degrees);
    if (axes.degrees != 0 && fmin(inertia.ix, inertia.iy) < SLENDER * fmax(inertia.ix, inertia.iy))
        inertia = inertia_along(body, axes);
    inertia.ixy = unless_noise(inertia.ixy, sqrt(inertia.ix) * sqrt(inertia.iy));
    Principal principal = inertia_principal(inertia);
    if (inertia.ixy != 0 && principal.minor < SLENDER * principal.major)
        principal.minor = inertia_along(body, (Axes){axes.has_point, axes.point,
                                                     axes.degrees + principal.degrees})
                              .iy;
    values[PROPERTY_A] = area;
    values[PROPERTY_MASS] =
        area * pow(body->unit->scale / 1000, 2) * body->density / mass_unit(body->unit);
    values[PROPERTY_CX] = centroid.x;
    values[PROPERTY_CY] = centroid.y;
    values[PROPERTY_QX] = area * centroid.y;
    values[PROPERTY_QY] = area * centroid.x;
    values[PROPERTY_IX] = inertia.ix;
    values[PROPERTY_IY] = inertia.iy;
    values[PROPERTY_IXY] = inertia.ixy;
    values[PROPERTY_IP] = inertia.ix + inertia.iy;
    values[PROPERTY_KX] = sqrt(inertia.ix / area);
    values[PROPERTY_KY] = sqrt(inertia.iy / area);
    values[PROPERTY_KP] = sqrt(values[PROPERTY_IP] / area);
    values[PROPERTY_I1] = principal.major;
    values[PROPERTY_I2] = principal.minor;
    values[PROPERTY_K1] = sqrt(principal.major / area);
    values[PROPERTY_K2] = sqrt(principal.minor / area);
    values[PROPERTY_THETA] = principal.degrees;
}

static void fill_moduli(const Body *body, bool plastic, double values[PROPERTY_COUNT]) {
    const Box box = body->bounds;
    const Moments moments = body->moments;
    values[PROPERTY_WIDTH] = box.right - box.left;
    values[PROPERTY_DEPTH] = box.top - box.bottom;
    values[PROPERTY_WEL_TOP] = moments.central.ix / (box.top - moments.centroid.y);
    values[PROPERTY_WEL_BOTTOM] = moments.central.ix / (moments.centroid.y - box.bottom);
    values[PROPERTY_WEL_LEFT] = moments.central.iy / (moments.centroid.x - box.left);
    values[PROPERTY_WEL_RIGHT] = moments.central.iy / (box.right - moments.centroid.x);
    values[PROPERTY_WEL_X] = fmin(values[PROPERTY_WEL_TOP], values[PROPERTY_WEL_BOTTOM]);
    values[PROPERTY_WEL_Y] = fmin(values[PROPERTY_WEL_LEFT], values[PROPERTY_WEL_RIGHT]);
    if (plastic) {
        const Plastic moduli = region_plastic(body->region, moments);
        values[PROPERTY_WPL_X] = moduli.modulus_x;
        values[PROPERTY_WPL_Y] = moduli.modulus_y;
    }
}

static void fill_torsion(const Body *body, Axes axes, const Torsion *torsion,
                         double values[PROPERTY_COUNT]) {
    const Point centre =
        torsion ? along_axes(body, axes, torsion->shear_centre) : (Point){NAN, NAN};
    values[PROPERTY_J] = torsion ? torsion->j : NAN;
    values[PROPERTY_CW] = torsion ? torsion->cw : NAN;
    values[PROPERTY_XS] = centre.x;
    values[PROPERTY_YS] = centre.y;
}

/* The costly properties are filled only if wanted; PROPERTY_COUNT wants them all. */
static void fill(const Body *body, Property wanted, Axes axes, const Torsion *torsion,
                 double values[PROPERTY_COUNT]) {
    const bool all = wanted == PROPERTY_COUNT;
    fill_moments(body, axes, values);
    fill_torsion(body, axes, torsion, values);
    if (all || wanted == PROPERTY_PERIMETER)
        values[PROPERTY_PERIMETER] = region_perimeter(body->region);
    Arena scratch = {0};
    const Body turned = turned_body(&scratch, body, axes.degrees);
    fill_moduli(&turned, all || wanted == PROPERTY_WPL_X || wanted == PROPERTY_WPL_Y, values);
    arena_free(&scratch);
}

double body_property(const Body *body, Property property, Axes axes, const Torsion *torsion) {
    double values[PROPERTY_COUNT] = {0};
    fill(body, property, axes, torsion, values);
    return values[property];
}

void body_properties(const Body *body, Axes axes, const Torsion *torsion,
                     double values[PROPERTY_COUNT]) {
    fill(body, PROPERTY_COUNT, axes, torsion, values);
}
