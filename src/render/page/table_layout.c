#include "render/page/table_layout.h"

#include "base/text.h"
#include "render/figure/layout.h"
#include "render/page/run_around.h"
#include "render/type/font.h"

/* In points. */
static const double TYPE_SIZE = 10, UNIT_SIZE = 9, NARROW_GAP = 9, WIDE_GAP = 22, ROW_PADDING = 1,
                    RULE_PADDING = 2.2, BLANK_HEIGHT = 24, BLANK_WIDTH = 40, HEAVY_RULE = 0.9,
                    LIGHT_RULE = 0.45, HAIRLINE = 0.3, FIGURE_WIDTH = 150, FIGURE_HEIGHT = 112;
/* A table shrinks this far before its cells wrap. */
static const double GENTLE_SCALE = 0.84;
/* In points: cells narrower than this never wrap, since each line would hold one word. */
static const double UNWRAPPED_WIDTH = 96;

/* In points: widths this close are equal. */
static const double ROUNDING = 0.01;

enum { UNBROKEN_ROWS = 10 };

typedef struct SetCell {
    Flow flow;
    const Picture *picture;
    double whole; /* the width before its decimal point; 0 if it is no number */
} SetCell;

typedef struct SetColumn {
    Flow head, unit;
    Alignment alignment;
    double least, natural; /* widths with every break taken, and with none */
    double whole, rest;    /* the widest parts of its numbers, before and from the point */
    double left, width;
} SetColumn;

typedef struct SetTable {
    Galley *galley;
    const Table *table;
    SetColumn *columns;
    SetCell *cells; /* row by row */
    bool has_blanks, has_figures;
    double gap, left, right, scale; /* places are before scaling about the middle of the page */
} SetTable;

static double whole_part_width(const Rich *content) {
    const char *digits = rich_leading_number(content);
    double width = 0;
    for (int32_t code; digits && (code = text_next(&digits)) != 0 && code != '.';)
        width += font_glyph(FACE_REGULAR, code).advance * TYPE_SIZE;
    return width;
}

static void widen(SetColumn *column, double least, double natural) {
    column->least = fmax(column->least, least);
    column->natural = fmax(column->natural, natural);
}

static Flow set_flow(Galley *galley, SetColumn *column, const Rich *text, Type type) {
    const Flow flow = rich_layout_flow(&galley->ink, text, type, 0.6 * galley->width);
    double line_start = 0;
    for (size_t i = 0; i < flow.pieces.count; i++) {
        const LineChunk *piece = &flow.pieces.items[i];
        line_start = i == 0 || piece->joint == BREAK_NEW_LINE ? piece->left : line_start;
        widen(column, piece->right - piece->left, piece->right - line_start);
    }
    return flow;
}

static SetCell set_cell(SetTable *set, SetColumn *column, Cell cell) {
    Galley *galley = set->galley;
    if (cell.figure) {
        Picture *picture = NEW(galley->arena, Picture);
        *picture = figure_layout(galley->arena, cell.figure, FIGURE_WIDTH, FIGURE_HEIGHT).picture;
        widen(column, picture->width, picture->width);
        set->has_figures = true;
        return (SetCell){.picture = picture};
    }
    const SetCell text = {
        set_flow(galley, column, cell.content, (Type){TYPE_SIZE, .display = true}),
        .whole = column->alignment == ALIGN_DECIMAL ? whole_part_width(cell.content) : 0};
    widen(column, fmin(text.flow.width, UNWRAPPED_WIDTH), 0);
    if (text.whole > 0) {
        column->whole = fmax(column->whole, text.whole);
        column->rest = fmax(column->rest, text.flow.width - text.whole);
        widen(column, column->whole + column->rest, column->whole + column->rest);
    }
    return text;
}

static void set_cells(SetTable *set) {
    const Table *table = set->table;
    const size_t count = table->columns.count;
    for (size_t i = 0; i < count; i++) {
        SetColumn *column = &set->columns[i];
        const Column *given = &table->columns.items[i];
        column->alignment = table_alignment(table, i);
        column->head = set_flow(set->galley, column, given->head, (Type){.size = TYPE_SIZE});
        column->unit = set_flow(set->galley, column, given->unit, (Type){.size = UNIT_SIZE});
        widen(column, fmin(column->unit.width, UNWRAPPED_WIDTH / 2), 0);
    }
    for (size_t row = 0; row < table->rows.count; row++) {
        set->has_blanks |= table->rows.items[row].kind == ROW_BLANK;
        for (size_t i = 0; i < count; i++)
            set->cells[row * count + i] =
                set_cell(set, &set->columns[i], table->rows.items[row].cells[i]);
    }
    for (size_t i = 0; set->has_blanks && i < count; i++)
        widen(&set->columns[i], BLANK_WIDTH, BLANK_WIDTH);
}

/* Gives each column its natural width, but no more than the cap unless it cannot wrap. */
static double cap_widths(const SetTable *set, double cap) {
    double total = 0;
    for (size_t i = 0; i < set->table->columns.count; i++) {
        SetColumn *column = &set->columns[i];
        column->width = fmax(column->least, fmin(column->natural, cap));
        total += column->width + NARROW_GAP;
    }
    return total;
}

/* A column of numbers narrows to them, with its power of ten over its unit. */
static void wrap_units(const SetTable *set) {
    for (size_t i = 0; i < set->table->columns.count; i++) {
        SetColumn *column = &set->columns[i];
        if (column->whole == 0 || column->natural > column->unit.width + ROUNDING)
            continue;
        double width = fmax(column->whole + column->rest, column->head.width);
        for (size_t k = 0; k < column->unit.pieces.count; k++)
            width =
                fmax(width, column->unit.pieces.items[k].right - column->unit.pieces.items[k].left);
        column->least = column->natural = width;
    }
}

static void fit_columns(SetTable *set) {
    const double page = set->galley->width;
    const double count = (double)set->table->columns.count;
    if (cap_widths(set, INFINITY) > page)
        wrap_units(set);
    const double least = cap_widths(set, 0);
    double total = cap_widths(set, INFINITY);
    set->scale = fmin(1, page / total);
    if (set->scale < GENTLE_SCALE) {
        set->scale = fmin(page / least, 1.3 * least < page ? 1 : GENTLE_SCALE);
        double cap = 0;
        for (int halvings = 0; halvings < 16; halvings++) {
            const double step = ldexp(page, -halvings);
            cap += cap_widths(set, cap + step) * set->scale <= page ? step : 0;
        }
        total = cap_widths(set, cap);
    }
    const double spare = fmax(page / set->scale - total, 0) / count;
    const bool fills = set->has_blanks || set->has_figures || spare < 1.3 * (WIDE_GAP - NARROW_GAP);
    set->gap = fills ? NARROW_GAP + spare : WIDE_GAP;
    set->left = (page - total - count * (set->gap - NARROW_GAP)) / 2;
    set->right = page - set->left;
    double x = set->left + set->gap / 2;
    for (size_t i = 0; i < set->table->columns.count; i++) {
        set->columns[i].left = x;
        x += set->columns[i].width + set->gap;
    }
}

static void place_rule(const SetTable *set, double y, double width) {
    galley_place_line(set->galley, (Point){set->left, y}, (Point){set->right, y}, width,
                      width > HAIRLINE ? (Colour){0} : COLOUR_FAINT);
}

static PageStrip *end_row(const SetTable *set, double height) {
    PageStrip *strip = galley_end_strip(set->galley, height);
    if (set->scale < 1)
        galley_shrink(set->galley, strip, set->scale, set->galley->width / 2);
    return strip;
}

/* The heads stand on one baseline, and the units on another below it. */
static double place_head_line(const SetTable *set, double top, bool is_unit) {
    Arena *arena = set->galley->arena;
    const size_t count = set->table->columns.count;
    TextBlock *blocks = NEW_ARRAY(arena, TextBlock, count);
    double above = 0;
    double below = 0;
    for (size_t i = 0; i < count; i++) {
        const SetColumn *column = &set->columns[i];
        blocks[i] = text_block(arena, is_unit ? &column->unit : &column->head,
                               is_unit ? UNIT_SIZE : TYPE_SIZE, column->width);
        if (blocks[i].lines.count == 0)
            continue;
        const double last = blocks[i].lines.items[blocks[i].lines.count - 1].below;
        above = fmax(above, blocks[i].height - last);
        below = fmax(below, last);
    }
    for (size_t i = 0; i < count; i++) {
        const SetColumn *column = &set->columns[i];
        if (blocks[i].lines.count == 0)
            continue;
        const double last = blocks[i].lines.items[blocks[i].lines.count - 1].below;
        galley_place_block(set->galley, &blocks[i],
                           (Point){column->left, top - above + blocks[i].height - last},
                           column->width, column->alignment);
    }
    return above + below;
}

/* A heading that runs in stands beside it, and is not repeated with it on later pages. */
static const PageStrip *add_head(const SetTable *set) {
    galley_place_run_in(set->galley, -RULE_PADDING - ROW_PADDING - TYPE_SIZE);
    const size_t first = set->galley->placements.count;
    place_rule(set, 0, HEAVY_RULE);
    double height = RULE_PADDING + ROW_PADDING;
    height += place_head_line(set, -height, false);
    height += place_head_line(set, -height, true);
    if (height > RULE_PADDING + ROW_PADDING) {
        height += RULE_PADDING;
        place_rule(set, -height, LIGHT_RULE);
    } else {
        height = 0;
    }
    const PageStrip *strip = end_row(set, height + (set->has_blanks ? 0 : ROW_PADDING));
    PageStrip *repeated = arena_copy(set->galley->arena, strip, 1, sizeof *strip);
    repeated->first = first;
    return repeated;
}

static void place_cell(const SetTable *set, const SetColumn *column, const SetCell *cell,
                       const TextBlock *block, double top) {
    if (cell->whole > 0) {
        const double point = column->left + (column->width + column->whole - column->rest) / 2;
        galley_place_block(set->galley, block, (Point){point - cell->whole, top}, column->width,
                           ALIGN_LEFT);
    } else {
        galley_place_block(set->galley, block, (Point){column->left, top}, column->width,
                           column->alignment);
    }
}

/* Cells share their first baseline, or their middle beside a figure. Returns the height. */
static double place_cells(const SetTable *set, const SetCell *cells, TextBlock *blocks, double top,
                          double least_height) {
    const size_t count = set->table->columns.count;
    double above = 0;
    double below = 0;
    double height = least_height;
    for (size_t i = 0; i < count; i++) {
        blocks[i] =
            text_block(set->galley->arena, &cells[i].flow, TYPE_SIZE, set->columns[i].width);
        const double first = blocks[i].lines.count > 0 ? blocks[i].lines.items[0].above : 0;
        above = fmax(above, first);
        below = fmax(below, blocks[i].height - first);
        height = fmax(height, cells[i].picture ? cells[i].picture->ascent : above + below);
    }
    for (size_t i = 0; i < count; i++) {
        const SetColumn *column = &set->columns[i];
        const Picture *picture = cells[i].picture;
        if (picture)
            galley_place_picture(set->galley, picture,
                                 (Point){column->left + (column->width - picture->width) / 2,
                                         top - (height + picture->ascent) / 2});
        if (blocks[i].lines.count == 0)
            continue;
        const double drop = set->has_figures
                                ? (height - blocks[i].height) / 2
                                : (height + above - below) / 2 - blocks[i].lines.items[0].above;
        place_cell(set, column, &cells[i], &blocks[i], top - drop);
    }
    return height;
}

static void add_row(const SetTable *set, size_t index, TextBlock *blocks) {
    const Table *table = set->table;
    const RowKind kind = table->rows.items[index].kind;
    const bool is_last = index + 1 == table->rows.count;
    const bool before_sum = !is_last && table->rows.items[index + 1].kind == ROW_SUM;
    const bool is_ruled = set->has_blanks || set->has_figures;
    const double padding = set->has_figures ? 2 * RULE_PADDING : set->has_blanks ? 0 : ROW_PADDING;
    double height = padding + (kind == ROW_SUM ? padding : 0);
    height += place_cells(set, &set->cells[index * table->columns.count], blocks, -height,
                          set->has_blanks ? BLANK_HEIGHT : TYPE_SIZE);
    height += padding + ((is_last || before_sum) && !is_ruled ? padding : 0);
    if (is_last || before_sum || is_ruled)
        place_rule(set, -height, is_last ? HEAVY_RULE : before_sum ? LIGHT_RULE : HAIRLINE);
    for (size_t i = 1; set->has_blanks && i < table->columns.count; i++) {
        const double x = set->columns[i].left - set->gap / 2;
        galley_place_line(set->galley, (Point){x, 0}, (Point){x, -height}, HAIRLINE, COLOUR_FAINT);
    }
    end_row(set, height);
}

void table_layout(Galley *galley, const Table *table) {
    const size_t count = table->columns.count;
    const size_t rows = table->rows.count;
    if (count == 0)
        return;
    SetTable set = {galley, table, NEW_ARRAY(galley->arena, SetColumn, count),
                    .cells = NEW_ARRAY(galley->arena, SetCell, count * rows)};
    set_cells(&set);
    const double width = galley->width, room = run_around_table_room(galley) - HEAVY_RULE;
    const bool is_beside = room + 2 * HEAVY_RULE < width && rows <= UNBROKEN_ROWS &&
                           !set.has_figures && !set.has_blanks &&
                           cap_widths(&set, INFINITY) <= room;
    galley->width = is_beside ? room : width;
    fit_columns(&set);
    if (table->caption || set.scale < 1 || galley_run_in_width(galley) > set.left)
        galley_break_run_in(galley, 2 * RULE_PADDING);
    if (table->caption) {
        const TextBlock caption =
            galley_set(galley, table->caption, (Type){.size = TYPE_SIZE}, galley->width);
        galley_place_block(galley, &caption, (Point){0, 0}, galley->width, ALIGN_CENTRE);
        /* As wide as its table may be, so that it does not stand beside a figure alone. */
        galley_end_strip(galley, caption.height + RULE_PADDING)->reach = galley->width;
        galley->next.tied = true;
    }
    const PageStrip *head = add_head(&set);
    TextBlock *blocks = NEW_ARRAY(galley->arena, TextBlock, count);
    for (size_t row = 0; row < rows; row++) {
        const bool would_strand = rows <= UNBROKEN_ROWS || row == 1 || row + 1 == rows;
        galley->next.tied = row == 0 || table->rows.items[row].kind == ROW_SUM ||
                            (would_strand && !set.has_figures);
        galley->next.head = is_beside ? NULL : head;
        add_row(&set, row, blocks);
    }
    galley->width = width;
}
