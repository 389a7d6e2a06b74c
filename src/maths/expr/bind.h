/* Gives a parsed tree its names and units, and checks its dimensions. */
#ifndef SECTIONBOOK_MATHS_EXPR_BIND_H
#define SECTIONBOOK_MATHS_EXPR_BIND_H

#include "maths/expr/expr.h"

typedef enum AngleMark { ANGLE_UNMARKED, ANGLE_DEGREES, ANGLE_RADIANS } AngleMark;

/* A bound tree, in its scope's units, with what is known of its dimension. */
typedef struct Quantity {
    const Expr *expr;
    Dimension dimension;
    bool bare;     /* it is made of bare numbers alone: a factor, or whatever it is added to */
    bool loose;    /* it holds a name for a bare number, which may stand for any dimension */
    bool inferred; /* though loose, the way its names are used shows their dimensions */
    bool written;  /* a unit was written in it, so a wrong dimension is an error */
    bool scaled;   /* it has a bare factor, which may have been meant as a length */
    AngleMark angle;
    int pi_power; /* above 0, the argument of sin, cos or tan is taken as radians */
} Quantity;

typedef struct Binding {
    const char *name;
    Quantity quantity;
    const Expr *parsed; /* its definition, if it was written */
} Binding;

typedef enum Lookup { LOOKUP_FOUND, LOOKUP_UNKNOWN, LOOKUP_FAILED } Lookup;

/* Names are sought in the bindings, then through lookup, then in the outer scope. A scope with a
 * lookup is the first member of its owner's larger struct. */
typedef struct Scope Scope;
struct Scope {
    Arena *arena;
    Units units;
    Notices *notices; /* for warnings; may be NULL */
    const Scope *outer;
    LIST(Binding) bindings;
    /* name is an EXPR_NAME node, such as "Ix" or "beam.top". */
    Lookup (*lookup)(const Scope *scope, const Expr *name, Quantity *found, Error *error);
    /* Adds the names that lookup knows, for "did you mean". */
    void (*list_names)(const Scope *scope, StringList *names);
};

/* An empty scope inside another, with the same arena, units and notices. */
Scope scope_inside(const Scope *outer);
void scope_define(Scope *scope, const char *name, Quantity quantity);
/* The nearest binding of that name, or NULL; lookups are not asked. */
Binding *scope_find(const Scope *scope, const char *name);
/* A quantity whose dimension is known. */
Quantity quantity_of(const Expr *expr, Dimension dimension);
/* The running x or y of a curve or load: a length that bare coefficients may scale. */
Quantity quantity_of_variable(Arena *arena, const char *name);

/* Fails on an unknown name or unit, mismatched dimensions, a pair, or an undefined value. */
bool expr_bind(const Scope *scope, const Expr *parsed, Quantity *bound, Error *error);

/* expr_bind for a value that must have that dimension; `what` names it in messages. A loose name
 * that is used so ("b=2*t") has that dimension from then on. NULL on failure. */
const Expr *expr_bind_as(const Scope *scope, const Expr *parsed, Dimension dimension,
                         const char *what, Error *error);
/* The same for an angle; the result is in degrees. */
const Expr *expr_bind_angle(const Scope *scope, const Expr *parsed, const char *what, Error *error);
/* The same for a pair "(first, second)" of one dimension. */
bool expr_bind_pair(const Scope *scope, const Expr *parsed, Dimension dimension, const char *what,
                    ExprPoint *pair, Error *error);
bool expr_bind_condition(const Scope *scope, const Expr *parsed, bool *holds, Error *error);

/* The exact factor that turns a value in a written unit ("kN/m", "mm4") into those units, and the
 * unit's dimension. Fails, with no place, on an unknown unit. */
bool units_read(Arena *arena, const char *text, Units units, Quantity *factor, Error *error);
/* The exact factor that turns a value of that dimension from one set of units into another. */
const Expr *units_factor(Arena *arena, Units from, Units to, Dimension dimension);

#endif
