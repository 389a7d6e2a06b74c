#include "mechanics/elasticity/gauss.h"

#include "base/number.h"

#include <math.h>

/* Carries the first two values on to values[last], by the recurrence that Legendre's functions of
 * both kinds obey. */
static void recur(double s, int last, double *values) {
    for (int k = 1; k < last; k++)
        values[k + 1] = ((2 * k + 1) * s * values[k] - k * values[k - 1]) / (k + 1);
}

static void fill_rule(Gauss *rule, int count) {
    rule->count = count;
    for (int j = 0; j < count; j++) {
        double s = -cos(PI * (j + 0.75) / (count + 0.5)), slope = 1;
        double p[GAUSS_MOST + 1] = {1};
        for (int step = 0; step < 6; step++) {
            p[1] = s;
            recur(s, count, p);
            slope = count * (s * p[count] - p[count - 1]) / (s * s - 1);
            s -= p[count] / slope;
        }
        rule->node[j] = s;
        rule->weight[j] = 2 / ((1 - s * s) * slope * slope);
        for (int k = 0; k < count; k++)
            rule->mode[j][k] = (k + 0.5) * rule->weight[j] * p[k];
    }
}

void gauss_rules_fill(GaussRules *rules) {
    fill_rule(&rules->of[1], 1);
    for (int count = 2; count <= GAUSS_MOST; count += 2)
        fill_rule(&rules->of[count], count);
}

/* From what a linear map makes of each Pk to what it makes of each Lj. */
static void modes_to_nodes(const Gauss *rule, const double *of_mode, double *of_node) {
    for (int j = 0; j < rule->count; j++) {
        double sum = 0;
        for (int k = 0; k < rule->count; k++)
            sum += rule->mode[j][k] * of_mode[k];
        of_node[j] = sum;
    }
}

void gauss_basis(const Gauss *rule, double s, double *values) {
    double p[GAUSS_MOST + 1] = {1, s};
    recur(s, rule->count - 1, p);
    modes_to_nodes(rule, p, values);
}

void gauss_running_weights(const Gauss *rule, double s, double *weights) {
    double p[GAUSS_MOST + 1] = {1, s}, integral[GAUSS_MOST] = {s + 1};
    recur(s, rule->count, p);
    for (int k = 1; k < rule->count; k++)
        integral[k] = (p[k + 1] - p[k - 1]) / (2 * k + 1);
    modes_to_nodes(rule, integral, weights);
}

/* By parts, ∫Pk(t) log|t - s| dt = 2 (Q(k+1) - Q(k-1)) / (2k + 1), with Q of the second kind. */
void gauss_log_weights(const Gauss *rule, double s, double *weights) {
    double q[GAUSS_MOST + 1] = {atanh(s), s * atanh(s) - 1};
    double integral[GAUSS_MOST] = {(1 + s) * log(1 + s) + (1 - s) * log(1 - s) - 2};
    recur(s, rule->count, q);
    for (int k = 1; k < rule->count; k++)
        integral[k] = 2 * (q[k + 1] - q[k - 1]) / (2 * k + 1);
    modes_to_nodes(rule, integral, weights);
}
