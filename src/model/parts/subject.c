#include "model/parts/subject.h"

#include "model/parts/finish.h"
#include "model/parts/part.h"
#include "model/parts/part_value.h"
#include "model/parts/place.h"

#include <string.h>

static const Property FULL_SET[] = {PROPERTY_A,     PROPERTY_CX,   PROPERTY_CY, PROPERTY_IX,
                                    PROPERTY_IY,    PROPERTY_IXY,  PROPERTY_IP, PROPERTY_KX,
                                    PROPERTY_KY,    PROPERTY_I1,   PROPERTY_I2, PROPERTY_THETA,
                                    PROPERTY_WEL_X, PROPERTY_WEL_Y};

static void begin(Assembly *assembly) {
    Arena *arena = assembly->builder.arena;
    assembly->part_names.arena = arena;
    assembly->gross = NEW(arena, const Section *);
    assembly->draft = NEW(arena, Section);
    *assembly->draft = (Section){
        .block = assembly->block, .units = assembly->scope.units, .scope = &assembly->scope};
}

static bool carry_out(Assembly *assembly, const Statement *statement, Error *error) {
    switch (statement->keyword) {
    case KEYWORD_ADD:
    case KEYWORD_CUT:
        return part_add(assembly, statement, error);
    case KEYWORD_POINT:
    case KEYWORD_AXIS:
        return place_add(assembly, statement, error);
    default:
        return true;
    }
}

static bool apply_density(const Assembly *assembly, Error *error) {
    const Statement *statement = block_find(assembly->block, KEYWORD_DENSITY);
    if (!statement)
        return true;
    const Scope *scope = &assembly->scope;
    Quantity bound = {0};
    Quantity unit = {0};
    if (!expr_bind(scope, statement->value, &bound, error) ||
        !units_read(scope->arena, "kg/m3", scope->units, &unit, error))
        return false;
    if (!dimension_equal(bound.dimension, unit.dimension) || bound.expr->value <= 0) {
        fail(error, statement->value->span, "a density is a positive mass per volume");
        return error_hint(error, "write its unit, as in 2700 kg/m3 or 490 lbm/ft3");
    }
    assembly->draft->lamina.density = bound.expr->value / unit.expr->value;
    return true;
}

static bool finish(Assembly *assembly, Error *error) {
    return section_finish(assembly, error) && apply_density(assembly, error);
}

static bool find_named(const Assembly *assembly, const char *name, Quantity *found) {
    const Section *draft = assembly->draft;
    const char *dot = strchr(name, '.');
    if (!dot)
        return false;
    const char *owner = arena_strndup(assembly->builder.arena, name, (size_t)(dot - name));
    size_t index = 0;
    if (name_map_get(&assembly->part_names, owner, &index) && index < draft->parts.count &&
        part_value(&assembly->scope, &draft->parts.items[index], dot + 1, found))
        return true;
    const NamedPlace *place = section_find_place(draft, owner);
    const bool is_x = strcmp(dot, ".x") == 0;
    if (!place || (!is_x && strcmp(dot, ".y") != 0))
        return false;
    *found = quantity_of(is_x ? place->at.x : place->at.y, LENGTH);
    return true;
}

static Quantity property_quantity(const Scope *scope, Property property, const Expr *value) {
    Quantity quantity = quantity_of(value, property_info(property)->dimension);
    Error ignored;
    if (property == PROPERTY_THETA)
        quantity.angle = ANGLE_DEGREES;
    /* In expressions a mass is in the block's units, like everything else. */
    if (property == PROPERTY_MASS &&
        units_read(scope->arena, unit_is_imperial(scope->units.length) ? "lbm/ft" : "kg/m",
                   scope->units, &quantity, &ignored)) {
        const Expr unit = {.kind = EXPR_UNIT,
                           .text = property_unit(scope->arena, property, scope->units.length)};
        quantity = quantity_of(expr_rebuild(scope->arena, &unit, value, quantity.expr),
                               property_info(property)->dimension);
    }
    return quantity;
}

/* About a named axis, I, k and Q need no letter. */
static bool find_property(const char *name, const About *about, Property *property) {
    static const struct {
        const char *name;
        Property property;
    } OF_AXIS[] = {{"I", PROPERTY_IX}, {"k", PROPERTY_KX}, {"r", PROPERTY_KX}, {"Q", PROPERTY_QX}};
    for (size_t i = 0; about->place && about->place->degrees && i < COUNT_OF(OF_AXIS); i++) {
        if (strcmp(name, OF_AXIS[i].name) == 0) {
            *property = OF_AXIS[i].property;
            return true;
        }
    }
    const bool of_axis = about->place && about->place->degrees;
    return property_find(name, property) ||
           (!of_axis && property_find_textbook(name, about->kind != ABOUT_DEFAULT, property));
}

/* Gives the use its section and its value. */
static bool measure(const Assembly *assembly, PropertyUse *use, Error *error) {
    if (use->gross && !*assembly->gross)
        *assembly->gross = section_gross(assembly, error);
    use->section = use->gross ? *assembly->gross : assembly->section;
    if (use->section)
        use->value =
            section_property(&assembly->builder, use->section, use->property, &use->about, error);
    return use->value != NULL;
}

/* Fails on a textbook's name that does not say enough. */
static Lookup advise(const Expr *name, const char *own_name, Error *error) {
    const char *advice = property_advice(own_name);
    Property property = PROPERTY_A;
    if (!advice && !property_find_textbook(own_name, false, &property))
        return LOOKUP_UNKNOWN;
    fail(error, name->span, "unknown name \"%s\"", name->text);
    if (advice)
        error_hint(error, "%s", advice);
    else
        error_hint(error, "about a named axis write I, k or Q, or else %s",
                   property_info(property)->name);
    return LOOKUP_FAILED;
}

static Lookup find_result(const Assembly *assembly, const Expr *name, const Viewpoint *viewpoint,
                          PropertyUses *uses, Quantity *found, Error *error) {
    static const char GROSS[] = "gross.";
    PropertyUse use = {.name = name->text,
                       .about = viewpoint->about,
                       .gross = strncmp(name->text, GROSS, strlen(GROSS)) == 0};
    const char *own_name = use.gross ? use.name + strlen(GROSS) : use.name;
    if (!assembly->section)
        return LOOKUP_UNKNOWN;
    if (!find_property(own_name, &use.about, &use.property))
        return advise(name, own_name, error);
    const PropertyUse *earlier = property_use_find(uses, use.name);
    if (earlier) {
        use.value = earlier->value;
    } else if (measure(assembly, &use, error)) {
        LIST_PUSH(assembly->builder.arena, *uses, use);
    } else {
        error_move(error, name->span);
        return LOOKUP_FAILED;
    }
    *found = property_quantity(&assembly->scope, use.property, use.value);
    return LOOKUP_FOUND;
}

static void list_names(const Assembly *assembly, StringList *names) {
    Arena *arena = assembly->builder.arena;
    for (size_t i = 0; i < assembly->draft->parts.count; i++)
        if (assembly->draft->parts.items[i].name)
            part_list_values(arena, &assembly->draft->parts.items[i], names);
    if (assembly->section)
        property_list_names(arena, names);
}

static bool check_unknown_name(const Assembly *assembly, const Expr *name, Error *error) {
    Property property = PROPERTY_A;
    if (!assembly->section && property_find(name->text, &property)) {
        fail(error, name->span, "%s is a property of a section, and there is none here",
             name->text);
        return error_hint(error, "describe one with add lines");
    }
    return true;
}

static bool read_viewpoint(const Assembly *assembly, const Scope *scope, const Statement *statement,
                           Viewpoint *viewpoint, Error *error) {
    return place_read_axes(assembly, scope, statement, &viewpoint->about, error);
}

static bool list_defaults(const Assembly *assembly, StringList *names) {
    if (!assembly->section)
        return false;
    for (size_t i = 0; i < COUNT_OF(FULL_SET); i++)
        LIST_PUSH(assembly->builder.arena, *names, property_info(FULL_SET[i])->name);
    return true;
}

const ModelSubject SECTION_SUBJECT = {
    .lines = MAKES_SECTION,
    .nests = true,
    .begin = begin,
    .carry_out = carry_out,
    .finish = finish,
    .find_named = find_named,
    .find_result = find_result,
    .list_names = list_names,
    .check_unknown_name = check_unknown_name,
    .read_viewpoint = read_viewpoint,
    .list_defaults = list_defaults,
};

Assembly *section_start_bare(const Builder *builder, Units units) {
    Assembly *assembly = assembly_new(builder, NULL, units);
    assembly_add_subject(assembly, &SECTION_SUBJECT);
    return assembly;
}

Assembly *section_adopt(const Builder *builder, const Section *section) {
    Assembly *assembly = section_start_bare(builder, section->units);
    *assembly->draft = *section;
    assembly->section = assembly->draft;
    return assembly;
}
