#include "render/page/galley.h"

/* A line's room in ems, and the least clearance round tall ink. */
static const double LINE_ABOVE = 0.94, LINE_BELOW = 0.36, CLEARANCE = 0.1;
/* In points: the most that justifying adds to a space, and the slack that absorbs rounding. */
static const double MOST_STRETCH = 3.2, SLACK = 0.01;
/* In points, of a line that goes on with a sum. */
static const double TERM_INDENT = 14;
/* In points, after a heading that runs into its text. */
static const double RUN_IN_GAP = 11;

void galley_gap(Galley *galley, double gap) {
    galley->next.gap = fmax(galley->next.gap, gap);
}

PageStrip *galley_end_strip(Galley *galley, double height) {
    galley->next.end = galley->placements.count;
    galley->next.height = height;
    LIST_PUSH(galley->arena, galley->strips, galley->next);
    galley->next = (PageStrip){.first = galley->placements.count};
    return &galley->strips.items[galley->strips.count - 1];
}

void galley_rewind(Galley *galley, const Galley *before) {
    galley->ink.marks.count = before->ink.marks.count;
    galley->placements.count = before->placements.count;
    galley->strips.count = before->strips.count;
    galley->has_open_figure = false;
    galley->in_solution = before->in_solution;
    galley->run_in = before->run_in;
    galley->next = before->next;
}

void galley_shrink(Galley *galley, PageStrip *strip, double scale, double fixed_x) {
    for (size_t i = strip->first; i < strip->end; i++) {
        PlacedDrawing *placement = &galley->placements.items[i];
        placement->at =
            (Point){fixed_x + (placement->at.x - fixed_x) * scale, placement->at.y * scale};
        placement->scale *= scale;
    }
    strip->height *= scale;
}

static void place(Galley *galley, const Drawing *drawing, size_t first, size_t end, Point at,
                  double scale, double reach) {
    galley->next.reach = fmax(galley->next.reach, reach);
    LIST_PUSH(galley->arena, galley->placements, (PlacedDrawing){drawing, first, end, at, scale});
}

void galley_place_picture(Galley *galley, const Picture *picture, Point at) {
    const Drawing *drawing = arena_copy(galley->arena, &picture->drawing, 1, sizeof *drawing);
    place(galley, drawing, 0, drawing->marks.count, at, 1, at.x + picture->width);
}

void galley_place_box(Galley *galley, Box box, Paint paint) {
    const size_t first = galley->ink.marks.count;
    drawing_add_path(&galley->ink, path_of_box(galley->arena, box), paint);
    place(galley, &galley->ink, first, galley->ink.marks.count, (Point){0, 0}, 1, box.right);
}

void galley_place_line(Galley *galley, Point from, Point to, double width, Colour colour) {
    const size_t first = galley->ink.marks.count;
    drawing_add_line(&galley->ink, from, to, (Paint){.width = width, .stroke = colour});
    place(galley, &galley->ink, first, galley->ink.marks.count, (Point){0, 0}, 1,
          fmax(from.x, to.x));
}

TextLine text_line(const LineChunk *pieces, size_t count, double size) {
    Extent ink = {0};
    for (size_t i = 0; i < count; i++)
        extent_include(&ink, (Extent){0, pieces[i].ascent, pieces[i].descent, 0}, 0);
    return (TextLine){pieces, count, count > 0 ? pieces[count - 1].right - pieces[0].left : 0,
                      fmax(LINE_ABOVE * size, ink.ascent + CLEARANCE * size),
                      fmax(LINE_BELOW * size, ink.descent + CLEARANCE * size)};
}

/* Where the line that starts there ends: at a space or relation, unless that wastes much room. */
static size_t line_end(const Flow *flow, size_t start, double room) {
    const LineChunk *pieces = flow->pieces.items;
    size_t end = start + 1;
    while (end < flow->pieces.count && pieces[end].joint != BREAK_NEW_LINE &&
           pieces[end].right - pieces[start].left <= room + SLACK)
        end++;
    if (end == flow->pieces.count || pieces[end].joint == BREAK_NEW_LINE)
        return end;
    for (size_t i = end; i > start && pieces[i - 1].right - pieces[start].left > 0.9 * room; i--) {
        if (pieces[i].joint == BREAK_SPACE)
            return i;
    }
    return end;
}

TextBlock text_block_indented(Arena *arena, const Flow *flow, double size, double room,
                              double indent) {
    TextBlock block = {0};
    for (size_t start = 0, end; start < flow->pieces.count; start = end) {
        end = line_end(flow, start, start == 0 ? room - indent : room);
        TextLine line = text_line(flow->pieces.items + start, end - start, size);
        const bool has_stacked_fraction = line.below > 0.65 * size;
        line.below += has_stacked_fraction && end < flow->pieces.count ? 3 * CLEARANCE * size : 0;
        LIST_PUSH(arena, block.lines, line);
        block.width = fmax(block.width, fmin(line.width, room));
        block.height += line.above + line.below;
    }
    return block;
}

TextBlock text_block(Arena *arena, const Flow *flow, double size, double room) {
    return text_block_indented(arena, flow, size, room, 0);
}

TextBlock galley_set(Galley *galley, const Rich *text, Type type, double room) {
    const Flow flow = rich_layout_flow(&galley->ink, text, type, room);
    return text_block(galley->arena, &flow, type.size, room);
}

static double stretch_of(TextLine line, double room) {
    size_t spaces = 0;
    for (size_t i = 1; i < line.count; i++)
        if (line.pieces[i].joint == BREAK_SPACE)
            spaces++;
    const double stretch = spaces > 0 ? (room - line.width) / (double)spaces : 0;
    return stretch > 0 && stretch <= MOST_STRETCH ? stretch : 0;
}

void galley_place_text_line(Galley *galley, TextLine line, Point at, double room, bool justified) {
    if (line.count == 0)
        return;
    const double scale = line.width > room + SLACK ? room / line.width : 1;
    const double stretch = justified ? stretch_of(line, room) : 0;
    const double reach = at.x + (stretch > 0 ? room : scale * line.width);
    at.x -= scale * line.pieces[0].left;
    if (stretch == 0) {
        place(galley, &galley->ink, line.pieces[0].first, line.pieces[line.count - 1].end, at,
              scale, reach);
        return;
    }
    for (size_t i = 0; i < line.count; i++) {
        at.x += i > 0 && line.pieces[i].joint == BREAK_SPACE ? stretch : 0;
        place(galley, &galley->ink, line.pieces[i].first, line.pieces[i].end, at, 1, reach);
    }
}

double galley_run_in_width(const Galley *galley) {
    return galley->run_in.count > 0 ? galley->run_in.width + RUN_IN_GAP : 0;
}

void galley_place_run_in(Galley *galley, double baseline) {
    galley_place_text_line(galley, galley->run_in, (Point){0, baseline}, galley->width, false);
    galley->run_in = (TextLine){0};
}

void galley_break_run_in(Galley *galley, double gap) {
    const TextLine heading = galley->run_in;
    if (heading.count == 0)
        return;
    galley_place_run_in(galley, -heading.above);
    galley_end_strip(galley, heading.above + heading.below);
    galley_gap(galley, gap);
    galley->next.tied = true;
}

void galley_place_block(Galley *galley, const TextBlock *block, Point at, double room,
                        Alignment alignment) {
    const double share = alignment == ALIGN_LEFT ? 0 : alignment == ALIGN_RIGHT ? 1 : 0.5;
    for (size_t i = 0; i < block->lines.count; i++) {
        const TextLine line = block->lines.items[i];
        const double spare = fmax(room - line.width, 0);
        const bool goes_on = i > 0 && line.pieces->joint == BREAK_SIGN;
        const double indent = fmax(share * spare, goes_on ? fmin(spare, TERM_INDENT) : 0);
        galley_place_text_line(galley, line, (Point){at.x + indent, at.y - line.above}, room,
                               false);
        at.y -= line.above + line.below;
    }
}
