/* A straight beam along x, its equilibrium, and the working that leads to its reactions.
 *
 * Values are bound trees in one consistent set of units. Forces are positive right and up, couples
 * counter-clockwise, and distributed loads downwards. Everything belongs to one arena. */
#ifndef SECTIONBOOK_MECHANICS_STATICS_BEAM_H
#define SECTIONBOOK_MECHANICS_STATICS_BEAM_H

#include "mechanics/statics/load.h"

typedef enum JointKind { JOINT_PIN, JOINT_ROLLER, JOINT_FIXED, JOINT_HINGE } JointKind;

/* A support or a hinge. A hinge's ry is the force on the member to its right. */
typedef struct Joint {
    JointKind kind;
    const char *name;
    const Expr *at;
    Span span;
    const Expr *rx, *ry, *moment; /* once solved; NULL for what it cannot give */
} Joint;

/* A lettered place, at which nothing need act. */
typedef struct BeamPoint {
    const char *name;
    const Expr *at;
    bool declared; /* its name is the author's, and was not chosen for the figure */
} BeamPoint;

typedef struct PointForce {
    const Expr *size, *at;
    const Expr *degrees; /* NULL for downwards */
    const Expr *offset;  /* above the beam, or NULL */
    Span span;
} PointForce;

typedef struct Couple {
    const Expr *moment, *at;
    Span span;
} Couple;

typedef enum PatchKind { PATCH_RECTANGLE, PATCH_TRIANGLE, PATCH_CURVE } PatchKind;

/* A rectangle, triangle or curved stretch of a load, on one member. */
typedef struct Patch {
    PatchKind kind;
    const Load *load;
    const Expr *from, *to;
    const Expr *height;    /* of a rectangle or triangle */
    const Expr *base;      /* the intensity that a triangle stands on */
    bool peak_at_end;      /* of a triangle */
    const Expr *resultant; /* downwards */
    const Expr *moment;    /* ∫ x w dx */
    const Expr *position;  /* NULL where the resultant is zero, and the patch is a couple */
} Patch;

typedef enum Component { COMPONENT_X, COMPONENT_Y, COMPONENT_MOMENT } Component;

/* Anything that acts on the beam, as one component at one place. */
typedef struct Action {
    Component component;
    const Expr *value; /* NULL while a reaction is not yet found */
    const Expr *at;
    const Expr *offset; /* of a horizontal force, or NULL */
    size_t member;      /* counted from the left, between hinges */
    Joint *joint;       /* for a reaction or a hinge force */
    bool reversed;      /* a hinge force on the member to the left: the opposite of joint->ry */
    const Patch *patch; /* that it stands for, or NULL */
    const PointForce *force; /* that it is a component of, or NULL */
} Action;

/* sign × size × arm */
typedef struct Term {
    int sign;
    const Expr *size; /* for a reaction, its value along its positive direction */
    const Expr *arm;  /* or NULL */
    const Action *action;
} Term;

/* One equation of equilibrium, with one new unknown. */
typedef struct Balance {
    Component component;
    size_t member;      /* horizontal forces balance over the whole beam */
    const Joint *pivot; /* of a moment equation */
    LIST(Term) terms;
    const Action *found;
} Balance;

typedef struct Beam {
    const Expr *length;
    Span span;
    bool symbolic; /* exact forms are wanted */
    LIST(Joint) joints;
    LIST(BeamPoint) points;
    LIST(PointForce) forces;
    LIST(Couple) couples;
    LIST(Load) loads;
    bool diagrams;   /* shear and moment diagrams are asked for */
    bool restrained; /* held sideways, so that it bends about the horizontal axis only */

    /* Filled by beam_solve, which also sorts the joints from left to right. */
    LIST(Patch) patches;
    LIST(Action) actions;
    LIST(Balance) balances;
    size_t member_count;
} Beam;

/* Everything must lie on the beam already. Fails, naming it, on a mechanism, an indeterminate beam
 * and a load whose member is not clear. */
bool beam_solve(Arena *arena, Beam *beam, Error *error);

/* For a beam with no supports: finds its patches and actions, which are not in equilibrium. */
bool beam_gather_loads(Arena *arena, Beam *beam, Error *error);

/* Appends the patches of a stretch: a rectangle and the triangle on it, or two triangles where a
 * straight load changes sign. */
void load_split(Arena *arena, Beam *beam, const Load *load, const Expr *from, const Expr *to);

/* Along +x or +y; NULL if the force has none that way. */
const Expr *force_component(Arena *arena, const PointForce *force, Component component);

/* The acute angle between an inclined force and the horizontal, in degrees. */
const Expr *force_slant(Arena *arena, const PointForce *force);

/* Whether two places along the beam are one, but for rounding. */
bool beam_same_place(const Beam *beam, double a, double b);
/* The name of the point, or else the joint, at that place; NULL if there is none. */
const char *beam_place_name(const Beam *beam, double at);
/* The hinge at which that member ends; NULL for the last. */
const Joint *beam_hinge(const Beam *beam, size_t index);

#endif
