#include "catalog_steel.h"

#include "base/file.h"
#include "base/number.h"
#include "store/catalog/profile.h"

#include <string.h>

/* The family whose lines are being read. */
typedef struct Reader {
    Arena *arena;
    Store *store;
    Family *family;
    const char *also;
    double mass_factor;        /* to kg/m */
    unsigned fitted;           /* columns that are not published */
    LIST(ProfileSize) columns; /* after the mass */
    OutlineRules rules;
} Reader;

/* Moves past the next word; "" at the end. */
static const char *next_word(Arena *arena, const char **at) {
    *at += strspn(*at, " ");
    const char *word = arena_strndup(arena, *at, strcspn(*at, " "));
    *at += strlen(word);
    *at += strspn(*at, " ");
    return word;
}

/* units LENGTH TABLE-LENGTH ("kg/m" | "lb/ft") */
static bool read_units(Reader *reader, const char *rest, Error *error) {
    reader->family->unit = unit_find_length(next_word(reader->arena, &rest));
    reader->family->table_unit = unit_find_length(next_word(reader->arena, &rest));
    const Unit *pounds = unit_find_length("in"), *kilograms = unit_find_length("mm");
    reader->mass_factor =
        strcmp(rest, "lb/ft") == 0 ? property_factor(PROPERTY_MASS, pounds, kilograms) : 1;
    return (reader->family->unit && reader->family->table_unit) ||
           fail(error, NO_SPAN, "unknown unit");
}

/* columns mass DIMENSION... */
static bool read_columns(Reader *reader, const char *rest, Error *error) {
    Family *family = reader->family;
    if (!family->standard || !family->kind || !family->unit)
        return fail(error, NO_SPAN, "a family's standard, shape and units come before its columns");
    if (strcmp(next_word(reader->arena, &rest), "mass") != 0)
        return fail(error, NO_SPAN, "the first column is the mass");
    while (*rest) {
        ProfileSize size;
        if (!size_find(next_word(reader->arena, &rest), &size))
            return fail(error, NO_SPAN, "unknown dimension");
        LIST_PUSH(reader->arena, reader->columns, size);
    }
    return outline_rules_parse(reader->arena, family, &reader->rules, error) &&
           profile_write_family(store_built_in(reader->store), family, error);
}

static bool read_setting(Reader *reader, const char *line, Error *error) {
    Family *family = reader->family;
    const char *rest = line;
    const char *keyword = next_word(reader->arena, &rest);
    const struct {
        const char *keyword, **text;
    } texts[] = {{"standard", &family->standard},   {"groups", &family->groups},
                 {"note", &family->note},           {"caveat", &family->caveat},
                 {"tolerance", &family->tolerance}, {"also", &reader->also}};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        if (strcmp(keyword, texts[i].keyword) == 0) {
            *texts[i].text = rest;
            return true;
        }
    }
    ProfileSize size;
    if (strcmp(keyword, "units") == 0)
        return read_units(reader, rest, error);
    if (strcmp(keyword, "columns") == 0)
        return read_columns(reader, rest, error);
    if (strcmp(keyword, "shape") == 0)
        family->kind = profile_kind_find(rest);
    else if (strcmp(keyword, "fit") == 0 || strcmp(keyword, "rule") == 0)
        family->rules =
            arena_printf(reader->arena, "%s%s\n", family->rules ? family->rules : "", line);
    else if (strcmp(keyword, "fitted") == 0 && size_find(rest, &size))
        reader->fitted |= SIZE_BIT(size);
    else
        return fail(error, NO_SPAN, "unknown setting");
    return true;
}

/* A number, or "-" for none, which leaves the value alone. */
static bool read_cell(Arena *arena, const char **at, double *value, Error *error) {
    const char *word = next_word(arena, at);
    return strcmp(word, "-") == 0 || number_parse(word, value) ||
           fail(error, NO_SPAN, "expected a number or \"-\"");
}

static const char *trimmed(Arena *arena, const char *start, const char *end) {
    start += strspn(start, " ");
    while (end > start && end[-1] == ' ')
        end--;
    return arena_strndup(arena, start, (size_t)(end - start));
}

static bool store_record(const Reader *reader, Arena *arena, const ProfileRecord *record,
                         Error *error) {
    Database *database = store_built_in(reader->store);
    int64_t twin;
    if (!profile_id(database, record->profile.designation, &twin, error))
        return false;
    if (twin != 0)
        return fail(error, NO_SPAN, "another profile has this name");
    Notices notices = {0};
    const Builder builder = {arena, store_library(reader->store), &notices};
    const Section *section = section_of_profile(&builder, &record->profile, error);
    if (!section)
        return false;
    double values[PROPERTY_COUNT];
    profile_properties(&record->profile, &section->lamina, values);
    return profile_write(database, record, values, reader->also, error);
}

/* DESIGNATION ["=" ALIAS] ":" MASS DIMENSION... */
static bool read_row(const Reader *reader, Arena *arena, const char *line, Error *error) {
    const char *at = strchr(line, ':'), *equals = strchr(line, '=');
    if (!at)
        return fail(error, NO_SPAN, "expected \":\" after the designation");
    ProfileRecord *record =
        profile_record_new(arena, reader->family, trimmed(arena, line, equals ? equals : at));
    record->alias = equals ? trimmed(arena, equals + 1, at) : NULL;
    record->fitted = reader->fitted;
    at++;
    if (!read_cell(arena, &at, &record->profile.mass, error))
        return false;
    record->profile.mass *= reader->mass_factor;
    for (size_t i = 0; i < reader->columns.count; i++)
        if (!read_cell(arena, &at, &record->sizes[reader->columns.items[i]], error))
            return false;
    if (*at)
        return fail(error, NO_SPAN, "more numbers than columns");
    return outline_rules_apply(arena, reader->rules, record, error) &&
           store_record(reader, arena, record, error);
}

static bool read_line(Reader *reader, Arena *scratch, const char *line, Error *error) {
    if (line[0] == '\0' || line[0] == '#')
        return true;
    const char *rest = line;
    if (strcmp(next_word(scratch, &rest), "family") == 0) {
        Arena *arena = reader->arena;
        *reader = (Reader){.arena = arena, .store = reader->store, .family = NEW(arena, Family)};
        reader->family->name = next_word(arena, &rest);
        reader->family->title = rest;
        return true;
    }
    if (!reader->family)
        return fail(error, NO_SPAN, "expected a family");
    return reader->columns.count > 0 ? read_row(reader, scratch, line, error)
                                     : read_setting(reader, line, error);
}

static bool read_file(Arena *arena, Store *store, const char *path, Error *error) {
    const Source *source = file_read_text(arena, path, NULL, NULL, error);
    Reader reader = {.arena = arena, .store = store};
    Arena scratch = {0};
    bool read = source != NULL;
    for (uint32_t offset = 0; read && offset < source->length;) {
        offset += (uint32_t)strspn(source->text + offset, " ");
        const Span line = {source, offset, (uint32_t)strcspn(source->text + offset, "\n")};
        read =
            read_line(&reader, &scratch, span_text(arena, line), error) || error_move(error, line);
        arena_reset(&scratch);
        offset += line.length + 1;
    }
    arena_free(&scratch);
    return read;
}

bool catalog_add_steel(Store *store, const char *const *paths, size_t count, Error *error) {
    Arena arena = {0};
    bool added = true;
    for (size_t i = 0; added && i < count; i++)
        added = read_file(&arena, store, paths[i], error);
    arena_free(&arena);
    return added;
}
