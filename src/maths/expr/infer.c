#include "maths/expr/infer.h"

#include "base/text.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

/* Lets may rest on lets, and name each of them many times. */
enum { MOST_DEPTH = 16, MOST_VISITS = 2000 };
/* 144 and 1000 are the smallest factors between the usual units of a stress or a moment. */
static const double LEAST_CONVERSION = 100;

static Binding *find_loose(const Scope *scope, const Expr *name) {
    Binding *binding = scope_find(scope, name->text);
    return binding && !quantity_is_known(&binding->quantity) ? binding : NULL;
}

void infer_for(Binding *binding, Dimension dimension) {
    binding->quantity.inferred = true;
    binding->quantity.dimension = dimension;
}

/* n, n2, n_holes, count. */
static bool is_called_a_count(const char *name) {
    return (name[0] == 'n' && !isalpha((unsigned char)name[1])) ||
           strncmp(name, "num", strlen("num")) == 0 || strstr(name, "count");
}

/* In 20*k the figure may be the length. So it may beside a plural, as in 50*bolts. */
static bool may_be_a_factor(const Expr *parsed) {
    if (parsed->kind != EXPR_NAME)
        return false;
    const char *name = parsed->text;
    const size_t length = strlen(name);
    const bool is_plural =
        length > strlen("abs") && name[length - 1] == 's' && !strchr("su_", name[length - 2]);
    return is_called_a_count(name) || is_plural || text_lists("n i j k m scale factor ratio", name);
}

/* In a term of an area or a second moment, such as 20*h, the figure may itself be a length. */
static bool may_hold_lengths(Dimension dimension) {
    return dimension.force == 0 && dimension.length > 1;
}

/* Whether it is made of bare numbers alone. */
static bool is_figure(const Expr *parsed) {
    return !parsed || (parsed->kind != EXPR_NAME && parsed->kind != EXPR_UNIT &&
                       is_figure(parsed->left) && is_figure(parsed->right));
}

static void mark(const Scope *scope, const Expr *parsed, Dimension dimension, AngleMark angle,
                 int depth) {
    if (!parsed || depth > MOST_DEPTH)
        return;
    const Expr *left = NULL;
    const Expr *right = NULL;
    if (parsed->kind == EXPR_NAME) {
        Binding *binding = find_loose(scope, parsed);
        if (!binding)
            return;
        infer_for(binding, dimension);
        if (binding->quantity.angle == ANGLE_UNMARKED)
            binding->quantity.angle = angle;
        left = binding->parsed;
    } else if (parsed->kind == EXPR_NEGATE || parsed->kind == EXPR_ADD ||
               parsed->kind == EXPR_SUBTRACT) {
        left = parsed->left;
        right = parsed->right;
    } else if ((parsed->kind == EXPR_MULTIPLY || parsed->kind == EXPR_DIVIDE) &&
               !may_hold_lengths(dimension)) {
        if (is_figure(parsed->right))
            left = parsed->kind == EXPR_MULTIPLY && may_be_a_factor(parsed->left) ? NULL
                                                                                  : parsed->left;
        else if (parsed->kind == EXPR_MULTIPLY && is_figure(parsed->left))
            right = may_be_a_factor(parsed->right) ? NULL : parsed->right;
    }
    mark(scope, left, dimension, angle, depth + 1);
    mark(scope, right, dimension, angle, depth + 1);
}

void infer_dimension(const Scope *scope, const Expr *parsed, Dimension dimension, AngleMark angle) {
    mark(scope, parsed, dimension, angle, 0);
}

static bool has_names(const Expr *parsed) {
    return parsed &&
           (parsed->kind == EXPR_NAME || has_names(parsed->left) || has_names(parsed->right));
}

static void mark_counts(const Scope *scope, const Expr *parsed, int *visits) {
    if (!parsed || ++*visits > MOST_VISITS)
        return;
    if (parsed->kind != EXPR_NAME) {
        mark_counts(scope, parsed->left, visits);
        mark_counts(scope, parsed->right, visits);
        return;
    }
    Binding *binding = find_loose(scope, parsed);
    if (binding && has_names(binding->parsed))
        mark_counts(scope, binding->parsed, visits);
    else if (binding && is_called_a_count(binding->name))
        infer_for(binding, (Dimension){0});
}

void infer_counts(const Scope *scope, const Expr *parsed) {
    mark_counts(scope, parsed, &(int){0});
}

typedef struct FactorSearch {
    const Scope *scope;
    LooseFactor found;
    bool failed;
    int visits;
} FactorSearch;

/* The power is that to which the whole raises this part; NaN if it is no factor. */
static void seek_factor(FactorSearch *search, const Expr *parsed, float power) {
    if (!parsed || search->failed)
        return;
    search->failed = ++search->visits > MOST_VISITS;
    Binding *binding = parsed->kind == EXPR_NAME ? find_loose(search->scope, parsed) : NULL;
    if (binding && has_names(binding->parsed)) {
        seek_factor(search, binding->parsed, power);
    } else if (binding) {
        search->failed |=
            isnan(power) || (search->found.binding && search->found.binding != binding);
        search->found = (LooseFactor){binding, search->found.power + power};
    } else if (parsed->kind == EXPR_UNIT) {
        return;
    } else if (is_figure(parsed)) {
        search->failed |=
            fabs(parsed->value) > LEAST_CONVERSION || fabs(parsed->value) < 1 / LEAST_CONVERSION;
    } else if (parsed->kind == EXPR_MULTIPLY || parsed->kind == EXPR_DIVIDE ||
               parsed->kind == EXPR_NEGATE) {
        seek_factor(search, parsed->left, power);
        seek_factor(search, parsed->right, parsed->kind == EXPR_DIVIDE ? -power : power);
    } else if (parsed->kind == EXPR_POWER) {
        seek_factor(search, parsed->left, power * (float)parsed->right->value);
    } else {
        const bool is_root = parsed->kind == EXPR_CALL && parsed->function == FUNCTION_SQRT;
        seek_factor(search, parsed->left, is_root ? power / 2 : NAN);
        seek_factor(search, parsed->right, NAN);
    }
}

LooseFactor infer_loose_factor(const Scope *scope, const Expr *parsed) {
    FactorSearch search = {.scope = scope};
    seek_factor(&search, parsed, 1);
    return search.failed || search.found.power == 0 ? (LooseFactor){0} : search.found;
}

Dimension infer_missing(LooseFactor factor, Dimension product, Dimension wanted) {
    return dimension_times((Dimension){0}, dimension_times(wanted, product, -1), 1 / factor.power);
}
