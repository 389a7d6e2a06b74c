#include "model/profiles/field.h"

#include "base/text.h"
#include "model/language/grammar.h"

#include <string.h>

Field field_of_property(Property property) {
    return (Field){.property = property};
}

Field field_of_size(ProfileSize size) {
    return (Field){.is_size = true, .size = size};
}

Field field_as_tabled(Property property) {
    return (Field){.property = property,
                   .from_edge = property_info(property)->family == FAMILY_CENTROID};
}

static const char *own_name(const char *name) {
    static const char *const OTHERS[][2] = {
        {"h", "d"},       {"bf", "b"},       {"weight", "mass"}, {"area", "A"},
        {"r_root", "r"},  {"It", "J"},       {"Iw", "Cw"},       {"Iu", "I1"},
        {"Iv", "I2"},     {"ru", "k1"},      {"rv", "k2"},       {"Ixx", "Ix"},
        {"Iyy", "Iy"},    {"Welx", "Wel_x"}, {"Wely", "Wel_y"},  {"Wplx", "Wpl_x"},
        {"Wply", "Wpl_y"}};
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++)
        if (text_same_word(name, OTHERS[i][0]))
            return OTHERS[i][1];
    return name;
}

static bool find_exactly(const char *name, Field *field) {
    *field = field_as_tabled(strcmp(name, "ex") == 0 ? PROPERTY_CX : PROPERTY_CY);
    if (strcmp(name, field_name(*field)) == 0)
        return true;
    *field = (Field){0};
    if (property_find(name, &field->property) ||
        property_find_textbook(name, false, &field->property))
        return true;
    *field = (Field){.is_size = true};
    return size_find(name, &field->size);
}

bool field_find(Arena *arena, const char *name, Field *field, Error *error) {
    if (find_exactly(own_name(name), field))
        return true;
    StringList names = {0};
    property_list_names(arena, &names);
    LIST_PUSH(arena, names, "ex");
    LIST_PUSH(arena, names, "ey");
    for (ProfileSize size = 0; size < SIZE_COUNT; size++)
        LIST_PUSH(arena, names, size_name(size));
    for (size_t i = 0; i < names.count; i++)
        if (text_same_word(name, names.items[i]))
            return find_exactly(names.items[i], field);
    fail(error, NO_SPAN, "unknown property or dimension \"%s\"", name);
    if (text_lists("S Z Sx Sy Zx Zy Wx Wy", name))
        return error_hint(error, "tables disagree on that letter: write Wel_x or Wel_y for an "
                                 "elastic modulus, Wpl_x or Wpl_y for a plastic one");
    if (text_lists("Iz iz rz kz Wel_z Wpl_z", name))
        return error_hint(error, "the axes here are x, level, and y, upright: a European table's "
                                 "Iy and Iz are Ix and Iy, and the polar moment is Ip");
    const char *nearest = text_nearest(name, names.items, names.count);
    if (nearest)
        return error_hint(error, "did you mean %s?", nearest);
    return error_hint(error, "the names are %s", text_join(arena, names.items, names.count, ", "));
}

size_t fields_include(Arena *arena, Fields *fields, Field field) {
    for (size_t i = 0; i < fields->count; i++)
        if (strcmp(field_name(fields->items[i]), field_name(field)) == 0)
            return i;
    LIST_PUSH(arena, *fields, field);
    return fields->count - 1;
}

bool field_is(Field field, Property property) {
    return !field.is_size && field.property == property;
}

const char *field_name(Field field) {
    if (field.from_edge)
        return field.property == PROPERTY_CX ? "ex" : "ey";
    return field.is_size ? size_name(field.size) : property_info(field.property)->name;
}

bool field_needs_torsion(Field field) {
    return !field.is_size && property_needs_torsion(field.property);
}

Dimension field_dimension(Field field) {
    return field.is_size ? size_dimension(field.size) : property_info(field.property)->dimension;
}

bool field_has_own_unit(Field field) {
    return field.is_size ? size_own_unit(field.size) : property_info(field.property)->unit;
}

TableUnits table_units_of(const Unit *length) {
    return (TableUnits){length, length};
}

const Unit *field_length_unit(Field field, TableUnits units) {
    const PropertyFamily family = property_info(field.property)->family;
    const bool like_a_size = field.is_size || family == FAMILY_PERIMETER ||
                             family == FAMILY_EXTENT || family == FAMILY_CENTROID ||
                             family == FAMILY_SHEAR_CENTRE;
    return like_a_size ? units.sizes : units.properties;
}

const char *field_unit(Arena *arena, Field field, TableUnits units) {
    const Unit *length = field_length_unit(field, units);
    if (!field.is_size)
        return property_unit(arena, field.property, length);
    return size_own_unit(field.size) ? size_own_unit(field.size) : length->name;
}

double field_factor(Field field, const Unit *from, TableUnits units) {
    const Unit *to = field_length_unit(field, units);
    if (field.is_size && size_own_unit(field.size))
        return 1;
    return property_factor(field.is_size ? PROPERTY_DEPTH : field.property, from, to);
}

double field_value(Field field, const double properties[PROPERTY_COUNT],
                   const ProfileRecord *record) {
    /* The moduli of opposite fibres are inversely as their distances from the centroid. */
    if (field.from_edge && field.property == PROPERTY_CX)
        return properties[PROPERTY_WIDTH] * properties[PROPERTY_WEL_RIGHT] /
               (properties[PROPERTY_WEL_LEFT] + properties[PROPERTY_WEL_RIGHT]);
    if (field.from_edge)
        return properties[PROPERTY_DEPTH] * properties[PROPERTY_WEL_X] /
               (properties[PROPERTY_WEL_TOP] + properties[PROPERTY_WEL_BOTTOM]);
    if (!field.is_size)
        return properties[field.property];
    if (record && !isnan(record->sizes[field.size]))
        return record->sizes[field.size];
    if (field.size == SIZE_D || field.size == SIZE_B)
        return properties[field.size == SIZE_D ? PROPERTY_DEPTH : PROPERTY_WIDTH];
    return record && (field.size == SIZE_TW || field.size == SIZE_TF) ? record->sizes[SIZE_T] : NAN;
}
