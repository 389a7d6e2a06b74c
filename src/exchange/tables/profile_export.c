#include "exchange/tables/profile_csv.h"

#include "exchange/tables/csv.h"
#include "store/catalog/profile.h"

/* Those that a table may publish, as import knows them. */
static const Property PUBLISHED[] = {PROPERTY_A,     PROPERTY_CX,    PROPERTY_CY,    PROPERTY_IX,
                                     PROPERTY_IY,    PROPERTY_IXY,   PROPERTY_KX,    PROPERTY_KY,
                                     PROPERTY_I1,    PROPERTY_I2,    PROPERTY_K1,    PROPERTY_K2,
                                     PROPERTY_THETA, PROPERTY_WEL_X, PROPERTY_WEL_Y, PROPERTY_WPL_X,
                                     PROPERTY_WPL_Y, PROPERTY_J,     PROPERTY_CW};

static void write_head(Arena *arena, CsvWriter *writer) {
    static const char *const LABELS[] = {"designation", "alias",  "family",
                                         "standard",    "kind",   "unit",
                                         "table_unit",  "fitted", "mass [kg/m]"};
    for (size_t i = 0; i < COUNT_OF(LABELS); i++)
        csv_add_text(writer, LABELS[i]);
    for (ProfileSize size = 0; size < SIZE_COUNT; size++)
        csv_add_text(writer, size_own_unit(size) ? arena_printf(arena, "%s [%s]", size_name(size),
                                                                size_own_unit(size))
                                                 : size_name(size));
    for (size_t i = 0; i < COUNT_OF(PUBLISHED); i++)
        csv_add_text(writer, property_info(PUBLISHED[i])->name);
    csv_end_row(writer);
}

static void write_record(Arena *arena, CsvWriter *writer, const ProfileRecord *record) {
    const Family *family = record->family;
    Buffer fitted = {.arena = arena};
    for (ProfileSize size = 0; size < SIZE_COUNT; size++)
        if (record->fitted & SIZE_BIT(size))
            buffer_printf(&fitted, "%s%s", fitted.length > 0 ? " " : "", size_name(size));
    const char *const labels[] = {record->profile.designation,
                                  record->alias,
                                  family->name,
                                  family->standard,
                                  family->kind->shape,
                                  family->unit->name,
                                  family->table_unit->name,
                                  buffer_text(&fitted)};
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        csv_add_text(writer, labels[i]);
    csv_add_number(writer, record->profile.mass > 0 ? record->profile.mass : NAN);
    for (ProfileSize size = 0; size < SIZE_COUNT; size++)
        csv_add_number(writer, record->sizes[size]);
    for (size_t i = 0; i < COUNT_OF(PUBLISHED); i++)
        csv_add_number(writer, record->published[PUBLISHED[i]]);
    csv_end_row(writer);
}

bool profiles_write_csv(Database *database, Buffer *out, Error *error) {
    Arena scratch = {0};
    CsvWriter writer = {.out = out};
    Query query = database_query(database, "SELECT id FROM profile ORDER BY id", NO_VALUES);
    bool sound = true;
    for (bool first = true; sound && query_next(&query); first = false) {
        if (first)
            write_head(&scratch, &writer);
        const ProfileRecord *record =
            profile_read(database, &scratch, query_integer(&query, 0), error);
        sound = record != NULL;
        if (sound)
            write_record(&scratch, &writer, record);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    return query_finish(&query, error) && sound;
}
