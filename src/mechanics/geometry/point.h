/* Points, boxes and affine maps in the plane: x right, y up, angles counter-clockwise. */
#ifndef SECTIONBOOK_MECHANICS_GEOMETRY_POINT_H
#define SECTIONBOOK_MECHANICS_GEOMETRY_POINT_H

#include <math.h>
#include <stdbool.h>

typedef struct Point {
    double x, y;
} Point;

typedef struct Box {
    double left, bottom, right, top;
} Box;

/* p goes to shift + p.x * x_axis + p.y * y_axis. */
typedef struct Transform {
    Point x_axis, y_axis, shift;
} Transform;

#define BOX_EMPTY ((Box){INFINITY, INFINITY, -INFINITY, -INFINITY})
#define TRANSFORM_IDENTITY ((Transform){{1, 0}, {0, 1}, {0, 0}})

static inline Point point_add(Point a, Point b) {
    return (Point){a.x + b.x, a.y + b.y};
}
static inline Point point_subtract(Point a, Point b) {
    return (Point){a.x - b.x, a.y - b.y};
}
static inline Point point_scale(Point a, double k) {
    return (Point){a.x * k, a.y * k};
}
static inline double point_dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
static inline double point_cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}
static inline double point_length(Point a) {
    return sqrt(point_dot(a, a));
}
static inline double point_distance(Point a, Point b) {
    return point_length(point_subtract(a, b));
}
static inline Point point_unit(Point a) {
    const double length = point_length(a);
    return (Point){a.x / length, a.y / length};
}
/* a at 0 and b at 1. */
static inline Point point_between(Point a, Point b, double fraction) {
    return point_add(a, point_scale(point_subtract(b, a), fraction));
}
/* Turned a quarter counter-clockwise. */
static inline Point point_left(Point a) {
    return (Point){-a.y, a.x};
}

typedef enum Coordinate { COORDINATE_X, COORDINATE_Y } Coordinate;
#define COORDINATE_COUNT 2

static inline Coordinate coordinate_other(Coordinate coordinate) {
    return coordinate == COORDINATE_X ? COORDINATE_Y : COORDINATE_X;
}
static inline double point_coordinate(Point point, Coordinate coordinate) {
    return coordinate == COORDINATE_X ? point.x : point.y;
}
/* The point with that value in that coordinate, and `other` in the other one. */
static inline Point point_on_level(Coordinate coordinate, double value, double other) {
    return coordinate == COORDINATE_X ? (Point){value, other} : (Point){other, value};
}

static inline Box box_with_point(Box box, Point p) {
    return (Box){p.x < box.left ? p.x : box.left, p.y < box.bottom ? p.y : box.bottom,
                 p.x > box.right ? p.x : box.right, p.y > box.top ? p.y : box.top};
}
static inline Box box_union(Box a, Box b) {
    return (Box){b.left < a.left ? b.left : a.left, b.bottom < a.bottom ? b.bottom : a.bottom,
                 b.right > a.right ? b.right : a.right, b.top > a.top ? b.top : a.top};
}
static inline Box box_around(Point a, Point b) {
    return box_with_point((Box){a.x, a.y, a.x, a.y}, b);
}
static inline Box box_grown(Box box, double margin) {
    return (Box){box.left - margin, box.bottom - margin, box.right + margin, box.top + margin};
}
static inline bool box_meets(Box a, Box b) {
    return a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;
}
/* The longer side. */
static inline double box_size(Box box) {
    return fmax(box.right - box.left, box.top - box.bottom);
}

static inline Point transform_direction(Transform map, Point p) {
    return point_add(point_scale(map.x_axis, p.x), point_scale(map.y_axis, p.y));
}
static inline Point transform_point(Transform map, Point p) {
    return point_add(map.shift, transform_direction(map, p));
}

/* The unit vector at that angle from +x; exact at multiples of 90°. */
Point point_at_degrees(double degrees);

/* The distance below which two points count as one, in a figure of that size inside the box. */
double tolerance_within(Box box, double size);

/* "(x, y)" for messages, returned by value as a NumberText is. */
typedef struct PointText {
    char text[104];
} PointText;

PointText point_text(Point point);

#endif
