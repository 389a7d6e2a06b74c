/* Mass per length: nominal masses for profiles, and density times area for the rest. */
#include "solution/area/area.h"
#include "solution/parts/group.h"
#include "solution/parts/notation.h"
#include "solution/parts/profile_data.h"
#include "solution/working/unit_line.h"

#include <math.h>
#include <string.h>

/* In kg, the pound; in m, the foot. */
static const double POUND = 0.45359237, FOOT = 0.3048;

/* The parts' masses make up the section's if they miss it by less than this share. */
static const double MASS_AGREEMENT = 1e-9;

enum { MOST_MASSES_IN_A_LINE = 8 };

static const char *mass_unit(const Area *area) {
    return property_unit(area->plan->arena, PROPERTY_MASS, area->section->lamina.unit);
}

static bool is_in_pounds(const Area *area) {
    return strcmp(mass_unit(area), "lb/ft") == 0;
}

static double density_in_units(const Area *area, double density) {
    return is_in_pounds(area) ? density / POUND * FOOT * FOOT * FOOT : density;
}

/* How many of the section's units of length make a metre, or a foot. */
static double units_per_length(const Area *area) {
    return (is_in_pounds(area) ? FOOT : 1) * 1000 / area->section->lamina.unit->scale;
}

/* ρA. The sentence takes "ρ = …". */
static const Expr *mass_of(Area *area, double density, const Expr *material, SayingOfOne *say) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    const double value = density_in_units(area, density);
    WorkedValue *rho = worked_given(plan->ledger, rich_math(arena, "ρ"), expr_inexact(arena, value),
                                    is_in_pounds(area) ? "lb/ft3" : "kg/m3");
    plan->density = plan->density ? plan->density : rho;
    WorkedValues stated = {0};
    LIST_PUSH(arena, stated, rho);
    rho->of_mass = true;
    chapter_state(area_chapter(area, TOPIC_MASS), say(arena, &STEP_VALUES), stated, NULL);
    return expr_multiply(arena, &rho->name, material);
}

static WorkedValue *mass_line(Area *area, const Expr *formula) {
    Plan *plan = area->plan;
    const Dimension dimension = property_info(PROPERTY_MASS)->dimension;
    const char *unit = mass_unit(area);
    Quantity size = {0};
    Error never;
    units_read(plan->arena, unit_unambiguous(plan->arena, unit, dimension), plan->problem->units,
               &size, &never);
    const UnitLine line = {.symbol = area_symbol(area, PROPERTY_MASS, &ABOUT_THE_CENTROID),
                           .formula = formula,
                           .unit = {unit, conversion_to(plan->arena, size.expr), dimension, true}};
    return unit_line(plan->working, area_chapter(area, TOPIC_MASS), &line);
}

static bool has_nominal_mass(const WorkedPart *part) {
    const Piece *piece = part->part->effective;
    return piece->kind == PIECE_PROFILE && piece->profile->mass > 0 && !part->part->cut;
}

/* The one density of the parts that have no nominal mass, if that gives the section's mass; else 0.
 */
static double density_of_rest(Area *area) {
    const Lamina *lamina = &area->section->lamina;
    double density = STEEL_DENSITY, nominal = 0, rest = 0;
    for (size_t i = 0; i < area->parts.count; i++) {
        const Part *part = area->parts.items[i]->part;
        const double size = part->effective->placed.area->value;
        if (has_nominal_mass(area->parts.items[i])) {
            nominal += part->effective->density * size;
        } else {
            rest += part->cut ? -size : size;
            density = part->effective->density;
        }
    }
    const double whole = lamina->density * lamina->moments.area;
    return nominal > 0 && fabs(nominal + density * rest - whole) < MASS_AGREEMENT * whole ? density
                                                                                          : 0;
}

static WorkedValue *nominal_mass(Area *area, const WorkedPart *part) {
    Plan *plan = area->plan;
    const Piece *piece = part->part->effective;
    const double value = density_in_units(area, piece->density) * piece->placed.area->value /
                         pow(units_per_length(area), 2);
    const Rich *symbol = part_symbol(plan->arena, rich_math(plan->arena, "m"), NULL,
                                     part->group->number > 0 ? part->number : 0);
    WorkedValue *worked =
        worked_result(plan->ledger, symbol, expr_inexact(plan->arena, value), mass_unit(area));
    worked->of_mass = true;
    LIST_PUSH(plan->arena, plan->tabulated, (Tabulated){piece, PROPERTY_MASS, worked});
    return worked;
}

static WorkedValue *mass_by_parts(Area *area, double density) {
    Arena *arena = area->plan->arena;
    Chapter *chapter = area_chapter(area, TOPIC_MASS);
    const Expr *formula = expr_integer(arena, 0), *rest = NULL;
    WorkedValues masses = {0};
    for (size_t i = 0; i < area->parts.count; i++) {
        WorkedPart *part = area->parts.items[i];
        if (has_nominal_mass(part)) {
            LIST_PUSH(arena, masses, nominal_mass(area, part));
            formula = expr_add(arena, formula, &masses.items[masses.count - 1]->name);
        } else {
            rest = expr_add(arena, rest ? rest : expr_integer(arena, 0),
                            signed_for_part(area, part, part_area(part)));
        }
    }
    chapter_state(chapter, say_nominal_masses(arena, &STEP_VALUES), masses, NULL);
    if (area->section->parts.count == 1 && masses.count == 1)
        return masses.items[0];
    if (rest)
        formula = expr_add(arena, formula, mass_of(area, density, rest, say_other_parts_add_mass));
    return mass_line(area, formula);
}

WorkedValue *work_mass(Area *area) {
    const bool mixed = holds_profile(area->section);
    const double density =
        mixed && area_parts(area).count <= MOST_MASSES_IN_A_LINE ? density_of_rest(area) : 0;
    if (density > 0)
        return mass_by_parts(area, density);
    const WorkedValue *whole = area_need(area, PROPERTY_A, &ABOUT_THE_CENTROID);
    const Expr *formula =
        mass_of(area, area->section->lamina.density, &whole->name,
                mixed ? say_mass_is_mean_density_times_area : say_mass_is_density_times_area);
    return mass_line(area, formula);
}
