/* From the cells of a table to records of profiles. */
#include "exchange/tables/profile_csv.h"

#include "base/file.h"
#include "base/name_map.h"
#include "base/number.h"
#include "base/text.h"
#include "exchange/tables/profile_head.h"
#include "model/profiles/key.h"
#include "store/catalog/profile.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const double LARGEST_VALUE = 1e100;
/* Two columns for one quantity may differ by this share, as their units round. */
static const double COLUMNS_AGREE = 0.02;

enum { LONGEST_NAME = 100 };
/* No American shape is this many inches deep, and few metric ones so few millimetres. */
static const double DEEPEST_IN_INCHES = 60;

/* A family of the file's, with the rules that complete its rows. */
typedef struct Group {
    Family *family;
    OutlineRules rules;
    bool warned;
} Group;

typedef struct Reader {
    Store *store;
    Arena *arena;
    Notices *notices;
    const Source *source;
    const ImportOptions *options;
    CsvTable table;
    ProfileHead head;
    Families built_in;
    const Unit *unit; /* where neither a column nor a row says */
    LIST(Group) groups;
    NameMap group_places;
    const CsvRow *row; /* the one at hand */
} Reader;

/* NULL if the table has no such column or the row leaves it empty. */
static const CsvCell *label_cell(const Reader *reader, WordColumn label) {
    const int index = reader->head.labels[label];
    return index == NO_COLUMN || csv_is_blank(&reader->row->items[index])
               ? NULL
               : &reader->row->items[index];
}

/* Valid UTF-8 on one line, with single spaces; NULL for no text. */
static const char *one_line(Arena *arena, const char *at) {
    Buffer text = {.arena = arena};
    for (int32_t letter; at && (letter = text_next(&at)) != 0;) {
        const bool blank = letter <= ' ' || (letter >= 0x7F && letter <= 0xA0);
        if (!blank || (text.length > 0 && text.bytes[text.length - 1] != ' '))
            text_add_code_point(&text, blank ? ' ' : letter);
    }
    return text.length > 0 ? text.bytes : NULL;
}

static const char *label_text(const Reader *reader, WordColumn label) {
    const CsvCell *cell = label_cell(reader, label);
    return cell ? one_line(reader->arena, cell->text) : NULL;
}

static bool has_size(const Reader *reader, ProfileSize size) {
    for (size_t i = 0; i < reader->head.numbers.count; i++) {
        const NumberColumn *column = &reader->head.numbers.items[i];
        if (column->field.is_size && column->field.size == size &&
            !csv_is_blank(&reader->row->items[column->index]))
            return true;
    }
    return false;
}

static const Family *built_in_family(const Reader *reader, const char *name) {
    for (size_t i = 0; name && i < reader->built_in.count; i++)
        if (text_same_word(reader->built_in.items[i]->name, name))
            return reader->built_in.items[i];
    return NULL;
}

/* The built-in profile of that name, or NULL. */
static const ProfileRecord *find_twin(const Reader *reader, const char *designation) {
    const Profile *twin;
    Error ignored;
    return profile_find(store_built_in(reader->store), reader->arena, designation, &twin,
                        &ignored) &&
                   twin
               ? profile_record(twin)
               : NULL;
}

/* The AISC database has one type for its three families of HSS. */
static const char *family_name(const Reader *reader, const char *designation) {
    const char *name = label_text(reader, LABEL_FAMILY);
    if (!name && reader->head.aisc)
        name =
            arena_strndup(reader->arena, designation, strcspn(designation + 1, " 0123456789") + 1);
    if (!name || !text_same_word(name, "HSS"))
        return name;
    if (!has_size(reader, SIZE_B))
        return "HSS-ROUND";
    return profile_key_shortened(reader->arena, profile_key(reader->arena, designation))
               ? "HSS-SQUARE"
               : "HSS-RECT";
}

/* The kind of outline, and the built-in family, if any, whose rules it follows. */
static bool choose_outline(const Reader *reader, const char *designation, const char *name,
                           const ProfileKind **kind, const Family **like, Error *error) {
    const CsvCell *cell = label_cell(reader, LABEL_KIND);
    *kind = cell ? profile_kind_find(cell->text) : reader->options->kind;
    if (cell && !*kind)
        return profile_kind_refuse(cell->text, error) || error_move(error, cell->span);
    *like = built_in_family(reader, reader->options->like ? reader->options->like : name);
    if (!*like && !*kind) {
        const ProfileRecord *twin = find_twin(reader, designation);
        *like = twin ? twin->family : NULL;
    }
    if (*like && *kind && (*like)->kind != *kind)
        *like = NULL;
    if (!*kind)
        *kind = *like ? (*like)->kind : name ? profile_kind_find(name) : NULL;
    if (!*kind && has_size(reader, SIZE_T) && !has_size(reader, SIZE_B) &&
        (text_lists("CHS pipe", name ? name : "") || strstr(designation, "CHS")))
        *kind = profile_kind_find("tube");
    if (*kind)
        return true;
    fail(error, label_cell(reader, LABEL_DESIGNATION)->span,
         "the file does not say what kind of outline %s has", designation);
    return error_hint(error, "give --kind I, channel, tee, angle, Z, box or tube, or --like and a "
                             "built-in family");
}

static bool read_unit_label(const Reader *reader, WordColumn label, const Unit **unit,
                            Error *error) {
    const CsvCell *cell = label_cell(reader, label);
    if (cell)
        *unit = unit_find_length(text_fold(reader->arena, cell->text));
    return !cell || *unit || fail(error, cell->span, "\"%s\" is not a unit of length", cell->text);
}

static bool choose_units(const Reader *reader, Family *family, Error *error) {
    const NumberColumn *moment = profile_head_column(&reader->head, field_of_property(PROPERTY_IX));
    moment = moment ? moment : profile_head_column(&reader->head, field_of_property(PROPERTY_A));
    family->unit = reader->unit;
    if (!read_unit_label(reader, LABEL_UNIT, &family->unit, error))
        return false;
    if (!family->unit) {
        const NumberColumn *depth = profile_head_column(&reader->head, field_of_size(SIZE_D));
        fail(error, reader->table.head.items[depth->index].span, "the file does not say its units");
        return error_hint(error,
                          "give --units mm or --units in, or write heads such as \"d [mm]\"");
    }
    family->table_unit = moment ? moment->length : NULL;
    if (!family->table_unit)
        family->table_unit = reader->options->property_unit;
    if (!family->table_unit)
        family->table_unit = family->unit;
    return read_unit_label(reader, LABEL_TABLE_UNIT, &family->table_unit, error);
}

static const char *first_of(const char *first, const char *second, const char *third) {
    return first ? first : second ? second : third;
}

static Group *find_group(Reader *reader, const char *designation, Error *error) {
    const char *name = family_name(reader, designation);
    const ProfileKind *kind = NULL;
    const Family *like = NULL;
    if (!choose_outline(reader, designation, name, &kind, &like, error))
        return NULL;
    Family family = like ? *like : (Family){.title = "Imported profiles", .kind = kind};
    const char *stem = first_of(
        one_line(reader->arena, file_stem(reader->arena, reader->source->name)), "table", NULL);
    if (like && name && text_same_word(name, like->name))
        name = like->name;
    family.name = first_of(one_line(reader->arena, reader->options->family), name, stem);
    family.standard = first_of(one_line(reader->arena, reader->options->standard),
                               label_text(reader, LABEL_STANDARD),
                               arena_printf(reader->arena, "imported from %s", stem));
    if (!like && has_size(reader, SIZE_K) && strcmp(kind->shape, "angle") != 0)
        family.rules = "fit r = k - tf\n";
    if (reader->head.labels[LABEL_FITTED] != NO_COLUMN)
        family.rules = NULL; /* an exported table is complete */
    if (!choose_units(reader, &family, error))
        return NULL;
    const char *key = arena_printf(reader->arena, "%s\n%s\n%s\n%s\n%s\n%s", family.name,
                                   family.standard, kind->shape, family.unit->name,
                                   family.table_unit->name, first_of(family.rules, "", NULL));
    size_t place = reader->groups.count;
    if (!name_map_get(&reader->group_places, key, &place)) {
        Group group = {.family = arena_copy(reader->arena, &family, 1, sizeof family)};
        if (!outline_rules_parse(reader->arena, group.family, &group.rules, error))
            return NULL;
        name_map_add(&reader->group_places, key, reader->groups.count);
        LIST_PUSH(reader->arena, reader->groups, group);
    }
    return &reader->groups.items[place];
}

/* Half a unit of the last significant digit. Tables round to three figures, so the zeros that end
 * a longer whole number do not count. */
static double rounding_of(const char *text, double value) {
    int figures = 0, zeros = 0;
    for (; *text && tolower((unsigned char)*text) != 'e'; text++) {
        if (isdigit((unsigned char)*text) && (figures > 0 || *text != '0')) {
            figures++;
            zeros = *text == '0' ? zeros + 1 : 0;
        }
    }
    if (figures > 3)
        figures = figures - zeros > 3 ? figures - zeros : 3;
    return 0.5 * pow(10, number_exponent(value) + 1 - figures);
}

/* The metric half of the AISC database leaves powers of ten to its notes. */
static double aisc_metric_scale(Field field) {
    const float power = field_dimension(field).length;
    if (power == 6)
        return 1e9;
    if (power == 3 || field_is(field, PROPERTY_J))
        return 1e3;
    return power == 4 ? 1e6 : 1;
}

static double column_factor(const Reader *reader, const NumberColumn *column, const Unit *unit) {
    const Unit *properties = reader->options->property_unit;
    const bool property = !column->field.is_size && !field_has_own_unit(column->field);
    const Unit *from = column->length ? column->length : property && properties ? properties : unit;
    const bool scaled =
        reader->head.aisc && !column->length && !properties && !unit_is_imperial(unit);
    return column->scale * field_factor(column->field, from, table_units_of(unit)) *
           (scaled ? aisc_metric_scale(column->field) : 1);
}

static bool read_number(const Reader *reader, NumberColumn column, ImportRow *row, Error *error) {
    const CsvCell *cell = &reader->row->items[column.index];
    if (csv_is_blank(cell))
        return true;
    const char *name = reader->table.head.items[column.index].text;
    double number;
    if (!profile_head_cell_unit(cell, &column, error) ||
        !csv_number(&reader->table, cell, &number, error))
        return error_context(error, "%s", name);
    const Field field = column.field;
    ProfileRecord *record = row->record;
    double *place = field.is_size ? &record->sizes[field.size] : &record->published[field.property];
    if (number < 0 && !field_is(field, PROPERTY_IXY) && !field_is(field, PROPERTY_THETA))
        return fail(error, cell->span, "%s must not be negative", name);
    if (number == 0 && (reader->head.aisc || (!field.is_size && !field_is(field, PROPERTY_IXY))))
        return true; /* older tables write 0 for none */
    const double factor = column_factor(reader, &column, record->family->unit);
    double value = column.tangent ? atan(number) * 180 / PI : number * factor;
    value = field_is(field, PROPERTY_THETA) ? fabs(value) : value;
    if (!(fabs(value) < LARGEST_VALUE))
        return fail(error, cell->span, "%s is too large", name);
    value = number_round(value, 13 - number_exponent(value));
    /* Without their case, AISC's flat width b meets B, and its flat depth T meets t. */
    if (reader->head.aisc && field.is_size)
        *place = field.size == SIZE_T ? fmin(*place, value) : fmax(*place, value);
    else if (!isnan(*place) && fabs(value - *place) > COLUMNS_AGREE * fabs(value)) {
        fail(error, cell->span, "another column gives a different %s", field_name(field));
        return error_hint(error, "remove or rename one of them");
    }
    *place = isnan(*place) ? value : *place;
    if (!field.is_size)
        row->printed[field.property] = (Printed){
            cell->span, rounding_of(cell->text, number) * (column.tangent ? 180 / PI : factor)};
    return true;
}

static void move_size(double *sizes, ProfileSize from, ProfileSize to) {
    if (isnan(sizes[to])) {
        sizes[to] = sizes[from];
        sizes[from] = NAN;
    }
}

static void swap(double *a, double *b) {
    const double first = *a;
    *a = *b;
    *b = first;
}

/* An angle's long leg stands upright. The AISC database has its properties so already. */
static void stand_angle_up(const Reader *reader, ImportRow *row) {
    static const Property PAIRS[][2] = {{PROPERTY_CX, PROPERTY_CY},
                                        {PROPERTY_IX, PROPERTY_IY},
                                        {PROPERTY_KX, PROPERTY_KY},
                                        {PROPERTY_WEL_X, PROPERTY_WEL_Y},
                                        {PROPERTY_WPL_X, PROPERTY_WPL_Y}};
    double *sizes = row->record->sizes, *published = row->record->published;
    swap(&sizes[SIZE_D], &sizes[SIZE_B]);
    swap(&sizes[SIZE_TW], &sizes[SIZE_TF]);
    if (reader->head.aisc || published[PROPERTY_IX] > published[PROPERTY_IY])
        return;
    for (size_t i = 0; i < COUNT_OF(PAIRS); i++) {
        swap(&published[PAIRS[i][0]], &published[PAIRS[i][1]]);
        const Printed first = row->printed[PAIRS[i][0]];
        row->printed[PAIRS[i][0]] = row->printed[PAIRS[i][1]];
        row->printed[PAIRS[i][1]] = first;
    }
    if (published[PROPERTY_THETA] > 45)
        published[PROPERTY_THETA] = 90 - published[PROPERTY_THETA];
}

/* NULL if the outline has all that it needs. */
static const char *missing_size(const double *sizes, bool tube) {
    if (!(sizes[SIZE_D] > 0))
        return "depth (d)";
    if (!tube && !(sizes[SIZE_B] > 0))
        return "width (b)";
    const bool has_walls = sizes[SIZE_T] > 0 || (sizes[SIZE_TW] > 0 && sizes[SIZE_TF] > 0);
    return has_walls ? NULL : "thickness (t, or tw and tf)";
}

/* Gives each dimension the name that its kind of outline knows it by. */
static bool settle_sizes(const Reader *reader, ImportRow *row, Error *error) {
    double *sizes = row->record->sizes;
    const ProfileKind *kind = row->family->kind;
    const bool hollow = profile_kind_is(kind, "hollow"), tube = profile_kind_is(kind, "tube");
    if (hollow)
        move_size(sizes, SIZE_R, SIZE_RO);
    else
        move_size(sizes, SIZE_RI, SIZE_R);
    move_size(sizes, SIZE_T_NOM, SIZE_T);
    if (tube)
        move_size(sizes, SIZE_TW, SIZE_T);
    if (reader->head.aisc && !isnan(sizes[SIZE_TW]) && !isnan(sizes[SIZE_TF]))
        sizes[SIZE_T] = NAN; /* its T, the flat of the web */
    if (profile_kind_is(kind, "angle") && sizes[SIZE_D] < sizes[SIZE_B])
        stand_angle_up(reader, row);
    for (ProfileSize size = 0; size < SIZE_COUNT; size++) {
        if (kind->sizes & SIZE_BIT(size))
            continue;
        if (sizes[size] > 0 && size != SIZE_K && (size != SIZE_B || sizes[size] != sizes[SIZE_D])) {
            fail(error, row->span, "%s has a %s (%s), which the outline \"%s\" does not",
                 row->record->profile.designation, size_words(size, NULL), size_name(size),
                 kind->shape);
            return error_hint(error, "is that the right kind of outline?");
        }
        sizes[size] = NAN;
    }
    const char *missing = missing_size(sizes, tube);
    if (!missing)
        return true;
    fail(error, row->span, "%s has no %s", row->record->profile.designation, missing);
    if (reader->head.unread.count > 0)
        error_hint(
            error, "these columns were not understood: %s",
            text_join(reader->arena, reader->head.unread.items, reader->head.unread.count, ", "));
    return false;
}

static void complete_outline(const Reader *reader, Group *group, ImportRow *row) {
    ProfileRecord *record = row->record;
    const char *fitted = label_text(reader, LABEL_FITTED);
    for (ProfileSize size = 0; size < SIZE_COUNT; size++)
        record->fitted |= text_lists(fitted, size_name(size)) ? SIZE_BIT(size) : 0;
    /* Some families' slopes are fitted one profile at a time. */
    const bool sloped = group->family->rules && strstr(group->family->rules, "fit slope");
    const ProfileRecord *twin = sloped ? find_twin(reader, record->profile.designation) : NULL;
    if (twin && !has_size(reader, SIZE_SLOPE) && !has_size(reader, SIZE_TAPER)) {
        record->sizes[SIZE_SLOPE] = twin->sizes[SIZE_SLOPE];
        record->fitted |= twin->fitted & SIZE_BIT(SIZE_SLOPE);
    }
    ProfileRecord ruled = *record;
    Error cause;
    const char *remark = NULL;
    if (outline_rules_apply(reader->arena, group->rules, &ruled, &cause))
        *record = ruled;
    else
        remark =
            arena_printf(reader->arena, "%s, so only the given dimensions are used", cause.message);
    if (!remark && profile_kind_is(group->family->kind, "box") && isnan(record->sizes[SIZE_RO]))
        remark = "no corner radius (ro) is given, so the corners are square; --like HFRHS, CFRHS "
                 "or HSS-RECT rounds them as those families do";
    profile_record_complete(reader->arena, record);
    if (remark && !group->warned)
        notice_add(reader->arena, reader->notices, NOTICE_WARNING, row->span, "%s", remark);
    group->warned |= remark != NULL;
}

static ImportRow *read_row(Reader *reader, Error *error) {
    const char *designation = label_text(reader, LABEL_DESIGNATION);
    const Span span = reader->row->items[reader->head.labels[LABEL_DESIGNATION]].span;
    if (!designation || strlen(designation) > LONGEST_NAME) {
        fail(error, span, designation ? "this name is too long" : "this row has no designation");
        return NULL;
    }
    Group *group = find_group(reader, designation, error);
    if (!group)
        return NULL;
    ImportRow *row = NEW(reader->arena, ImportRow);
    *row = (ImportRow){.record = profile_record_new(reader->arena, group->family, designation),
                       .family = group->family,
                       .span = span};
    row->record->alias = label_text(reader, LABEL_ALIAS);
    for (size_t i = 0; i < reader->head.numbers.count; i++)
        if (!read_number(reader, reader->head.numbers.items[i], row, error))
            return NULL;
    if (!settle_sizes(reader, row, error))
        return NULL;
    double *mass = &row->record->published[PROPERTY_MASS];
    if (!isnan(*mass))
        row->record->profile.mass =
            *mass * property_factor(PROPERTY_MASS, group->family->unit, units_default().length);
    *mass = NAN;
    complete_outline(reader, group, row);
    return row;
}

static const Unit *aisc_unit(const Reader *reader) {
    for (size_t i = 0; i < reader->head.numbers.count; i++) {
        const NumberColumn *column = &reader->head.numbers.items[i];
        for (size_t j = 0; column->field.is_size && j < reader->table.rows.count; j++) {
            double size;
            Error ignored;
            if (csv_number(&reader->table, &reader->table.rows.items[j].items[column->index], &size,
                           &ignored) &&
                size > DEEPEST_IN_INCHES) {
                notice_add(reader->arena, reader->notices, NOTICE_INFO, NO_SPAN,
                           "by its sizes, %s is taken as the metric AISC table",
                           reader->source->name);
                return units_default().length;
            }
        }
    }
    return unit_find_length("in");
}

static bool start(Reader *reader, Error *error) {
    Arena *arena = reader->arena;
    if (!csv_read(arena, reader->source, profile_head_knows, &reader->table, error) ||
        !profile_head_read(arena, reader->source, &reader->table, &reader->head, error) ||
        !profile_families(store_built_in(reader->store), arena, &reader->built_in, error))
        return false;
    if (reader->options->like && !built_in_family(reader, reader->options->like)) {
        fail(error, NO_SPAN, "--like: there is no built-in family \"%s\"", reader->options->like);
        return error_hint(error, "`sectionbook families` lists them");
    }
    const NumberColumn *depth = profile_head_column(&reader->head, field_of_size(SIZE_D));
    if (!depth) {
        fail(error, reader->table.head.items[0].span, "no column holds the depth");
        return error_hint(error, "name that column d, h or D");
    }
    reader->unit = depth->length ? depth->length : reader->options->unit;
    if (!reader->unit && reader->head.aisc)
        reader->unit = aisc_unit(reader);
    if (reader->head.unread.count > 0)
        notice_add(arena, reader->notices, NOTICE_INFO, NO_SPAN,
                   "%s: these columns are not read: %s", reader->source->name,
                   text_join(arena, reader->head.unread.items, reader->head.unread.count, ", "));
    return true;
}

/* A sub-title or a footnote: one cell of text alone. */
static bool is_remark(const CsvRow *row) {
    size_t filled = 0;
    for (size_t i = 0; i < row->count; i++)
        filled += !csv_is_blank(&row->items[i]);
    return filled <= 1;
}

bool profile_rows_read(Store *store, const Builder *builder, const Source *source,
                       const ImportOptions *options, ImportRows *rows, Error *error) {
    Reader reader = {.store = store,
                     .arena = builder->arena,
                     .notices = builder->notices,
                     .source = source,
                     .options = options,
                     .group_places = {.arena = builder->arena}};
    if (!start(&reader, error))
        return false;
    const size_t before = rows->count;
    size_t doubles = 0, remarks = 0;
    Span first_remark = NO_SPAN;
    for (size_t i = reader.head.first_row; i < reader.table.rows.count; i++) {
        reader.row = &reader.table.rows.items[i];
        const char *name = reader.row->items[reader.head.labels[LABEL_DESIGNATION]].text;
        if (text_lists("total totals sum", name)) {
            notice_add(reader.arena, reader.notices, NOTICE_WARNING, reader.row->items[0].span,
                       "this row of sums is passed over");
        } else if (is_remark(reader.row)) {
            first_remark = remarks++ == 0 ? reader.row->items[0].span : first_remark;
        } else if (reader.head.aisc && strncasecmp(name, "2L", 2) == 0) {
            doubles++;
        } else {
            ImportRow *row = read_row(&reader, error);
            if (!row)
                return false;
            LIST_PUSH(reader.arena, *rows, row);
        }
    }
    if (remarks > 0)
        notice_add(reader.arena, reader.notices, NOTICE_WARNING, first_remark,
                   "rows with no dimensions are passed over: %zu, from this one on", remarks);
    if (doubles > 0)
        notice_add(reader.arena, reader.notices, NOTICE_WARNING, NO_SPAN,
                   "%s: double angles (2L) are left out: %zu; build them from two single angles",
                   source->name, doubles);
    return rows->count > before ||
           fail(error, reader.table.head.items[0].span, "there are no profiles below this head");
}
