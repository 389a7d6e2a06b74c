/* The order of the steps in the chapter of a group of parts, for Step.order. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_LINE_ORDER_H
#define SECTIONBOOK_SOLUTION_PARTS_LINE_ORDER_H

#include "mechanics/geometry/point.h"

/* A step that is one of a series adds its place in that series to the first number. */
enum {
    ORDER_SIZES = 0,
    ORDER_CORNERS = 1,
    ORDER_SECTOR_FORMULAS = 2, /* plus the power of length */
    ORDER_SECTOR_TABLE = 7,
    ORDER_AREA = 8,
    ORDER_OFFSET = 9,    /* x, then y */
    ORDER_POSITION = 20, /* x and y of each part in turn */
    ORDER_BASE_MOMENTS = 1000000000,
    ORDER_CENTRAL_MOMENTS,
    ORDER_BASE_PRODUCT,
    ORDER_CENTRAL_PRODUCT,
    ORDER_TURNED_X,
    ORDER_TURNED_Y,
    ORDER_TURNED_PRODUCT
};

static inline int order_of_coordinate(int first, Coordinate coordinate) {
    return coordinate == COORDINATE_X ? first : first + 1;
}

static inline int order_of_position(int part_number, Coordinate coordinate) {
    return order_of_coordinate(ORDER_POSITION + 2 * part_number, coordinate);
}

#endif
