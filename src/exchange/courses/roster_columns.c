#include "exchange/courses/roster_columns.h"

#include "base/text.h"
#include "model/language/grammar.h"

#include <ctype.h>
#include <string.h>

/* Heads as head_key gives them. Within a list, the better come first. */
static const char FULL_NAMES[] =
    "fullname studentname name student displayname sortablename lastfirst lastnamefirstname "
    "namelastfirst lastcommafirst names students studentfullname participant learner nomcomplet "
    "nomprénom nombrecompleto alumno estudiante nomecompleto naam фио студент ονοματεπώνυμο";
static const char FIRST_NAMES[] =
    "firstname givenname first given givennames forename forenames studentfirstname fname "
    "preferredname preferredfirstname vorname prénom prenom nombre nome voornaam imię имя όνομα";
static const char LAST_NAMES[] =
    "lastname surname familyname last family studentlastname lname nachname familienname nom "
    "nomdefamille apellidos apellido cognome sobrenome achternaam nazwisko фамилия επώνυμο";
static const char IDS[] =
    "sisuserid studentid studentnumber studentno studentidnumber idnumber idno orgdefinedid sisid "
    "sid emplid matriculationnumber matricno matrikelnummer matrikelnr matrikel matricule "
    "matrícula matricola studentnummer numéroétudiant numérodidentification rollno rollnumber "
    "registrationnumber regno candidatenumber αμ αριθμόςμητρώου id userid uid номер sisloginid "
    "loginid netid username login emailaddress email mail emailadresse";
static const char OTHERS[] = "section group groups department institution major program programme "
                             "level year grade status role class credits";

enum { MOST_UNHEADED_COLUMNS = 4, LONGEST_HEAD = 80 };

/* Folded, without blanks and punctuation. */
static const char *head_key(Arena *arena, const char *head) {
    Buffer key = {.arena = arena};
    const char *folded = text_fold(arena, head);
    for (int32_t code = 0; (code = text_next(&folded)) != 0;)
        if (code < 0x80 ? isalnum(code) : code != 0xA0 && code != 0x2019)
            text_add_code_point(&key, code);
    /* "Student #" is a number, though "Student" is a name. */
    if (strchr(head, '#') && key.length > 0 && strcmp(key.bytes, "id") != 0)
        buffer_add(&key, "number");
    return buffer_text(&key);
}

static bool is_head(const char *cell) {
    if (strlen(cell) > LONGEST_HEAD || strcmp(cell, "Sid") == 0)
        return false;
    Arena scratch = {0};
    const char *key = head_key(&scratch, cell);
    const char *const lists[] = {FULL_NAMES, FIRST_NAMES, LAST_NAMES, IDS, OTHERS};
    bool known = false;
    for (size_t i = 0; *key && i < COUNT_OF(lists); i++)
        known |= text_lists(text_fold(&scratch, lists[i]), key);
    arena_free(&scratch);
    return known;
}

static bool is_never_head(const char *cell) {
    (void)cell;
    return false;
}

const char *roster_cell(const CsvRow *row, size_t column) {
    if (column >= row->count)
        return "";
    const CsvCell *cell = &row->items[column];
    /* "Na" and "Null" are people's names. */
    const bool is_word =
        isupper((unsigned char)cell->text[0]) && islower((unsigned char)cell->text[1]);
    return !is_word && csv_is_blank(cell) ? "" : cell->text;
}

static bool holds_anything(const CsvTable *table, size_t column) {
    for (size_t i = 0; i < table->rows.count; i++)
        if (*roster_cell(&table->rows.items[i], column))
            return true;
    return false;
}

static size_t find_key(Arena *arena, const CsvRow *row, const char *key) {
    for (size_t i = 0; i < row->count; i++)
        if (*row->items[i].text && strcmp(head_key(arena, row->items[i].text), key) == 0)
            return i;
    return NOT_IN_ROSTER;
}

/* The best of the listed heads whose column is not empty. */
static size_t find_listed(Arena *arena, const CsvTable *table, const char *list) {
    const StringList keys = grammar_split(arena, text_fold(arena, list));
    for (size_t i = 0; i < keys.count; i++) {
        const size_t column = find_key(arena, &table->head, keys.items[i]);
        if (column != NOT_IN_ROSTER && holds_anything(table, column))
            return column;
    }
    return NOT_IN_ROSTER;
}

static StringList heads_of(Arena *arena, const CsvRow *row) {
    StringList heads = {0};
    for (size_t i = 0; i < row->count; i++)
        if (*row->items[i].text)
            LIST_PUSH(arena, heads, row->items[i].text);
    return heads;
}

/* A column is named by its head or by its number, from 1. */
static bool find_named(Arena *arena, const Source *source, const CsvTable *table, const char *head,
                       size_t *column, Error *error) {
    const CsvRow *first = table->head.count > 0 ? &table->head : &table->rows.items[0];
    *column = find_key(arena, &table->head, head_key(arena, head));
    for (size_t i = 0; *column == NOT_IN_ROSTER && i < first->count; i++)
        if (strcmp(arena_printf(arena, "%zu", i + 1), head) == 0)
            *column = i;
    if (*column != NOT_IN_ROSTER)
        return true;
    const StringList heads = heads_of(arena, first);
    fail(error, NO_SPAN, "%s has no column headed \"%s\"", source->name, head);
    return error_hint(error, "its columns are: %s",
                      text_join(arena, heads.items, heads.count, ", "));
}

static void drop_rows(CsvTable *table, size_t count) {
    table->rows.items += count;
    table->rows.count -= count;
}

/* Makes the first row that has such a cell the head, where the usual heads did not lead to it. */
static bool seek_head(Arena *arena, const Source *source, const char *head, CsvTable *table,
                      Error *error) {
    const char *key = head_key(arena, head);
    CsvTable all;
    if (find_key(arena, &table->head, key) != NOT_IN_ROSTER || isdigit((unsigned char)*head))
        return true;
    if (!csv_read(arena, source, is_never_head, &all, error))
        return false;
    for (size_t i = 0; i + 1 < all.rows.count; i++) {
        if (find_key(arena, &all.rows.items[i], key) != NOT_IN_ROSTER) {
            all.head = all.rows.items[i];
            drop_rows(&all, i + 1);
            *table = all;
            break;
        }
    }
    return true;
}

static void choose_names(Arena *arena, RosterTable *table) {
    const size_t full = find_listed(arena, &table->cells, FULL_NAMES);
    const size_t first = find_listed(arena, &table->cells, FIRST_NAMES);
    size_t last = find_listed(arena, &table->cells, LAST_NAMES);
    size_t given = first;
    /* Beside "Vorname" or "Surname", "Name" is the other half. */
    if (full == find_key(arena, &table->cells.head, "name") && first == NOT_IN_ROSTER)
        given = last == NOT_IN_ROSTER ? NOT_IN_ROSTER : full;
    else if (full == find_key(arena, &table->cells.head, "name") && last == NOT_IN_ROSTER)
        last = full;
    if (full != NOT_IN_ROSTER && full != table->id &&
        (given == NOT_IN_ROSTER || last == NOT_IN_ROSTER)) {
        LIST_PUSH(arena, table->names, full);
        return;
    }
    if (given != NOT_IN_ROSTER)
        LIST_PUSH(arena, table->names, given);
    if (last != NOT_IN_ROSTER)
        LIST_PUSH(arena, table->names, last);
}

static bool looks_like_id(const char *text) {
    return !strchr(text, ' ') && (strpbrk(text, "0123456789") || strchr(text, '@'));
}

static bool is_id_column(const CsvTable *table, size_t column) {
    size_t ids = 0;
    for (size_t i = 0; i < table->rows.count; i++)
        ids += looks_like_id(roster_cell(&table->rows.items[i], column));
    return 2 * ids >= table->rows.count && ids > 0;
}

static size_t count_columns(const CsvTable *table) {
    size_t count = 0;
    for (size_t i = 0; i < table->rows.count; i++)
        for (size_t k = count; k < table->rows.items[i].count; k++)
            if (*table->rows.items[i].items[k].text)
                count = k + 1;
    return count;
}

/* With no heads, a column of numbers or addresses holds the ids, and the rest make the name. */
static bool guess_columns(Arena *arena, const Source *source, RosterTable *table, Error *error) {
    const CsvTable *cells = &table->cells;
    const size_t count = count_columns(cells);
    if (count > MOST_UNHEADED_COLUMNS) {
        fail(error, cells->rows.items[0].items[0].span, "no column of %s is headed as a name",
             source->name);
        return error_hint(error,
                          "say which it is with --name-column, and the ids' with --id-column");
    }
    for (size_t i = 0; i < count; i++) {
        if (i != table->id && !is_id_column(cells, i))
            LIST_PUSH(arena, table->names, i);
        else if (table->id == NOT_IN_ROSTER)
            table->id = i;
    }
    /* A list of "Last, First" has been split at its commas. */
    if (strstr(source->text, ", "))
        table->joint = ", ";
    return true;
}

/* Above the first id, a row is a title or a head that is not known. */
static void drop_titles(Arena *arena, RosterTable *table, Notices *notices) {
    CsvTable *cells = &table->cells;
    while (table->id != NOT_IN_ROSTER && is_id_column(cells, table->id) && cells->rows.count > 1 &&
           !looks_like_id(roster_cell(&cells->rows.items[0], table->id))) {
        notice_add(arena, notices, NOTICE_WARNING, cells->rows.items[0].items[0].span,
                   "this row has no id, so it is taken for a title and gets no paper");
        drop_rows(cells, 1);
    }
}

static StringList split_at_plus(Arena *arena, const char *text) {
    StringList parts = {0};
    for (size_t length = 0; text && *text; text += length + (text[length] == '+')) {
        length = strcspn(text, "+");
        LIST_PUSH(arena, parts, arena_strndup(arena, text, length));
    }
    return parts;
}

static bool read_named(Arena *arena, const Source *source, RosterColumns wanted, RosterTable *table,
                       Error *error) {
    const StringList names = split_at_plus(arena, wanted.name);
    const char *sought = names.count > 0 ? names.items[0] : wanted.id;
    if (sought && !seek_head(arena, source, sought, &table->cells, error))
        return false;
    for (size_t i = 0; i < names.count; i++) {
        size_t column = 0;
        if (!find_named(arena, source, &table->cells, names.items[i], &column, error))
            return false;
        LIST_PUSH(arena, table->names, column);
    }
    return !wanted.id || find_named(arena, source, &table->cells, wanted.id, &table->id, error);
}

/* A student's surname may be a head's word, as in "Ada,Major,0042". */
static bool is_student(const CsvRow *row) {
    size_t heads = 0;
    bool has_id = false;
    for (size_t i = 0; i < row->count; i++) {
        heads += is_head(row->items[i].text);
        has_id |=
            looks_like_id(row->items[i].text) && strlen(row->items[i].text) > 2 &&
            (isdigit((unsigned char)row->items[i].text[2]) || strchr(row->items[i].text, '@'));
    }
    return heads == 1 && has_id;
}

static bool read_cells(Arena *arena, const Source *source, CsvTable *cells, Error *error) {
    if (csv_read(arena, source, is_head, cells, error))
        return !is_student(&cells->head) || csv_read(arena, source, is_never_head, cells, error);
    /* Under one head, "Last, First" with no quotes makes rows that are wider than it. */
    Error ignored;
    if (!csv_read(arena, source, is_never_head, cells, &ignored) || cells->rows.count == 0 ||
        cells->rows.items[0].count > 1 || !is_head(cells->rows.items[0].items[0].text))
        return false;
    drop_rows(cells, 1);
    *error = (Error){0};
    return true;
}

bool roster_table_read(Arena *arena, const Source *source, RosterColumns wanted, RosterTable *table,
                       Notices *notices, Error *error) {
    *table = (RosterTable){.joint = " ", .id = NOT_IN_ROSTER};
    const CsvTable *cells = &table->cells;
    if (!read_cells(arena, source, &table->cells, error))
        return false;
    if (cells->rows.count == 0)
        return true;
    if (!read_named(arena, source, wanted, table, error))
        return false;
    if (!wanted.id)
        table->id = find_listed(arena, cells, IDS);
    if (cells->head.count == 0) {
        if (table->names.count == 0 && !guess_columns(arena, source, table, error))
            return false;
        drop_titles(arena, table, notices);
        return true;
    }
    if (table->names.count == 0)
        choose_names(arena, table);
    const StringList heads = heads_of(arena, &cells->head);
    if (table->names.count == 0 &&
        (table->id == NOT_IN_ROSTER || (heads.count > 1 && !wanted.id))) {
        fail(error, cells->head.items[0].span,
             "no column of %s has both the head of a name and names in it", source->name);
        return error_hint(error, "give --name-column, or --id-column for ids alone, one of: %s",
                          text_join(arena, heads.items, heads.count, ", "));
    }
    return true;
}
