#include "model/section/property.h"

#include <assert.h>
#include <string.h>

/* Relative to the section's size, below which a value is rounding about zero. */
static const double NOISE = 1e-13;
/* The share of the larger second moment below which the smaller starts to lose digits. */
static const double SLENDER = 1e-4;
static const double KG_PER_M_IN_LB_PER_FT = 0.45359237 / 0.3048;

#define PROPERTY(property, ...) [property] = {__VA_ARGS__},
static const PropertyInfo PROPERTIES[PROPERTY_COUNT] = {
#include "model/section/properties.def"
};

const PropertyInfo *property_info(Property property) {
    return &PROPERTIES[property];
}

bool property_find(const char *name, Property *property) {
    for (Property each = 0; each < PROPERTY_COUNT; each++) {
        const PropertyInfo *info = &PROPERTIES[each];
        if (strcmp(name, info->name) == 0 || (info->alias && strcmp(name, info->alias) == 0)) {
            *property = each;
            return true;
        }
    }
    return false;
}

/* Case matters, as it does in all names of values. */
static bool lists_exactly(const char *names, const char *name) {
    for (size_t length = 0; names && *names; names += length + (names[length] == ' ')) {
        length = strcspn(names, " ");
        if (strncmp(names, name, length) == 0 && name[length] == '\0')
            return true;
    }
    return false;
}

bool property_find_textbook(const char *name, bool has_pole, Property *property) {
    for (Property each = 0; each < PROPERTY_COUNT; each++) {
        if (lists_exactly(PROPERTIES[each].textbook, name) ||
            (has_pole && lists_exactly(PROPERTIES[each].textbook_at_pole, name))) {
            *property = each;
            return true;
        }
    }
    return false;
}

const char *property_advice(const char *name) {
    static const struct {
        const char *names, *advice;
    } ADVICE[] = {
        {"S Sx Sy Sxx Syy S_x S_y",
         "books disagree on that letter: write Wel_x or Wel_y for the elastic modulus (S in the "
         "US), Wpl_x or Wpl_y for the plastic one (S in the UK), Qx or Qy for the first moment"},
        {"Z Zx Zy Zxx Zyy Z_x Z_y",
         "books disagree on that letter: write Wpl_x or Wpl_y for the plastic modulus (Z in the "
         "US), Wel_x or Wel_y for the elastic one (Z in the UK)"},
        {"Wx Wy Wz Wel Wpl Ze Zp Wel_z Wpl_z modulus",
         "the elastic moduli are Wel_x and Wel_y, and the plastic ones Wpl_x and Wpl_y"},
        {"Iz Izz I_z Jz", "the polar moment is Ip, and the second moments are Ix and Iy; "
                          "`letters Iz` prints Ip as Iz"},
        {"ix iy", "did you mean Ix or Iy? The radii of gyration are kx and ky"},
        {"kz rz iz", "the polar radius of gyration is kp, and the others are kx and ky"},
        {"Io IO I0 I_O Jo JO J0 J_O J_o Ic IC Jc JC IG JG polar",
         "the polar moment is Ip; say where it is taken, as in: ask Ip about origin"},
        {"ko kO k0 k_O k_o rO kc kC kG",
         "the polar radius of gyration is kp; say where it is taken, as in: ask kp about origin"},
        {"centroid Centroid centre center cg CG",
         "the centroid has two coordinates: ask cx on one line, and ask cy on the next"},
        {"I inertia MOI moi Ibar Jx Jy", "the second moments are Ix and Iy; about an axis of your "
                                         "own, write: ask I about NAME"},
        {"gyration", "the radii of gyration are kx, ky and kp"},
        {"principal", "the principal moments are I1 and I2, and their angle is theta"},
        {"weight", "mass is the mass per length; for a weight, multiply it by 9.81 m/s2"},
    };
    for (size_t i = 0; i < COUNT_OF(ADVICE); i++)
        if (lists_exactly(ADVICE[i].names, name))
            return ADVICE[i].advice;
    return NULL;
}

void property_list_names(Arena *arena, StringList *names) {
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        LIST_PUSH(arena, *names, PROPERTIES[property].name);
}

Property property_of_family(PropertyFamily family, RefersTo refers_to) {
    Property property = 0;
    while (PROPERTIES[property].family != family || PROPERTIES[property].refers_to != refers_to) {
        property++;
        assert(property < PROPERTY_COUNT);
    }
    return property;
}

Property property_of_centroid(Coordinate coordinate) {
    return coordinate == COORDINATE_X ? PROPERTY_CX : PROPERTY_CY;
}

bool property_needs_torsion(Property property) {
    const PropertyFamily family = PROPERTIES[property].family;
    return family == FAMILY_TORSION || family == FAMILY_SHEAR_CENTRE;
}

bool property_is_modulus(Property property) {
    const PropertyFamily family = PROPERTIES[property].family;
    return family == FAMILY_ELASTIC_MODULUS || family == FAMILY_PLASTIC_MODULUS;
}

bool property_is_inertial(Property property) {
    const PropertyFamily family = PROPERTIES[property].family;
    return family == FAMILY_SECOND_MOMENT || family == FAMILY_POLAR_MOMENT ||
           family == FAMILY_GYRATION || family == FAMILY_PRINCIPAL;
}

const char *property_unit(Arena *arena, Property property, const Unit *length) {
    const PropertyInfo *info = &PROPERTIES[property];
    if (info->unit)
        return unit_is_imperial(length) ? info->us_unit : info->unit;
    return units_name(arena, (Units){length, units_default().force}, info->dimension);
}

static double mass_unit(const Unit *length) {
    return unit_is_imperial(length) ? KG_PER_M_IN_LB_PER_FT : 1;
}

double property_factor(Property property, const Unit *from, const Unit *to) {
    if (property == PROPERTY_MASS)
        return mass_unit(from) / mass_unit(to);
    return pow(from->scale / to->scale, PROPERTIES[property].dimension.length);
}

Lamina lamina_of(Region region, Point origin, const Unit *unit) {
    return (Lamina){region, origin,       region_moments(region), region_bounds(region),
                    unit,   STEEL_DENSITY};
}

double lamina_scale(const Lamina *lamina, Property property) {
    const PropertyInfo *info = &PROPERTIES[property];
    return info->unit
               ? 0
               : lamina->moments.area * pow(box_size(lamina->bounds), info->dimension.length - 2);
}

static double unless_noise(double value, double size) {
    return fabs(value) <= NOISE * size ? 0 : value;
}

/* The point's coordinates along the axes, measured from their point or the section's origin. */
static Point along_axes(const Lamina *lamina, Axes axes, Point point) {
    const Point offset =
        axes.has_point ? point_subtract(point, axes.point) : point_add(point, lamina->origin);
    const Point direction = point_at_degrees(axes.degrees);
    const double size = box_size(lamina->bounds);
    return (Point){unless_noise(point_dot(direction, offset), size),
                   unless_noise(point_cross(direction, offset), size)};
}

/* The lamina as it is seen from axes turned by that angle. */
static Lamina turned_lamina(Arena *arena, const Lamina *lamina, double degrees) {
    if (degrees == 0)
        return *lamina;
    const Point x_axis = point_at_degrees(-degrees);
    const Transform turn = {x_axis, point_left(x_axis), {0, 0}};
    return lamina_of(region_transform(arena, lamina->region, turn), lamina->origin, lamina->unit);
}

/* The second moments along the axes, from the turned outline: turning the moments themselves would
 * lose the small one of a slender section. */
static Inertia inertia_along(const Lamina *lamina, Axes axes) {
    Arena scratch = {0};
    const Moments moments = turned_lamina(&scratch, lamina, axes.degrees).moments;
    arena_free(&scratch);
    const Point direction = point_at_degrees(axes.degrees);
    const Point point = {point_dot(direction, axes.point), point_cross(direction, axes.point)};
    return moments_about(moments, axes.has_point ? point : moments.centroid, 0);
}

static void fill_moments(const Lamina *lamina, Axes axes, double values[PROPERTY_COUNT]) {
    const double area = lamina->moments.area;
    const Point centroid = along_axes(lamina, axes, lamina->moments.centroid);
    Inertia inertia = moments_about(
        lamina->moments, axes.has_point ? axes.point : lamina->moments.centroid, axes.degrees);
    if (axes.degrees != 0 && fmin(inertia.ix, inertia.iy) < SLENDER * fmax(inertia.ix, inertia.iy))
        inertia = inertia_along(lamina, axes);
    inertia.ixy = unless_noise(inertia.ixy, sqrt(inertia.ix) * sqrt(inertia.iy));
    Principal principal = inertia_principal(inertia);
    if (inertia.ixy != 0 && principal.minor < SLENDER * principal.major)
        principal.minor = inertia_along(lamina, (Axes){axes.has_point, axes.point,
                                                       axes.degrees + principal.degrees})
                              .iy;
    values[PROPERTY_A] = area;
    values[PROPERTY_MASS] =
        area * pow(lamina->unit->scale / 1000, 2) * lamina->density / mass_unit(lamina->unit);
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

static void fill_moduli(const Lamina *lamina, bool plastic, double values[PROPERTY_COUNT]) {
    const Box box = lamina->bounds;
    const Moments moments = lamina->moments;
    values[PROPERTY_WIDTH] = box.right - box.left;
    values[PROPERTY_DEPTH] = box.top - box.bottom;
    values[PROPERTY_WEL_TOP] = moments.central.ix / (box.top - moments.centroid.y);
    values[PROPERTY_WEL_BOTTOM] = moments.central.ix / (moments.centroid.y - box.bottom);
    values[PROPERTY_WEL_LEFT] = moments.central.iy / (moments.centroid.x - box.left);
    values[PROPERTY_WEL_RIGHT] = moments.central.iy / (box.right - moments.centroid.x);
    values[PROPERTY_WEL_X] = fmin(values[PROPERTY_WEL_TOP], values[PROPERTY_WEL_BOTTOM]);
    values[PROPERTY_WEL_Y] = fmin(values[PROPERTY_WEL_LEFT], values[PROPERTY_WEL_RIGHT]);
    if (plastic) {
        /* The lamina's moments may be a table's, which do not halve the outline. */
        const Plastic moduli = region_plastic(lamina->region, region_moments(lamina->region));
        values[PROPERTY_WPL_X] = moduli.modulus_x;
        values[PROPERTY_WPL_Y] = moduli.modulus_y;
    }
}

static void fill_torsion(const Lamina *lamina, Axes axes, const Torsion *torsion,
                         double values[PROPERTY_COUNT]) {
    const Point centre =
        torsion ? along_axes(lamina, axes, torsion->shear_centre) : (Point){NAN, NAN};
    values[PROPERTY_J] = torsion ? torsion->j : NAN;
    values[PROPERTY_CW] = torsion ? torsion->cw : NAN;
    values[PROPERTY_XS] = centre.x;
    values[PROPERTY_YS] = centre.y;
}

/* The costly properties are filled only if wanted; PROPERTY_COUNT wants them all. */
static void fill(const Lamina *lamina, Property wanted, Axes axes, const Torsion *torsion,
                 double values[PROPERTY_COUNT]) {
    const bool all = wanted == PROPERTY_COUNT;
    fill_moments(lamina, axes, values);
    fill_torsion(lamina, axes, torsion, values);
    if (all || wanted == PROPERTY_PERIMETER)
        values[PROPERTY_PERIMETER] = region_perimeter(lamina->region);
    Arena scratch = {0};
    const Lamina turned = turned_lamina(&scratch, lamina, axes.degrees);
    fill_moduli(&turned, all || wanted == PROPERTY_WPL_X || wanted == PROPERTY_WPL_Y, values);
    arena_free(&scratch);
}

double lamina_property(const Lamina *lamina, Property property, Axes axes, const Torsion *torsion) {
    double values[PROPERTY_COUNT] = {0};
    fill(lamina, property, axes, torsion, values);
    return values[property];
}

void lamina_properties(const Lamina *lamina, Axes axes, const Torsion *torsion,
                       double values[PROPERTY_COUNT]) {
    fill(lamina, PROPERTY_COUNT, axes, torsion, values);
}
