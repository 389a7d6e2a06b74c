#include "maths/exact/ratio.h"

#include <stdlib.h>

static long common_divisor(long a, long b) {
    while (b != 0) {
        const long rest = a % b;
        a = b;
        b = rest;
    }
    return labs(a);
}

Ratio ratio_of(long numerator, long denominator) {
    const long divisor = common_divisor(numerator, denominator) * (denominator < 0 ? -1 : 1);
    return (Ratio){numerator / divisor, denominator / divisor};
}
