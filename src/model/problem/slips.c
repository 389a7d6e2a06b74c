#include "model/problem/slips.h"

#include "base/number.h"
#include "base/text.h"
#include "model/language/grammar.h"
#include "model/language/style.h"

#include <math.h>
#include <string.h>

/* Ratios between a bare size and the sizes that have units: one that is usual within a section,
 * and one that is too great to be meant. */
static const double USUAL_RATIO = 5;
static const double ABSURD_RATIO = 100;
/* Inches and millimetres are seldom mixed on one line, so the bare size must fit this much better
 * as millimetres to pass. */
static const double MIXED_SYSTEMS_ODDS = 4;
/* In kN/mm and kN*mm. Beams are not given a greater load or a smaller couple in those units. */
static const double GREATEST_DEFAULT_LOAD = 0.25;
static const double LEAST_DEFAULT_COUPLE = 1000;
static const double SAME_VALUE = 1e-9;
/* The torsion constant comes from a mesh. */
static const double SAME_AS_TORSION = 1e-3;

#define WARN(builder, span, ...) \
    notice_add((builder)->arena, (builder)->notices, NOTICE_WARNING, span, __VA_ARGS__)

/* A plain figure as it was typed, on its line or on the let or vary line that names it. */
typedef struct Figure {
    double size; /* without its sign; 0 where there is no figure */
    const Unit *unit;
    Span span;
} Figure;

/* The lengths of some lines. */
typedef struct Lengths {
    Figure bare;            /* the greatest with no unit */
    Figure least, greatest; /* of those with one */
} Lengths;

static double millimetres(Figure figure) {
    return figure.unit ? figure.size * figure.unit->scale : 0;
}

static bool is_plain(const Expr *parsed) {
    return !parsed || (parsed->kind != EXPR_NAME && parsed->kind != EXPR_UNIT &&
                       is_plain(parsed->left) && is_plain(parsed->right));
}

static const Expr *typed_for(const Block *block, const char *name) {
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *line = &block->statements.items[i];
        if ((line->keyword == KEYWORD_LET || line->keyword == KEYWORD_VARY) &&
            strcmp(line->name, name) == 0)
            return line->keyword == KEYWORD_VARY ? line->arguments.items[0].value : line->value;
    }
    return NULL;
}

static Figure figure_of(const Block *block, const Expr *parsed) {
    if (parsed && parsed->kind == EXPR_NAME)
        parsed = typed_for(block, parsed->text);
    if (parsed && parsed->kind == EXPR_NEGATE)
        parsed = parsed->left;
    if (!parsed)
        return (Figure){0};
    const Unit *unit = parsed->kind == EXPR_UNIT ? unit_find_length(parsed->text) : NULL;
    const Expr *number = unit ? parsed->left : parsed;
    if (!is_plain(number) || !isfinite(number->value))
        return (Figure){0};
    return (Figure){fabs(number->value), unit, parsed->span};
}

static void add_length(const Block *block, const Expr *parsed, Lengths *lengths) {
    if (parsed && parsed->kind == EXPR_PAIR) {
        add_length(block, parsed->left, lengths);
        add_length(block, parsed->right, lengths);
        return;
    }
    const Figure figure = figure_of(block, parsed);
    if (!figure.unit && figure.size > lengths->bare.size)
        lengths->bare = figure;
    if (millimetres(figure) > millimetres(lengths->greatest))
        lengths->greatest = figure;
    if (millimetres(figure) > 0 &&
        (!lengths->least.unit || millimetres(figure) < millimetres(lengths->least)))
        lengths->least = figure;
}

static void warn_of_bare(const Builder *builder, Figure bare, const char *taken, const char *meant,
                         Figure beside) {
    const NumberText size = number_general(bare.size, 6);
    WARN(builder, bare.span,
         "this bare number is %s %s, beside a length of %s; write %s %s if that is meant, or else "
         "%s %s",
         size.text, taken, span_text(builder->arena, beside.span), size.text, meant, size.text,
         taken);
}

static bool is_size_key(const Part *part, const char *key) {
    if (!key || text_lists("fillet toe", key))
        return true;
    for (size_t i = 0; i < part->piece.arguments.count; i++) {
        const ShapeArgument *argument = &part->piece.arguments.items[i];
        if (argument->given_as && strcmp(argument->given_as, key) == 0)
            return argument->kind == PARAMETER_LENGTH;
    }
    return false;
}

static void add_sizes(const Block *block, const Part *part, Lengths *lengths) {
    for (size_t i = 0; part->statement && i < part->statement->arguments.count; i++) {
        const Argument *argument = &part->statement->arguments.items[i];
        if (is_size_key(part, argument->key))
            add_length(block, argument->value, lengths);
    }
}

/* How many times too great or too small it is to lie among those with units; 1 if it does. */
static double misfit(double size, const Lengths *among) {
    return fmax(1, fmax(size / millimetres(among->greatest), millimetres(among->least) / size));
}

/* Whether the bare size would fit the others much better in their unit than in the block's. */
static bool fits_other_unit(const Block *block, const Lengths *line, const Lengths *among) {
    const Unit *own = block->units.length;
    const Unit *other = among->greatest.unit;
    const double as_taken = misfit(line->bare.size * own->scale, among);
    const double as_other = misfit(line->bare.size * other->scale, among);
    if (as_taken > ABSURD_RATIO && as_other < as_taken)
        return true;
    if (own == other || block_find(block, KEYWORD_UNITS))
        return false;
    if (line->greatest.unit && unit_is_imperial(other))
        return as_other < MIXED_SYSTEMS_ODDS * as_taken;
    return as_other <= USUAL_RATIO && 2 * as_other < as_taken;
}

static void check_sizes(const Builder *builder, const Section *section) {
    const Block *block = section->block;
    Lengths all = {0};
    for (size_t i = 0; i < section->parts.count; i++)
        add_sizes(block, &section->parts.items[i], &all);
    if (!all.greatest.unit || all.greatest.unit == block->units.length)
        return;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        const Argument *at = part->statement ? statement_find(part->statement, "at") : NULL;
        Lengths kinds[2] = {0};
        add_sizes(block, part, &kinds[0]);
        add_length(block, at ? at->value : NULL, &kinds[1]);
        for (size_t k = 0; k < COUNT_OF(kinds); k++)
            if (kinds[k].bare.size > 0 && fits_other_unit(block, &kinds[k], &all))
                warn_of_bare(builder, kinds[k].bare, block->units.length->name,
                             all.greatest.unit->name, all.greatest);
    }
}

/* The value of an argument that is a place along the beam, or NULL. */
static const Expr *place_of(const Statement *line, size_t index) {
    const Argument *argument = &line->arguments.items[index];
    const bool along = statement_makes(line) == MAKES_BEAM || line->keyword == KEYWORD_ASK ||
                       line->keyword == KEYWORD_GIVEN;
    return along && argument->key && text_lists("at from to", argument->key) ? argument->value
                                                                             : NULL;
}

/* With no units line, the load on a beam of "6 m" is still per millimetre. */
static void check_load(const Builder *builder, const Problem *problem, const Statement *line,
                       Figure beside) {
    const bool is_load = line->keyword == KEYWORD_LOAD;
    if ((!is_load && line->keyword != KEYWORD_COUPLE) || block_find(problem->block, KEYWORD_UNITS))
        return;
    Lengths figures = {0};
    add_length(problem->block, line->value, &figures);
    const double size = figures.bare.size;
    if (size == 0 || (is_load ? size < GREATEST_DEFAULT_LOAD : size >= LEAST_DEFAULT_COUPLE))
        return;
    const Dimension dimension = {.length = is_load ? -1 : 1, .force = 1};
    const Units meant = {beside.unit,
                         unit_is_imperial(beside.unit) ? unit_find("kip") : problem->units.force};
    warn_of_bare(builder, figures.bare, units_name(builder->arena, problem->units, dimension),
                 units_name(builder->arena, meant, dimension), beside);
}

static void check_places(const Builder *builder, const Problem *problem) {
    const Block *block = problem->block;
    const Unit *own = problem->units.length;
    const Statement *length_line = block_find(block, KEYWORD_LENGTH);
    const Figure length = figure_of(block, length_line ? length_line->value : NULL);
    Lengths all = {.greatest = length.unit ? length : (Figure){0}};
    for (size_t i = 0; i < block->statements.count; i++)
        for (size_t k = 0; k < block->statements.items[i].arguments.count; k++)
            add_length(block, place_of(&block->statements.items[i], k), &all);
    const Figure beside = all.greatest;
    if (!beside.unit || beside.unit == own)
        return;
    const double reach = problem->beam->length->value * own->scale;
    if (beside.unit->scale < own->scale) {
        if (!length.unit && length.size >= beside.size &&
            reach > ABSURD_RATIO * millimetres(beside))
            warn_of_bare(builder, length, own->name, beside.unit->name, beside);
        return;
    }
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *line = &block->statements.items[i];
        for (size_t k = 0; k < line->arguments.count; k++) {
            const Figure place = figure_of(block, place_of(line, k));
            if (!place.unit && place.size > 0 &&
                place.size * beside.unit->scale <= reach * (1 + SAME_VALUE))
                warn_of_bare(builder, place, own->name, beside.unit->name, beside);
        }
        check_load(builder, problem, line, beside);
    }
}

static void check_depth(const Builder *builder, const Problem *problem) {
    const Box box = problem->section->lamina.bounds;
    const double length = problem->beam->length->value;
    const Statement *part = block_find(problem->block, KEYWORD_ADD);
    if (!part || box.top - box.bottom <= length)
        return;
    const Unit *own = problem->units.length;
    const bool is_small = own->scale <= unit_find("in")->scale;
    const char *const examples[2][2] = {{"h=200 mm", "length 6 m"}, {"h=8 in", "length 20 ft"}};
    WARN(builder, is_small ? problem->beam->span : part->span,
         "the section is %s %s deep, but its beam is only %s %s long; bare numbers are in %s, so "
         "write the unit, as in %s",
         number_general(box.top - box.bottom, 6).text, own->name, number_general(length, 6).text,
         own->name, own->name, examples[unit_is_imperial(own)][is_small]);
}

static bool has_usual_axes(const About *about) {
    return about->kind == ABOUT_DEFAULT && !about->degrees;
}

static bool mentions(const Expr *parsed, const char *name) {
    return parsed && (parsed->kind == EXPR_NAME
                          ? strcmp(parsed->text, name) == 0
                          : mentions(parsed->left, name) || mentions(parsed->right, name));
}

/* Ix + A*d^2 needs the centroid's Ix. */
static bool is_transfer(const Expr *parsed, const char *name) {
    if (!parsed || parsed->kind == EXPR_NAME)
        return false;
    if (parsed->kind == EXPR_ADD && mentions(parsed, name) && mentions(parsed, "A"))
        return true;
    return is_transfer(parsed->left, name) || is_transfer(parsed->right, name);
}

/* The last question before that one to print another value under the property's name; NULL if
 * there is none, or if the value in use was asked for too. */
static const Answer *asked_otherwise(const Answer *first, const Answer *answer,
                                     const PropertyUse *use) {
    const Answer *other = NULL;
    for (const Answer *earlier = first; earlier < answer; earlier++) {
        const PropertyUse *asked =
            earlier->direct ? property_use_find(&earlier->uses, use->name) : NULL;
        if (!asked)
            continue;
        if (fabs(asked->value->value - use->value->value) <= SAME_VALUE * fabs(use->value->value))
            return NULL;
        if (!earlier->labelled && !has_usual_axes(&earlier->about))
            other = earlier;
    }
    return other;
}

static void check_reuse(const Builder *builder, const Problem *problem, const Answer *answer) {
    if (answer->direct || !has_usual_axes(&answer->about))
        return;
    for (size_t i = 0; i < answer->uses.count; i++) {
        const PropertyUse *use = &answer->uses.items[i];
        const Answer *other =
            use->of_let ? NULL : asked_otherwise(problem->answers.items, answer, use);
        if (!other || is_transfer(answer->statement->value, use->name))
            continue;
        const Argument *about = statement_find(other->statement, "about");
        const Argument *axes = about ? about : statement_find(other->statement, "angle");
        const char *usual = property_is_inertial(use->property) || !about ? "centroid" : "origin";
        WARN(builder, answer->statement->value->span,
             "%s is about the %s here, and is not the answer of line %d; end this line with "
             "\"%s%s\" for that, or with \"about %s\"",
             use->name, usual, span_line(other->statement->span),
             about ? "about " : "angle=", axes ? span_text(builder->arena, axes->span) : "", usual);
        return;
    }
}

static bool uses_property(const Problem *problem, Property property) {
    for (size_t i = 0; i < problem->answers.count; i++)
        for (size_t k = 0; k < problem->answers.items[i].uses.count; k++)
            if (problem->answers.items[i].uses.items[k].property == property)
                return true;
    return false;
}

static bool writes_polar_as_j(const Problem *problem) {
    Style style = STYLE_DEFAULT;
    Error ignored;
    return style_apply(&style, problem->block, &ignored) && style.polar == POLAR_J;
}

/* An author who also asks for Ip knows the two apart, and for a circle they are one. */
static void check_polar(const Builder *builder, const Problem *problem, const Answer *answer) {
    const PropertyUse *use = property_use_find(&answer->uses, "J");
    if (!use || (answer->about.kind == ABOUT_DEFAULT &&
                 (!writes_polar_as_j(problem) || uses_property(problem, PROPERTY_IP))))
        return;
    Error ignored;
    const Expr *polar = section_property(builder, use->section, PROPERTY_IP, &use->about, &ignored);
    if (polar && fabs(polar->value - use->value->value) > SAME_AS_TORSION * polar->value)
        WARN(builder, answer->statement->value->span,
             "J is the torsion constant; for the polar moment of area write Ip, which \"letters "
             "J\" prints as J");
}

void section_warn_of_slips(const Builder *builder, const Section *section) {
    if (!builder->notices || !section->block)
        return;
    block_tell(builder->arena, section->block, builder->notices);
    for (size_t i = 0; i < section->parts.count; i++) {
        const Section *inner = section->parts.items[i].piece.inner;
        if (inner && inner->block)
            block_tell(builder->arena, inner->block, builder->notices);
    }
    check_sizes(builder, section);
}

void problem_warn_of_slips(const Builder *builder, const Problem *problem) {
    if (!builder->notices || !problem->block)
        return;
    block_tell(builder->arena, problem->block, builder->notices);
    if (problem->section)
        section_warn_of_slips(builder, problem->section);
    if (problem->beam)
        check_places(builder, problem);
    if (problem->section && problem->beam)
        check_depth(builder, problem);
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        if (!answer->statement)
            continue;
        check_reuse(builder, problem, answer);
        check_polar(builder, problem, answer);
    }
}
