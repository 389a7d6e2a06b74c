/* What can be asked of a solved beam. */
#ifndef SECTIONBOOK_MODEL_BEAM_RESULT_H
#define SECTIONBOOK_MODEL_BEAM_RESULT_H

#include "mechanics/statics/diagram.h"
#include "model/section/section.h"

#define FORCE_DIMENSION ((Dimension){.force = 1})
#define MOMENT_DIMENSION ((Dimension){.length = 1, .force = 1})
#define INTENSITY_DIMENSION ((Dimension){.length = -1, .force = 1})
#define STRESS_DIMENSION ((Dimension){.length = -2, .force = 1})

typedef enum ResultKind {
    /* Of a joint */
    RESULT_RX,
    RESULT_RY,
    RESULT_M,
    RESULT_R,
    /* Of the distributed loads together */
    RESULT_RESULTANT,
    RESULT_RESULTANT_AT,
    /* At a station */
    RESULT_SHEAR,
    RESULT_SHEAR_LEFT,
    RESULT_SHEAR_RIGHT,
    RESULT_MOMENT,
    RESULT_MOMENT_LEFT,
    RESULT_MOMENT_RIGHT,
    /* The largest sizes along the beam */
    RESULT_SHEAR_MAX,
    RESULT_MOMENT_MAX,
    RESULT_MOMENT_MAX_AT,
    RESULT_STRESS_MAX,
    RESULT_TENSION_MAX,
    RESULT_COMPRESSION_MAX,
    RESULT_COUNT
} ResultKind;

typedef struct BeamResult {
    ResultKind kind;
    const Joint *joint; /* for the kinds of a joint */
} BeamResult;

bool beam_find_result(const Beam *beam, const char *name, BeamResult *result);

/* The fibre that a sagging moment stretches or squeezes most. */
typedef struct Fibre {
    const Expr *modulus; /* the moment over the stress there; positive */
    Point at;            /* from the centroid */
} Fibre;

typedef struct Bending {
    bool skew; /* the loads are not along a principal axis, and nothing restrains the beam */
    Fibre upper, lower;
} Bending;

Bending beam_bending(Arena *arena, const Beam *beam, const Section *section);

/* The largest tension or compression, with the moment and the fibre that give it. */
typedef struct Stress {
    const Expr *value; /* its size */
    Peak moment;
    Fibre fibre;
    bool upper;
} Stress;

Stress bending_stress(Arena *arena, const Bending *bending, const Diagram *diagram, bool tension);

#endif
