#include "solution/integration/trig.h"

#include "document/sentences/sentences.h"

#include <assert.h>

typedef enum Wave { WAVE_ANGLE, WAVE_SINE, WAVE_COSINE } Wave;

/* wave(frequency θ)^power × numerator/denominator; a zeroed term ends the sum. */
typedef struct TrigTerm {
    Wave wave;
    int frequency, power;
    int numerator, denominator;
} TrigTerm;

typedef struct TrigIntegral {
    int sines, cosines;
    TrigTerm terms[3];
    const char *reason; /* a template for rich_math, or NULL */
} TrigIntegral;

static const TrigIntegral INTEGRALS[] = {
    {0, 0, {{WAVE_ANGLE, 1, 1, 1, 1}}, NULL},
    {1, 0, {{WAVE_COSINE, 1, 1, -1, 1}}, NULL},
    {0, 1, {{WAVE_SINE, 1, 1, 1, 1}}, NULL},
    {1, 1, {{WAVE_SINE, 1, 2, 1, 2}}, "\\cos θ\\,dθ = d(\\sin θ)"},
    {2, 0, {{WAVE_ANGLE, 1, 1, 1, 2}, {WAVE_SINE, 2, 1, -1, 4}}, "\\sin^2 θ = (1 - \\cos 2θ)/2"},
    {0, 2, {{WAVE_ANGLE, 1, 1, 1, 2}, {WAVE_SINE, 2, 1, 1, 4}}, "\\cos^2 θ = (1 + \\cos 2θ)/2"},
    {1, 2, {{WAVE_COSINE, 1, 3, -1, 3}}, "\\sin θ\\,dθ = -d(\\cos θ)"},
    {1, 3, {{WAVE_COSINE, 1, 4, -1, 4}}, "\\sin θ\\,dθ = -d(\\cos θ)"},
    {0,
     3,
     {{WAVE_SINE, 1, 1, 1, 1}, {WAVE_SINE, 1, 3, -1, 3}},
     "\\cos^3 θ\\,dθ = (1 - \\sin^2 θ)\\,d(\\sin θ)"},
    {2,
     2,
     {{WAVE_ANGLE, 1, 1, 1, 8}, {WAVE_SINE, 4, 1, -1, 32}},
     "\\sin^2 θ \\cos^2 θ = (1 - \\cos 4θ)/8"},
    {0,
     4,
     {{WAVE_ANGLE, 1, 1, 3, 8}, {WAVE_SINE, 2, 1, 1, 4}, {WAVE_SINE, 4, 1, 1, 32}},
     "\\cos^4 θ = (3 + 4\\cos 2θ + \\cos 4θ)/8"},
};

static const TrigIntegral *find_integral(int sines, int cosines) {
    size_t i = 0;
    while (INTEGRALS[i].sines != sines || INTEGRALS[i].cosines != cosines) {
        i++;
        assert(i < COUNT_OF(INTEGRALS));
    }
    return &INTEGRALS[i];
}

static const Expr *wave_expr(Arena *arena, Wave wave, int frequency, int power) {
    if (power == 0)
        return expr_integer(arena, 1);
    const Expr *angle =
        expr_multiply(arena, expr_integer(arena, frequency), expr_variable(arena, "theta"));
    const Function function = wave == WAVE_SINE ? FUNCTION_SIN : FUNCTION_COS;
    return expr_power(arena, wave == WAVE_ANGLE ? angle : expr_call(arena, function, angle, NULL),
                      power);
}

const Expr *trig_product(Arena *arena, int sines, int cosines) {
    return expr_multiply(arena, wave_expr(arena, WAVE_SINE, 1, sines),
                         wave_expr(arena, WAVE_COSINE, 1, cosines));
}

const Expr *trig_antiderivative(Arena *arena, int sines, int cosines) {
    const TrigIntegral *integral = find_integral(sines, cosines);
    const Expr *sum = expr_integer(arena, 0);
    for (size_t i = 0; i < COUNT_OF(integral->terms) && integral->terms[i].power > 0; i++) {
        const TrigTerm term = integral->terms[i];
        const bool negative = term.numerator < 0;
        const Expr *above =
            expr_multiply(arena, expr_integer(arena, negative ? -term.numerator : term.numerator),
                          wave_expr(arena, term.wave, term.frequency, term.power));
        const Expr *magnitude = expr_divide(arena, above, expr_integer(arena, term.denominator));
        sum = negative ? expr_subtract(arena, sum, magnitude) : expr_add(arena, sum, magnitude);
    }
    return sum;
}

void write_trig_reason(const IntegralWriter *writer, int sines, int cosines) {
    Arena *arena = writer->arena;
    const char *reason = find_integral(sines, cosines)->reason;
    if (reason)
        write_sentence(writer, say_integration_with_identity(arena, rich_math(arena, reason)));
}

const Expr *readable_radians(Arena *arena, const Expr *degrees) {
    return readable(arena, expr_from_degrees(arena, degrees));
}
