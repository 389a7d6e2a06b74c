#include "exchange/courses/roster.h"

#include "base/name_map.h"
#include "base/text.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_CELL = 300 };

typedef struct Reading {
    Arena *arena;
    Students *students;
    Notices *notices;
    NameMap ids, names; /* to an index into students and places */
    LIST(Span) places;
} Reading;

/* On one line, with single spaces; NULL if nothing is left. */
static const char *tidy(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    bool gap = false;
    for (int32_t code = 0; (code = text_next(&text)) != 0;) {
        const bool is_blank = code <= ' ' || code == 0xA0 || code == 0x202F;
        if (!is_blank && gap && out.length > 0)
            buffer_add_char(&out, ' ');
        if (!is_blank)
            text_add_code_point(&out, code);
        gap = is_blank;
    }
    return out.length > 0 ? out.bytes : NULL;
}

static Student student_of(Arena *arena, const RosterTable *table, const CsvRow *row) {
    StringList parts = {0};
    for (size_t i = 0; i < table->names.count; i++)
        if (*roster_cell(row, table->names.items[i]))
            LIST_PUSH(arena, parts, roster_cell(row, table->names.items[i]));
    const char *id = roster_cell(row, table->id);
    /* Spreadsheets and Brightspace put these marks before an id to keep its zeros. */
    if (*id == '\'' || *id == '#')
        id++;
    return (Student){tidy(arena, text_join(arena, parts.items, parts.count, table->joint)),
                     tidy(arena, id)};
}

/* The rows that Canvas adds to a gradebook, and rules of dashes and the like. */
static bool is_furniture(Student student) {
    return student.name && ((!student.id && !student.name[strspn(student.name, "-=_*`~. ")]) ||
                            strcmp(student.name, "Student, Test") == 0 ||
                            (!student.id && text_same_word(student.name, "Points Possible")));
}

static bool is_rounded_id(const char *id) {
    const char *mark = strstr(id, "E+");
    return mark && isdigit((unsigned char)id[0]) && id + strspn(id, "0123456789.,") == mark;
}

static const char *name_key(Arena *arena, const char *name) {
    return text_fold(arena, name ? name : "");
}

static int line_of(const Reading *reading, size_t student) {
    return student < reading->places.count ? span_line(reading->places.items[student]) : 0;
}

/* Sets *repeated for a row that only repeats an earlier one. */
static bool check_id(Reading *reading, Student student, Span place, bool *repeated, Error *error) {
    Arena *arena = reading->arena;
    if (is_rounded_id(student.id)) {
        fail(error, place, "the id %s has lost its digits in a spreadsheet", student.id);
        return error_hint(error, "export the roster again, or give that column the format Text");
    }
    const char *key = text_fold(arena, student.id);
    size_t twin = 0;
    *repeated = name_map_get(&reading->ids, key, &twin);
    if (!*repeated)
        return name_map_add(&reading->ids, key, reading->students->count);
    const char *other = reading->students->items[twin].name;
    const int line = line_of(reading, twin);
    if (strcmp(name_key(arena, other), name_key(arena, student.name)) != 0) {
        fail(error, place, "duplicate id: %s is also that of %s, on line %d", student.id,
             other ? other : "a student with no name", line);
        return error_hint(error, "correct one of the two, or choose other ids with --id-column");
    }
    notice_add(arena, reading->notices, NOTICE_WARNING, place,
               "duplicate row: %s (%s) is also on line %d, and gets one paper",
               other ? other : "this student", student.id, line);
    return true;
}

/* With no id, a name decides the numbers, so a second of that name is told apart by a count. */
static void check_name(Reading *reading, Student *student, Span place) {
    Arena *arena = reading->arena;
    const char *name = student->name;
    size_t twin = 0;
    if (name_map_get(&reading->names, name_key(arena, name), &twin)) {
        if (student->id) {
            notice_add(arena, reading->notices, NOTICE_INFO, place,
                       "duplicate name: %s is also on line %d; their ids tell them apart", name,
                       line_of(reading, twin));
            return;
        }
        for (int copy = 2; name_map_get(&reading->names, name_key(arena, student->name), NULL);
             copy++)
            student->name = arena_printf(arena, "%s (%d)", name, copy);
        notice_add(arena, reading->notices, NOTICE_WARNING, place,
                   "duplicate name: %s is also on line %d, so this paper is for \"%s\"", name,
                   line_of(reading, twin), student->name);
    }
    name_map_add(&reading->names, name_key(arena, student->name), reading->students->count);
}

static bool add_row(Reading *reading, const RosterTable *table, const CsvRow *row, Error *error) {
    Student student = student_of(reading->arena, table, row);
    const Span place = row->items[student.id ? table->id : 0].span;
    bool repeated = false;
    if ((!student.name && !student.id) || is_furniture(student))
        return true;
    if ((student.name && strlen(student.name) > LONGEST_CELL) ||
        (student.id && strlen(student.id) > LONGEST_CELL))
        return fail(error, row->items[0].span, "this is too long for a student's name or id");
    if (student.id && !check_id(reading, student, place, &repeated, error))
        return false;
    if (repeated)
        return true;
    if (student.name)
        check_name(reading, &student, place);
    if (!student.id && table->id != NOT_IN_ROSTER)
        notice_add(reading->arena, reading->notices, NOTICE_WARNING, place,
                   "%s has no id, so the name decides the numbers", student.name);
    LIST_PUSH(reading->arena, *reading->students, student);
    LIST_PUSH(reading->arena, reading->places, place);
    return true;
}

bool roster_read(Arena *arena, const Source *source, RosterColumns columns, size_t most,
                 Students *students, Notices *notices, Error *error) {
    RosterTable table;
    if (!roster_table_read(arena, source, columns, &table, notices, error))
        return false;
    if (table.cells.rows.count > most) {
        fail(error, NO_SPAN, "%s has %zu rows, but a class set has at most %zu papers",
             source->name, table.cells.rows.count, most);
        return error_hint(error, "print it in parts: that changes nobody's numbers");
    }
    Reading reading = {arena, students, notices, {.arena = arena}, {.arena = arena}, {0}};
    for (size_t i = 0; i < table.cells.rows.count; i++)
        if (!add_row(&reading, &table, &table.cells.rows.items[i], error))
            return false;
    if (students->count > 0)
        return true;
    fail(error, NO_SPAN, "%s lists no students", source->name);
    return error_hint(error, "a roster can be as plain as one name on each line");
}
