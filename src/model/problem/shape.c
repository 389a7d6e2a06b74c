#include "model/problem/shape.h"

#include "base/number.h"
#include "model/parts/nested.h"
#include "model/parts/part.h"
#include "model/parts/subject.h"

enum { SAMPLES = 60 };

/* Values for a shape that gives no examples: unequal, and falling, as outer sizes come first. */
static double fallback(ParameterKind kind, size_t index) {
    if (kind == PARAMETER_ANGLE)
        return 50;
    if (kind == PARAMETER_NUMBER)
        return 3;
    return round(600 / (6 + 5 * (double)(index * index))) + 1;
}

/* The sample number varies each value; 0 gives the examples themselves. */
static ShapeInputs sample_inputs(Arena *arena, const Block *shape, int sample, bool as_symbols) {
    ShapeInputs inputs = {0};
    for (size_t i = 0; i < shape->statements.count; i++) {
        const Statement *param = &shape->statements.items[i];
        if (param->keyword != KEYWORD_PARAM)
            continue;
        const Argument *example = statement_find(param, "example");
        const ParameterKind kind = parameter_kind(param);
        double value = example && isfinite(example->value->value) ? example->value->value
                                                                  : fallback(kind, inputs.count);
        const bool may_default = param->value && (!example || value == 0);
        if (may_default || (param->value && sample % 3 == 2))
            continue;
        /* Multiples of the golden ratio spread evenly; later samples stray further. */
        const double share = fmod((double)((size_t)sample * (2 * i + 3) + i * i) * 0.6180339887, 1);
        if (sample > 0)
            value *= pow(sample < SAMPLES / 2 ? 1.5 : 5, 2 * share - 1);
        if (sample > 0)
            value = kind == PARAMETER_NUMBER && sample % 2
                        ? ceil(value)
                        : number_round(value, 3 - number_exponent(value));
        const Expr *bound =
            as_symbols ? expr_symbol(arena, param->name, value) : expr_tabulated(arena, value);
        LIST_PUSH(arena, inputs, (ShapeInput){.key = param->name, .bound = bound});
    }
    return inputs;
}

static const Section *build(const Builder *builder, const Block *shape, ShapeInputs inputs,
                            bool exact, Error *error) {
    Assembly *assembly = section_start_bare(builder, shape->units);
    assembly->exact = exact;
    Piece piece;
    return piece_of_shape(assembly, (Entry){.block = shape}, inputs, shape->name_span, &piece,
                          error)
               ? part_alone(assembly, piece, error)
               : NULL;
}

const Section *shape_example(const Builder *builder, const Block *shape, Error *error) {
    return build(builder, shape, sample_inputs(builder->arena, shape, 0, true), true, error);
}

static bool blames_formula(const Block *shape, const Error *error) {
    for (size_t i = 0; i < shape->statements.count; i++) {
        const Statement *statement = &shape->statements.items[i];
        if (statement->keyword == KEYWORD_FORMULA && span_line(statement->span) == error->line)
            return true;
    }
    return false;
}

bool shape_check(const Builder *builder, const Block *shape, Error *error) {
    Error first = {0};
    bool built = false;
    for (int sample = 0; sample < SAMPLES; sample++) {
        Arena scratch = {0};
        Error outcome = {0};
        const ShapeInputs inputs = sample_inputs(&scratch, shape, sample, false);
        const bool made = build(&(Builder){&scratch, builder->library, NULL}, shape, inputs, false,
                                &outcome) != NULL;
        const bool wrong = !made && blames_formula(shape, &outcome);
        Buffer values = {.arena = &scratch};
        for (size_t i = 0; wrong && i < inputs.count; i++)
            buffer_printf(&values, " %s=%s", inputs.items[i].key,
                          number_general(inputs.items[i].bound->value, 6).text);
        if (values.length > 0)
            error_context(&outcome, "with%s", values.bytes);
        arena_free(&scratch);
        if (wrong) {
            *error = outcome;
            return false;
        }
        built |= made;
        if (sample == 0)
            first = outcome;
    }
    if (built)
        return true;
    *error = first;
    return !error->hint[0] &&
           error_hint(error, "give each param an example= at which the shape can be drawn");
}
