/* What is known of a steel profile besides its outline. model/profiles makes and reads these. */
#ifndef SECTIONBOOK_MODEL_SECTION_PROFILE_ROW_H
#define SECTIONBOOK_MODEL_SECTION_PROFILE_ROW_H

#include "model/language/library.h"
#include "model/section/property.h"

/* The order is that of the bits of profile.fitted in schema/. */
typedef enum ProfileSize {
    SIZE_D,
    SIZE_B,
    SIZE_B2,
    SIZE_T,
    SIZE_T_NOM,
    SIZE_TW,
    SIZE_TF,
    SIZE_LIP,
    SIZE_K,
    SIZE_R,
    SIZE_R_TOE,
    SIZE_RO,
    SIZE_RI,
    SIZE_SLOPE,
    SIZE_TAPER,
    SIZE_U,
    SIZE_COUNT
} ProfileSize;

typedef struct Family Family;

typedef struct ProfileRecord {
    Profile profile;
    const Family *family;
    const char *alias;        /* or NULL */
    double sizes[SIZE_COUNT]; /* NaN where it has none */
    unsigned fitted;          /* SIZE_BITs: chosen to fit the published properties, not published */
    /* What an imported table printed, in the family's unit; NaN elsewhere. cx and cy are from the
     * edges (see field_as_tabled), and theta has no sign. */
    double published[PROPERTY_COUNT];
    /* What a problem takes in place of the outline's values, in the same way; 0 elsewhere. Ixy has
     * no sign. Only a part's own copy of the record has any. */
    double stated[PROPERTY_COUNT];
} ProfileRecord;

/* Every Profile that the store gives is part of a record. */
static inline const ProfileRecord *profile_record(const Profile *profile) {
    return (const ProfileRecord *)profile;
}

#endif
