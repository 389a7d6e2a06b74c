#include "solution/parts/notation.h"

const Rich *part_symbol(Arena *arena, const Rich *base, const Rich *subscript, int number) {
    if (number > 0)
        subscript = rich_math(arena, "%r%d", subscript, number);
    return subscript ? rich_scripts(arena, base, subscript, NULL) : base;
}

const Rich *moment_letters(Arena *arena, Moment moment, bool oblique) {
    static const struct {
        const char *square, *oblique;
    } LETTERS[MOMENT_COUNT] = {
        [MOMENT_X] = {"x", "ξ"}, [MOMENT_Y] = {"y", "η"}, [MOMENT_XY] = {"xy", "ξη"}};
    return rich_math(arena, oblique ? LETTERS[moment].oblique : LETTERS[moment].square);
}
