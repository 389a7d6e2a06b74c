/* Picks a figure's scale, lays it out, and tries again if it is too large or too crowded. */
#include "render/figure/layout.h"

#include "render/figure/board.h"

static const double LARGEST_PAGE = 2000;
static const double BOARD_MARGIN = 170; /* room for annotations around the subject */
static const double BORDER = 1.5;       /* of the picture, for the width of strokes */
/* With less room than this, type and arrowheads shrink, down to SMALLEST_ZOOM of their size. */
static const double THUMBNAIL = 130, SMALLEST_ZOOM = 0.75;
enum { MOST_ATTEMPTS = 6 };

/* What is known of a figure before it has a scale, in its own units. */
typedef struct Survey {
    Box bounds;
    double subject_size;
    double wall; /* 2 area / perimeter of the first shaded shape, roughly; 0 if there is none */
} Survey;

static Box shape_bounds(const FigureShape *shape) {
    Box box = BOX_EMPTY;
    for (size_t i = 0; i < shape->region.count; i++)
        for (size_t k = 0; k < shape->region.loops[i].count; k++) {
            const Edge *edge = &shape->region.loops[i].edges[k];
            box = edge->kind == EDGE_LINE
                      ? box_with_point(box_with_point(box, edge->from), edge->to)
                      : box_union(box, edge_bounds(edge));
        }
    return box;
}

static double wall_thickness(Region region) {
    double twice_area = 0, perimeter = 0;
    for (size_t i = 0; i < region.count; i++)
        for (size_t k = 0; k < region.loops[i].count; k++) {
            const Edge *edge = &region.loops[i].edges[k];
            int chords = edge->kind == EDGE_LINE ? 1 : 6;
            Point last = edge->from;
            for (int n = 1; n <= chords; n++) {
                Point next = n == chords
                                 ? edge->to
                                 : edge_point(edge, edge->t0 + (edge->t1 - edge->t0) * n / chords);
                twice_area += point_cross(last, next);
                perimeter += point_distance(last, next);
                last = next;
            }
        }
    return perimeter > 0 ? fabs(twice_area) / perimeter : 0;
}

static Point box_centre(Box box) {
    return (Point){(box.left + box.right) / 2, (box.bottom + box.top) / 2};
}

static Survey survey_of(const Figure *figure) {
    Survey survey = {0};
    Box box = BOX_EMPTY;
    for (size_t i = 0; i < figure->shapes.count; i++) {
        const FigureShape *shape = &figure->shapes.items[i];
        box = box_union(box, shape_bounds(shape));
        if (survey.wall == 0 && shape->fill == FILL_SHADE && !figure->in_points)
            survey.wall = wall_thickness(shape->region);
    }
    for (size_t i = 0; i < figure->arrows.count; i++)
        box = box_union(box, edge_bounds(&figure->arrows.items[i].edge));
    survey.subject_size = box_size(box);
    for (size_t i = 0; i < figure->points.count; i++)
        box = box_with_point(box, figure->points.items[i].at);
    for (size_t i = 0; i < figure->badges.count; i++)
        box = box_with_point(box, figure->badges.items[i].at);
    for (size_t i = 0; i < figure->angles.count; i++)
        box = box_with_point(box, figure->angles.items[i].vertex);
    for (size_t i = 0; i < figure->dimensions.count; i++)
        for (int end = 0; end < 2; end++)
            box = box_with_point(box, figure->dimensions.items[i].ends[end].at);
    if (box.left > box.right)
        box = (Box){0};
    Point centre = box_centre(box);
    for (size_t i = 0; i < figure->axes.count; i++) {
        const FigureAxis *axis = &figure->axes.items[i];
        double foot = point_dot(point_subtract(centre, axis->through), axis->direction);
        box = box_with_point(box, point_along(axis->through, axis->direction, foot));
    }
    survey.bounds = box;
    return survey;
}

/* The largest scale at which the subject, with that much around it, fits the room. */
static double scale_to_fit(Box bounds, Point room, Point margins) {
    double across = fmax(room.x - margins.x, 0.3 * room.x) / (bounds.right - bounds.left);
    double up = fmax(room.y - margins.y, 0.3 * room.y) / (bounds.top - bounds.bottom);
    double scale = fmin(across, up);
    return isfinite(scale) ? scale : 1;
}

/* A simple figure covers about 110 points square. It grows with the number of its annotations,
 * and when it is slender or thin-walled. */
static double natural_scale(const Figure *figure, const Survey *survey) {
    if (figure->in_points)
        return 1;
    Box box = survey->bounds;
    double size = box_size(box);
    size_t notes = figure->dimensions.count + figure->leaders.count + figure->angles.count +
                   figure->badges.count + figure->points.count / 2;
    /* Slanted dimensions have no rows outside the subject, and take their room within it. */
    for (size_t i = 0; i < figure->dimensions.count; i++) {
        Point along = figure->dimensions.items[i].along;
        notes += fabs(along.x * along.y) > NO_ANGLE ? 2 : 0;
    }
    double side = fmin(96 + 7.0 * (double)notes, 300);
    double mean = sqrt((box.right - box.left) * (box.top - box.bottom));
    double scale = side / fmax(mean, size / 2.6);
    if (survey->wall > 0)
        scale = fmax(scale, fmin(5 / survey->wall, 1.3 * scale));
    if (survey->subject_size > 0)
        scale = fmax(scale, fmin(0.7 * side / survey->subject_size, 1.5 * scale));
    return isfinite(scale) ? scale : 1;
}

static void place_caption(Board *board, const Rich *line, double gap) {
    if (!line)
        return;
    FigureLabel label = board_measure(board, line);
    double middle = (board->subject.left + board->subject.right) / 2;
    if (middle - label.half.x < board->extent.left || middle + label.half.x > board->extent.right)
        middle = box_centre(board->extent).x;
    board_label(board, &label, (Point){middle, board->extent.bottom - gap - label.half.y}, 0);
}

static Board lay_out(Arena *arena, const Figure *figure, const Survey *survey, double scale) {
    Box bounds = survey->bounds;
    Point half = {scale * (bounds.right - bounds.left) / 2,
                  scale * (bounds.top - bounds.bottom) / 2};
    bool thin_walled = survey->wall > 0 && survey->wall * scale < 3;
    Board board = {.arena = arena,
                   .figure = figure,
                   .centre = box_centre(bounds),
                   .scale = scale,
                   .outline_width = thin_walled ? 0.55 : 0.9,
                   .extent = BOX_EMPTY,
                   .grid = grid_new(arena, box_grown(box_about((Point){0}, half), BOARD_MARGIN)),
                   .drawing = {.arena = arena}};
    board_draw_subject(&board);
    board_start_axes(&board);
    board_place_angles(&board);
    board_place_dimensions(&board);
    board_finish_axes(&board);
    board_place_leaders(&board);
    board_place_names(&board);
    board_draw_guides(&board);
    place_caption(&board, figure->caption, 7);
    place_caption(&board, figure->footnote, 3);
    board.extent = box_grown(board.extent, BORDER);
    return board;
}

static Point zoomed(Point point, Point corner, double zoom) {
    return point_scale(point_subtract(point, corner), zoom);
}

/* A copy of the board's drawing that owns its paths and text, with its corner at the origin. */
static Picture picture_of(Arena *arena, const Board *board, double zoom) {
    Box box = board->extent;
    Point corner = {box.left, box.bottom};
    size_t count = board->drawing.marks.count;
    Mark *marks = NEW_ARRAY(arena, Mark, count);
    size_t next = 0, next_marker = count - board->marker_count;
    for (size_t i = 0; i < count; i++) {
        bool is_marker = i >= board->first_marker && i < board->first_marker + board->marker_count;
        marks[is_marker ? next_marker++ : next++] = board->drawing.marks.items[i];
    }
    for (Mark *mark = marks; mark < marks + count; mark++) {
        if (mark->kind == MARK_TEXT) {
            mark->text.text = arena_strdup(arena, mark->text.text);
            mark->text.at = zoomed(mark->text.at, corner, zoom);
            mark->text.size *= zoom;
            continue;
        }
        Path *path = &mark->path.path;
        path->items = arena_copy(arena, path->items, path->count, sizeof(PathStep));
        path->capacity = path->count;
        for (PathStep *step = path->items; step < path->items + path->count; step++) {
            step->to = zoomed(step->to, corner, zoom);
            for (int i = 0; i < 2 && step->verb == PATH_CUBIC; i++)
                step->control[i] = zoomed(step->control[i], corner, zoom);
        }
        mark->path.paint.width *= zoom;
        for (size_t i = 0; i < COUNT_OF(mark->path.paint.dashes); i++)
            mark->path.paint.dashes[i] *= zoom;
    }
    return (Picture){.drawing = {arena, {marks, count, count}},
                     .width = zoom * (box.right - box.left),
                     .ascent = zoom * (box.top - box.bottom)};
}

/* The factor, at most 1, by which the finished board must shrink to fit. */
static double squeeze(const Board *board, Point room) {
    Box box = board->extent;
    return fmin(1, fmin(room.x / (box.right - box.left), room.y / (box.top - box.bottom)));
}

/* One collision is as bad as type that is a tenth too small. */
static double fault(const Board *board, Point room) {
    return board->collisions + 10 * (1 - squeeze(board, room));
}

static Board best_board(Arena *arena, const Figure *figure, const Survey *survey, Point room) {
    Box bounds = survey->bounds;
    double guess = figure->in_points ? 0 : figure->dimensions.count > 0 ? 55 : 20;
    double scale =
        fmin(natural_scale(figure, survey), scale_to_fit(bounds, room, (Point){guess, guess}));
    Board best = lay_out(arena, figure, survey, scale), board = best;
    for (int attempt = 1; attempt < MOST_ATTEMPTS && fault(&best, room) > 0.2; attempt++) {
        Box box = board.extent;
        Point margins = {box.right - box.left - scale * (bounds.right - bounds.left) + 2,
                         box.top - box.bottom - scale * (bounds.top - bounds.bottom) + 2};
        double largest = scale_to_fit(bounds, room, margins);
        if (squeeze(&board, room) < 1)
            scale = fmin(largest, 0.97 * scale);
        else if (figure->in_points || best.collisions > 12)
            break;
        else
            scale = largest > 1.05 * scale ? fmin(largest, 1.25 * scale) : 0.93 * scale;
        board = lay_out(arena, figure, survey, scale);
        if (fault(&board, room) < fault(&best, room))
            best = board;
    }
    return best;
}

FigureLayout figure_layout(Arena *arena, const Figure *figure, double width, double height) {
    width = fmin(fmax(width, 1), LARGEST_PAGE);
    height = fmin(fmax(height, 1), LARGEST_PAGE);
    double zoom = figure->in_points ? 1 : fmin(width, height) / THUMBNAIL;
    zoom = fmin(fmax(zoom, SMALLEST_ZOOM), 1);
    Point room = {width / zoom, height / zoom};
    Survey survey = survey_of(figure);
    if (!isfinite(box_size(survey.bounds)))
        return (FigureLayout){.picture = {.drawing = {.arena = arena}}};
    Arena scratch = {0};
    Board board = best_board(&scratch, figure, &survey, room);
    FigureLayout layout = {picture_of(arena, &board, zoom * squeeze(&board, room)),
                           board.collisions};
    arena_free(&scratch);
    return layout;
}
