#include "exchange/tables/csv.h"

#include "base/number.h"
#include "base/text.h"

#include <csv.h>
#include <ctype.h>
#include <math.h>
#include <string.h>

enum {
    EARLY_ROWS = 40,
    LONGEST_NUMBER = 63,
    MOST_KEPT_EMPTY = 200,
    MOST_COLUMNS = 2000,
    MOST_CELLS = 20000000
};

static const char FORMULA_STARTS[] = "=+-@\t\r";

static bool starts_formula(const char *text) {
    text += strspn(text, " ");
    return text[0] != '\0' && strchr(FORMULA_STARTS, text[0]);
}

/* Bytes of the space, also a non-breaking or invisible one, at the start of text. */
static size_t blank_length(const char *text) {
    static const char *const WIDE[] = {"\u00A0", "\u2009", "\u202F", "\u200B", "\u3000", "\uFEFF"};
    if ((unsigned char)text[0] < 0x80)
        return isspace((unsigned char)text[0]) ? 1 : 0;
    for (size_t i = 0; i < COUNT_OF(WIDE); i++)
        if (strncmp(text, WIDE[i], strlen(WIDE[i])) == 0)
            return strlen(WIDE[i]);
    return 0;
}

static const char *clean_cell(char *text) {
    while (blank_length(text) > 0)
        text += blank_length(text);
    size_t length = 0;
    for (size_t i = 0; text[i];) {
        const size_t blank = blank_length(text + i);
        i += blank > 0 ? blank : 1;
        length = blank > 0 ? length : i;
    }
    text[length] = '\0';
    if (length >= 3 && text[0] == '=' && text[1] == '"' && text[length - 1] == '"') {
        text[length - 1] = '\0';
        return text + 2;
    }
    return text[0] == '\'' && starts_formula(text + 1) ? text + 1 : text;
}

typedef LIST(CsvRow) CsvRows;

/* libcsv tells no positions, so it is fed up to each possible end of a cell. */
typedef struct Splitter {
    Arena *arena;
    const Source *source;
    size_t cell_start, fed;
    CsvRow row;
    bool row_has_text;
    CsvRows rows;
} Splitter;

static void on_cell(void *bytes, size_t length, void *context) {
    Splitter *splitter = context;
    const Span span = {splitter->source, (uint32_t)splitter->cell_start,
                       (uint32_t)(splitter->fed - splitter->cell_start)};
    const char *text = length > 0 ? clean_cell(arena_strndup(splitter->arena, bytes, length)) : "";
    LIST_PUSH(splitter->arena, splitter->row, (CsvCell){.text = text, .span = span});
    splitter->row_has_text |= text[0] != '\0';
    splitter->cell_start = splitter->fed + 1;
}

static void on_row(int terminator, void *context) {
    (void)terminator;
    Splitter *splitter = context;
    if (splitter->row_has_text) {
        const char *first = splitter->source->text + splitter->row.items[0].span.offset;
        if (first[0] != '#' || (splitter->row.count > 1 && first[1] != ' '))
            LIST_PUSH(splitter->arena, splitter->rows, splitter->row);
        splitter->row = (CsvRow){0};
    }
    splitter->row.count = 0;
    splitter->row_has_text = false;
    splitter->cell_start = splitter->fed + 1;
}

static int is_space(unsigned char byte) {
    return byte == ' ';
}

static bool split(Arena *arena, const Source *source, char separator, size_t most_rows,
                  CsvRows *rows, Error *error) {
    struct csv_parser parser;
    csv_init(&parser, CSV_REPALL_NL);
    csv_set_delim(&parser, (unsigned char)separator);
    csv_set_space_func(&parser, is_space);
    csv_set_blk_size(&parser, 1 << 16);
    Splitter splitter = {.arena = arena, .source = source};
    const char stops[] = {separator, '\n', '\0'};
    for (size_t at = 0; at < source->length && splitter.rows.count < most_rows;
         at = splitter.fed + 1) {
        splitter.fed = at + strcspn(source->text + at, stops);
        const size_t length = splitter.fed - at + (splitter.fed < source->length);
        if (csv_parse(&parser, source->text + at, length, on_cell, on_row, &splitter) != length)
            arena_exhausted();
    }
    splitter.fed = source->length;
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    const bool closed = csv_fini(&parser, on_cell, on_row, &splitter) == 0;
    csv_free(&parser);
    *rows = splitter.rows;
    if (closed)
        return true;
    fail(error, (Span){source, (uint32_t)splitter.cell_start, 1}, "this quote is never closed");
    return error_hint(error, "inside a quoted cell, a quote is written twice");
}

typedef struct Layout {
    char separator;
    size_t head;  /* its row */
    size_t known; /* names in it */
    size_t cells; /* in the early rows, to choose by where no name is known */
} Layout;

static Layout try_separator(const Source *source, char separator, CsvHeadTest *is_head) {
    Arena scratch = {0};
    CsvRows rows;
    Error ignored; /* the full reading reports it */
    split(&scratch, source, separator, EARLY_ROWS, &rows, &ignored);
    Layout layout = {.separator = separator};
    for (size_t i = 0; i < rows.count; i++) {
        size_t known = 0;
        for (size_t j = 0; j < rows.items[i].count; j++)
            known += is_head(rows.items[i].items[j].text);
        if (known > layout.known) {
            layout.known = known;
            layout.head = i;
        }
        layout.cells += rows.items[i].count;
    }
    arena_free(&scratch);
    return layout;
}

static Layout find_layout(const Source *source, CsvHeadTest *is_head) {
    Layout best = try_separator(source, '\t', is_head);
    for (const char *separator = ";,|"; *separator; separator++) {
        const Layout layout = try_separator(source, *separator, is_head);
        if (layout.known > best.known || (layout.known == best.known && layout.cells > best.cells))
            best = layout;
    }
    return best;
}

/* A number's text with no blanks or apostrophes between its digits, and an ASCII minus. */
typedef struct Numeral {
    char text[LONGEST_NUMBER + 1];
} Numeral;

static bool is_digits(const char *text, size_t count) {
    return strspn(text, "0123456789") == count;
}

static Numeral numeral_of(const char *text) {
    Numeral numeral = {{0}};
    size_t length = 0;
    if (*text == '\'')
        text++;
    while (*text && length < LONGEST_NUMBER) {
        const char *next = text;
        const int32_t code_point = text_next(&next);
        const bool gap = blank_length(text) > 0 || code_point == '\'' || code_point == 0x2019;
        if (code_point == 0x2212)
            numeral.text[length++] = '-';
        else if (!gap || length == 0 || !is_digits(next, 3))
            numeral.text[length++] = *text;
        text = next;
    }
    return *text ? (Numeral){{0}} : numeral;
}

/* Whether each of these marks has one to three digits before the first and three after it, and so
 * may group thousands. Indian groups of two pass too. */
static bool may_group(const char *text, char mark) {
    if (*text == '-' || *text == '+')
        text++;
    const size_t lead = strspn(text, "0123456789");
    if (lead == 0 || lead > 3 || text[0] == '0' || text[lead] != mark)
        return false;
    for (text += lead; *text == mark; text += 1 + strspn(text + 1, "0123456789"))
        if (!is_digits(text + 1, 3) && !(is_digits(text + 1, 2) && text[3] == mark))
            return false;
    return *text != 'e' && *text != 'E' && !strchr(text, mark);
}

static bool read_with_mark(Numeral numeral, char mark, double *value) {
    const char group = mark == '.' ? ',' : '.';
    if (strchr(numeral.text, group) && !may_group(numeral.text, group))
        return false;
    size_t length = 0;
    for (const char *at = numeral.text; *at; at++)
        if (*at != group)
            numeral.text[length++] = (char)(*at == mark ? '.' : *at);
    numeral.text[length] = '\0';
    return number_parse(numeral.text, value);
}

static void note_decimal_mark(CsvTable *table, const char *text) {
    if (!strpbrk(text, ".,"))
        return;
    const Numeral numeral = numeral_of(text);
    double value;
    const bool point = read_with_mark(numeral, '.', &value);
    const bool comma = read_with_mark(numeral, ',', &value);
    table->decimal_points |= point && !comma;
    table->decimal_commas |= comma && !point;
}

static bool repeats_head(const CsvRow *row, const CsvRow *head) {
    for (size_t i = 0; i < head->count; i++)
        if (!text_same_word(row->items[i].text, head->items[i].text))
            return false;
    return head->count > 0;
}

static bool add_row(Arena *arena, CsvTable *table, CsvRow row, Error *error) {
    const CsvRow *head = &table->head;
    for (size_t i = head->count; head->count > 0 && i < row.count; i++) {
        if (row.items[i].text[0] != '\0') {
            fail(error, row.items[i].span, "this row has %zu cells, but the head has %zu",
                 row.count, head->count);
            return error_hint(error, "a cell that holds the separator, such as a number with a "
                                     "decimal comma, needs quotes");
        }
    }
    const Span last = row.items[row.count - 1].span;
    while (row.count < head->count)
        LIST_PUSH(arena, row,
                  (CsvCell){.text = "", .span = {last.source, last.offset + last.length, 0}});
    if (repeats_head(&row, head))
        return true;
    for (size_t i = 0; i < row.count; i++)
        note_decimal_mark(table, row.items[i].text);
    LIST_PUSH(arena, table->rows, row);
    return true;
}

bool csv_read(Arena *arena, const Source *source, CsvHeadTest *is_head, CsvTable *table,
              Error *error) {
    const Layout layout = find_layout(source, is_head);
    CsvRows rows;
    if (!split(arena, source, layout.separator, SIZE_MAX, &rows, error))
        return false;
    *table = (CsvTable){0};
    size_t first = 0;
    if (layout.known > 0 && layout.head < rows.count) {
        table->head = rows.items[layout.head];
        first = layout.head + 1;
    }
    /* A spreadsheet may save empty columns up to its last. */
    while (table->head.count > MOST_KEPT_EMPTY &&
           table->head.items[table->head.count - 1].text[0] == '\0')
        table->head.count--;
    if (table->head.count > MOST_COLUMNS || table->head.count * rows.count > MOST_CELLS)
        return fail(error, table->head.items[0].span,
                    "a table may have at most %d columns and %d cells", MOST_COLUMNS, MOST_CELLS);
    for (size_t i = first; i < rows.count; i++)
        if (!add_row(arena, table, rows.items[i], error))
            return false;
    /* A file that is split at commas comes from where the point is the decimal mark. */
    table->decimal_points |= layout.separator == ',' && !table->decimal_commas;
    return true;
}

bool csv_is_blank(const CsvCell *cell) {
    static const char *const BLANKS[] = {"", "-", "--", "–", "—", "−", "n/a", "na", "#n/a", "null"};
    for (size_t i = 0; i < COUNT_OF(BLANKS); i++)
        if (text_same_word(cell->text, BLANKS[i]))
            return true;
    return false;
}

/* fraction = [DIGITS (" "... | "-")] DIGITS "/" DIGITS */
static bool read_fraction(Numeral numeral, double *value) {
    char *slash = strchr(numeral.text, '/');
    if (!slash || numeral.text[strspn(numeral.text, "0123456789 -/")] != '\0')
        return false;
    *slash = '\0';
    double whole = 0, numerator, denominator;
    char *top = numeral.text, *gap = strpbrk(numeral.text, " -");
    if (gap) {
        top = gap + strspn(gap, " -");
        *gap = '\0';
    }
    if ((gap && !number_parse(numeral.text, &whole)) || !number_parse(top, &numerator) ||
        !number_parse(slash + 1, &denominator) || denominator <= numerator)
        return false;
    *value = whole + numerator / denominator;
    return true;
}

void csv_split_unit(Arena *arena, CsvTable *table, CsvCell *cell) {
    const char *end = cell->text, *unit = cell->text;
    for (; *unit; text_next(&unit)) {
        const bool exponent = unit == end && (*unit == 'e' || *unit == 'E');
        if (*unit >= '0' && *unit <= '9')
            end = unit + 1;
        else if (!exponent && !strchr(".,'/+-", *unit) && blank_length(unit) == 0 &&
                 strncmp(unit, "’", strlen("’")) != 0 && strncmp(unit, "−", strlen("−")) != 0)
            break;
    }
    if (*unit == '\0' || end == cell->text)
        return;
    cell->unit = end;
    cell->text = arena_strndup(arena, cell->text, (size_t)(end - cell->text));
    note_decimal_mark(table, cell->text);
}

bool csv_number(const CsvTable *table, const CsvCell *cell, double *value, Error *error) {
    const Numeral numeral = numeral_of(cell->text);
    double by_point = 0, by_comma = 0;
    const bool point = read_with_mark(numeral, '.', &by_point);
    const bool comma = read_with_mark(numeral, ',', &by_comma);
    if (!point && !comma)
        return read_fraction(numeral, value) ||
               fail(error, cell->span, "\"%s\" is not a number", cell->text);
    if (point && comma && by_point != by_comma && table->decimal_points == table->decimal_commas) {
        fail(error, cell->span, "\"%s\" may be %s or %s: the file %s", cell->text,
             number_shortest(by_point).text, number_shortest(by_comma).text,
             table->decimal_points ? "has both decimal points and decimal commas"
                                   : "does not show which decimal mark it uses");
        return error_hint(error, "use one decimal mark, or give this number another decimal place");
    }
    *value = comma && (!point || table->decimal_commas) ? by_comma : by_point;
    return true;
}

static void start_cell(CsvWriter *writer) {
    if (writer->in_row)
        buffer_add_char(writer->out, ',');
    writer->in_row = true;
}

void csv_add_text(CsvWriter *writer, const char *text) {
    start_cell(writer);
    if (!text)
        return;
    Arena scratch = {0};
    const char *safe = starts_formula(text) ? arena_printf(&scratch, "'%s", text) : text;
    /* Semicolons and tabs are quoted too, for spreadsheets that split there. */
    if (strpbrk(safe, ",;\"\t\r\n") || safe[0] == '#') {
        const size_t size = csv_write(NULL, 0, safe, strlen(safe));
        char *quoted = NEW_ARRAY(&scratch, char, size + 1);
        csv_write(quoted, size, safe, strlen(safe));
        safe = quoted;
    }
    buffer_add(writer->out, safe);
    arena_free(&scratch);
}

void csv_add_number(CsvWriter *writer, double value) {
    start_cell(writer);
    if (!isnan(value))
        buffer_add(writer->out, number_shortest(value).text);
}

void csv_end_row(CsvWriter *writer) {
    buffer_add_char(writer->out, '\n');
    writer->in_row = false;
}
