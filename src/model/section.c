/* Clips a section's parts and sums what is in play. */
#include "base/number.h"
#include "model/parameter.h"

typedef LIST(const Expr *) Terms;

static const Expr *signed_for(Arena *arena, const Part *part, const Expr *value) {
    return part->cut ? expr_negate(arena, value) : value;
}

static const Expr *sum_of(Arena *arena, Terms terms) {
    return expr_sum(arena, terms.items, terms.count);
}

static const Expr *transferred(Arena *arena, const Expr *own, const Expr *area, const Expr *a,
                               const Expr *b) {
    return expr_add(arena, own, expr_multiply(arena, area, expr_multiply(arena, a, b)));
}

/* The tabular method: first the centroid, then each piece's transfer to it. */
static AreaValues tabulate(Arena *arena, const Section *section) {
    Terms areas = {0};
    Terms xs = {0};
    Terms ys = {0};
    const Piece *last = NULL;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        if (!part->effective)
            continue;
        last = part->effective;
        const Expr *area = signed_for(arena, part, last->placed.area);
        LIST_PUSH(arena, areas, area);
        LIST_PUSH(arena, xs, expr_multiply(arena, area, last->placed.cx));
        LIST_PUSH(arena, ys, expr_multiply(arena, area, last->placed.cy));
    }
    if (areas.count == 1)
        return last->placed;
    AreaValues totals = {.area = sum_of(arena, areas)};
    totals.cx = expr_divide(arena, sum_of(arena, xs), totals.area);
    totals.cy = expr_divide(arena, sum_of(arena, ys), totals.area);
    Terms ix = {0};
    Terms iy = {0};
    Terms ixy = {0};
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        if (!part->effective)
            continue;
        const AreaValues *own = &part->effective->placed;
        const Expr *dx = expr_subtract(arena, own->cx, totals.cx);
        const Expr *dy = expr_subtract(arena, own->cy, totals.cy);
        LIST_PUSH(arena, ix,
                  signed_for(arena, part, transferred(arena, own->ix, own->area, dy, dy)));
        LIST_PUSH(arena, iy,
                  signed_for(arena, part, transferred(arena, own->iy, own->area, dx, dx)));
        LIST_PUSH(arena, ixy,
                  signed_for(arena, part, transferred(arena, own->ixy, own->area, dx, dy)));
    }
    totals.ix = sum_of(arena, ix);
    totals.iy = sum_of(arena, iy);
    totals.ixy = sum_of(arena, ixy);
    return totals;
}

static void report_effect(const Assembly *assembly, const Part *part) {
    const Builder *builder = &assembly->builder;
    if (!builder->notices || !part->statement || part->effect == EFFECT_WHOLE ||
        assembly->block->kind == BLOCK_SHAPE)
        return;
    const Span span = part->statement->span;
    if (part->effect == EFFECT_NONE) {
        notice_add(builder->arena, builder->notices, NOTICE_WARNING, span, "%s",
                   part->cut ? "this cut removes nothing: there is no material where it lies"
                             : "this part adds nothing: earlier parts overlap all of it");
        return;
    }
    if (part->partial_meant)
        return;
    const double share =
        100 * (1 - part->effective->placed.area->value / part->piece.placed.area->value);
    notice_add(builder->arena, builder->notices, NOTICE_INFO, span,
               part->cut ? "%s %% of this cut lies outside the material and removes nothing; if "
                           "that is meant, end the line with \"partial\""
                         : "%s %% of this part overlaps earlier parts and is counted once; if that "
                           "is meant, end the line with \"partial\"",
               number_general(share, 3).text);
}

/* A polygon that is a plain rectangle or triangle gets that shape's formulas. */
static void choose_effective(const Assembly *assembly, Part *part, const LayerOutcome *outcome) {
    part->effect = outcome->effect;
    part->effective = outcome->effect == EFFECT_NONE ? NULL : &part->piece;
    if (outcome->effect == EFFECT_PARTIAL) {
        part->effective = piece_recognise(assembly, outcome->piece);
    } else if (part->piece.kind == PIECE_POLYGON && part->piece.corners.count <= 4 &&
               !assembly->parent && part->piece.circles.count == 0) {
        const Piece *shape = piece_recognise(assembly, part->piece.region);
        if (shape->kind == PIECE_SHAPE && !expr_has(shape->placed.ix, EXPR_HAS_INEXACT))
            part->piece = *shape;
    }
}

static double mean_density(const Section *section) {
    double mass = 0;
    double area = 0;
    bool all_steel = true;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        if (part->effective && !part->cut) {
            mass += part->piece.density * part->effective->placed.area->value;
            area += part->effective->placed.area->value;
            all_steel &= part->piece.density == STEEL_DENSITY;
        }
    }
    return all_steel ? STEEL_DENSITY : mass / area;
}

static bool fail_empty(const Section *section, const LayerOutcome *outcomes, Span span,
                       Error *error) {
    for (size_t i = section->parts.count; i-- > 0;) {
        if (outcomes[i].effect == EFFECT_NONE)
            continue;
        fail(error, section->parts.items[i].statement->span, "nothing is left after this cut");
        return error_hint(
            error, "check its size and position; a cut removes material from the parts above it");
    }
    fail(error, span, "nothing is left: the section has only cuts");
    return error_hint(error, "add a part before cutting");
}

/* Where the parts nearly cancel, rounding leaves their sum in doubt by far more than the outline's
 * integral. A sum within that doubt takes the integral's value. */
static void forgive_cancellation(Arena *arena, Section *section, AreaValues numbers) {
    double area = 0;
    double polar = 0;
    for (size_t i = 0; i < section->parts.count; i++) {
        if (!section->parts.items[i].effective)
            continue;
        const AreaValues *of = &section->parts.items[i].effective->placed;
        const double arm =
            hypot(of->cx->value - numbers.cx->value, of->cy->value - numbers.cy->value);
        area += of->area->value;
        polar += of->ix->value + of->iy->value + of->area->value * arm * arm;
    }
    const double reach = sqrt(polar / area) + hypot(numbers.cx->value, numbers.cy->value);
    const double lever = reach * area / numbers.area->value;
    AreaValues *totals = &section->totals;
    const Expr **forms[] = {&totals->area, &totals->cx, &totals->cy,
                            &totals->ix,   &totals->iy, &totals->ixy};
    const Expr *const integrals[] = {numbers.area, numbers.cx, numbers.cy,
                                     numbers.ix,   numbers.iy, numbers.ixy};
    const double sizes[] = {area, lever, lever, polar, polar, polar};
    for (size_t i = 0; area > 100 * numbers.area->value && i < COUNT_OF(forms); i++)
        if (fabs((*forms[i])->value - integrals[i]->value) <= 1e-13 * sizes[i])
            *forms[i] = expr_with_value(arena, *forms[i], integrals[i]->value);
}

bool section_finish(Assembly *assembly, Error *error) {
    Arena *arena = assembly->builder.arena;
    Section *section = assembly->section;
    const size_t count = section->parts.count;
    Part *parts = section->parts.items;
    const Span span = parts[count - 1].statement ? parts[count - 1].statement->span : NO_SPAN;
    Layer *layers = NEW_ARRAY(arena, Layer, count);
    LayerOutcome *outcomes = NEW_ARRAY(arena, LayerOutcome, count);
    for (size_t i = 0; i < count; i++)
        layers[i] = (Layer){parts[i].piece.region, parts[i].cut};
    Region region = layers[0].region;
    if ((count > 1 || parts[0].cut) && !clip_layers(arena, layers, count, &region, outcomes, error))
        return error_move(error, span);
    if (region.count == 0)
        return fail_empty(section, outcomes, span, error);
    section->body = body_of(region, section->body.origin, section->units.length);
    for (size_t i = 0; i < count; i++) {
        const AreaValues *values = &parts[i].piece.placed;
        section->symbolic |=
            ((values->cx->traits | values->cy->traits | values->ix->traits | values->area->traits) &
             EXPR_HAS_SYMBOL) != 0;
        for (size_t j = 0; assembly->exact && j < parts[i].piece.landmarks.count; j++) {
            const ExprPoint landmark = parts[i].piece.landmarks.items[j];
            section->symbolic |=
                expr_has(landmark.x, EXPR_HAS_SYMBOL) || expr_has(landmark.y, EXPR_HAS_SYMBOL);
        }
    }
    for (size_t i = 0; i < count; i++) {
        choose_effective(assembly, &parts[i], &outcomes[i]);
        report_effect(assembly, &parts[i]);
    }
    section->body.density = mean_density(section);
    section->totals = tabulate(arena, section);
    const AreaValues numbers =
        values_of_moments(arena, section->body.moments, section->body.origin);
    forgive_cancellation(arena, section, numbers);
    const char *wrong =
        values_reconcile(arena, &section->totals, numbers, box_size(section->body.bounds));
    if (wrong) {
        fail(error, span,
             "%s cannot be found reliably: the sum over the parts and the integral of the outline "
             "disagree",
             wrong);
        return error_hint(
            error,
            "the parts differ too much in size, or nearly cancel; describe what is left directly");
    }
    assembly->section_ready = true;
    return true;
}

const Section *section_of_profile(const Builder *builder, const Profile *profile, Error *error) {
    Assembly *assembly =
        assembly_new(builder, NULL, (Units){profile->unit, units_default().force}, NULL);
    Piece piece;
    return piece_of_profile(assembly, profile, NO_SPAN, &piece, error)
               ? part_alone(assembly, piece, error)
               : NULL;
}

const Section *section_of_shape(const Builder *builder, const Block *shape, NamedValues values,
                                Units units, Span span, Error *error) {
    Assembly *assembly = assembly_new(builder, NULL, units, NULL);
    const ShapeInputs inputs =
        parameters_tabulated(builder->arena, shape, values, expr_integer(builder->arena, 1));
    Piece piece;
    if (piece_of_shape(assembly, (Entry){.block = shape}, inputs, span, &piece, error))
        return part_alone(assembly, piece, error);
    if (span.source)
        error_move(error, span);
    return NULL;
}

const Section *section_of_region(const Builder *builder, const char *name, Region region,
                                 Point origin, Units units, Error *error) {
    const Piece piece = {.kind = PIECE_CLIPPED,
                         .title = name,
                         .region = region,
                         .base = origin,
                         .own = values_of_moments(builder->arena, region_moments(region), origin)};
    return part_alone(assembly_new(builder, NULL, units, NULL), piece, error);
}

const Section *section_gross(const Builder *builder, const Section *section, Error *error) {
    const Builder quiet = {builder->arena, builder->library, NULL};
    Assembly *assembly = assembly_new(&quiet, section->block, section->units, NULL);
    Section *gross = assembly->section;
    gross->scope = section->scope;
    gross->places = section->places;
    gross->body.origin = section->body.origin;
    for (size_t i = 0; i < section->parts.count; i++)
        if (!section->parts.items[i].cut)
            LIST_PUSH(builder->arena, gross->parts, section->parts.items[i]);
    if (!section_finish(assembly, error))
        return NULL;
    gross->body.density = section->body.density;
    return gross;
}
