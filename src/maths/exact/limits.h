/* How large an exact form may grow. */
#ifndef SECTIONBOOK_MATHS_EXACT_LIMITS_H
#define SECTIONBOOK_MATHS_EXACT_LIMITS_H

/* Past these a value has no exact form. They hold for every step on the way to it. */
enum {
    EXACT_EXPONENT_LIMIT = 127, /* of one letter, counted in its finest root */
    EXACT_ROOT_LIMIT = 60,      /* the index of a root */
    EXACT_TERM_LIMIT = 500,
    EXACT_DIGIT_LIMIT = 300,
    EXACT_GENERATOR_LIMIT = 24 /* symbols, pi, roots and functions of symbols together */
};

#endif
