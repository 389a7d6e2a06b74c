#include "cli/find_condition.h"

#include "base/number.h"
#include "base/text.h"
#include "maths/expr/parse.h"

#include <ctype.h>
#include <string.h>

/* Longer signs come first. `mirrored` is the place of the relation with its sides swapped. */
static const struct {
    const char *typed, *sign;
    ExprKind relation;
    size_t mirrored;
} RELATIONS[] = {
    {"<=", "≤", EXPR_LESS_EQUAL, 1}, {">=", "≥", EXPR_GREATER_EQUAL, 0},
    {"≤", "≤", EXPR_LESS_EQUAL, 1},  {"≥", "≥", EXPR_GREATER_EQUAL, 0},
    {"=<", "≤", EXPR_LESS_EQUAL, 1}, {"=>", "≥", EXPR_GREATER_EQUAL, 0},
    {"!=", "≠", EXPR_NOT_EQUAL, 6},  {"==", "=", EXPR_EQUAL, 7},
    {"<", "<", EXPR_LESS, 9},        {">", ">", EXPR_GREATER, 8},
    {"=", "=", EXPR_EQUAL, 7},
};

/* The first sign in the text, or NULL. */
static const char *find_relation(const char *text, size_t *relation) {
    for (; *text; text++)
        for (*relation = 0; *relation < COUNT_OF(RELATIONS); ++*relation)
            if (strncmp(text, RELATIONS[*relation].typed, strlen(RELATIONS[*relation].typed)) == 0)
                return text;
    return NULL;
}

bool is_condition(const char *text) {
    size_t relation;
    return find_relation(text, &relation) != NULL;
}

bool condition_goes_on(const char *text, const char *next) {
    size_t relation;
    if (find_relation(next, &relation) == next)
        return true;
    if (!is_condition(text))
        return false;
    const char last = text[strlen(text) - 1];
    const bool is_unit =
        !is_condition(next) && isdigit((unsigned char)last) &&
        word_in_list("mm mm2 mm3 mm4 mm6 cm cm2 cm3 cm4 cm6 in in2 in3 in4 in6 kg/m lb/ft", next);
    const char *sign = NULL;
    for (const char *at = text; (at = find_relation(at, &relation)) != NULL; sign = at)
        at += strlen(RELATIONS[relation].typed);
    return is_unit || (sign && *sign == '\0');
}

static Span trimmed(const Source *source, const char *start, const char *end) {
    while (start < end && *start == ' ')
        start++;
    while (end > start && end[-1] == ' ')
        end--;
    return (Span){source, (uint32_t)(start - source->text), (uint32_t)(end - start)};
}

/* For mass, angles and slope, whose units are few and no lengths. */
static bool read_plain(Arena *arena, Span span, FindCondition *bound, Error *error) {
    const char *text = span_text(arena, span);
    const size_t digits = strspn(text, "+-.0123456789e");
    const char *unit = text + digits + strspn(text + digits, " ");
    const char *own = field_unit(arena, bound->field, table_units_of(units_default().length));
    const bool mass = field_is(bound->field, PROPERTY_MASS);
    bound->bare = unit[0] == '\0';
    bound->imperial = mass && word_in_list("lb/ft lbs/ft lb lbs plf", unit);
    const bool known = text_same_word(unit, own) || (mass && strcmp(unit, "kg") == 0) ||
                       (strcmp(own, "deg") == 0 && strcmp(unit, "°") == 0);
    if (!number_parse(arena_strndup(arena, text, digits), &bound->value) ||
        !(bound->bare || bound->imperial || known))
        return fail(error, span, "%s takes a number in %s%s", field_name(bound->field), own,
                    mass ? " or lb/ft" : "");
    if (bound->imperial)
        bound->value *=
            property_factor(PROPERTY_MASS, unit_find_length("in"), units_default().length);
    return true;
}

static bool read_value(Arena *arena, Span span, FindCondition *bound, Error *error) {
    if (field_has_own_unit(bound->field))
        return read_plain(arena, span, bound, error);
    const Scope scope = {.arena = arena, .units = units_default()};
    const Expr *parsed = expr_parse_span(arena, span, error);
    Quantity quantity;
    if (!parsed || !expr_bind(&scope, parsed, &quantity, error) ||
        !expr_bind_as(&scope, parsed, field_dimension(bound->field), field_name(bound->field),
                      error))
        return false;
    const char *text = span_text(arena, span);
    bound->value = quantity.expr->value;
    bound->bare = !quantity.written;
    bound->imperial = strstr(text, "in") || strstr(text, "ft");
    return true;
}

static bool is_name(Span span) {
    return span.length > 0 && isalpha((unsigned char)span.source->text[span.offset]);
}

static bool read_bound(Arena *arena, Span left, size_t relation, Span right, FindConditions *bounds,
                       Error *error) {
    const bool mirrored = !is_name(left) && is_name(right);
    const Span name = mirrored ? right : left, value = mirrored ? left : right;
    if (!is_name(name) || value.length == 0) {
        fail(error, is_name(name) ? value : name, "a condition is a name, a sign and a value");
        return error_hint(error, "write it as 'Ix>=8000cm4' or '200<=d<=300'");
    }
    relation = mirrored ? RELATIONS[relation].mirrored : relation;
    FindCondition bound = {.relation = RELATIONS[relation].relation,
                           .sign = RELATIONS[relation].sign};
    if (!field_find(arena, span_text(arena, name), &bound.field, error))
        return error_move(error, name);
    if (!read_value(arena, value, &bound, error))
        return false;
    LIST_PUSH(arena, *bounds, bound);
    return true;
}

static bool read_chain(Arena *arena, const char *text, FindConditions *bounds, Error *error) {
    const Source *source = text_source(arena, "condition", text);
    const char *start = source->text;
    size_t relation = 0, next_relation = 0;
    for (const char *sign = find_relation(start, &relation); sign; relation = next_relation) {
        const char *after = sign + strlen(RELATIONS[relation].typed);
        const char *next = find_relation(after, &next_relation);
        if (!read_bound(arena, trimmed(source, start, sign), relation,
                        trimmed(source, after, next ? next : after + strlen(after)), bounds, error))
            return false;
        start = after;
        sign = next;
    }
    return true;
}

/* The length of the " and " or the comma that parts two conditions here, or 0. */
static size_t joint_length(const char *text) {
    if (strncmp(text, " and ", strlen(" and ")) == 0)
        return strlen(" and ");
    return text[0] == ',' && !isdigit((unsigned char)text[1]) && is_condition(text) ? 1 : 0;
}

bool condition_read(Arena *arena, const char *text, FindConditions *bounds, Error *error) {
    for (const char *end = text; *text; text = end += joint_length(end)) {
        while (*end && joint_length(end) == 0)
            end++;
        const char *chain = arena_strndup(arena, text, (size_t)(end - text));
        if (!is_condition(chain))
            return fail(error, NO_SPAN, "\"%s\" is not a condition such as 'd<=320mm'", chain);
        if (!read_chain(arena, chain, bounds, error))
            return false;
    }
    return true;
}

double bound_value(const FindCondition *bound, TableUnits units) {
    return bound->bare ? bound->value
                       : bound->value * field_factor(bound->field, units_default().length, units);
}
