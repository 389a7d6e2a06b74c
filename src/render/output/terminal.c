#include "render/output/terminal.h"

#include "base/text.h"
#include "document/sentences/sentences.h"

#include <string.h>
#include <uchar.h>

enum { INDENT = 2, COLUMN_GAP = 2, WIDEST_ALIGNED_SIDE = 16, NARROWEST = 20 };

typedef struct Screen {
    Buffer *out;
    Arena *arena;
    TerminalOptions options;
} Screen;

static int width_of(const char *text) {
    return text_width(text, strlen(text));
}

static int larger(int a, int b) {
    return a > b ? a : b;
}

static const char *printable(const Screen *screen, const char *text) {
    Buffer safe = {.arena = screen->arena};
    text_add_printable(&safe, text);
    return buffer_text(&safe);
}

static const char *plain(const Screen *screen, const Rich *rich) {
    return rich ? printable(screen, rich_plain(screen->arena, rich)) : "";
}

static const char *one_line(const Screen *screen, const Rich *rich) {
    char *text = arena_strdup(screen->arena, plain(screen, rich));
    for (char *at = text; (at = strchr(at, '\n')) != NULL;)
        *at = ' ';
    return text;
}

static void add_run(const Screen *screen, const char *text, int times) {
    buffer_repeat(screen->out, text, (size_t)larger(times, 0));
}

static void end_line(const Screen *screen) {
    Buffer *out = screen->out;
    while (out->length > 0 && out->bytes[out->length - 1] == ' ')
        out->length--;
    buffer_add_char(out, '\n');
}

static void set_bold(const Screen *screen, bool on) {
    if (screen->options.styled)
        buffer_add(screen->out, on ? "\033[1m" : "\033[0m");
}

/* How good a place the space at `at` is to end a line; 0 for not at all. */
typedef int (*BreakRank)(const char *at, int depth);

static bool starts_with_one_of(const char *text, const char32_t *characters) {
    const char32_t code = (char32_t)text_next(&text);
    while (*characters && *characters != code)
        characters++;
    return *characters != 0;
}

/* A formula in a sentence stays whole, and a number stays with its unit, where they can. */
static int rank_in_words(const char *at, int depth) {
    (void)depth;
    const char *last = at - 1;
    while ((*last & 0xC0) == 0x80)
        last--;
    return starts_with_one_of(last, U"=≈+−×0123456789⁰¹²³⁴⁵⁶⁷⁸⁹") ||
                   starts_with_one_of(at + 1, U"=≈+−×")
               ? 1
               : 2;
}

static int rank_in_formula(const char *at, int depth) {
    if (starts_with_one_of(at + 1, U"=≈"))
        return 3;
    const bool at_sign = strncmp(at, " + ", 3) == 0 || strncmp(at, " − ", strlen(" − ")) == 0;
    return !at_sign ? 0 : depth > 0 ? 1 : 2;
}

/* The end of the line that starts at text: the last of the best breaks that fit, else the first. */
static const char *line_end(const char *text, int room, BreakRank rank_of) {
    const char *best = NULL;
    int best_rank = 0;
    int depth = 0;
    int column = 0;
    const char *at = text;
    while (*at && *at != '\n' && !(best && column > room)) {
        if (*at == '(' || *at == '[')
            depth++;
        else if (*at == ')' || *at == ']')
            depth--;
        const int rank = *at == ' ' && at > text ? rank_of(at, depth) : 0;
        if (rank > 0 && rank >= best_rank) {
            best = at;
            best_rank = column > WIDEST_ALIGNED_SIDE ? rank : 1;
        }
        const char *start = at;
        text_next(&at);
        column += text_width(start, (size_t)(at - start));
    }
    return best && column > room ? best : at;
}

/* Goes on from the column `start`, with later lines at `hang`. It leaves the last line open. */
static void add_wrapped(const Screen *screen, const char *text, int start, int hang,
                        BreakRank rank_of) {
    for (;;) {
        const char *end = line_end(text, larger(screen->options.width - start, NARROWEST), rank_of);
        buffer_add_bytes(screen->out, text, (size_t)(end - text));
        if (!*end)
            return;
        text = end + 1;
        end_line(screen);
        start = hang + (rank_of == rank_in_formula && rank_of(end, 0) < 3 ? INDENT : 0);
        add_run(screen, " ", start);
    }
}

static void add_paragraph(const Screen *screen, const char *text, int indent, bool bold) {
    add_run(screen, " ", indent);
    if (bold)
        set_bold(screen, true);
    add_wrapped(screen, text, indent, indent, rank_in_words);
    if (bold)
        set_bold(screen, false);
    end_line(screen);
}

static void add_heading(const Screen *screen, const char *text, const char *aside,
                        const char *rule) {
    const char *line = *aside ? arena_printf(screen->arena, "%s  (%s)", text, aside) : text;
    add_paragraph(screen, line, 0, true);
    add_run(screen, rule,
            width_of(line) < screen->options.width ? width_of(line) : screen->options.width);
    end_line(screen);
}

/* The width of what stands before an equation's first "="; -1 for a sum or something long,
 * which starts flush. */
static int left_side_width(const char *equation) {
    const char *equals = strchr(equation, '=');
    const char *plus = strstr(equation, " + "), *minus = strstr(equation, " − ");
    if (!equals || (plus && plus < equals) || (minus && minus < equals))
        return -1;
    const int width = text_width(equation, (size_t)(equals - equation));
    return width <= WIDEST_ALIGNED_SIDE ? width : -1;
}

static void add_equations(const Screen *screen, const Element *elements, size_t count) {
    const char **texts = NEW_ARRAY(screen->arena, const char *, count);
    int column = 0;
    for (size_t i = 0; i < count; i++) {
        texts[i] = plain(screen, elements[i].text);
        column = larger(column, left_side_width(texts[i]));
    }
    for (size_t i = 0; i < count; i++) {
        const int side = left_side_width(texts[i]);
        const int start = INDENT + (side < 0 ? 0 : column - side);
        const int hang = INDENT + larger(column, INDENT);
        const char *aside = one_line(screen, elements[i].aside);
        add_run(screen, " ", start);
        add_wrapped(screen, texts[i], start, hang, rank_in_formula);
        if (*aside && start + width_of(texts[i]) + width_of(aside) + 4 > screen->options.width) {
            end_line(screen);
            add_paragraph(screen, aside, hang + INDENT, false);
            continue;
        }
        if (*aside)
            buffer_printf(screen->out, "    %s", aside);
        end_line(screen);
    }
}

static void add_answers(const Screen *screen, RichList answers) {
    for (size_t i = 0; i < answers.count; i++) {
        add_run(screen, " ", INDENT);
        buffer_add(screen->out, "► ");
        set_bold(screen, true);
        add_wrapped(screen, plain(screen, answers.items[i]), 2 * INDENT, 3 * INDENT,
                    rank_in_formula);
        set_bold(screen, false);
        end_line(screen);
    }
}

/* The width of a number's sign and whole part; -1 if the text does not start as a number. */
static int whole_part_width(const char *text) {
    const char *digits = text + (strncmp(text, "−", strlen("−")) == 0 ? strlen("−") : *text == '+');
    const size_t count = strspn(digits, "0123456789");
    const char next = digits[count];
    if (count == 0 || (next && next != '.' && next != ' '))
        return -1;
    return text_width(text, (size_t)(digits - text) + count);
}

/* A column's text: its head, its unit and then its cells, each as lines. */
typedef struct ColumnText {
    StringList *cells;
    Alignment alignment;
    int width;
    int whole, rest; /* the widest parts of its numbers, before and from the decimal point */
} ColumnText;

enum { HEAD_ROWS = 2 };

static StringList lines_of(const Screen *screen, const Rich *rich) {
    StringList lines = {0};
    for (const char *text = plain(screen, rich); *text;) {
        const size_t length = strcspn(text, "\n");
        LIST_PUSH(screen->arena, lines, arena_strndup(screen->arena, text, length));
        text += text[length] ? length + 1 : length;
    }
    return lines;
}

static int aligned_part_width(const ColumnText *column, size_t row, const char *text) {
    return column->alignment == ALIGN_DECIMAL && row >= HEAD_ROWS ? whole_part_width(text) : -1;
}

/* Rows are counted from the heads, then the units. */
static const Rich *content_at(const Table *table, size_t row, size_t column) {
    if (row >= HEAD_ROWS)
        return table->rows.items[row - HEAD_ROWS].cells[column].content;
    return row == 0 ? table->columns.items[column].head : table->columns.items[column].unit;
}

static ColumnText column_text(const Screen *screen, const Table *table, size_t index) {
    ColumnText column = {NEW_ARRAY(screen->arena, StringList, HEAD_ROWS + table->rows.count),
                         .alignment = table_alignment(table, index)};
    for (size_t row = 0; row < HEAD_ROWS + table->rows.count; row++) {
        const StringList lines = lines_of(screen, content_at(table, row, index));
        column.cells[row] = lines;
        for (size_t i = 0; i < lines.count; i++) {
            const int width = width_of(lines.items[i]);
            const int whole = aligned_part_width(&column, row, lines.items[i]);
            if (whole >= 0) {
                column.whole = larger(column.whole, whole);
                column.rest = larger(column.rest, width - whole);
            }
            column.width = larger(column.width, larger(width, column.whole + column.rest));
        }
    }
    return column;
}

static void add_cell(const Screen *screen, const ColumnText *column, size_t row, size_t line) {
    const char *text = line < column->cells[row].count ? column->cells[row].items[line] : "";
    const int spare = column->width - width_of(text);
    const int whole = aligned_part_width(column, row, text);
    int before = spare;
    if (whole >= 0)
        before = column->width - column->rest - whole;
    else if (column->alignment == ALIGN_LEFT)
        before = 0;
    else if (column->alignment == ALIGN_CENTRE)
        before = spare / 2;
    add_run(screen, " ", COLUMN_GAP + before);
    buffer_add(screen->out, text);
    add_run(screen, " ", spare - before);
}

/* Returns how many lines it took: none for a head with no text. */
static size_t add_row(const Screen *screen, const ColumnText *columns, size_t count, size_t row) {
    size_t lines = row >= HEAD_ROWS;
    for (size_t i = 0; i < count; i++)
        lines = columns[i].cells[row].count > lines ? columns[i].cells[row].count : lines;
    for (size_t line = 0; line < lines; line++) {
        for (size_t i = 0; i < count; i++)
            add_cell(screen, &columns[i], row, line);
        end_line(screen);
    }
    return lines;
}

static void add_table_rule(const Screen *screen, int width) {
    add_run(screen, " ", COLUMN_GAP);
    add_run(screen, "─", width - COLUMN_GAP);
    end_line(screen);
}

static void add_table(const Screen *screen, const Table *table) {
    ColumnText *columns = NEW_ARRAY(screen->arena, ColumnText, table->columns.count);
    size_t count = 0;
    int width = 0;
    for (size_t i = 0; i < table->columns.count; i++) {
        if (table->rows.count > 0 && table->rows.items[0].cells[i].figure)
            continue;
        columns[count] = column_text(screen, table, i);
        width += COLUMN_GAP + columns[count++].width;
    }
    if (table->caption)
        add_paragraph(screen, plain(screen, table->caption), INDENT, false);
    size_t head_lines = 0;
    for (size_t row = 0; row < HEAD_ROWS; row++)
        head_lines += add_row(screen, columns, count, row);
    if (head_lines > 0)
        add_table_rule(screen, width);
    for (size_t row = 0; row < table->rows.count; row++) {
        if (table->rows.items[row].kind == ROW_SUM)
            add_table_rule(screen, width);
        add_row(screen, columns, count, HEAD_ROWS + row);
    }
}

static void add_item(const Screen *screen, const Element *item) {
    const char *label = one_line(screen, item->aside);
    const int hang = INDENT + (*label ? width_of(label) + 1 : 0);
    add_run(screen, " ", INDENT);
    buffer_printf(screen->out, *label ? "%s " : "%s", label);
    add_wrapped(screen, plain(screen, item->text), hang, hang, rank_in_words);
    end_line(screen);
}

static void add_element(const Screen *screen, const Element *element) {
    switch (element->kind) {
    case ELEMENT_HEADING:
        add_heading(screen, plain(screen, element->text), one_line(screen, element->aside), "─");
        break;
    case ELEMENT_ITEM:
        add_item(screen, element);
        break;
    case ELEMENT_ANSWERS:
        add_answers(screen, element->answers);
        break;
    case ELEMENT_TABLE:
        add_table(screen, element->table);
        break;
    case ELEMENT_RULE:
        add_run(screen, "─", screen->options.width);
        end_line(screen);
        break;
    default:
        add_paragraph(screen, plain(screen, element->text),
                      element->kind == ELEMENT_NOTE ? INDENT : 0,
                      element->kind == ELEMENT_SUBHEADING);
    }
}

/* The text may be NULL, and so may the sentence to put it in. */
static void add_masthead_line(const Screen *screen, SayingOfOne *say, const char *text) {
    if (!text)
        return;
    const Rich *words = rich_words(screen->arena, text);
    add_paragraph(screen, plain(screen, say ? say(screen->arena, words) : words), 0, false);
}

static bool add_masthead(const Screen *screen, const Masthead *masthead) {
    const size_t start = screen->out->length;
    if (masthead->title)
        add_heading(screen, printable(screen, masthead->title), "", "═");
    add_masthead_line(screen, NULL, masthead->course);
    add_masthead_line(screen, NULL, masthead->subtitle);
    add_masthead_line(screen, say_masthead_due_line, masthead->due);
    add_masthead_line(screen, say_masthead_name, masthead->student);
    add_masthead_line(screen, say_masthead_id, masthead->student_id);
    add_masthead_line(screen, say_masthead_form_line, masthead->form_code);
    return screen->out->length > start;
}

static bool is_shown(ElementKind kind) {
    return kind != ELEMENT_FIGURE && kind != ELEMENT_SPACE && kind != ELEMENT_PAGE_BREAK;
}

static bool follows_closely(ElementKind last, ElementKind next) {
    if (next == ELEMENT_ITEM || next == ELEMENT_EQUATION)
        return last == ELEMENT_PARAGRAPH || last == ELEMENT_ITEM || last == ELEMENT_SUBHEADING;
    return last == ELEMENT_SUBHEADING && next == ELEMENT_PARAGRAPH;
}

void terminal_render(Buffer *out, const Document *document, TerminalOptions options) {
    Arena scratch = {0};
    options.width = options.width > 0 ? options.width : 80;
    const Screen screen = {out, &scratch, options};
    const Element *elements = document->elements.items;
    bool has_text = add_masthead(&screen, &document->masthead);
    ElementKind last = ELEMENT_RULE;
    for (size_t i = 0, run; i < document->elements.count; i += run) {
        run = document_run_length(document, i);
        if (!is_shown(elements[i].kind))
            continue;
        if (has_text && !follows_closely(last, elements[i].kind))
            buffer_add_char(out, '\n');
        if (elements[i].kind == ELEMENT_EQUATION)
            add_equations(&screen, &elements[i], run);
        else
            add_element(&screen, &elements[i]);
        has_text = true;
        last = elements[i].kind;
        arena_reset(&scratch);
    }
    arena_free(&scratch);
}
