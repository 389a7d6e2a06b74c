#include "model/parts/place.h"

#include "base/text.h"

static const struct {
    const char *word;
    AboutKind kind;
} PLACES[] = {{"origin", ABOUT_ORIGIN}, {"centroid", ABOUT_CENTROID}, {"top", ABOUT_TOP},
              {"bottom", ABOUT_BOTTOM}, {"left", ABOUT_LEFT},         {"right", ABOUT_RIGHT}};

/* Whether `about` gives the word a meaning of its own. */
static bool is_reserved(const char *name) {
    for (size_t i = 0; i < COUNT_OF(PLACES); i++)
        if (text_same_word(name, PLACES[i].word))
            return true;
    return false;
}

bool place_bind(const Assembly *assembly, const Argument *argument, const char *what,
                ExprPoint *point, Error *error) {
    const NamedPlace *place =
        argument->word ? section_find_place(assembly->draft, argument->word) : NULL;
    if (place) {
        *point = place->at;
        return true;
    }
    if (argument->word && text_same_word(argument->word, "origin")) {
        *point = expr_point_zero(assembly->builder.arena);
        return true;
    }
    return expr_bind_pair(&assembly->scope, argument->value, LENGTH, what, point, error);
}

/* axis NAME y=..., x=..., or at=(x, y) with an optional angle= */
static bool read_axis(const Assembly *assembly, const Statement *statement, NamedPlace *place,
                      Error *error) {
    Arena *arena = assembly->builder.arena;
    const Argument *x = statement_find(statement, "x");
    const Argument *level = x ? x : statement_find(statement, "y");
    const Argument *at = statement_find(statement, "at");
    const Argument *angle = statement_find(statement, "angle");
    if (statement->arguments.count == 0 || (level && statement->arguments.count > 1)) {
        fail(error, statement->span, "an axis is given by y=, by x=, or by at= and angle=");
        return error_hint(error, "for example: axis s y=-15, or axis u at=(0, 0) angle=30");
    }
    const Expr *zero = expr_integer(arena, 0);
    place->at = (ExprPoint){zero, zero};
    place->degrees = x ? expr_integer(arena, 90) : zero;
    if (angle)
        place->degrees = expr_bind_angle(&assembly->scope, angle->value, "angle", error);
    if (!level)
        return place->degrees && (!at || place_bind(assembly, at, "at", &place->at, error));
    const Expr *distance = expr_bind_as(&assembly->scope, level->value, LENGTH, level->key, error);
    place->at = x ? (ExprPoint){distance, zero} : (ExprPoint){zero, distance};
    return distance != NULL;
}

bool place_add(Assembly *assembly, const Statement *statement, Error *error) {
    if (assembly->block->kind == BLOCK_SHAPE && statement_centres_shape(statement))
        return true;
    if (statement_marks_beam(assembly->block, statement))
        return true;
    if (section_find_place(assembly->draft, statement->name) || is_reserved(statement->name))
        return fail(error, statement->name_span, "the name %s is taken", statement->name);
    NamedPlace place = {.name = statement->name};
    if (statement->keyword == KEYWORD_POINT) {
        const Argument *at = statement_require(statement, "at", error);
        if (!at || !place_bind(assembly, at, "at", &place.at, error))
            return false;
    } else if (!read_axis(assembly, statement, &place, error)) {
        return false;
    }
    LIST_PUSH(assembly->builder.arena, assembly->draft->places, place);
    return true;
}

/* A corner of the bounding box, such as top-left, which is parsed as a difference. */
static bool read_corner(Arena *arena, const Section *section, const Expr *parsed, ExprPoint *at) {
    if (parsed->kind != EXPR_SUBTRACT || parsed->left->kind != EXPR_NAME ||
        parsed->right->kind != EXPR_NAME || !text_lists("top bottom", parsed->left->text) ||
        !text_lists("left right", parsed->right->text))
        return false;
    at->x = section_about(arena, section,
                          text_same_word(parsed->right->text, "left") ? ABOUT_LEFT : ABOUT_RIGHT)
                .at.x;
    at->y = section_about(arena, section,
                          text_same_word(parsed->left->text, "top") ? ABOUT_TOP : ABOUT_BOTTOM)
                .at.y;
    return true;
}

static bool read_about(const Assembly *assembly, const Scope *scope, const Argument *argument,
                       About *about, Error *error) {

    Arena *arena = assembly->builder.arena;
    if (!assembly->section)
        return fail(error, argument->key_span, "about needs a section, and there is none here");
    if (!argument->word) {
        about->kind = ABOUT_POINT;
        return read_corner(arena, assembly->section, argument->value, &about->at) ||
               expr_bind_pair(scope, argument->value, LENGTH, "about", &about->at, error);
    }
    const NamedPlace *place = section_find_place(assembly->draft, argument->word);
    if (place) {
        const bool turned = place->degrees && place->degrees->value != 0;
        *about = (About){ABOUT_PLACE, place->at, turned ? place->degrees : NULL, place};
        return true;
    }
    StringList words = {0};
    for (size_t i = 0; i < COUNT_OF(PLACES); i++) {
        LIST_PUSH(arena, words, PLACES[i].word);
        if (text_same_word(argument->word, PLACES[i].word)) {
            *about = section_about(arena, assembly->section, PLACES[i].kind);
            return true;
        }
    }
    for (size_t i = 0; i < assembly->section->places.count; i++)
        LIST_PUSH(arena, words, assembly->section->places.items[i].name);
    const char *nearest = text_nearest(argument->word, words.items, words.count);
    fail(error, argument->span, "unknown point or axis \"%s\"", argument->word);
    return nearest ? error_hint(error, "did you mean %s?", nearest)
                   : error_hint(error, "write (x, y) or one of %s",
                                text_join(arena, words.items, words.count, ", "));
}

bool place_read_axes(const Assembly *assembly, const Scope *scope, const Statement *statement,
                     About *about, Error *error) {
    const Argument *where = statement_find(statement, "about");
    const Argument *angle = statement_find(statement, "angle");
    if (where && !read_about(assembly, scope, where, about, error))
        return false;
    if (!angle)
        return true;
    if (about->place && about->place->degrees)
        return fail(error, angle->key_span, "a named axis has its own angle");
    const Expr *degrees = expr_bind_angle(scope, angle->value, "angle", error);
    if (!degrees)
        return false;
    about->degrees = degrees->value != 0 ? degrees : NULL;
    return true;
}
