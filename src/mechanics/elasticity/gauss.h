/* Gauss-Legendre rules on [-1, 1], and the polynomials through their nodes. */
#ifndef SECTIONBOOK_MECHANICS_ELASTICITY_GAUSS_H
#define SECTIONBOOK_MECHANICS_ELASTICITY_GAUSS_H

enum { GAUSS_MOST = 12 };

typedef struct Gauss {
    int count;
    double node[GAUSS_MOST], weight[GAUSS_MOST]; /* the nodes ascend */
    /* mode[j][k]: the coefficient of Pk in the polynomial that is 1 at node j and 0 at the rest */
    double mode[GAUSS_MOST][GAUSS_MOST];
} Gauss;

/* The rules of every even count, and that of one node, indexed by count. */
typedef struct GaussRules {
    Gauss of[GAUSS_MOST + 1];
} GaussRules;

void gauss_rules_fill(GaussRules *rules);

/* Each fills one entry per node, for the polynomial Lj that is 1 at that node: Lj(s), the integral
 * of Lj from -1 to s, and the integral of Lj(t) log|t - s| over the interval, for -1 < s < 1. */
void gauss_basis(const Gauss *rule, double s, double *values);
void gauss_running_weights(const Gauss *rule, double s, double *weights);
void gauss_log_weights(const Gauss *rule, double s, double *weights);

#endif
