/* What a table of sections can show and be searched by: a property or a profile's dimension. */
#ifndef SECTIONBOOK_MODEL_PROFILES_FIELD_H
#define SECTIONBOOK_MODEL_PROFILES_FIELD_H

#include "model/profiles/record.h"

typedef struct Field {
    bool is_size;
    Property property;
    ProfileSize size;
    /* cx or cy as steel tables give them, and named ex and ey: from the left edge, and from the
     * nearer of the top and the bottom. */
    bool from_edge;
} Field;

typedef LIST(Field) Fields;

Field field_of_property(Property property);
Field field_of_size(ProfileSize size);
/* The property as steel tables give it: cx and cy become ex and ey. */
Field field_as_tabled(Property property);
/* By its name or a common other one; in any case if that leaves no doubt. The error has no place.
 */
bool field_find(Arena *arena, const char *name, Field *field, Error *error);
/* The field's place in the list, where it is added if need be. */
size_t fields_include(Arena *arena, Fields *fields, Field field);

bool field_is(Field field, Property property);
const char *field_name(Field field);
bool field_needs_torsion(Field field);
Dimension field_dimension(Field field);
/* Whether its unit is no power of a length, as that of a mass, an angle or a slope. */
bool field_has_own_unit(Field field);

/* European tables give dimensions in mm and properties in cm. */
typedef struct TableUnits {
    const Unit *sizes, *properties;
} TableUnits;

TableUnits table_units_of(const Unit *length);
/* The length unit in which such a table gives that field. */
const Unit *field_length_unit(Field field, TableUnits units);
/* "cm4", "kg/m", "%" */
const char *field_unit(Arena *arena, Field field, TableUnits units);
/* The factor that turns its value in one length's units into the table's. */
double field_factor(Field field, const Unit *from, TableUnits units);

/* From a section's properties and its record, which may be NULL; in their unit. Any section's d and
 * b are its overall depth and width, and a wall t is both its tw and its tf. NaN if it has none. */
double field_value(Field field, const double properties[PROPERTY_COUNT],
                   const ProfileRecord *record);

#endif
