/* Numbers as ASCII text, with "-" and ".". The program never sets a locale. */
#ifndef SECTIONBOOK_BASE_NUMBER_H
#define SECTIONBOOK_BASE_NUMBER_H

#include <stdbool.h>

#define PI 3.14159265358979323846

/* Returned by value: printf("%s", number_shortest(x).text). None ever reads "-0". */
typedef struct NumberText {
    char text[48];
} NumberText;

/* The fewest digits that read back as the same double. */
NumberText number_shortest(double value);
/* At most that many significant figures with no trailing zeros; "1.5e+20" only when extreme. */
NumberText number_general(double value, int figures);
/* That many decimals. Halves round away from zero, as on paper: 2.675 gives 2.68. */
NumberText number_fixed(double value, int decimals);

/* The value at that many decimals (negative for tens, hundreds...), rounded as number_fixed does.
 */
double number_round(double value, int decimals);
/* A value that a change of unit has left a hair off its short decimal, on it again. */
double number_without_noise(double value);
/* The power of ten of the leading digit; 0 for zero. */
int number_exponent(double value);

/* Reads a whole string as one finite decimal number, such as "-1.5e3". */
bool number_parse(const char *text, double *value);

#endif
