#include "model/parts/finish.h"

#include "base/number.h"
#include "model/parts/recognise.h"
#include "model/parts/stated_values.h"
#include "model/section/totals.h"

/* In percent; more would be rounded to 100. */
static const double MOST_SHARE_SHOWN = 99.9;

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
               part->cut
                   ? "%s%s %% of this cut lies outside the material and removes nothing; if "
                     "that is meant, end the line with \"partial\""
                   : "%s%s %% of this part overlaps earlier parts and is counted once; if that "
                     "is meant, end the line with \"partial\"",
               share > MOST_SHARE_SHOWN ? "over " : "",
               number_general(fmin(share, MOST_SHARE_SHOWN), 3).text);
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

bool section_finish(Assembly *assembly, Error *error) {
    Arena *arena = assembly->builder.arena;
    Section *section = assembly->draft;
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
    section->lamina = lamina_of(region, section->lamina.origin, section->units.length);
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
    if (!section_take_stated_values(&assembly->builder, section, error))
        return false;
    if (!section_weigh(arena, section, error))
        return error_move(error, span);
    const char *wrong = section_sum(arena, section);
    if (wrong) {
        fail(error, span,
             "%s cannot be found reliably: the sum over the parts and the integral of the outline "
             "disagree",
             wrong);
        return error_hint(
            error,
            "the parts differ too much in size, or nearly cancel; describe what is left directly");
    }
    assembly->section = section;
    return true;
}

const Section *section_gross(const Assembly *assembly, Error *error) {
    const Section *section = assembly->section;
    const Builder quiet = {assembly->builder.arena, assembly->builder.library, NULL};
    Assembly *again = assembly_new(&quiet, section->block, section->units);
    for (size_t i = 0; i < assembly->subjects.count; i++)
        assembly_add_subject(again, assembly->subjects.items[i]);
    Section *gross = again->draft;
    gross->scope = section->scope;
    gross->places = section->places;
    gross->lamina.origin = section->lamina.origin;
    for (size_t i = 0; i < section->parts.count; i++)
        if (!section->parts.items[i].cut)
            LIST_PUSH(quiet.arena, gross->parts, section->parts.items[i]);
    if (!section_finish(again, error))
        return NULL;
    gross->lamina.density = section->lamina.density;
    return gross;
}
