/* What can be asked of a solved beam. */
#ifndef SECTIONBOOK_MODEL_BEAM_RESULT_H
#define SECTIONBOOK_MODEL_BEAM_RESULT_H

#include "mechanics/statics/diagram.h"
#include "model/section/section.h"

#define FORCE_DIMENSION ((Dimension){.force = 1})
#define MOMENT_DIMENSION ((Dimension){.length = 1, .force = 1})
#define INTENSITY_DIMENSION ((Dimension){.length = -1, .force = 1})
#define STRESS_DIMENSION ((Dimension){.length = -2, .force = 1})

#define RESULT(kind, ...) kind,
typedef enum ResultKind {
#include "model/beam/results.def"
    RESULT_COUNT
} ResultKind;
#undef RESULT

typedef enum ResultFamily {
    OF_JOINT,
    OF_LOADS, /* the distributed ones together */
    OF_STATION,
    OF_DIAGRAM, /* the largest sizes along the beam */
    OF_STRESS
} ResultFamily;

/* Which side of a station is meant, where the value jumps. */
typedef enum CutSide { CUT_AT, CUT_LEFT, CUT_RIGHT } CutSide;

typedef struct ResultInfo {
    const char *name; /* in the language and in JSON; a joint's comes after "A." */
    ResultFamily family;
    Component component; /* of a reaction; a normal force is COMPONENT_X and a shear COMPONENT_Y */
    CutSide side;
    Dimension dimension;
    const char *symbol; /* as for rich_math; NULL for a joint's, which holds the joint's name */
    const char *phrase, *hinge_phrase; /* for a question, with the blanks `symbol` and `place` */
} ResultInfo;

const ResultInfo *result_info(ResultKind kind);

typedef struct BeamResult {
    ResultKind kind;
    const Joint *joint; /* for the kinds of a joint */
} BeamResult;

bool beam_find_result(const Beam *beam, const char *name, BeamResult *result);
/* In the dimension of its row. The section and the station may be NULL; a result that needs one
 * is then NULL, with an error that has no place. */
const Expr *beam_result_value(Arena *arena, const Beam *beam, const Section *section,
                              BeamResult result, const Expr *station, Error *error);

/* The fibre that a sagging moment stretches or squeezes most. */
typedef struct Fibre {
    const Expr *modulus; /* the moment over the stress there; positive */
    Point at;            /* from the centroid */
} Fibre;

typedef struct Bending {
    bool skew; /* the loads are not along a principal axis, and nothing restrains the beam */
    Fibre upper, lower;
    bool is_balanced; /* a moment stresses the two alike */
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
