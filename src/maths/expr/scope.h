/* Names, and the quantities that they stand for. */
#ifndef SECTIONBOOK_MATHS_EXPR_SCOPE_H
#define SECTIONBOOK_MATHS_EXPR_SCOPE_H

#include "maths/expr/expr.h"

typedef enum AngleMark { ANGLE_UNMARKED, ANGLE_DEGREES, ANGLE_RADIANS } AngleMark;

/* A bound tree, in its scope's units, with what is known of its dimension. */
typedef struct Quantity {
    const Expr *expr;
    Dimension dimension;
    bool bare;        /* it is made of bare numbers alone: a factor, or whatever it is added to */
    bool loose;       /* it holds a name for a bare number, which may stand for any dimension */
    bool inferred;    /* though loose, the way its names are used shows their dimensions */
    bool written;     /* a unit was written in it, so a wrong dimension is an error */
    bool scaled;      /* it has a bare factor, which may have been meant as a length */
    const char *unit; /* as it was typed, where one unit stands for the whole; else NULL */
    AngleMark angle;
    float degree_power;   /* how many of its factors are angles in degrees */
    bool has_turn_figure; /* a factor such as 180 or 360 may convert those */
    bool has_hundred;     /* a factor of 100 may have turned it into percent */
    int pi_power;         /* above 0, the argument of sin, cos or tan is taken as radians */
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
/* The binding of that name in this very scope, or NULL. */
Binding *scope_find_here(const Scope *scope, const char *name);
/* The nearest binding of that name, or NULL; lookups are not asked. */
Binding *scope_find(const Scope *scope, const char *name);
/* False while it holds a bare name whose use has not shown its dimension. */
bool quantity_is_known(const Quantity *quantity);
/* A quantity whose dimension is known. */
Quantity quantity_of(const Expr *expr, Dimension dimension);
/* The running x or y of a curve or load: a length that bare coefficients may scale. */
Quantity quantity_of_variable(Arena *arena, const char *name);

#endif
