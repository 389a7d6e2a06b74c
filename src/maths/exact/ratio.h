/* Small fractions, such as exponents. */
#ifndef SECTIONBOOK_MATHS_EXACT_RATIO_H
#define SECTIONBOOK_MATHS_EXACT_RATIO_H

typedef struct Ratio {
    long numerator, denominator;
} Ratio;

/* In lowest terms, with a positive denominator. */
Ratio ratio_of(long numerator, long denominator);

#endif
