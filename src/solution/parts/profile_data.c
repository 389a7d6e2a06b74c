#include "solution/parts/profile_data.h"

#include "base/number.h"
#include "document/formulas/typeset.h"
#include "model/section/profile_row.h"
#include "solution/parts/notation.h"
#include "solution/question/printed.h"

#include <math.h>
#include <string.h>

/* Two distances in a profile are equal within this share of its size. */
static const double SAME_DISTANCE = 1e-9;
/* A line takes a value as it is if the two differ by no more than this share. */
static const double SAME_VALUE = 1e-11;

/* How the tables hold a profile of some shape, and what they measure its centroid from. */
typedef struct Attitude {
    const char *shape;
    SayingOfOne *held; /* NULL where it makes no difference */
    bool has_backs;    /* else the centroid is measured from the left and from below */
    SayingOfOne *along_x, *along_y;
} Attitude;

static const Attitude ATTITUDES[] = {
    {"angle", say_profile_as_angle, true, say_from_upright_leg, say_from_other_leg},
    {"channel", say_profile_web_upright, true, say_from_back_of_web, say_from_face_of_flange},
    {"tee", say_profile_web_upright, true, say_from_back_of_web, say_from_face_of_flange},
    {"z-section", say_profile_as_z_section, false, say_from_leftmost_point, say_from_lowest_point},
    {"box", say_profile_depth_upright, false, say_from_leftmost_point, say_from_lowest_point},
    {"tube", NULL, false, say_from_leftmost_point, say_from_lowest_point},
};

/* A profile's paragraph while it is gathered. */
typedef struct Handed {
    const Plan *plan;
    const Piece *piece;
    RichList from_tables, computed;
} Handed;

static bool has_shape(const Piece *piece, const char *shape) {
    return strcmp(piece->profile->shape, shape) == 0;
}

static const Attitude *attitude_of(const Piece *piece) {
    static const Attitude OTHER = {NULL, say_profile_web_upright, false, say_from_leftmost_point,
                                   say_from_lowest_point};
    for (size_t i = 0; i < COUNT_OF(ATTITUDES); i++)
        if (has_shape(piece, ATTITUDES[i].shape))
            return &ATTITUDES[i];
    return &OTHER;
}

bool holds_profile(const Section *section) {
    for (size_t i = 0; section && i < section->parts.count; i++) {
        const Piece *piece = &section->parts.items[i].piece;
        if (piece->kind == PIECE_PROFILE ||
            (piece->kind == PIECE_SECTION && holds_profile(piece->inner)))
            return true;
    }
    return false;
}

static bool same_profile(const Piece *a, const Piece *b) {
    return strcmp(a->profile->designation, b->profile->designation) == 0;
}

static bool is_stated(const Piece *piece, Property property) {
    return profile_record(piece->profile)->stated[property] > 0;
}

static bool is_an_answer(const Plan *plan, Property property) {
    for (size_t i = 0; i < plan->problem->answers.count; i++) {
        const Answer *answer = &plan->problem->answers.items[i];
        if (answer->direct && answer->uses.items[0].property == property)
            return true;
    }
    return false;
}

/* The most figures to which any line takes that value as it is; a beam's may in another unit. */
static int figures_taken(const Plan *plan, double value, int power) {
    const Reading taken = reading_of(plan->arena, value, plan->length_units[power]);
    int figures = 0;
    for (size_t i = 0; i < plan->ledger->worked_values.count; i++) {
        const WorkedValue *worked = plan->ledger->worked_values.items[i];
        const bool same_unit = strcmp(worked->unit, taken.unit) == 0;
        if (worked->formula || !*worked->unit || !(same_unit || plan->problem->beam))
            continue;
        Reading read = same_unit ? taken : reading_of(plan->arena, 0, worked->unit);
        read.number = fabs(worked_value(worked));
        if (readings_hold((Readings){.items = &read, .count = 1}, taken, SAME_VALUE) &&
            worked_figures(worked) > figures)
            figures = worked_figures(worked);
    }
    return figures;
}

/* NULL if the solution does not take it, or if it is an answer itself. A beam's working marks what
 * it needs of its cross-section as asked. */
static const WorkedValue *quoted(const Plan *plan, const Piece *piece, Property property) {
    const WorkedValue *finest = NULL;
    for (size_t i = 0; i < plan->tabulated.count; i++) {
        const Tabulated *value = &plan->tabulated.items[i];
        if (value->property != property || !same_profile(value->piece, piece) ||
            (value->worked->asked && (!plan->problem->beam || is_an_answer(plan, property))))
            continue;
        if (!finest || worked_figures(value->worked) > worked_figures(finest))
            finest = value->worked;
    }
    return finest;
}

/* With every digit that the solution uses, and no fewer than `least`; a table's own, as it is. */
static const Rich *quantity(const Handed *handed, Property property, double value, int least) {
    const Plan *plan = handed->plan;
    const int power = (int)property_info(property)->dimension.length;
    const int taken = figures_taken(plan, value, power);
    const int figures = taken > least ? taken : least;
    return typeset_quantity(plan->arena,
                            is_stated(handed->piece, property)
                                ? typeset_short(plan->arena, number_without_noise(value), figures)
                                : typeset_number(plan->arena, value, figures),
                            plan->length_units[power]);
}

static void hand_over(Handed *handed, Property property, const Rich *item) {
    RichList *list = is_stated(handed->piece, property) || property == PROPERTY_MASS
                         ? &handed->from_tables
                         : &handed->computed;
    LIST_PUSH(handed->plan->arena, *list, item);
}

static void hand_over_value(Handed *handed, Property property, const Rich *symbol,
                            const Expr *value) {
    const WorkedValue *worked = quoted(handed->plan, handed->piece, property);
    if (worked)
        hand_over(handed, property,
                  rich_statement(handed->plan->arena, symbol,
                                 quantity(handed, property, value->value, worked_figures(worked))));
}

/* Whether the working measures from a lone profile's centroid, which is then no answer. */
static bool measures_from_centroid(const Plan *plan, Coordinate coordinate) {
    const RefersTo other_axis = coordinate == COORDINATE_X ? REFERS_TO_X : REFERS_TO_Y;
    const Placement *placement = &plan->section->parts.items[0].piece.placement;
    const bool turned = placement->degrees->value != 0;
    const AskedSection asked = problem_asked_section(plan->arena, plan->problem);
    const PropertyUses all[] = {asked.asked, asked.required};
    bool measures = plan->problem->beam &&
                    (turned || coordinate == COORDINATE_Y || plan->section->totals.ixy->value != 0);
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        for (size_t u = 0; u < all[i].count; u++) {
            const PropertyUse *use = &all[i].items[u];
            const PropertyFamily family = property_info(use->property)->family;
            if (!turned && !use->about.degrees &&
                property_info(use->property)->refers_to == other_axis)
                continue;
            measures |= family == FAMILY_ELASTIC_MODULUS || family == FAMILY_FIRST_MOMENT ||
                        (use->about.kind != ABOUT_DEFAULT && use->about.kind != ABOUT_CENTROID);
        }
    }
    return measures && !is_an_answer(plan, property_of_centroid(coordinate));
}

/* Where the centroid lies, from the backs that tables measure it from, unless it is midway. */
static void hand_over_centroid(Handed *handed) {
    const Plan *plan = handed->plan;
    const Piece *piece = handed->piece;
    Arena *arena = plan->arena;
    const Attitude *attitude = attitude_of(piece);
    const Lamina *body = &piece->inner->lamina;
    const double factor = body->unit->scale / plan->section->units.length->scale;
    const Point centroid = expr_point_from(arena, piece->inner_origin, body->origin);
    const Point before = {centroid.x - body->bounds.left, centroid.y - body->bounds.bottom};
    const Point beyond = {body->bounds.right - centroid.x, body->bounds.top - centroid.y};
    const double near = SAME_DISTANCE * box_size(body->bounds);
    const bool equal_legs = has_shape(piece, "angle") && fabs(before.x - before.y) < near;
    for (Coordinate along = COORDINATE_X; along <= COORDINATE_Y; along++) {
        const double first = point_coordinate(before, along),
                     last = point_coordinate(beyond, along);
        if (fabs(first - last) <= near ||
            (plan->section->parts.count == 1 && !measures_from_centroid(plan, along)))
            continue;
        const Property property = property_of_centroid(along);
        const Rich *distance =
            quantity(handed, property, factor * (attitude->has_backs ? fmin(first, last) : first),
                     plan->ledger->figures + 1);
        SayingOfOne *from = along == COORDINATE_X ? attitude->along_x : attitude->along_y;
        hand_over(handed, property,
                  say_centroid_at(arena, (equal_legs ? say_from_each_leg : from)(arena, distance)));
        if (equal_legs)
            return;
    }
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

/* Whether an answer is one of the profile's own values, which the question must then withhold. */
static bool withholds(const Plan *plan, const Piece *piece, bool stated) {
    for (size_t i = 0; i < plan->tabulated.count; i++) {
        const Tabulated *value = &plan->tabulated.items[i];
        if (same_profile(value->piece, piece) && !quoted(plan, piece, value->property) &&
            (is_stated(piece, value->property) || value->property == PROPERTY_MASS) == stated)
            return true;
    }
    return false;
}

static void print_profile(Document *document, const Plan *plan, const Piece *piece) {
    Arena *arena = plan->arena;
    Handed handed = {plan, .piece = piece};
    hand_over_value(&handed, PROPERTY_A, rich_math(arena, "A"), piece->own.area);
    for (Moment moment = 0; moment < MOMENT_COUNT; moment++)
        hand_over_value(&handed, moment_property(moment),
                        rich_math(arena, "\\bar{I}_{%r}", moment_letters(arena, moment, false)),
                        values_moment(&piece->own, moment));
    const WorkedValue *mass = quoted(plan, piece, PROPERTY_MASS);
    if (mass)
        hand_over(&handed, PROPERTY_MASS,
                  rich_statement(arena, rich_math(arena, "m"),
                                 typeset_quantity(arena, worked_number(arena, mass), mass->unit)));
    hand_over_centroid(&handed);

    RichList sizes = {0};
    add_dimensions(plan, piece, &sizes);
    const Rich *designation = rich_words(arena, piece->profile->designation);
    const Rich *name = rich_group(arena, &designation, 1);
    SayingOfOne *held = attitude_of(piece)->held;
    const Rich *const sentences[] = {
        say_profile_sizes(arena, held ? held(arena, name) : name, say_series(arena, sizes)),
        handed.from_tables.count > 0
            ? say_values_from_tables(arena, say_series(arena, handed.from_tables))
            : NULL,
        handed.computed.count > 0
            ? say_values_computed(arena, handed.computed.count, say_series(arena, handed.computed))
            : NULL,
        withholds(plan, piece, true) ? say_look_up_in_tables(arena) : NULL,
        withholds(plan, piece, false) ? say_answers_computed(arena) : NULL};
    const Rich *paragraph = sentences[0];
    for (size_t i = 1; i < COUNT_OF(sentences); i++)
        if (sentences[i])
            paragraph = rich_text(arena, "%r %r", paragraph, sentences[i]);
    document_add(document, ELEMENT_PARAGRAPH, paragraph)->keep_with_next = true;
}

const Rich *profile_source_words(Arena *arena, const Piece *piece) {
    const char *caveat = piece->profile->caveat;
    const bool all = is_stated(piece, PROPERTY_A) && is_stated(piece, PROPERTY_IX) &&
                     is_stated(piece, PROPERTY_IY) &&
                     (is_stated(piece, PROPERTY_IXY) || piece->own.ixy->value == 0);
    if (all)
        return say_part_values_from_tables(arena);
    const Rich *words = (piece->stated ? say_part_values_mixed : say_part_values_computed)(arena);
    return caveat ? rich_text(arena, "%r %s", words, caveat) : words;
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
