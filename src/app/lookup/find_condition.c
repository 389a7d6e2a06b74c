#include "app/lookup/find_condition.h"

#include "base/number.h"
#include "base/text.h"
#include "maths/expr/parse.h"

#include <ctype.h>
#include <string.h>

typedef struct Relation {
    ExprKind kind;
    const char *sign;
    const struct Relation *mirrored; /* with its sides swapped */
} Relation;

static const Relation AT_LEAST, ABOVE;
static const Relation AT_MOST = {EXPR_LESS_EQUAL, "≤", &AT_LEAST};
static const Relation AT_LEAST = {EXPR_GREATER_EQUAL, "≥", &AT_MOST};
static const Relation BELOW = {EXPR_LESS, "<", &ABOVE};
static const Relation ABOVE = {EXPR_GREATER, ">", &BELOW};
static const Relation EQUAL = {EXPR_EQUAL, "=", &EQUAL};
static const Relation UNEQUAL = {EXPR_NOT_EQUAL, "≠", &UNEQUAL};

/* Longer signs come first. */
static const struct {
    const char *typed;
    const Relation *relation;
} SPELLINGS[] = {
    {"<=", &AT_MOST}, {">=", &AT_LEAST}, {"≤", &AT_MOST},  {"≥", &AT_LEAST},
    {"=<", &AT_MOST}, {"=>", &AT_LEAST}, {"!=", &UNEQUAL}, {"==", &EQUAL},
    {"<", &BELOW},    {">", &ABOVE},     {"=", &EQUAL},
};

typedef struct TypedSign {
    const Relation *relation;
    const char *start, *end;
} TypedSign;

/* Without one, the relation is NULL and the place is the end of the text. */
static TypedSign first_sign(const char *text) {
    for (; *text; text++) {
        for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++) {
            const size_t length = strlen(SPELLINGS[i].typed);
            if (strncmp(text, SPELLINGS[i].typed, length) == 0)
                return (TypedSign){SPELLINGS[i].relation, text, text + length};
        }
    }
    return (TypedSign){NULL, text, text};
}

bool is_condition(const char *text) {
    return first_sign(text).relation != NULL;
}

static bool ends_in_sign(const char *text) {
    for (TypedSign sign = first_sign(text); sign.relation; sign = first_sign(sign.end))
        if (*sign.end == '\0')
            return true;
    return false;
}

bool condition_goes_on(const char *text, const char *next) {
    const TypedSign sign = first_sign(next);
    if (sign.relation && sign.start == next)
        return true;
    if (!is_condition(text))
        return false;
    const char last = text[strlen(text) - 1];
    const bool is_unit =
        !sign.relation && isdigit((unsigned char)last) &&
        text_lists("mm mm2 mm3 mm4 mm6 cm cm2 cm3 cm4 cm6 in in2 in3 in4 in6 kg/m lb/ft", next);
    return is_unit || ends_in_sign(text);
}

static Span trimmed(const Source *source, const char *start, const char *end) {
    while (start < end && *start == ' ')
        start++;
    while (end > start && end[-1] == ' ')
        end--;
    return (Span){source, (uint32_t)(start - source->text), (uint32_t)(end - start)};
}

/* For mass, angles and slope, whose units are few and no lengths. */
static bool read_plain(Arena *arena, Span span, FindCondition *condition, Error *error) {
    const char *text = span_text(arena, span);
    const size_t digits = strspn(text, "+-.0123456789e");
    const char *unit = text + digits + strspn(text + digits, " ");
    const char *own = field_unit(arena, condition->field, table_units_of(units_default().length));
    const bool mass = field_is(condition->field, PROPERTY_MASS);
    condition->bare = unit[0] == '\0';
    condition->imperial = mass && text_lists("lb/ft lbs/ft lb lbs plf", unit);
    const bool known = text_same_word(unit, own) || (mass && strcmp(unit, "kg") == 0) ||
                       (strcmp(own, "deg") == 0 && strcmp(unit, "°") == 0);
    if (!number_parse(arena_strndup(arena, text, digits), &condition->value) ||
        !(condition->bare || condition->imperial || known))
        return fail(error, span, "%s takes a number in %s%s", field_name(condition->field), own,
                    mass ? " or lb/ft" : "");
    if (condition->imperial)
        condition->value *=
            property_factor(PROPERTY_MASS, unit_find_length("in"), units_default().length);
    return true;
}

static bool has_us_unit(const Expr *parsed) {
    if (!parsed)
        return false;
    if (parsed->kind == EXPR_UNIT)
        return strstr(parsed->text, "in") || strstr(parsed->text, "ft");
    return has_us_unit(parsed->left) || has_us_unit(parsed->right);
}

static bool read_value(Arena *arena, Span span, FindCondition *condition, Error *error) {
    if (field_has_own_unit(condition->field))
        return read_plain(arena, span, condition, error);
    const Scope scope = {.arena = arena, .units = units_default()};
    const Expr *parsed = expr_parse_span(arena, span, error);
    Quantity quantity;
    if (!parsed || !expr_bind(&scope, parsed, &quantity, error) ||
        !expr_bind_as(&scope, parsed, field_dimension(condition->field),
                      field_name(condition->field), error))
        return false;
    condition->value = quantity.expr->value;
    condition->bare = !quantity.written;
    condition->imperial = has_us_unit(parsed);
    return true;
}

static bool is_name(Span span) {
    return span.length > 0 && isalpha((unsigned char)span.source->text[span.offset]);
}

static bool read_condition(Arena *arena, Span left, const Relation *relation, Span right,
                           FindConditions *conditions, Error *error) {
    const bool mirrored = !is_name(left) && is_name(right);
    const Span name = mirrored ? right : left, value = mirrored ? left : right;
    if (!is_name(name) || value.length == 0) {
        fail(error, is_name(name) ? value : name, "a condition is a name, a sign and a value");
        return error_hint(error, "write it as 'Ix>=8000cm4' or '200<=d<=300'");
    }
    if (mirrored)
        relation = relation->mirrored;
    FindCondition condition = {.relation = relation->kind, .sign = relation->sign};
    if (!field_find(arena, span_text(arena, name), &condition.field, error))
        return error_move(error, name);
    if (!read_value(arena, value, &condition, error))
        return false;
    LIST_PUSH(arena, *conditions, condition);
    return true;
}

static bool read_chain(Arena *arena, const char *text, FindConditions *conditions, Error *error) {
    const Source *source = text_source(arena, "condition", text);
    const char *start = source->text;
    for (TypedSign sign = first_sign(start); sign.relation;) {
        const TypedSign next = first_sign(sign.end);
        if (!read_condition(arena, trimmed(source, start, sign.start), sign.relation,
                            trimmed(source, sign.end, next.start), conditions, error))
            return false;
        start = sign.end;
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

bool condition_read(Arena *arena, const char *text, FindConditions *conditions, Error *error) {
    while (*text) {
        const char *end = text;
        while (*end && joint_length(end) == 0)
            end++;
        const char *chain = arena_strndup(arena, text, (size_t)(end - text));
        if (!is_condition(chain))
            return fail(error, NO_SPAN, "\"%s\" is not a condition such as 'd<=320mm'", chain);
        if (!read_chain(arena, chain, conditions, error))
            return false;
        text = end + joint_length(end);
    }
    return true;
}

double condition_value(const FindCondition *condition, TableUnits units) {
    return condition->bare
               ? condition->value
               : condition->value * field_factor(condition->field, units_default().length, units);
}
