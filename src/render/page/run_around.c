#include "render/page/run_around.h"

/* In points: the gutter, the least width and depth of text worth setting beside a figure, and the
 * most of it that is moved down to stay with what it introduces. */
static const double GUTTER = 14, LEAST_ROOM = 190, LEAST_DEPTH = 25, LEAD_IN = 20;
/* In points: the least depth left beside a figure that reads as a hole. */
static const double HOLE = 20;
/* The share of the width that the text is reckoned to take, unless it takes more. */
static const double USUAL_SHARE = 0.6;

bool run_around_suits(const Galley *galley, const Picture *picture) {
    return galley->width - picture->width - GUTTER >= LEAST_ROOM;
}

void run_around_open(Galley *galley, const Picture *picture) {
    galley->has_open_figure = run_around_suits(galley, picture);
    galley->open_figure = galley->strips.count;
    galley_place_picture(galley, picture,
                         (Point){(galley->width - picture->width) / 2, -picture->ascent});
    galley_end_strip(galley, picture->ascent + picture->descent);
}

/* A centred figure leaves as much at its left as at its right. */
static double room_beside(const Galley *galley, size_t figure) {
    return 2 * (galley->width - galley->strips.items[figure].reach) - GUTTER;
}

static bool fits_beside(const PageStrip *strip, double room) {
    return strip->reach <= room + 0.01 && !strip->head && !strip->is_space && !strip->starts_page &&
           !strip->bookmark;
}

/* The end of the strips that can stand beside the figure, and how deep they are. */
static size_t end_beside(const Galley *galley, size_t figure, double *depth) {
    const PageStrip *strips = galley->strips.items;
    const double room = room_beside(galley, figure);
    size_t end = figure + 1;
    for (*depth = 0; end < galley->strips.count && *depth < strips[figure].height &&
                     fits_beside(&strips[end], room);
         end++)
        *depth += strips[end].height + (end > figure + 1 ? strips[end].gap : 0);
    return end;
}

double run_around_room(const Galley *galley) {
    if (!galley->has_open_figure || galley->next.starts_page)
        return galley->width;
    const size_t figure = galley->open_figure;
    double depth = 0;
    const bool is_beside = end_beside(galley, figure, &depth) == galley->strips.count &&
                           depth < galley->strips.items[figure].height;
    return is_beside ? room_beside(galley, figure) : galley->width;
}

double run_around_depth_left(const Galley *galley) {
    if (run_around_room(galley) == galley->width)
        return 0;
    double depth = 0;
    end_beside(galley, galley->open_figure, &depth);
    return galley->strips.items[galley->open_figure].height - depth;
}

double run_around_table_room(const Galley *galley) {
    return run_around_depth_left(galley) > HOLE ? run_around_room(galley) : galley->width;
}

/* Joins the strips into the figure's, leaving them empty. */
static void overlay(Galley *galley, size_t figure, size_t end) {
    PageStrip *whole = &galley->strips.items[figure];
    double text_width = fmin(room_beside(galley, figure), USUAL_SHARE * galley->width);
    double depth = 0;
    for (size_t i = figure + 1; i < end; i++) {
        PageStrip *strip = &galley->strips.items[i];
        depth += i > figure + 1 ? strip->gap : 0;
        for (size_t k = strip->first; k < strip->end; k++)
            galley->placements.items[k].at.y -= depth;
        depth += strip->height;
        text_width = fmax(text_width, strip->reach);
        whole->end = strip->end;
        *strip = (PageStrip){.tied = true};
    }
    galley->placements.items[whole->first].at.x += (text_width + GUTTER) / 2;
    PageStrip *after = end < galley->strips.count ? &galley->strips.items[end] : &galley->next;
    if (whole->height > depth)
        after->gap = fmax(after->gap, GUTTER / 2);
    whole->height = fmax(whole->height, depth);
    whole->reach = galley->width;
}

void run_around_close(Galley *galley) {
    if (!galley->has_open_figure)
        return;
    galley->has_open_figure = false;
    const size_t figure = galley->open_figure;
    const PageStrip *strips = galley->strips.items;
    double depth = 0;
    size_t end = end_beside(galley, figure, &depth);
    /* A heading must not be left beside the figure, with a hole between it and its table. */
    size_t knot = end;
    double lead_in = 0;
    while (knot < galley->strips.count && knot > figure + 1 && strips[knot].tied &&
           !strips[knot].is_space)
        lead_in += strips[--knot].height;
    if (knot > figure + 1 && lead_in < LEAD_IN && depth < strips[figure].height - LEAST_DEPTH)
        end = knot;
    const bool is_all_there_is = end == galley->strips.count;
    if (end > figure + 1 && (depth > LEAST_DEPTH || is_all_there_is))
        overlay(galley, figure, end);
}
