#include "model/parts/parameter.h"

#include "base/number.h"
#include "base/text.h"

#include <string.h>

static const char *const MARKS[] = {"signed", "zero", "angle", "number"};

static bool is_marked(const Statement *param, const char *mark) {
    for (size_t i = 0; i < param->arguments.count; i++) {
        const Argument *item = &param->arguments.items[i];
        if (!item->key && !item->quoted && text_same_word(item->word, mark))
            return true;
    }
    return false;
}

ParameterKind parameter_kind(const Statement *param) {
    if (is_marked(param, "angle"))
        return PARAMETER_ANGLE;
    return is_marked(param, "number") ? PARAMETER_NUMBER : PARAMETER_LENGTH;
}

/* " (radius)", or "". */
static const char *meaning(Arena *arena, const Statement *param) {
    for (size_t i = 0; i < param->arguments.count; i++)
        if (param->arguments.items[i].quoted)
            return arena_printf(arena, " (%s)", param->arguments.items[i].word);
    return "";
}

static const char *first_name(const Expr *parsed) {
    if (!parsed || parsed->kind == EXPR_NAME)
        return parsed ? parsed->text : NULL;
    const char *name = first_name(parsed->left);
    return name ? name : first_name(parsed->right);
}

/* The d of `param r or d/2`, or NULL. */
static const char *other_name(const Statement *param) {
    const Argument *other = statement_find(param, "or");
    return other ? first_name(other->value) : NULL;
}

static const Statement *find_param(const Block *shape, const char *key) {
    for (size_t i = 0; i < shape->statements.count; i++) {
        const Statement *param = &shape->statements.items[i];
        if (param->keyword != KEYWORD_PARAM)
            continue;
        const char *other = other_name(param);
        if (strcmp(param->name, key) == 0 || (other && strcmp(other, key) == 0))
            return param;
    }
    return NULL;
}

const char *parameters_example(Arena *arena, const Block *shape) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < shape->statements.count; i++) {
        const Statement *param = &shape->statements.items[i];
        const Argument *example = statement_find(param, "example");
        if (param->keyword == KEYWORD_PARAM && !param->value)
            buffer_printf(&text, "%s%s=%s", text.length > 0 ? " " : "", param->name,
                          example ? span_text(arena, example->span) : "10");
    }
    return buffer_text(&text);
}

const char *parameters_explained(Arena *arena, const Block *shape) {
    StringList names = {0};
    for (size_t i = 0; i < shape->statements.count; i++) {
        const Statement *param = &shape->statements.items[i];
        if (param->keyword != KEYWORD_PARAM || param->value)
            continue;
        const char *other = other_name(param);
        LIST_PUSH(arena, names,
                  arena_printf(arena, "%s%s%s%s", param->name, meaning(arena, param),
                               other ? " or " : "", other ? other : ""));
    }
    return arena_printf(arena, "%s; it takes %s", parameters_example(arena, shape),
                        text_join(arena, names.items, names.count, ", "));
}

ShapeInputs parameters_tabulated(Arena *arena, const Block *shape, NamedValues values,
                                 const Expr *length_factor) {
    ShapeInputs inputs = {0};
    for (size_t i = 0; i < values.count; i++) {
        const Expr *value = expr_tabulated(arena, values.items[i].value);
        const Statement *param =
            expr_is(length_factor, 1) ? NULL : find_param(shape, values.items[i].name);
        if (param && parameter_kind(param) == PARAMETER_LENGTH && value->value != 0)
            value = expr_multiply(arena, value, length_factor);
        LIST_PUSH(arena, inputs, (ShapeInput){.key = values.items[i].name, .bound = value});
    }
    return inputs;
}

static bool fail_unknown_key(Arena *arena, const Block *shape, const ShapeInput *input, Span span,
                             Error *error) {
    StringList names = {0};
    for (size_t i = 0; i < shape->statements.count; i++)
        if (shape->statements.items[i].keyword == KEYWORD_PARAM)
            LIST_PUSH(arena, names, shape->statements.items[i].name);
    const char *listed = text_join(arena, names.items, names.count, ", ");
    const StringList placing = grammar_split(arena, "at rotate flip anchor");
    for (size_t i = 0; i < placing.count; i++)
        LIST_PUSH(arena, names, placing.items[i]);
    const char *nearest = text_nearest(input->key, names.items, names.count);
    for (size_t i = 0; !nearest && i < shape->statements.count; i++) {
        const Statement *param = &shape->statements.items[i];
        if (param->keyword == KEYWORD_PARAM &&
            strcmp(meaning(arena, param), arena_printf(arena, " (%s)", input->key)) == 0)
            nearest = param->name;
    }
    fail(error, input->key_span.source ? input->key_span : span, "%s has no parameter %s",
         shape->name, input->key);
    return nearest ? error_hint(error, "did you mean %s? It takes %s", nearest, listed)
                   : error_hint(error, "it takes %s", *listed ? listed : "none");
}

static const ShapeInput *find_input(ShapeInputs inputs, const char *key) {
    for (size_t i = 0; key && i < inputs.count; i++)
        if (strcmp(inputs.items[i].key, key) == 0)
            return &inputs.items[i];
    return NULL;
}

static Dimension dimension_of(ParameterKind kind) {
    return kind == PARAMETER_LENGTH ? LENGTH : (Dimension){0};
}

Quantity parameter_quantity(const Expr *value, ParameterKind kind) {
    Quantity quantity = quantity_of(value, dimension_of(kind));
    quantity.angle = kind == PARAMETER_ANGLE ? ANGLE_DEGREES : ANGLE_UNMARKED;
    return quantity;
}

static const Expr *bind_kind(const Scope *scope, const Expr *parsed, const ShapeArgument *argument,
                             Error *error) {
    const char *what = argument->given_as ? argument->given_as : argument->name;
    if (argument->kind == PARAMETER_ANGLE)
        return expr_bind_angle(scope, parsed, what, error);
    return expr_bind_as(scope, parsed, dimension_of(argument->kind), what, error);
}

static bool bind_input(const Assembly *shape, const Statement *param, const ShapeInput *input,
                       ShapeArgument *argument, Error *error) {
    const Scope *outer = &shape->parent->scope;
    argument->given_as = input->key;
    argument->given_value =
        input->bound ? input->bound : bind_kind(outer, input->parsed, argument, error);
    if (!argument->given_value)
        return false;
    argument->value = argument->given_value;
    if (argument->kind == PARAMETER_LENGTH)
        argument->value =
            expr_multiply(outer->arena, argument->value,
                          units_factor(outer->arena, outer->units, shape->scope.units, LENGTH));
    if (strcmp(input->key, param->name) == 0)
        return true;
    Scope scope = scope_inside(&shape->scope);
    scope_define(&scope, input->key, parameter_quantity(argument->value, argument->kind));
    argument->value = bind_kind(&scope, statement_find(param, "or")->value, argument, error);
    return argument->value != NULL;
}

static bool check_sign(Arena *arena, const Statement *param, const ShapeArgument *argument,
                       Span span, Error *error) {
    const double value = argument->value->value;
    if (value > 0 || is_marked(param, "signed"))
        return true;
    const bool may_be_zero = is_marked(param, "zero") || (param->value && param->value->value == 0);
    if (value == 0 && may_be_zero)
        return true;
    const bool is_own_name = !argument->given_as || strcmp(argument->given_as, param->name) == 0;
    fail(error, span, "%s%s must be %s, but is %s", is_own_name ? param->name : argument->given_as,
         is_own_name ? meaning(arena, param) : "", may_be_zero ? "0 or more" : "positive",
         number_general(is_own_name ? value : argument->given_value->value, 6).text);
    return value < 0 &&
           error_hint(
               error,
               "sizes are positive: use cut to remove a part, and flip= or rotate= to turn it");
}

static bool check_marks(const Statement *param, Error *error) {
    for (size_t i = 0, mark = 0; i < param->arguments.count; i++) {
        const Argument *item = &param->arguments.items[i];
        if (!item->key && !item->quoted &&
            !argument_choose(item, "kind of parameter", MARKS, COUNT_OF(MARKS), &mark, error))
            return false;
    }
    return true;
}

static bool bind_parameter(Assembly *shape, const Statement *param, ShapeInputs inputs, Span span,
                           Piece *piece, Error *error) {
    Arena *arena = shape->builder.arena;
    ShapeArgument argument = {.name = param->name, .kind = parameter_kind(param)};
    const ShapeInput *input = find_input(inputs, param->name);
    if (!input)
        input = find_input(inputs, other_name(param));
    if (!input && !param->value) {
        fail(error, span, "%s needs %s%s", shape->block->name, param->name, meaning(arena, param));
        return error_hint(error, "for example: %s %s", shape->block->name,
                          parameters_example(arena, shape->block));
    }
    if (!input)
        argument.value = bind_kind(&shape->scope, param->value, &argument, error);
    if (!check_marks(param, error) ||
        (input ? !bind_input(shape, param, input, &argument, error) : !argument.value) ||
        !check_sign(arena, param, &argument, input && input->parsed ? input->parsed->span : span,
                    error))
        return false;
    scope_define(&shape->scope, param->name, parameter_quantity(argument.value, argument.kind));
    LIST_PUSH(arena, piece->arguments, argument);
    return true;
}

bool parameters_bind(Assembly *shape, ShapeInputs inputs, Span span, Piece *piece, Error *error) {
    const Block *block = shape->block;
    for (size_t i = 0; i < inputs.count; i++)
        if (!find_param(block, inputs.items[i].key))
            return fail_unknown_key(shape->builder.arena, block, &inputs.items[i], span, error);
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *param = &block->statements.items[i];
        if (param->keyword == KEYWORD_PARAM &&
            !bind_parameter(shape, param, inputs, span, piece, error))
            return false;
    }
    for (size_t i = 0; i < inputs.count; i++) {
        bool used = false;
        for (size_t j = 0; j < piece->arguments.count; j++)
            used |= piece->arguments.items[j].given_as == inputs.items[i].key;
        if (!used)
            return fail(error, inputs.items[i].key_span.source ? inputs.items[i].key_span : span,
                        "give %s or %s, not both", find_param(block, inputs.items[i].key)->name,
                        inputs.items[i].key);
    }
    return true;
}
