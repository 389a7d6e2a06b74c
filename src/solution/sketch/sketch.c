#include "solution/sketch/sketch.h"

#include "base/number.h"

/* No page has room for the dimensions of more levels. */
enum { MOST_LEVELS = 200, MOST_DIGITS = 7 };
/* The rounding error of a length, as shares of the section's size and of the length itself. */
static const double NOISE_OF_SECTION = 1e-12, NOISE_OF_LENGTH = 1e-15;
/* The sine of the least slant from an axis that is not a rounding error. */
static const double LEAST_SLANT = 1e-9;

bool sketch_same(const Sketch *sketch, ExactLength a, ExactLength b) {
    return fabs(a.value - b.value) < sketch->tolerance &&
           !(fabs(a.nudged - b.nudged) >= sketch->tolerance);
}

ExactLength sketch_distance(const Sketch *sketch, int first, int second) {
    ExactLength a = sketch->levels.items[first].position, b = sketch->levels.items[second].position;
    return (ExactLength){fabs(a.value - b.value), fabs(a.nudged - b.nudged), NULL};
}

/* Beyond MOST_DIGITS, a digit counts only down to hundredths and far above the noise. */
static int decimal_digits(double value, double noise) {
    static const double CLEAR_OF_NOISE = 1e4, FINEST_PLACE = 0.005;
    if (value < noise)
        return 1;
    double unit = pow(10, number_exponent(value));
    for (int digits = 1;
         digits <= MOST_DIGITS || (unit > CLEAR_OF_NOISE * noise && unit > FINEST_PLACE);
         digits++) {
        if (fabs(value - unit * round(value / unit)) < noise)
            return digits;
        unit /= 10;
    }
    return MANY_DIGITS;
}

static double noise_in(const Sketch *sketch, double value) {
    return NOISE_OF_SECTION * sketch->size + NOISE_OF_LENGTH * fabs(value);
}

int sketch_decimal_digits(const Sketch *sketch, double value) {
    return decimal_digits(fabs(value), noise_in(sketch, value));
}

int sketch_digits(const Sketch *sketch, double value) {
    /* Makes short decimals of thirds, sevenths and ninths. */
    enum { COMMON_DENOMINATOR = 7 * 9 };
    if (!sketch->in_letters)
        return sketch_decimal_digits(sketch, value);
    int digits = decimal_digits(COMMON_DENOMINATOR * fabs(value),
                                COMMON_DENOMINATOR * noise_in(sketch, value));
    return digits < MANY_DIGITS ? 1 : MANY_DIGITS;
}

int sketch_find_level(const Sketch *sketch, Coordinate coordinate, ExactLength position) {
    for (size_t i = 0; i < sketch->levels.count; i++)
        if (sketch->levels.items[i].coordinate == coordinate &&
            sketch_same(sketch, sketch->levels.items[i].position, position))
            return (int)i;
    return -1;
}

int sketch_level(Sketch *sketch, Coordinate coordinate, ExactLength position) {
    int found = sketch_find_level(sketch, coordinate, position);
    if (found >= 0) {
        ExactLength *known = &sketch->levels.items[found].position;
        if (isnan(known->nudged) && position.form && (!known->form || !isnan(position.nudged)))
            *known = (ExactLength){known->value, position.nudged, position.form};
        return found;
    }
    return sketch_add_level(sketch, coordinate, position);
}

int sketch_add_level(Sketch *sketch, Coordinate coordinate, ExactLength position) {
    sketch->too_intricate |= sketch->levels.count >= MOST_LEVELS;
    LIST_PUSH(sketch->arena, sketch->levels,
              (Level){.coordinate = coordinate, .position = position, .shown = position.value});
    return (int)sketch->levels.count - 1;
}

Point sketch_place(const Sketch *sketch, SketchPoint point) {
    return (Point){sketch->levels.items[point.level[0]].position.value,
                   sketch->levels.items[point.level[1]].position.value};
}

bool level_is_outermost(const Sketch *sketch, const Level *level) {
    Box box = sketch->section->lamina.bounds;
    double at = level->position.value;
    return at < bounds_low(box, level->coordinate) + sketch->tolerance ||
           at > bounds_high(box, level->coordinate) - sketch->tolerance;
}

/* Witnesses run towards greater coordinates, and those that meet are joined. */
void sketch_witness(Sketch *sketch, int index, Point from, Point to) {
    Level *level = &sketch->levels.items[index];
    Coordinate other = coordinate_other(level->coordinate);
    double low = fmin(point_coordinate(from, other), point_coordinate(to, other));
    double high = fmax(point_coordinate(from, other), point_coordinate(to, other));
    for (size_t i = level->witnesses.count; i-- > 0;) {
        Witness *known = &level->witnesses.items[i];
        if (point_coordinate(known->from, other) > high + sketch->tolerance ||
            point_coordinate(known->to, other) < low - sketch->tolerance)
            continue;
        low = fmin(low, point_coordinate(known->from, other));
        high = fmax(high, point_coordinate(known->to, other));
        *known = level->witnesses.items[--level->witnesses.count];
    }
    LIST_PUSH(sketch->arena, level->witnesses,
              (Witness){point_on_level(level->coordinate, level->shown, low),
                        point_on_level(level->coordinate, level->shown, high)});
}

void sketch_mark(Sketch *sketch, SketchPoint point, bool centre) {
    Point at = sketch_place(sketch, point);
    for (int i = 0; i < 2; i++) {
        sketch_witness(sketch, point.level[i], at, at);
        sketch->levels.items[point.level[i]].centre |= centre;
    }
}

bool dimension_shows(const Sketch *sketch, const SketchDimension *dimension, ExactLength length) {
    /* The relative error of a length that is copied from its label. */
    static const double FIVE_FIGURES = 5e-5;
    if (dimension->kind == DIMENSION_RADIUS &&
        fabs(sketch->radii.items[dimension->first].value - length.value) < sketch->tolerance)
        return true;
    return fabs(dimension->measured.value - length.value) < FIVE_FIGURES * length.value &&
           !(fabs(dimension->measured.nudged - length.nudged) > sketch->tolerance);
}

double bounds_low(Box box, Coordinate coordinate) {
    return coordinate == COORDINATE_X ? box.left : box.bottom;
}

double bounds_high(Box box, Coordinate coordinate) {
    return coordinate == COORDINATE_X ? box.right : box.top;
}

double bounds_middle(Box box, Coordinate coordinate) {
    return (bounds_low(box, coordinate) + bounds_high(box, coordinate)) / 2;
}

double direction_degrees(Point direction) {
    return atan2(direction.y, direction.x) * 180 / PI;
}

double level_degrees(Coordinate coordinate) {
    return coordinate == COORDINATE_X ? 90 : 0;
}

bool direction_is_oblique(Point direction) {
    return fabs(direction.x * direction.y) > LEAST_SLANT;
}
