#include "solution/parts/profile_data.h"

#include "document/typeset.h"
#include "solution/parts/group.h"

#include <math.h>
#include <string.h>

bool holds_profile(const Section *section) {
    for (size_t i = 0; section && i < section->parts.count; i++)
        if (section->parts.items[i].piece.kind == PIECE_PROFILE)
            return true;
    return false;
}

static bool same_profile(const Piece *a, const Piece *b) {
    return strcmp(a->profile->designation, b->profile->designation) == 0;
}

/* The most figures to which the solution quotes it; 0 if it is not to be given. */
static int figures_quoted(const Plan *plan, const Piece *piece, Property property) {
    int figures = 0;
    for (size_t i = 0; i < plan->tabulated.count; i++) {
        const Tabulated *value = &plan->tabulated.items[i];
        if (value->property == property && !value->worked->asked &&
            same_profile(value->piece, piece) && worked_figures(value->worked) > figures)
            figures = worked_figures(value->worked);
    }
    /* A table gives no more, whatever guard digits the working carries. */
    return figures > plan->ledger->figures + 1 ? plan->ledger->figures + 1 : figures;
}

static const Rich *quantity(const Plan *plan, double value, int figures, int power) {
    return typeset_quantity(plan->arena, typeset_number(plan->arena, value, figures),
                            plan->length_units[power]);
}

/* Where the centroid of an unsymmetric profile lies, from the backs that tables measure it from. */
static const Rich *centroid_words(const Plan *plan, const Piece *piece) {
    Arena *arena = plan->arena;
    const Lamina *lamina = &piece->inner->lamina;
    const double factor = sqrt(piece->own.area->value / lamina->moments.area);
    const Point centroid = lamina->moments.centroid;
    const double reaches[2][2] = {
        {centroid.x - lamina->bounds.left, lamina->bounds.right - centroid.x},
        {centroid.y - lamina->bounds.bottom, lamina->bounds.top - centroid.y}};
    const char *shape = piece->profile->shape;
    const bool angle = strcmp(shape, "angle") == 0;
    const bool has_backs = angle || strcmp(shape, "channel") == 0 || strcmp(shape, "tee") == 0;
    const char *const sides[2] = {angle       ? "the back of the upright leg"
                                  : has_backs ? "the back of the web"
                                              : "its leftmost point",
                                  angle       ? "the back of the other leg"
                                  : has_backs ? "the face of the flange"
                                              : "its lowest point"};
    RichList places = {0};
    for (size_t i = 0; i < 2; i++)
        if (fabs(reaches[i][0] - reaches[i][1]) > 1e-9 * box_size(lamina->bounds))
            LIST_PUSH(arena, places,
                      rich_text(arena, "%r from %s",
                                quantity(plan,
                                         factor * (has_backs ? fmin(reaches[i][0], reaches[i][1])
                                                             : reaches[i][0]),
                                         plan->ledger->figures + 1, 1),
                                sides[i]));
    if (angle && places.count == 2 &&
        fabs(reaches[0][0] - reaches[1][0]) < 1e-9 * box_size(lamina->bounds))
        return rich_text(arena, " Its centroid lies %r from the back of each leg.",
                         quantity(plan, factor * reaches[0][0], plan->ledger->figures + 1, 1));
    return places.count > 0 ? rich_text(arena, " Its centroid lies %r.", say_series(arena, places))
                            : NULL;
}

/* The figure names a profile and leaves its sizes to the table, by which other parts are placed. */
static void add_dimensions(const Plan *plan, const Piece *piece, RichList *values) {
    static const char *const SIZES[][2] = {{"d", "depth"},          {"b", "width"},
                                           {"b2", "other width"},   {"t", "thickness"},
                                           {"tw", "web thickness"}, {"tf", "flange thickness"}};
    Arena *arena = plan->arena;
    const double factor = piece->profile->unit->scale / plan->section->units.length->scale;
    const NamedValues arguments = piece->profile->arguments;
    const bool round = strcmp(piece->profile->shape, "tube") == 0;
    for (size_t s = 0; s < COUNT_OF(SIZES); s++)
        for (size_t i = 0; i < arguments.count; i++)
            if (strcmp(arguments.items[i].name, SIZES[s][0]) == 0)
                LIST_PUSH(
                    arena, *values,
                    rich_text(
                        arena, "%s" RICH_TIE "%r", round && s == 0 ? "diameter" : SIZES[s][1],
                        typeset_quantity(arena,
                                         typeset_short(arena, factor * arguments.items[i].value,
                                                       plan->ledger->figures + 1),
                                         plan->length_units[1])));
}

static void print_profile(Document *document, const Plan *plan, const Piece *piece) {
    Arena *arena = plan->arena;
    RichList values = {0};
    add_dimensions(plan, piece, &values);
    const size_t dimensions = values.count;
    int figures = figures_quoted(plan, piece, PROPERTY_A);
    if (figures > 0)
        LIST_PUSH(arena, values,
                  rich_statement(arena, rich_math(arena, "A"),
                                 quantity(plan, piece->own.area->value, figures, 2)));
    for (Moment moment = MOMENT_X; moment < MOMENT_COUNT; moment++) {
        figures = figures_quoted(plan, piece, moment_property(moment));
        if (figures > 0)
            LIST_PUSH(arena, values,
                      rich_statement(
                          arena,
                          rich_math(arena, "\\bar{I}_{%r}", moment_letters(arena, moment, false)),
                          quantity(plan, values_moment(&piece->own, moment)->value, figures, 4)));
    }
    for (size_t i = 0; i < plan->tabulated.count; i++) {
        const Tabulated *mass = &plan->tabulated.items[i];
        if (mass->property == PROPERTY_MASS && !mass->worked->asked &&
            same_profile(mass->piece, piece)) {
            LIST_PUSH(arena, values,
                      rich_statement(arena, rich_math(arena, "m"),
                                     typeset_quantity(arena, worked_number(arena, mass->worked),
                                                      mass->worked->unit)));
            break;
        }
    }
    const Rich *more = plan->section->parts.count > 1 ? centroid_words(plan, piece)
                       : values.count == dimensions
                           ? rich_words(arena, " Look up its other values there.")
                           : NULL;
    const char *shape = piece->profile->shape;
    const Rich *designation = rich_words(arena, piece->profile->designation);
    const char *attitude =
        strcmp(shape, "angle") == 0       ? ", its depth upright and its heel at the lower left"
        : strcmp(shape, "z-section") == 0 ? ", web upright and top flange to the right"
        : strcmp(shape, "box") == 0       ? ", depth upright"
        : strcmp(shape, "tube") == 0      ? ""
                                          : ", web upright";
    document_add(document, ELEMENT_PARAGRAPH,
                 rich_text(arena, "From the tables, for %r%s: %r.%r",
                           rich_group(arena, &designation, 1), attitude, say_series(arena, values),
                           more))
        ->keep_with_next = true;
}

void profile_data_print(Document *document, const Plan *plan) {
    LIST(const Piece *) printed = {0};
    for (size_t i = 0; i < plan->tabulated.count; i++) {
        const Piece *piece = plan->tabulated.items[i].piece;
        size_t at = 0;
        while (at < printed.count && !same_profile(printed.items[at], piece))
            at++;
        if (at < printed.count)
            continue;
        LIST_PUSH(plan->arena, printed, piece);
        print_profile(document, plan, piece);
    }
    if (plan->density)
        document_add(document, ELEMENT_PARAGRAPH,
                     rich_text(plan->arena, "The density is %r.",
                               worked_statement(plan->arena, plan->density)))
            ->keep_with_next = true;
}
