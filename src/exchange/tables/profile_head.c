#include "exchange/tables/profile_head.h"

#include "base/number.h"
#include "base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Names are compared in lower case, with only their letters, digits and slashes. */
typedef struct Synonyms {
    const char *own, *others;
} Synonyms;

static const char *const LABELS[LABEL_COUNT] = {
    [LABEL_DESIGNATION] = "designation aiscmanuallabel name section sectionname profile label size",
    [LABEL_ALIAS] = "alias",
    [LABEL_FAMILY] = "family type series",
    [LABEL_KIND] = "kind outline shape",
    [LABEL_STANDARD] = "standard maker",
    [LABEL_UNIT] = "unit units",
    [LABEL_TABLE_UNIT] = "tableunit",
    [LABEL_FITTED] = "fitted"};

static const char AISC_LABEL[] = "aiscmanuallabel", AISC_OTHER_LABEL[] = "edistdnomenclature";

static const Synonyms COMMON[] = {
    {"d", "d ht od depth height diameter"},
    {"b", "b bf width flangewidth"},
    {"t", "t tdes thickness"},
    {"t_nom", "tnom"},
    {"tw", "tw webthickness"},
    {"tf", "tf flangethickness"},
    {"k", "k kdes"},
    {"mass", "mass w weight g m"},
    {"A", "a area"},
    {"Ix", "ix ixx"},
    {"Iy", "iy iyy"},
    {"kx", "rx kx"},
    {"ky", "ry ky"},
    {"J", "j it"},
    {"Cw", "cw"},
    {"theta", "alpha theta α tanalpha tanα tana tan"},
    {0},
};

static const Synonyms AISC_ONLY[] = {
    {"cx", "x"},     {"cy", "y"},  {"Wel_x", "sx"}, {"Wel_y", "sy"}, {"Wpl_x", "zx"},
    {"Wpl_y", "zy"}, {"I1", "iw"}, {"I2", "iz"},    {"k2", "rz"},    {0},
};

static const Synonyms ELSEWHERE[] = {
    {"d", "h"},
    {"b", "b1"},
    {"b2", "b2"},
    {"tw", "s"},
    {"lip", "lip"},
    {"r", "r r1 rroot rootradius"},
    {"r_toe", "r2 rtoe toeradius"},
    {"ro", "ro"},
    {"ri", "ri"},
    {"slope", "slope"},
    {"taper", "taper"},
    {"u", "u"},
    {"cx", "cx"},
    {"cy", "cy"},
    {"Ixy", "ixy"},
    {"Wel_x", "welx"},
    {"Wel_y", "wely"},
    {"Wpl_x", "wplx"},
    {"Wpl_y", "wply"},
    {"I1", "iu i1"},
    {"I2", "iv i2"},
    {"k1", "ru k1"},
    {"k2", "rv k2"},
    {"Cw", "iw"},
    {0},
};

static const char *own_name(const Synonyms *table, const char *name) {
    for (; table->own; table++)
        if (text_lists(table->others, name))
            return table->own;
    return NULL;
}

/* A head cell such as "Wel,y [cm3]", "d (mm)", "d, mm" or "d_mm". */
typedef struct HeadCell {
    char name[40], unit[40];
} HeadCell;

/* Lower case with no blanks, and with raised digits as "^4". */
static void copy_plain(char *out, size_t size, const char *text, const char *end, bool name) {
    static const int32_t RAISED[] = {0x2070, 0xB9,   0xB2,   0xB3,   0x2074,
                                     0x2075, 0x2076, 0x2077, 0x2078, 0x2079};
    size_t length = 0;
    while (text < end && length + 5 < size) {
        const char *start = text;
        const int32_t letter = text_next(&text);
        size_t digit = 0;
        while (digit < COUNT_OF(RAISED) && RAISED[digit] != letter)
            digit++;
        if (digit < COUNT_OF(RAISED))
            length += (size_t)snprintf(out + length, size - length, "^%zu", digit);
        else if (letter == 0xD7)
            out[length++] = 'x';
        else if (letter == 0x391 || letter == 0x3B1)
            length += (size_t)snprintf(out + length, size - length, "α");
        else if (!name && (letter == '"' || letter == 0x201D || letter == 0x2033))
            length += (size_t)snprintf(out + length, size - length, "in");
        else if (!name && letter == '-' && length > 0 && strchr("^e", out[length - 1]))
            out[length++] = '-';                       /* of a power of ten */
        else if (letter == 0xFF08 || letter == 0xFF09) /* wide brackets */
            continue;
        else if (letter > 0xA0)
            length +=
                (size_t)snprintf(out + length, size - length, "%.*s", (int)(text - start), start);
        else if (letter < 0x80 && (isalnum(letter) || strchr(name ? "/" : "/%^", letter)))
            out[length++] = (char)tolower(letter);
    }
    out[length] = '\0';
}

/* A unit of a head: mm, cm4, 10^6 mm4, kg/m, deg... */
typedef struct HeadUnit {
    const Unit *length;
    int power; /* of the length; 0 for the others */
    double scale;
    enum { UNIT_OF_LENGTH, UNIT_OF_MASS, UNIT_OF_ANGLE, UNIT_PERCENT } kind;
} HeadUnit;

static bool read_unit(const char *text, HeadUnit *unit) {
    *unit = (HeadUnit){.scale = 1};
    if (text_lists("kg/m kgm lb/ft lbs/ft plf", text)) {
        unit->kind = UNIT_OF_MASS;
        unit->length = unit_find_length(text[0] == 'k' ? "mm" : "in");
    } else if (text_lists("deg degrees ° rad", text)) {
        unit->kind = UNIT_OF_ANGLE;
        unit->scale = text[0] == 'r' ? 180 / PI : 1;
    } else if (text_lists("% percent", text)) {
        unit->kind = UNIT_PERCENT;
    } else {
        if (*text == 'x')
            text++;
        if ((strncmp(text, "10^", 3) == 0 || strncmp(text, "1e", 2) == 0) &&
            strpbrk(text + 2, "0123456789")) {
            char *rest;
            unit->scale = pow(10, (double)strtol(text + (text[1] == 'e' ? 2 : 3), &rest, 10));
            text = rest;
        }
        char word[sizeof(HeadCell)];
        const size_t letters = strcspn(text, "^0123456789");
        snprintf(word, sizeof word, "%.*s", (int)letters, text);
        text += letters;
        if (*text == '^')
            text++;
        unit->length = unit_find_length(word);
        unit->power = text[0] ? text[0] - '0' : 1;
        return unit->length && (text[0] == '\0' || text[1] == '\0');
    }
    return true;
}

static HeadCell split_cell(const char *text) {
    HeadCell cell = {{0}, {0}};
    const char *end = text + strlen(text), *opening = strpbrk(text, "[(");
    if (opening && opening > text && strncasecmp(text, "tan", strlen("tan")) != 0) {
        copy_plain(cell.name, sizeof cell.name, text, opening, true);
        copy_plain(cell.unit, sizeof cell.unit, opening, end, false);
        return cell;
    }
    for (const char *gap = strpbrk(text, " ,_\n"); gap; gap = strpbrk(gap + 1, " ,_\n")) {
        HeadUnit unit;
        copy_plain(cell.unit, sizeof cell.unit, gap, end, false);
        if (read_unit(cell.unit, &unit)) {
            copy_plain(cell.name, sizeof cell.name, text, gap, true);
            return cell;
        }
    }
    cell.unit[0] = '\0';
    copy_plain(cell.name, sizeof cell.name, text, end, true);
    return cell;
}

static WordColumn find_label(const char *name) {
    WordColumn label = 0;
    while (label < LABEL_COUNT && !text_lists(LABELS[label], name))
        label++;
    return label;
}

bool profile_head_knows(const char *cell) {
    const HeadCell head = split_cell(cell);
    return find_label(head.name) < LABEL_COUNT || own_name(COMMON, head.name) ||
           own_name(ELSEWHERE, head.name);
}

const NumberColumn *profile_head_column(const ProfileHead *head, Field field) {
    for (size_t i = 0; i < head->numbers.count; i++)
        if (strcmp(field_name(head->numbers.items[i].field), field_name(field)) == 0)
            return &head->numbers.items[i];
    return NULL;
}

static bool is_slope(Field field) {
    return field.is_size && size_own_unit(field.size);
}

static bool unit_fits(HeadUnit unit, Field field) {
    if (is_slope(field))
        return unit.kind == UNIT_PERCENT || unit.kind == UNIT_OF_ANGLE;
    if (field_is(field, PROPERTY_MASS))
        return unit.kind == UNIT_OF_MASS;
    if (field_is(field, PROPERTY_THETA))
        return unit.kind == UNIT_OF_ANGLE;
    return dimension_equal(DIMENSION_OF_LENGTH(unit.power), field_dimension(field));
}

static bool apply_unit(const HeadCell *cell, Span span, NumberColumn *column, Error *error) {
    const Field field = column->field;
    HeadUnit unit;
    if (cell->unit[0] == '\0' && field.is_size && field.size == SIZE_SLOPE) {
        fail(error, span, "a slope may be in percent or in degrees, and the head does not say");
        return error_hint(error, "write \"slope [%%]\" or \"slope [deg]\"");
    }
    if (cell->unit[0] == '\0')
        return true;
    if (!read_unit(cell->unit, &unit)) {
        fail(error, span, "unknown unit \"%s\"", cell->unit);
        return error_hint(error,
                          "units are written as mm, in2, cm4, 10^6 mm4, kg/m, lb/ft, %% or deg");
    }
    if (!unit_fits(unit, field)) {
        fail(error, span, "%s is not a unit for the %s (%s)", cell->unit,
             field.is_size ? size_words(field.size, NULL) : property_info(field.property)->words,
             field_name(field));
        return error_hint(error,
                          "correct the unit, or rename the column if it holds something else");
    }
    if (is_slope(field))
        column->field.size = unit.kind == UNIT_PERCENT ? SIZE_SLOPE : SIZE_TAPER;
    column->length = unit.length;
    column->scale = unit.scale;
    return true;
}

bool profile_head_cell_unit(const CsvCell *cell, NumberColumn *column, Error *error) {
    HeadCell own = {{0}, {0}};
    if (!cell->unit)
        return true;
    copy_plain(own.unit, sizeof own.unit, cell->unit, cell->unit + strlen(cell->unit), false);
    HeadUnit unit;
    if (read_unit(own.unit, &unit))
        return apply_unit(&own, cell->span, column, error);
    return fail(error, cell->span, "\"%s%s\" is not a number", cell->text, cell->unit);
}

/* Cells may carry their units. Where all of a column's do, the first stands in for the head's. */
static void split_units(Arena *arena, CsvTable *table, size_t first_row, size_t index,
                        HeadCell *head) {
    const char *first = NULL;
    bool all = true;
    for (size_t i = first_row; i < table->rows.count; i++) {
        CsvCell *cell = &table->rows.items[i].items[index];
        csv_split_unit(arena, table, cell);
        all &= cell->unit || csv_is_blank(cell);
        first = first ? first : cell->unit;
    }
    if (!all || !first || head->unit[0] != '\0')
        return;
    HeadUnit unit;
    copy_plain(head->unit, sizeof head->unit, first, first + strlen(first), false);
    if (!read_unit(head->unit, &unit))
        head->unit[0] = '\0';
}

static bool fail_twice(const CsvRow *cells, size_t first, size_t second, const char *what,
                       Error *error) {
    fail(error, cells->items[second].span, "the columns \"%s\" and \"%s\" both give %s",
         cells->items[first].text, cells->items[second].text, what);
    return error_hint(error, "remove or rename one of them");
}

static bool add_number(Arena *arena, const CsvRow *cells, size_t index, const HeadCell *cell,
                       ProfileHead *head, Error *error) {
    const char *own = own_name(head->aisc ? AISC_ONLY : ELSEWHERE, cell->name);
    own = own ? own : own_name(COMMON, cell->name);
    /* The AISC database's T_F is a flag, not a flange. */
    if (!own || (head->aisc && strpbrk(cells->items[index].text, "_ -") && cell->unit[0] == '\0' &&
                 strcmp(cell->name, "tf") == 0)) {
        if (!head->aisc && cells->items[index].text[0])
            LIST_PUSH(arena, head->unread, cells->items[index].text);
        return true;
    }
    NumberColumn column = {
        .index = index, .scale = 1, .tangent = strncmp(cell->name, "tan", strlen("tan")) == 0};
    if (!field_find(arena, own, &column.field, error) ||
        !apply_unit(cell, cells->items[index].span, &column, error))
        return false;
    /* The depth, the diameter and so on may have a column each, for rows of different kinds. */
    const NumberColumn *earlier = profile_head_column(head, column.field);
    if (earlier && !head->aisc &&
        strcmp(cells->items[earlier->index].text, cells->items[index].text) == 0)
        return fail_twice(cells, earlier->index, index, field_name(column.field), error);
    LIST_PUSH(arena, head->numbers, column);
    return true;
}

static bool is_unit_row(const CsvRow *row, HeadCell *cells, size_t count) {
    size_t units = 0;
    for (size_t i = 0; i < count; i++) {
        char text[sizeof cells->unit];
        const char *cell = row->items[i].text;
        double number;
        HeadUnit unit;
        copy_plain(text, sizeof text, cell, cell + strlen(cell), false);
        if (number_parse(text, &number))
            return false;
        units += read_unit(text, &unit);
    }
    for (size_t i = 0; units > 1 && i < count; i++)
        if (cells[i].unit[0] == '\0')
            copy_plain(cells[i].unit, sizeof cells[i].unit, row->items[i].text,
                       row->items[i].text + strlen(row->items[i].text), false);
    return units > 1;
}

/* European tables write ix for the radius of gyration, beside Ix. */
static void rename_radii(const CsvRow *row, HeadCell *cells) {
    for (size_t i = 0; i < row->count; i++) {
        HeadUnit unit;
        bool radius = read_unit(cells[i].unit, &unit) && unit.power == 1;
        for (size_t j = 0; j < i && cells[i].unit[0] == '\0'; j++)
            radius |= row->items[i].text[0] == 'i' && strcmp(cells[i].name, cells[j].name) == 0;
        if (radius && text_lists("ix iy iz iu iv", cells[i].name))
            cells[i].name[0] = 'r';
    }
}

static int find_column(const HeadCell *cells, size_t count, const char *name, size_t from) {
    for (size_t i = from; i < count; i++)
        if (strcmp(cells[i].name, name) == 0)
            return (int)i;
    return NO_COLUMN;
}

/* With Iy and Iz but no Ix, the strong axis is y (Europe) or z (India): the figures tell which. */
static void rename_axes(const CsvTable *table, HeadCell *cells) {
    const size_t count = table->head.count;
    const int y = find_column(cells, count, "iy", 0), z = find_column(cells, count, "iz", 0);
    if (y == NO_COLUMN || z == NO_COLUMN || find_column(cells, count, "ix", 0) != NO_COLUMN)
        return;
    int votes = 0;
    for (size_t i = 0; i < table->rows.count; i++) {
        double iy, iz;
        Error ignored;
        if (csv_number(table, &table->rows.items[i].items[y], &iy, &ignored) &&
            csv_number(table, &table->rows.items[i].items[z], &iz, &ignored))
            votes += (iy > iz) - (iy < iz);
    }
    for (size_t i = 0; i < count; i++) {
        if (!text_lists("iy iz ry rz wely welz wply wplz cy cz", cells[i].name))
            continue;
        char *axis = &cells[i].name[strlen(cells[i].name) - 1];
        *axis = *axis == (votes >= 0 ? 'y' : 'z') ? 'x' : 'y';
    }
}

/* The AISC database repeats its columns in metric units, of which only the label is wanted.
 * Returns how many columns come before those. */
static size_t read_aisc_labels(const HeadCell *cells, size_t count, ProfileHead *head) {
    int label = find_column(cells, count, AISC_LABEL, 0);
    label = label != NO_COLUMN ? label : find_column(cells, count, AISC_OTHER_LABEL, 0);
    if (label == NO_COLUMN)
        return count;
    head->aisc = true;
    head->labels[LABEL_DESIGNATION] = label;
    head->labels[LABEL_ALIAS] = find_column(cells, count, cells[label].name, (size_t)label + 1);
    return head->labels[LABEL_ALIAS] == NO_COLUMN ? count : (size_t)head->labels[LABEL_ALIAS];
}

static void read_labels(const HeadCell *cells, size_t count, ProfileHead *head) {
    for (size_t i = 0; i < count; i++) {
        const WordColumn label = find_label(cells[i].name);
        if (label < LABEL_COUNT &&
            (head->labels[label] == NO_COLUMN || strcmp(cells[i].name, "designation") == 0))
            head->labels[label] = (int)i;
    }
    const int shape = find_column(cells, count, "shape", 0);
    if (head->labels[LABEL_DESIGNATION] == NO_COLUMN && shape != NO_COLUMN) {
        head->labels[LABEL_DESIGNATION] = shape;
        if (head->labels[LABEL_KIND] == shape)
            head->labels[LABEL_KIND] = NO_COLUMN;
    }
}

bool profile_head_read(Arena *arena, const Source *source, CsvTable *table, ProfileHead *head,
                       Error *error) {
    const CsvRow *row = &table->head;
    *head = (ProfileHead){0};
    for (WordColumn label = 0; label < LABEL_COUNT; label++)
        head->labels[label] = NO_COLUMN;
    HeadCell *cells = NEW_ARRAY(arena, HeadCell, row->count);
    for (size_t i = 0; i < row->count; i++)
        cells[i] = split_cell(row->items[i].text);
    const size_t count = read_aisc_labels(cells, row->count, head);
    read_labels(cells, row->count, head);
    if (head->labels[LABEL_DESIGNATION] == NO_COLUMN) {
        fail(error, row->count > 0 ? row->items[0].span : (Span){source, 0, 0},
             row->count > 0 ? "no column holds the profiles' names" : "no row names the columns");
        return error_hint(
            error, "start with a head such as \"designation,d [mm],b [mm],tw [mm],tf [mm]\"");
    }
    head->first_row = table->rows.count > 0 && is_unit_row(table->rows.items, cells, row->count);
    for (size_t i = 0; i < count; i++)
        if (find_label(cells[i].name) == LABEL_COUNT)
            split_units(arena, table, head->first_row, i, &cells[i]);
    if (!head->aisc) {
        rename_radii(row, cells);
        rename_axes(table, cells);
    }
    for (size_t i = 0; i < count; i++)
        if (find_label(cells[i].name) == LABEL_COUNT &&
            !add_number(arena, row, i, &cells[i], head, error))
            return false;
    return true;
}
