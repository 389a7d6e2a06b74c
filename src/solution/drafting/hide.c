/* hide = "hide" ("dimensions" | "axes" | "symmetry" | "caption" | PART | PLACE | VALUE)... */
#include "base/text.h"
#include "solution/drafting/author.h"
#include "solution/sketch/exact_length.h"
#include "solution/sketch/member.h"

#include <string.h>

static const char *const WORDS[] = {"dimensions", "axes", "symmetry", "caption"};
static const char USAGE[] =
    "write hide dimensions, axes, symmetry or caption, a part's or point's name, or a length";

static bool read_name(const Sketch *sketch, const char *name, Hiding *hiding) {
    const Section *section = sketch->section;
    for (size_t i = 0; i < section->parts.count; i++)
        if (section->parts.items[i].name && strcmp(section->parts.items[i].name, name) == 0) {
            LIST_PUSH(sketch->arena, hiding->parts, &section->parts.items[i]);
            return true;
        }
    for (size_t i = 0; i < section->places.count; i++)
        if (strcmp(section->places.items[i].name, name) == 0) {
            LIST_PUSH(sketch->arena, hiding->places, name);
            return true;
        }
    bool *const switches[] = {&hiding->dimensions, &hiding->axes, &hiding->symmetry,
                              &hiding->caption};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        if (text_same_word(name, WORDS[i])) {
            *switches[i] = true;
            return true;
        }
    return false;
}

static bool fail_unknown_name(const Sketch *sketch, const Argument *argument, Error *error) {
    StringList names = {0};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        LIST_PUSH(sketch->arena, names, WORDS[i]);
    for (size_t i = 0; i < sketch->section->parts.count; i++)
        if (sketch->section->parts.items[i].name)
            LIST_PUSH(sketch->arena, names, sketch->section->parts.items[i].name);
    const char *nearest = text_nearest(argument->word, names.items, names.count);
    fail(error, argument->span, "there is nothing called \"%s\" to hide", argument->word);
    return nearest ? error_hint(error, "did you mean \"%s\"?", nearest)
                   : error_hint(error, "%s", USAGE);
}

static bool read_item(const Sketch *sketch, const Argument *argument, Hiding *hiding,
                      Error *error) {
    if (argument->key) {
        fail(error, argument->key_span, "hide takes no %s=", argument->key);
        return error_hint(error, "%s", USAGE);
    }
    if (argument->word && read_name(sketch, argument->word, hiding))
        return true;
    Quantity quantity;
    if (!argument->value || !expr_bind(sketch->section->scope, argument->value, &quantity, error))
        return argument->word ? fail_unknown_name(sketch, argument, error) : false;
    LIST_PUSH(sketch->arena, hiding->values, argument);
    ExactLength length = sketch_exact_length(sketch, quantity.expr);
    LIST_PUSH(sketch->arena, hiding->lengths,
              (ExactLength){fabs(length.value), fabs(length.nudged), NULL});
    return true;
}

bool hiding_read(const Sketch *sketch, const Block *block, Hiding *hiding, Error *error) {
    for (size_t i = 0; block && i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (statement->keyword != KEYWORD_HIDE)
            continue;
        if (statement->arguments.count == 0) {
            fail(error, statement->span, "hide needs something to hide");
            return error_hint(error, "%s", USAGE);
        }
        for (size_t k = 0; k < statement->arguments.count; k++)
            if (!read_item(sketch, &statement->arguments.items[k], hiding, error))
                return false;
    }
    return true;
}

static bool level_is_of(const Sketch *sketch, int index, const Member *member) {
    const Level *level = &sketch->levels.items[index];
    const ExprPoints *landmarks = &member->piece->landmarks;
    for (size_t i = 0; i < landmarks->count; i++)
        if (fabs(point_coordinate(member_point(member, landmarks->items[i]), level->coordinate) -
                 level->position.value) < sketch->tolerance)
            return true;
    return false;
}

/* Whether it gives the member's size; what locates the member stays. */
static bool dimension_is_of(const Sketch *sketch, const SketchDimension *dimension,
                            const Member *member) {
    const Piece *piece = member->piece;
    for (size_t i = 0; i < piece->arguments.count && dimension->argument; i++)
        if (dimension->argument == &piece->arguments.items[i])
            return true;
    if (dimension->argument)
        return false;
    if (dimension->kind == DIMENSION_LEVELS)
        return piece->arguments.count == 0 && level_is_of(sketch, dimension->first, member) &&
               level_is_of(sketch, dimension->second, member);
    if (dimension->kind == DIMENSION_RADIUS)
        return member_touches(sketch, member,
                              edge_middle(&sketch->radii.items[dimension->first].edge));
    return member_touches(sketch, member, sketch_place(sketch, dimension->from)) &&
           member_touches(sketch, member, sketch_place(sketch, dimension->to));
}

static bool is_hidden(const Sketch *sketch, const Hiding *hiding,
                      const SketchDimension *dimension) {
    for (size_t i = 0; i < hiding->lengths.count; i++)
        if (dimension_shows(sketch, dimension, hiding->lengths.items[i]))
            return true;
    for (size_t i = 0; i < hiding->parts.count; i++)
        for (size_t k = 0; k < sketch->members.count; k++)
            if (sketch->members.items[k].part == hiding->parts.items[i] &&
                dimension_is_of(sketch, dimension, &sketch->members.items[k]))
                return true;
    return hiding->dimensions;
}

static bool is_shown(const Sketch *sketch, SketchDimensions dimensions, ExactLength length) {
    for (size_t i = 0; i < dimensions.count; i++)
        if (dimension_shows(sketch, &dimensions.items[i], length))
            return true;
    return false;
}

bool hiding_apply(const Sketch *sketch, const Block *block, const Hiding *hiding,
                  SketchDimensions *dimensions, Error *error) {
    for (size_t i = 0; i < hiding->values.count && !block_find(block, KEYWORD_VARY); i++)
        if (!is_shown(sketch, *dimensions, hiding->lengths.items[i])) {
            Span span = hiding->values.items[i]->span;
            fail(error, span, "the figure has no automatic dimension of %s to hide",
                 span_text(sketch->arena, span));
            return error_hint(error, "draw it without this line to see its dimensions");
        }
    size_t kept = 0;
    for (size_t i = 0; i < dimensions->count; i++)
        if (!is_hidden(sketch, hiding, &dimensions->items[i]))
            dimensions->items[kept++] = dimensions->items[i];
    dimensions->count = kept;
    return true;
}
