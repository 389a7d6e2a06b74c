#include "render/page/figure_size.h"

#include "render/figure/layout.h"

/* In points. */
static const double MOST_HEIGHT = 300;
/* The share of a page's height that a figure may take. */
static const double MOST_OF_PAGE = 0.6;
/* In points: a picture this near to its room's size has had its type shrunk to fit. */
static const double FILLS_ROOM = 0.01;

enum { MODEST_SIZES = 2 };

/* Widths and heights in points, to be tried in turn. */
static const Point QUESTION_ROOMS[MODEST_SIZES] = {{225, 175}, {275, 220}};
static const Point WORKING_ROOMS[MODEST_SIZES] = {{190, 160}, {240, 205}};

static bool is_clear(const FigureLayout *layout, Point room) {
    return layout->collisions == 0 && layout->picture.width < room.x - FILLS_ROOM &&
           layout->picture.ascent < room.y - FILLS_ROOM;
}

Picture figure_sized(const Galley *galley, const Element *element, FigureRole role) {
    const Figure *figure = element->figure;
    if (element->height > 0)
        return figure_layout(galley->arena, figure, galley->width, element->height).picture;
    const Point *rooms = role == FIGURE_OF_WORKING ? WORKING_ROOMS : QUESTION_ROOMS;
    for (size_t i = 0; role != FIGURE_ALONE && !figure->in_points && i < MODEST_SIZES; i++) {
        const FigureLayout layout = figure_layout(galley->arena, figure, rooms[i].x, rooms[i].y);
        if (is_clear(&layout, rooms[i]))
            return layout.picture;
    }
    const double height = fmin(MOST_HEIGHT, MOST_OF_PAGE * galley->page_height);
    return figure_layout(galley->arena, figure, galley->width, height).picture;
}
