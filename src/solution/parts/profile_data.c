#include "solution/parts/profile_data.h"

#include "document/formulas/typeset.h"
#include "solution/parts/notation.h"

#include <math.h>
#include <string.h>

/* Two distances in a profile are equal within this share of its size. */
static const double SAME_DISTANCE = 1e-9;

/* How the tables hold a profile of some shape, and what they measure its centroid from. */
typedef struct Attitude {
    const char *shape;
    const Rich *(*values)(Arena *arena, const Rich *profile, const Rich *values,
                          const Rich *remark);
    bool has_backs; /* else the centroid is measured from the left and from below */
    SayingOfOne *along_x, *along_y;
} Attitude;

static const Attitude ATTITUDES[] = {
    {"angle", say_tabulated_angle, true, say_from_upright_leg, say_from_other_leg},
    {"channel", say_tabulated_web_upright, true, say_from_back_of_web, say_from_face_of_flange},
    {"tee", say_tabulated_web_upright, true, say_from_back_of_web, say_from_face_of_flange},
    {"z-section", say_tabulated_z_section, false, say_from_leftmost_point, say_from_lowest_point},
    {"box", say_tabulated_box, false, say_from_leftmost_point, say_from_lowest_point},
    {"tube", say_tabulated_tube, false, say_from_leftmost_point, say_from_lowest_point},
};

static bool has_shape(const Piece *piece, const char *shape) {
    return strcmp(piece->profile->shape, shape) == 0;
}

static const Attitude *attitude_of(const Piece *piece) {
    static const Attitude OTHER = {NULL, say_tabulated_web_upright, false, say_from_leftmost_point,
                                   say_from_lowest_point};
    for (size_t i = 0; i < COUNT_OF(ATTITUDES); i++)
        if (has_shape(piece, ATTITUDES[i].shape))
            return &ATTITUDES[i];
    return &OTHER;
}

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

/* A length of the profile's own outline, in the section's unit. */
static const Rich *outline_length(const Plan *plan, const Piece *piece, double length) {
    const double factor = sqrt(piece->own.area->value / piece->inner->lamina.moments.area);
    return quantity(plan, factor * length, plan->ledger->figures + 1, 1);
}

/* Where the centroid lies, from the backs that tables measure it from. NULL if it is midway. */
static const Rich *centroid_words(const Plan *plan, const Piece *piece) {
    Arena *arena = plan->arena;
    const Attitude *attitude = attitude_of(piece);
    const Box box = piece->inner->lamina.bounds;
    const Point centroid = piece->inner->lamina.moments.centroid;
    const Point before = {centroid.x - box.left, centroid.y - box.bottom};
    const Point beyond = {box.right - centroid.x, box.top - centroid.y};
    const Point reach =
        attitude->has_backs ? (Point){fmin(before.x, beyond.x), fmin(before.y, beyond.y)} : before;
    const double near = SAME_DISTANCE * box_size(box);
    RichList places = {0};
    if (fabs(before.x - beyond.x) > near)
        LIST_PUSH(arena, places, attitude->along_x(arena, outline_length(plan, piece, reach.x)));
    if (fabs(before.y - beyond.y) > near)
        LIST_PUSH(arena, places, attitude->along_y(arena, outline_length(plan, piece, reach.y)));
    if (has_shape(piece, "angle") && places.count == 2 && fabs(before.x - before.y) < near)
        return say_profile_centroid_from_legs(arena, outline_length(plan, piece, before.x));
    return places.count > 0 ? say_profile_centroid(arena, say_series(arena, places)) : NULL;
}

/* The figure names a profile and leaves its sizes to the table, by which other parts are placed. */
static void add_dimensions(const Plan *plan, const Piece *piece, RichList *values) {
    const struct {
        const char *name;
        SayingOfOne *say;
    } sizes[] = {{"d", has_shape(piece, "tube") ? say_profile_diameter : say_profile_depth},
                 {"b", say_profile_width},
                 {"b2", say_profile_other_width},
                 {"t", say_profile_thickness},
                 {"tw", say_profile_web_thickness},
                 {"tf", say_profile_flange_thickness}};
    Arena *arena = plan->arena;
    const double factor = piece->profile->unit->scale / plan->section->units.length->scale;
    const NamedValues arguments = piece->profile->arguments;
    for (size_t s = 0; s < COUNT_OF(sizes); s++) {
        for (size_t i = 0; i < arguments.count; i++) {
            if (strcmp(arguments.items[i].name, sizes[s].name) != 0)
                continue;
            const Rich *number =
                typeset_short(arena, factor * arguments.items[i].value, plan->ledger->figures + 1);
            LIST_PUSH(arena, *values,
                      sizes[s].say(arena, typeset_quantity(arena, number, plan->length_units[1])));
        }
    }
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
    for (Moment moment = 0; moment < MOMENT_COUNT; moment++) {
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
    const Rich *remark = NULL;
    if (plan->section->parts.count > 1)
        remark = centroid_words(plan, piece);
    else if (values.count == dimensions)
        remark = say_look_up_other_values(arena);
    const Rich *designation = rich_words(arena, piece->profile->designation);
    document_add(document, ELEMENT_PARAGRAPH,
                 attitude_of(piece)->values(arena, rich_group(arena, &designation, 1),
                                            say_series(arena, values), remark))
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
                     say_density_is(plan->arena, worked_statement(plan->arena, plan->density)))
            ->keep_with_next = true;
}
