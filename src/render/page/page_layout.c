#include "render/page/page_layout.h"

#include "document/sentences/sentences.h"
#include "render/page/document_layout.h"
#include "render/page/masthead.h"

/* In points; the running lines stand in the margins, clear of what a printer cannot reach. */
static const double SIDE_MARGIN = 54, TOP_MARGIN = 54, BOTTOM_MARGIN = 54, RUNNING_HEAD_DROP = 40,
                    RUNNING_FOOT_RISE = 35;
/* The share of a work space that must fit for it to end a page. */
static const double LEAST_SPACE = 0.7;
/* To save a page from ending early, its gaps may shrink by this share. */
static const double GAP_SHRINK = 0.3;

/* No page holds more strips than LONGEST_KNOT. */
enum { MARKS_IN_ELEMENT = 12, LONGEST_KNOT = 200 };

static double head_height(const PageStrip *strip) {
    return strip->head ? strip->head->height : 0;
}

static double least_height(const PageStrip *strip) {
    return strip->is_space ? LEAST_SPACE * strip->height : strip->height;
}

/* The end of the strips from `start` that fit on a page, ties aside; at least one does. */
static size_t end_of_fit(const Galley *galley, size_t start) {
    const PageStrip *strips = galley->strips.items;
    double used = head_height(&strips[start]) + strips[start].height;
    size_t end = start + 1;
    for (; end < galley->strips.count && !strips[end].starts_page; end++) {
        used += (1 - GAP_SHRINK) * strips[end].gap;
        if (used + least_height(&strips[end]) > galley->page_height)
            break;
        used += strips[end].height;
    }
    return end;
}

static size_t page_end(const Galley *galley, size_t start) {
    const PageStrip *strips = galley->strips.items;
    const size_t count = galley->strips.count;
    const size_t end = end_of_fit(galley, start);
    if (end == count || strips[end].starts_page)
        return end;
    size_t knot = end;
    while (knot > start && strips[knot].tied)
        knot--;
    /* Moving tied strips on helps if the next page holds them all, work space aside, or if only a
     * heading and a line would stay. */
    size_t knot_end = end;
    while (knot_end < count && strips[knot_end].tied && !strips[knot_end].is_space &&
           !strips[knot_end].starts_page && knot_end - end < LONGEST_KNOT)
        knot_end++;
    if (knot > start && (end_of_fit(galley, knot) >= knot_end || end - knot < 3))
        return knot;
    return strips[end].is_space ? end + 1 : end;
}

static void put_strip(const Galley *galley, Page *page, const PageStrip *strip, double top) {
    for (size_t i = strip->first; i < strip->end; i++) {
        PlacedDrawing placement = galley->placements.items[i];
        placement.at = point_add(placement.at, (Point){SIDE_MARGIN, top});
        LIST_PUSH(galley->arena, page->placements, placement);
    }
    if (strip->bookmark)
        LIST_PUSH(galley->arena, page->bookmarks, (Bookmark){strip->bookmark, top});
}

/* What the gaps are multiplied by, for the strips to fit. */
static double gap_scale(const Galley *galley, size_t start, size_t end) {
    const PageStrip *strips = galley->strips.items;
    double room = galley->page_height - head_height(&strips[start]);
    double gaps = 0;
    for (size_t i = start; i < end; i++) {
        room -= i + 1 == end ? least_height(&strips[i]) : strips[i].height;
        gaps += i > start ? strips[i].gap : 0;
    }
    return gaps > room && gaps > 0 ? fmax(room / gaps, 1 - GAP_SHRINK) : 1;
}

static Page make_page(const Galley *galley, size_t start, size_t end) {
    const PageStrip *strips = galley->strips.items;
    const double scale = gap_scale(galley, start, end);
    Page page = {0};
    double top = BOTTOM_MARGIN + galley->page_height;
    if (strips[start].head)
        put_strip(galley, &page, strips[start].head, top);
    top -= head_height(&strips[start]);
    for (size_t i = start; i < end; i++) {
        top -= i > start ? scale * strips[i].gap : 0;
        put_strip(galley, &page, &strips[i], top);
        top -= strips[i].height;
    }
    return page;
}

static void shrink_tall_strips(Galley *galley) {
    for (size_t i = 0; i < galley->strips.count; i++) {
        PageStrip *strip = &galley->strips.items[i];
        if (head_height(strip) > galley->page_height / 2)
            strip->head = NULL;
        const double room = galley->page_height - head_height(strip);
        if (strip->height > room)
            galley_shrink(galley, strip, room / strip->height, galley->width / 2);
    }
}

static void add_running_lines(Galley *galley, Page *page, const Masthead *masthead, bool has_head,
                              const Rich *label) {
    const double paper_height = TOP_MARGIN + galley->page_height + BOTTOM_MARGIN;
    if (has_head) {
        masthead_place_running_head(galley, masthead);
        put_strip(galley, page, galley_end_strip(galley, 0), paper_height - RUNNING_HEAD_DROP);
    }
    masthead_place_running_foot(galley, masthead, label);
    put_strip(galley, page, galley_end_strip(galley, 0), RUNNING_FOOT_RISE);
}

Pages page_layout(Arena *arena, const Document *document, double width, double height,
                  bool duplex) {
    Galley *galley = NEW(arena, Galley);
    *galley = (Galley){arena, width - 2 * SIDE_MARGIN, height - TOP_MARGIN - BOTTOM_MARGIN,
                       .ink = {.arena = arena}};
    /* Room for the usual number of marks saves copying them as the list grows. */
    galley->ink.marks.items =
        arena_make_room(arena, NULL, MARKS_IN_ELEMENT * document->elements.count,
                        &galley->ink.marks.capacity, sizeof(Mark));
    document_layout(galley, document);
    shrink_tall_strips(galley);
    Pages pages = {0};
    for (size_t start = 0, end; start < galley->strips.count; start = end) {
        end = page_end(galley, start);
        LIST_PUSH(arena, pages, make_page(galley, start, end));
    }
    if (pages.count == 0)
        LIST_PUSH(arena, pages, (Page){0});
    const size_t count = pages.count;
    for (size_t i = 0; i < count; i++)
        add_running_lines(galley, &pages.items[i], &document->masthead, i > 0,
                          say_page_number(arena, rich_integer(arena, (long)i + 1),
                                          rich_integer(arena, (long)count)));
    if (duplex && count % 2 == 1) {
        LIST_PUSH(arena, pages, (Page){0});
        add_running_lines(galley, &pages.items[count], &document->masthead, false,
                          say_page_blank(arena));
    }
    return pages;
}
