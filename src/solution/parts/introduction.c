#include "solution/parts/introduction.h"

#include "solution/parts/profile_data.h"

#include <ctype.h>

/* "rectangle", but "IPE 300" and "Z-section". */
static const Rich *title_in_sentence(Arena *arena, const Piece *piece) {
    char *title = arena_strdup(arena, piece->title);
    if (piece->kind != PIECE_PROFILE && piece->kind != PIECE_SECTION && title[0] &&
        islower((unsigned char)title[1]))
        title[0] = (char)tolower((unsigned char)title[0]);
    return rich_leaf(arena, RICH_WORDS, title);
}

/* "2", "2 and 3", "2 to 9 and 12". */
static const Rich *member_numbers(Arena *arena, const Group *group) {
    enum { SHORTEST_RANGE = 3 };
    const WorkedPart *const *members = group->members.items;
    RichList runs = {0};
    size_t first = 0;
    while (first < group->members.count) {
        size_t end = first + 1;
        while (end < group->members.count && members[end]->number == members[end - 1]->number + 1)
            end++;
        const Rich *run = rich_integer(arena, members[first]->number);
        if (end - first >= SHORTEST_RANGE) {
            run = say_part_range(arena, run, rich_integer(arena, members[end - 1]->number));
            first = end;
        } else {
            first++;
        }
        LIST_PUSH(arena, runs, run);
    }
    return say_series(arena, runs);
}

/* NULL where all of it counts. */
static const Rich *effect_words(Arena *arena, const Part *part) {
    if (part->effect != EFFECT_PARTIAL)
        return NULL;
    const Rich *shape = title_in_sentence(arena, &part->piece);
    return part->cut ? say_part_partly_removed(arena) : say_part_partly_added(arena, shape);
}

static const Rich *strip_words(Arena *arena, const Group *group) {
    const bool moved = group->base.x->value != 0 || group->base.y->value != 0;
    if (group->piece->band.along_y)
        return moved ? say_part_by_horizontal_strips_moved(arena)
                     : say_part_by_horizontal_strips(arena);
    return moved ? say_part_by_vertical_strips_moved(arena) : say_part_by_vertical_strips(arena);
}

/* NULL where the working speaks for itself. */
static const Rich *source_words(Arena *arena, const Group *group) {
    const Piece *piece = group->piece;
    switch (group->source) {
    case FROM_TABLES:
        return profile_source_words(arena, piece);
    case FROM_STRIPS:
        return strip_words(arena, group);
    case FROM_OUTLINE:
        return piece->kind == PIECE_SECTION ? say_part_from_section(arena)
                                            : say_part_from_outline(arena);
    case FROM_FORMULAS:
    case FROM_CORNERS:
        break;
    }
    return NULL;
}

/* "rectangle, cut out, turned 90°". */
static const Rich *shape_words(Arena *arena, const Group *group) {
    const Part *part = group->members.items[0]->part;
    const Piece *piece = group->piece;
    const Rich *shape = piece->kind == PIECE_CLIPPED
                            ? say_shape_in_part(arena, title_in_sentence(arena, &part->piece))
                            : title_in_sentence(arena, piece);
    if (part->cut)
        shape = say_shape_cut_out(arena, shape);
    if (group->swapped && piece->own.ix->value != piece->own.iy->value)
        shape = say_shape_turned(arena, shape);
    return shape;
}

static void introduce_numbered(Group *group, WorkedValues sizes) {
    Arena *arena = group->plan->arena;
    const size_t count = group->members.count;
    const Rich *numbers = member_numbers(arena, group), *shape = shape_words(arena, group);
    const Rich *effect = effect_words(arena, group->members.items[0]->part);
    const Rich *source = source_words(arena, group);
    chapter_state(group->chapter,
                  say_parts_with_sizes(arena, count, numbers, shape, &STEP_VALUES, effect, source),
                  sizes, say_parts_named(arena, count, numbers, shape, effect, source));
}

/* A shape that stands alone has its title in the heading. */
static void introduce_alone(Group *group, WorkedValues sizes) {
    Arena *arena = group->plan->arena;
    const Rich *source = source_words(arena, group);
    if (source)
        chapter_say(group->chapter, source);
    else if (group->source == FROM_FORMULAS && group->oblique)
        chapter_state(group->chapter, say_shape_formulas_apply_with(arena, &STEP_VALUES), sizes,
                      say_shape_formulas_apply(arena));
    else if (group->source == FROM_FORMULAS)
        chapter_state(group->chapter, say_shape_formulas_follow_with(arena, &STEP_VALUES), sizes,
                      say_shape_formulas_follow(arena));
}

void introduce_group(Group *group) {
    const WorkedValues sizes = group_sizes(group);
    if (group->number > 0)
        introduce_numbered(group, sizes);
    else
        introduce_alone(group, sizes);
}

void introduce_idle_part(Chapter *chapter, const Part *part, int number) {
    Arena *arena = chapter->arena;
    SayingOfTwo *say = part->cut ? say_part_removes_nothing : say_part_adds_nothing;
    chapter_say(chapter,
                say(arena, rich_integer(arena, number), title_in_sentence(arena, &part->piece)));
}
