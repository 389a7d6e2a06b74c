/* Checks the rows of an import against their own outlines, and stores them. */
#include "exchange/tables/profile_csv.h"

#include "base/name_map.h"
#include "base/number.h"
#include "model/profiles/field.h"
#include "model/profiles/key.h"
#include "store/bank/bank.h"
#include "store/catalog/profile.h"

enum { MOST_REPORTED = 100 };

static double published_value(const ProfileRecord *record, Property property) {
    if (property != PROPERTY_MASS)
        return record->published[property];
    const double factor =
        property_factor(PROPERTY_MASS, units_default().length, record->profile.unit);
    return record->profile.mass > 0 ? record->profile.mass * factor : NAN;
}

static bool agrees(const ImportRow *row, Property property, double computed) {
    const ProfileRecord *record = row->record;
    double published = published_value(record, property);
    if (isnan(published) || isnan(computed))
        return true;
    /* Their signs depend on the way a table draws the section. */
    if (property == PROPERTY_IXY || property == PROPERTY_THETA) {
        published = fabs(published);
        computed = fabs(computed);
    }
    const double slack =
        family_tolerance(record->family, property) * published + row->printed[property].rounding;
    /* A nominal mass may count the nominal wall, where the properties count the design wall. */
    const double walls = record->sizes[SIZE_T_NOM] / record->sizes[SIZE_T];
    const double most = property == PROPERTY_MASS && walls > 1 ? computed * walls : computed;
    return published >= computed - slack && published <= most + slack;
}

/* The published values that disagree, in the units of the table; "" if none does. *span is then
 * the cell of the first. */
static const char *disagreements(Arena *arena, const ImportRow *row, const Lamina *lamina,
                                 Span *span) {
    const Family *family = row->family;
    double computed[PROPERTY_COUNT];
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        computed[property] = field_value(field_as_tabled(property), row->properties, NULL);
    computed[PROPERTY_MASS] =
        lamina_property(&(Lamina){lamina->region, lamina->origin, lamina->moments, lamina->bounds,
                                  lamina->unit, STEEL_DENSITY},
                        PROPERTY_MASS, (Axes){0}, NULL);

    Buffer text = {.arena = arena};
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        if (agrees(row, property, computed[property]))
            continue;
        const double factor = property_factor(property, family->unit, family->table_unit);
        *span = text.length > 0 ? *span : row->printed[property].span;
        buffer_printf(&text, "%s%s is given as %s %s but computes to %s",
                      text.length > 0 ? "; " : "", property_info(property)->name,
                      number_general(published_value(row->record, property) * factor, 5).text,
                      property_unit(arena, property, family->table_unit),
                      number_general(computed[property] * factor, 4).text);
    }
    return buffer_text(&text);
}

static bool check_name(const Builder *builder, ImportRows rows, size_t index, NameMap *keys,
                       Error *error) {
    const ImportRow *row = rows.items[index];
    const char *designation = row->record->profile.designation;
    const char *key = profile_key(keys->arena, designation);
    size_t first;
    if (name_map_get(keys, key, &first)) {
        const ImportRow *other = rows.items[first];
        fail(error, row->span, "%s has the same name as %s, on line %d of %s", designation,
             other->record->profile.designation, span_line(other->span), other->span.source->name);
        return error_hint(error, "names must differ by more than case, spaces and punctuation");
    }
    name_map_add(keys, key, index);
    if (key[0] == ':' && key[1] == '\0')
        return fail(error, row->span, "a designation needs a letter or a digit");
    Entry entry = {0};
    Error ambiguous;
    if (builder->library->find(builder->library, designation, REACH_BUILT_IN, &entry, &ambiguous) &&
        entry.block)
        return fail(error, row->span, "%s is the name of a built-in %s", designation,
                    block_kind_name(entry.block->kind));
    return true;
}

static bool measure_row(const Builder *builder, Arena *scratch, ImportRow *row, size_t *disagreeing,
                        Error *error) {
    const Profile *profile = &row->record->profile;
    Notices unshown = {0};
    const Section *section =
        section_of_profile(&(Builder){scratch, builder->library, &unshown}, profile, error);
    if (!section)
        return error_context(error, "%s cannot be drawn as \"%s\"", profile->designation,
                             profile->shape) ||
               error_move(error, row->span);
    profile_properties(profile, &section->lamina, row->properties);
    Span span = row->span;
    const char *text = disagreements(scratch, row, &section->lamina, &span);
    if (text[0] && ++*disagreeing <= MOST_REPORTED)
        notice_add(builder->arena, builder->notices, NOTICE_WARNING, span,
                   "%s disagrees with its own dimensions: %s", profile->designation, text);
    return true;
}

bool profile_rows_measure(const Builder *builder, ImportRows rows, size_t *disagreeing,
                          Error *error) {
    Arena scratch = {0};
    NameMap keys = {.arena = builder->arena};
    bool sound = true;
    *disagreeing = 0;
    for (size_t i = 0; sound && i < rows.count; i++) {
        sound = check_name(builder, rows, i, &keys, error) &&
                measure_row(builder, &scratch, rows.items[i], disagreeing, error);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    if (*disagreeing > MOST_REPORTED)
        notice_add(builder->arena, builder->notices, NOTICE_WARNING, NO_SPAN,
                   "%zu more rows disagree; are the units and the kind of outline right?",
                   *disagreeing - MOST_REPORTED);
    return sound;
}

bool profile_rows_store(Store *store, Arena *arena, ImportRows rows, ImportTally *tally,
                        Error *error) {
    Database *database = store_user(store);
    StringList names = {0};
    for (size_t i = 0; i < rows.count; i++)
        rows.items[i]->family->id = 0;
    for (size_t i = 0; i < rows.count; i++) {
        const ImportRow *row = rows.items[i];
        const char *designation = row->record->profile.designation;
        int64_t own, built_in;
        if ((row->family->id == 0 && !profile_write_family(database, row->family, error)) ||
            !profile_id(database, designation, &own, error) ||
            !profile_id(store_built_in(store), designation, &built_in, error) ||
            !profile_write(database, row->record, row->properties, NULL, error))
            return false;
        if (own != 0)
            tally->replaced++;
        if (built_in != 0)
            tally->shadowing++;
        LIST_PUSH(arena, names, designation);
    }
    return profile_prune_families(database, error) &&
           bank_check_users(store, names.items, names.count, error);
}
