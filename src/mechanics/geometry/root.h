/* Roots of a function of one variable. */
#ifndef SECTIONBOOK_MECHANICS_GEOMETRY_ROOT_H
#define SECTIONBOOK_MECHANICS_GEOMETRY_ROOT_H

/* Its owner embeds this as the first member of a larger struct. */
typedef struct RootEquation RootEquation;
struct RootEquation {
    double (*residual)(const RootEquation *equation, double x);
};

/* Where the residual changes sign between a and b, at which it is fa and fb, to the last digits of
 * the larger of the two. The residual may jump. */
double root_between(const RootEquation *equation, double a, double fa, double b, double fb);

#endif
