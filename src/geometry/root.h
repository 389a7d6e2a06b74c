/* Roots of a function of one variable. */
#ifndef SECTIONBOOK_GEOMETRY_ROOT_H
#define SECTIONBOOK_GEOMETRY_ROOT_H

/* Its owner embeds this as the first member of a larger struct. */
typedef struct Equation Equation;
struct Equation {
    double (*residual)(const Equation *equation, double x);
};

/* Where the residual changes sign between a and b, at which it is fa and fb, to the last digits of
 * the larger of the two. The residual may jump. */
double root_between(const Equation *equation, double a, double fa, double b, double fb);

#endif
