/* Chooses the axes about which the table of each second moment is taken. */
#include "maths/exact/exact.h"
#include "solution/area/area.h"
#include "solution/parts/notation.h"
#include "solution/working/decimal_form.h"

/* A centroid whose exact form has more nodes than this would swamp a table of Ad². */
enum { TIDY_CENTROID_SIZE = 7 };

/* That of the property, or for a radius of gyration that of its moment. */
static PropertyFamily family_behind(Property property) {
    const PropertyInfo *info = property_info(property);
    return info->family == FAMILY_GYRATION ? property_info(info->moment)->family : info->family;
}

/* Whether the property follows from that moment about unturned axes. */
static bool follows_from(Property property, const About *about, Moment moment) {
    const PropertyFamily family = family_behind(property);
    if (!property_is_inertial(property) && family != FAMILY_ELASTIC_MODULUS)
        return false;
    if (family == FAMILY_PRINCIPAL || (about->degrees && !about_is_square(about)))
        return true;
    if (family == FAMILY_POLAR_MOMENT)
        return moment != MOMENT_XY;
    const bool swapped = about->degrees && point_at_degrees(about->degrees->value).x == 0;
    return property_moment(property) == (swapped ? moment_swapped(moment) : moment);
}

static bool is_tidy(const Plan *plan, const Expr *coordinate) {
    if (!expr_has(coordinate, EXPR_HAS_SYMBOL))
        return true;
    if (plan->ledger->inexact_is_fixed)
        coordinate = inexact_as_decimals(plan->arena, coordinate);
    const Expr *form = exact_simplify(plan->arena, coordinate);
    return !form || form->size <= TIDY_CENTROID_SIZE;
}

static bool centroid_is_tidy(const Area *area, Moment moment) {
    const AreaValues *totals = &area->section->totals;
    return (moment == MOMENT_X || is_tidy(area->plan, totals->cx)) &&
           (moment == MOMENT_Y || is_tidy(area->plan, totals->cy));
}

/* A moment that is asked about one axis only is tabulated about that axis. Otherwise the table is
 * about the centroid, unless its place in symbols is too unwieldy. */
void choose_table_axes(Area *area, PropertyUses uses) {
    Arena *arena = area->plan->arena;
    for (Moment moment = 0; moment < MOMENT_COUNT; moment++) {
        const Property property = moment_property(moment);
        About elsewhere = ABOUT_THE_CENTROID;
        bool central = false;
        for (size_t i = 0; i < uses.count; i++) {
            const PropertyUse *use = &uses.items[i];
            About about = about_resolved(arena, use->property, &use->about);
            if (!follows_from(use->property, &about, moment))
                continue;
            area->is_needed[moment] = true;
            area->needs_axial_moments |= family_behind(use->property) != FAMILY_POLAR_MOMENT;
            about.degrees = NULL;
            about = about_resolved(arena, property, &about);
            if (about.kind != ABOUT_CENTROID && elsewhere.kind == ABOUT_CENTROID)
                elsewhere = about;
            central |=
                about.kind == ABOUT_CENTROID || !area_same_axes(area, property, &about, &elsewhere);
        }
        area->outer_axes[moment] = elsewhere;
        if (central && centroid_is_tidy(area, moment))
            area->table_axes[moment] = ABOUT_THE_CENTROID;
        else
            area->table_axes[moment] =
                elsewhere.kind == ABOUT_CENTROID ? area_origin(area) : elsewhere;
    }
}
