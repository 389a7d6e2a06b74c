#include "model/profiles/record.h"

#include "base/number.h"
#include "base/text.h"
#include "maths/expr/parse.h"
#include "model/language/grammar.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name, *words;
    const char *own_unit; /* NULL for a length */
} SIZES[SIZE_COUNT] = {
    [SIZE_D] = {"d", "depth", NULL},
    [SIZE_B] = {"b", "flange width", NULL},
    [SIZE_B2] = {"b2", "bottom flange width", NULL},
    [SIZE_T] = {"t", "thickness", NULL},
    [SIZE_T_NOM] = {"t_nom", "nominal wall thickness", NULL},
    [SIZE_TW] = {"tw", "web thickness", NULL},
    [SIZE_TF] = {"tf", "flange thickness", NULL},
    [SIZE_LIP] = {"lip", "lip length", NULL},
    [SIZE_K] = {"k", "outer face to end of fillet", NULL},
    [SIZE_R] = {"r", "root radius", NULL},
    [SIZE_R_TOE] = {"r_toe", "toe radius", NULL},
    [SIZE_RO] = {"ro", "outside corner radius", NULL},
    [SIZE_RI] = {"ri", "inside corner radius", NULL},
    [SIZE_SLOPE] = {"slope", "flange slope", "%"},
    [SIZE_TAPER] = {"taper", "flange taper", "deg"},
    [SIZE_U] = {"u", "flange tip to where tf is taken", NULL},
};

const char *size_name(ProfileSize size) {
    return SIZES[size].name;
}

const char *size_own_unit(ProfileSize size) {
    return SIZES[size].own_unit;
}

bool size_find(const char *name, ProfileSize *size) {
    for (*size = 0; *size < SIZE_COUNT; ++*size)
        if (strcmp(SIZES[*size].name, name) == 0)
            return true;
    return false;
}

enum {
    WALLS = SIZE_BIT(SIZE_D) | SIZE_BIT(SIZE_T) | SIZE_BIT(SIZE_T_NOM),
    PLATES = WALLS | SIZE_BIT(SIZE_B) | SIZE_BIT(SIZE_TW) | SIZE_BIT(SIZE_TF),
    ROLLED = PLATES | SIZE_BIT(SIZE_K) | SIZE_BIT(SIZE_R) | SIZE_BIT(SIZE_R_TOE),
    TAPERED = SIZE_BIT(SIZE_SLOPE) | SIZE_BIT(SIZE_TAPER) | SIZE_BIT(SIZE_U),
    BENT = SIZE_BIT(SIZE_LIP) | SIZE_BIT(SIZE_RO)
};

const ProfileKind PROFILE_KINDS[PROFILE_KIND_COUNT] = {
    {"i-section", "I H beam beams i-beam i-sections", ROLLED | TAPERED},
    {"channel", "U channels", ROLLED | TAPERED | BENT},
    {"tee", "T tees", ROLLED | TAPERED},
    {"angle", "angles", ROLLED | SIZE_BIT(SIZE_RO)},
    {"z-section", "Z zed z-sections", ROLLED | BENT | SIZE_BIT(SIZE_B2)},
    {"box", "boxes hollow", PLATES | SIZE_BIT(SIZE_RO) | SIZE_BIT(SIZE_RI)},
    {"tube", "tubes hollow", WALLS},
};

bool profile_kind_is(const ProfileKind *kind, const char *word) {
    return text_same_word(kind->shape, word) || text_lists(kind->words, word);
}

const ProfileKind *profile_kind_find(const char *word) {
    for (size_t i = 0; i < PROFILE_KIND_COUNT; i++)
        if (profile_kind_is(&PROFILE_KINDS[i], word))
            return &PROFILE_KINDS[i];
    return NULL;
}

bool profile_kind_refuse(const char *word, Error *error) {
    fail(error, NO_SPAN, "unknown kind of outline \"%s\"", word);
    return error_hint(error, "the kinds are I, channel, tee, angle, Z, box and tube");
}

double family_tolerance(const Family *family, Property property) {
    if (!family->tolerance)
        return 0.02;
    char label[32];
    const int length = snprintf(label, sizeof label, " %s=", property_info(property)->name);
    const char *own = strstr(family->tolerance, label);
    return strtod(own ? own + length : family->tolerance, NULL) / 100;
}

ProfileRecord *profile_record_new(Arena *arena, const Family *family, const char *designation) {
    ProfileRecord *record = NEW(arena, ProfileRecord);
    record->family = family;
    record->profile = (Profile){.designation = designation,
                                .family = family->name,
                                .standard = family->standard,
                                .shape = family->kind->shape,
                                .unit = family->unit,
                                .caveat = family->caveat};
    for (ProfileSize size = 0; size < SIZE_COUNT; size++)
        record->sizes[size] = NAN;
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        record->published[property] = NAN;
    return record;
}

void profile_record_complete(Arena *arena, ProfileRecord *record) {
    double sizes[SIZE_COUNT];
    memcpy(sizes, record->sizes, sizeof sizes);
    /* A shape takes t, or else both tw and tf. */
    if (!isnan(sizes[SIZE_TW]) || !isnan(sizes[SIZE_TF])) {
        if (isnan(sizes[SIZE_TW]))
            sizes[SIZE_TW] = sizes[SIZE_T];
        if (isnan(sizes[SIZE_TF]))
            sizes[SIZE_TF] = sizes[SIZE_T];
        sizes[SIZE_T] = NAN;
    }
    if (isnan(sizes[SIZE_SLOPE]))
        sizes[SIZE_SLOPE] = 100 * tan(sizes[SIZE_TAPER] * PI / 180);
    sizes[SIZE_T_NOM] = sizes[SIZE_K] = sizes[SIZE_TAPER] = NAN;
    record->profile.arguments = (NamedValues){0};
    for (ProfileSize size = 0; size < SIZE_COUNT; size++)
        if (!isnan(sizes[size]))
            LIST_PUSH(arena, record->profile.arguments, (NamedValue){size_name(size), sizes[size]});
}

const char *size_words(ProfileSize size, const ProfileRecord *record) {
    static const struct {
        const char *shape;
        ProfileSize size;
        const char *words;
    } SPECIAL[] = {
        {"angle", SIZE_D, "upright leg"},
        {"angle", SIZE_B, "level leg"},
        {"box", SIZE_B, "width"},
        {"box", SIZE_T, "wall thickness"},
        {"tube", SIZE_D, "outside diameter"},
        {"tube", SIZE_T, "wall thickness"},
    };
    if (!record)
        return size == SIZE_B ? "width" : SIZES[size].words;
    if (size == SIZE_T && !isnan(record->sizes[SIZE_T_NOM]))
        return "design wall thickness";
    if (size == SIZE_B && !isnan(record->sizes[SIZE_B2]))
        return "top flange width";
    if (size == SIZE_R && record->sizes[SIZE_LIP] > 0)
        return "inside corner radius";
    for (size_t i = 0; i < COUNT_OF(SPECIAL); i++)
        if (SPECIAL[i].size == size && strcmp(SPECIAL[i].shape, record->profile.shape) == 0)
            return SPECIAL[i].words;
    return SIZES[size].words;
}

/* rule = ("fit" | "rule") NAME "=" EXPRESSION */
static bool parse_rule(Arena *arena, Span line, OutlineRule *rule, Error *error) {
    const char *text = span_text(arena, line);
    const char *name = text + strcspn(text, " ");
    const char *equals = strstr(name, " = ");
    if (!equals || equals == name ||
        !size_find(arena_strndup(arena, name + 1, (size_t)(equals - name - 1)), &rule->size))
        return fail(error, line, "a rule gives one dimension, as in \"fit r = k - tf\"");
    const uint32_t skipped = (uint32_t)(equals + strlen(" = ") - text);
    rule->fitted = strncmp(text, "fit ", strlen("fit ")) == 0;
    rule->value = expr_parse_span(
        arena, (Span){line.source, line.offset + skipped, line.length - skipped}, error);
    return rule->value != NULL;
}

bool outline_rules_parse(Arena *arena, const Family *family, OutlineRules *rules, Error *error) {
    const Source *source = text_source(arena, family->name, family->rules ? family->rules : "");
    for (uint32_t offset = 0; offset < source->length;) {
        const Span line = {source, offset, (uint32_t)strcspn(source->text + offset, "\n")};
        OutlineRule rule = {0};
        if (!parse_rule(arena, line, &rule, error))
            return false;
        LIST_PUSH(arena, *rules, rule);
        offset += line.length + 1;
    }
    return true;
}

Dimension size_dimension(ProfileSize size) {
    return DIMENSION_OF_LENGTH(size_own_unit(size) ? 0 : 1);
}

static void define_size(Scope *scope, const ProfileRecord *record, ProfileSize size) {
    if (!isnan(record->sizes[size]))
        scope_define(
            scope, size_name(size),
            quantity_of(expr_tabulated(scope->arena, record->sizes[size]), size_dimension(size)));
}

bool outline_rules_apply(Arena *arena, OutlineRules rules, ProfileRecord *record, Error *error) {
    Arena scratch = {0};
    Scope scope = {.arena = &scratch, .units = units_default()};
    scope.units.length = record->family->unit;
    for (ProfileSize size = 0; rules.count > 0 && size < SIZE_COUNT; size++)
        define_size(&scope, record, size);
    bool applied = true;
    for (size_t i = 0; applied && i < rules.count; i++) {
        const OutlineRule *rule = &rules.items[i];
        if (!isnan(record->sizes[rule->size]))
            continue;
        const Expr *value = expr_bind_as(&scope, rule->value, size_dimension(rule->size),
                                         size_name(rule->size), error);
        if (value) {
            /* Twelve figures drop the binary noise of a difference such as k - tf. */
            record->sizes[rule->size] =
                number_round(value->value, 11 - number_exponent(value->value));
            record->fitted |= rule->fitted ? SIZE_BIT(rule->size) : 0;
            define_size(&scope, record, rule->size);
        } else {
            applied = fail(error, NO_SPAN,
                           "the %s family takes %s from %s, but the row does not give all of that",
                           record->family->name, size_name(rule->size),
                           span_text(&scratch, rule->value->span));
        }
    }
    arena_free(&scratch);
    profile_record_complete(arena, record);
    return applied;
}

void profile_properties(const Profile *profile, const Lamina *lamina,
                        double values[PROPERTY_COUNT]) {
    lamina_properties(lamina, (Axes){0}, NULL, values);
    profile_use_nominal_mass(profile, values);
}

void profile_use_nominal_mass(const Profile *profile, double values[PROPERTY_COUNT]) {
    if (profile->mass > 0)
        values[PROPERTY_MASS] =
            profile->mass * property_factor(PROPERTY_MASS, units_default().length, profile->unit);
}
