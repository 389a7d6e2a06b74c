#include "render/page/equation_layout.h"

#include "render/page/run_around.h"

/* In points. */
static const double INDENT = 20, WIDEST_ALIGNED_SIDE = 84, TERM_INDENT = 16, LINE_GAP = 2.5,
                    EQUATION_GAP = 5.5, ASIDE_GAP = 24, BOX_MARGIN = 6, BOX_PADDING = 3,
                    BOX_GAP = 7;
/* In points, among packed equations: between two on a line, before a remark, between lines, and the
 * height from which a line counts as tall. */
static const double PACKED_GAP = 18, CLOSE_ASIDE_GAP = 9, PACKED_LINE_GAP = 1.5, TALL_LINE = 20;
static const double ASIDE_SCALE = 0.86; /* of a remark's type */

/* An equation of up to this many lines stays on one page. */
enum { UNBROKEN_LINES = 4 };

/* From its start to its first relation; negative if it has none to align. Only names align: an
 * equation with a sum or something long on its left starts flush. */
static double left_side_width(const Flow *flow) {
    for (size_t i = 0; i < flow->pieces.count; i++) {
        const LineChunk *piece = &flow->pieces.items[i];
        const double width = piece->left - flow->pieces.items[0].left;
        if (piece->joint == BREAK_RELATION)
            return width <= WIDEST_ALIGNED_SIDE ? width : -1;
        if (i > 0 && piece->joint == BREAK_SIGN)
            break;
    }
    return -1;
}

/* The end of the line from `start`: at the last wide space that fits, else the last relation but
 * the aligned one, else any break. A line that goes on with a sum ends where the sum does. */
static size_t line_end(const Flow *flow, size_t start, double room) {
    const LineChunk *pieces = flow->pieces.items;
    const bool is_mid_sum = start > 0 && pieces[start].joint == BREAK_SIGN;
    bool has_relation = pieces[start].joint == BREAK_RELATION;
    size_t relation = 0;
    size_t quad = 0;
    size_t end = start + 1;
    for (; end < flow->pieces.count; end++) {
        const LineChunk *piece = &pieces[end];
        if (piece->joint == BREAK_NEW_LINE || (is_mid_sum && piece->joint == BREAK_RELATION))
            return end;
        if (piece->joint == BREAK_RELATION) {
            if (has_relation || piece->left - pieces[start].left > WIDEST_ALIGNED_SIDE)
                relation = end;
            has_relation = true;
        }
        if (piece->joint == BREAK_QUAD)
            quad = end;
        if (piece->right - pieces[start].left > room)
            return quad ? quad : relation ? relation : end;
    }
    return end;
}

/* Where a run of equations aligns: its equals signs, from the indent, and its remarks. */
typedef struct Columns {
    double relation, aside;
} Columns;

/* Beside the line if there is room, else under it. Returns the height that this adds. */
static double place_aside(Galley *galley, const Rich *aside, double size, double column,
                          double line_right, TextLine line) {
    const Type type = {ASIDE_SCALE * size, .colour = COLOUR_MUTED};
    const TextBlock block = galley_set(galley, aside, type, galley->width - INDENT);
    const double x = fmin(fmax(column, line_right + ASIDE_GAP), galley->width - block.width);
    const bool fits = block.lines.count == 1 && line_right + ASIDE_GAP / 2 <= x;
    const double top = fits ? block.lines.items[0].above - line.above : -line.above - line.below;
    galley_place_block(galley, &block, (Point){x, top}, block.width, ALIGN_LEFT);
    return fits ? 0 : block.height;
}

static void add_equation(Galley *galley, const Flow *flow, const Rich *aside, Columns columns,
                         double size) {
    const double column = columns.relation;
    const double side = left_side_width(flow);
    const double hang = INDENT + (side < 0 ? TERM_INDENT : column);
    size_t lines = 0;
    for (size_t start = 0, end; start < flow->pieces.count; start = end, lines++) {
        const LineBreak joint = flow->pieces.items[start].joint;
        const Flow rest = {.pieces = {flow->pieces.items + start, flow->pieces.count - start, 0}};
        double x = hang + (joint == BREAK_RELATION ? 0 : TERM_INDENT);
        if (start == 0 || joint == BREAK_QUAD || joint == BREAK_NEW_LINE) {
            const double own_side = left_side_width(&rest);
            x = INDENT + (own_side < 0 ? 0 : fmax(column - own_side, 0));
        }
        end = line_end(flow, start, galley->width - x);
        const TextLine line = text_line(rest.pieces.items, end - start, size);
        galley_place_text_line(galley, line, (Point){x, -line.above}, galley->width - x, false);
        double height = line.above + line.below;
        if (aside && end == flow->pieces.count)
            height += place_aside(galley, aside, size, columns.aside, x + line.width, line);
        if (start > 0) {
            galley_gap(galley, LINE_GAP);
            galley->next.tied = lines < UNBROKEN_LINES || end == flow->pieces.count;
        }
        galley_end_strip(galley, height);
    }
}

/* The widest stretch from one relation or wide space to the next. */
static double widest_step(const Flow *flow) {
    double widest = 0;
    double left = 0;
    for (size_t i = 0; i < flow->pieces.count; i++) {
        const LineChunk *piece = &flow->pieces.items[i];
        if (i == 0 || piece->joint == BREAK_RELATION || piece->joint == BREAK_QUAD)
            left = piece->left;
        widest = fmax(widest, piece->right - left);
    }
    return widest;
}

/* An equation and its remark, each set on one line. */
typedef struct Unbroken {
    TextLine line, aside;
    double width; /* infinite if it holds a line break */
} Unbroken;

static Unbroken unbroken(Galley *galley, const Flow *flow, const Rich *aside, double size) {
    const Type type = {ASIDE_SCALE * size, .colour = COLOUR_MUTED};
    const Flow remark = rich_layout_flow(&galley->ink, aside, type, galley->width);
    Unbroken set = {.line = text_line(flow->pieces.items, flow->pieces.count, size),
                    .aside = text_line(remark.pieces.items, remark.pieces.count, type.size)};
    set.width = set.line.width + (aside ? CLOSE_ASIDE_GAP + set.aside.width : 0);
    for (size_t i = 1; i < flow->pieces.count; i++)
        if (flow->pieces.items[i].joint == BREAK_NEW_LINE)
            set.width = INFINITY;
    return set;
}

/* How many of them fit side by side in the room; it may be none. */
static size_t count_in_row(const Unbroken *sets, size_t count, double room) {
    size_t fitting = 0;
    for (double used = -PACKED_GAP; fitting < count; fitting++) {
        used += PACKED_GAP + sets[fitting].width;
        if (used > room)
            break;
    }
    return fitting;
}

static void add_packed_row(Galley *galley, const Unbroken *sets, size_t count, double x) {
    double above = 0;
    double below = 0;
    for (size_t i = 0; i < count; i++) {
        above = fmax(above, sets[i].line.above);
        below = fmax(below, sets[i].line.below);
    }
    galley_place_run_in(galley, -above);
    for (size_t i = 0; i < count; i++) {
        galley_place_text_line(galley, sets[i].line, (Point){x, -above}, INFINITY, false);
        galley_place_text_line(galley, sets[i].aside,
                               (Point){x + sets[i].line.width + CLOSE_ASIDE_GAP, -above}, INFINITY,
                               false);
        x += sets[i].width + PACKED_GAP;
    }
    /* Stacked fractions need more room between lines. */
    const bool is_tall = above + below > TALL_LINE;
    if (is_tall)
        galley_gap(galley, EQUATION_GAP - 1);
    galley_end_strip(galley, above + below);
    galley_gap(galley, is_tall ? EQUATION_GAP - 1 : PACKED_LINE_GAP);
}

/* One that is too long for a line breaks as any other does. */
static void add_alone(Galley *galley, const Flow *flow, const Rich *aside, Columns columns,
                      double size) {
    const double width = galley->width;
    const double room = run_around_room(galley);
    if (room < width && INDENT + columns.relation + widest_step(flow) <= room)
        galley->width = room;
    add_equation(galley, flow, aside, columns, size);
    galley->width = width;
}

static void add_packed(Galley *galley, const Element *equations, const Flow *flows, size_t count,
                       double size) {
    Unbroken *sets = NEW_ARRAY(galley->arena, Unbroken, count);
    for (size_t i = 0; i < count; i++)
        sets[i] = unbroken(galley, &flows[i], equations[i].aside, size);
    for (size_t i = 0, taken; i < count; i += taken) {
        if (galley_run_in_width(galley) + sets[i].width > run_around_room(galley))
            galley_break_run_in(galley, LINE_GAP);
        const double x = fmax(INDENT, galley_run_in_width(galley));
        taken = count_in_row(sets + i, count - i, run_around_room(galley) - x);
        if (i > 0)
            galley->next.tied = i + taken == count || equations[i - 1].keep_with_next;
        if (taken > 0) {
            add_packed_row(galley, sets + i, taken, x);
            continue;
        }
        galley_gap(galley, LINE_GAP);
        add_alone(galley, &flows[i], equations[i].aside,
                  (Columns){.relation = fmax(left_side_width(&flows[i]), 0)}, size);
        galley_gap(galley, LINE_GAP);
        taken = 1;
    }
}

static double start_of(const Flow *flow, Columns columns) {
    const double side = left_side_width(flow);
    return INDENT + (side < 0 ? 0 : columns.relation - side);
}

/* Where the results of a run start if all fit beside their equations; else 0. */
static double result_column(Galley *galley, const Element *equations, const Flow *flows,
                            size_t count, Columns columns, double size) {
    double column = 0;
    double widest = 0;
    for (size_t i = 1; i < count; i++) {
        if (!equations[i].concludes)
            continue;
        column = fmax(column, start_of(&flows[i - 1], columns) + flows[i - 1].width + ASIDE_GAP);
        widest = fmax(widest, unbroken(galley, &flows[i], equations[i].aside, size).width);
    }
    return column + widest <= run_around_room(galley) ? column : 0;
}

void equation_layout(Galley *galley, const Element *equations, size_t count, double size) {
    Flow *flows = NEW_ARRAY(galley->arena, Flow, count);
    const double limit = galley->width - INDENT - 3 * TERM_INDENT;
    Columns columns = {0};
    for (size_t i = 0; i < count; i++) {
        flows[i] =
            rich_layout_flow(&galley->ink, equations[i].text, (Type){size, .display = true}, limit);
        columns.relation = fmax(columns.relation, left_side_width(&flows[i]));
    }
    if (equations[0].packed) {
        add_packed(galley, equations, flows, count, size);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        const double right = start_of(&flows[i], columns) + flows[i].width;
        if (equations[i].aside && right < 0.7 * galley->width)
            columns.aside = fmax(columns.aside, right + ASIDE_GAP);
    }
    const double results = result_column(galley, equations, flows, count, columns, size);
    for (size_t i = 0; i < count; i++) {
        if (i > 0) {
            const bool goes_on = left_side_width(&flows[i]) == 0;
            galley_gap(galley, goes_on ? LINE_GAP : EQUATION_GAP);
            galley->next.tied = goes_on || i == 1 || i + 1 == count || equations[i].concludes ||
                                equations[i - 1].keep_with_next;
        }
        if (results == 0 || i + 1 == count || !equations[i + 1].concludes) {
            add_alone(galley, &flows[i], equations[i].aside, columns, size);
            continue;
        }
        const double x = start_of(&flows[i], columns);
        Unbroken pair[] = {unbroken(galley, &flows[i], NULL, size),
                           unbroken(galley, &flows[i + 1], equations[i + 1].aside, size)};
        pair[0].width = results - x - PACKED_GAP;
        galley->next.tied |= i > 0 && (i == 2 || i + 2 == count);
        add_packed_row(galley, pair, COUNT_OF(pair), x);
        i++;
    }
}

/* Boxes of one height, with their first lines on one baseline. */
static void add_answer_row(Galley *galley, const TextBlock *blocks, size_t count, double x) {
    double above = 0;
    double below = 0;
    for (size_t i = 0; i < count; i++) {
        above = fmax(above, blocks[i].lines.items[0].above);
        below = fmax(below, blocks[i].height - blocks[i].lines.items[0].above);
    }
    const double height = above + below + 2 * BOX_PADDING;
    galley_place_run_in(galley, -above - BOX_PADDING);
    for (size_t i = 0; i < count; i++) {
        const Box box = {x, -height, x + blocks[i].width + 2 * BOX_MARGIN, 0};
        galley_place_box(galley, box,
                         (Paint){0.6, COLOUR_ACCENT, .filled = true, .fill = COLOUR_TINT});
        const double top = blocks[i].lines.items[0].above - above - BOX_PADDING;
        galley_place_block(galley, &blocks[i], (Point){x + BOX_MARGIN, top}, blocks[i].width,
                           ALIGN_LEFT);
        x = box.right + BOX_GAP;
    }
    galley_end_strip(galley, height);
}

void answers_layout(Galley *galley, RichList answers, double size) {
    LIST(TextBlock) blocks = {0};
    double widest = 0;
    for (size_t i = 0; i < answers.count; i++) {
        const TextBlock block = galley_set(galley, answers.items[i], (Type){size, .display = true},
                                           galley->width - INDENT - 2 * BOX_MARGIN);
        widest = fmax(widest, block.width + 2 * BOX_MARGIN);
        if (block.lines.count > 0)
            LIST_PUSH(galley->arena, blocks, block);
    }
    if (blocks.count == 0 || galley_run_in_width(galley) + widest > galley->width)
        galley_break_run_in(galley, BOX_GAP);
    const double left = fmax(INDENT, galley_run_in_width(galley));
    for (size_t start = 0, end; start < blocks.count; start = end) {
        const double beside = run_around_room(galley);
        const double room = (left + widest <= beside ? beside : galley->width) - left;
        double used = blocks.items[start].width + 2 * BOX_MARGIN;
        for (end = start + 1; end < blocks.count; end++) {
            used += BOX_GAP + blocks.items[end].width + 2 * BOX_MARGIN;
            if (used > room)
                break;
        }
        if (start > 0) {
            galley_gap(galley, BOX_GAP / 1.5);
            galley->next.tied = true;
        }
        add_answer_row(galley, blocks.items + start, end - start, left);
    }
}
