#include "model/language/style.h"

#include "model/language/grammar.h"

#include <math.h>

enum { FEWEST_FIGURES = 2, MOST_FIGURES = 10 };

bool style_apply(Style *style, const Block *block, Error *error) {
    const Statement *figures = block_find(block, KEYWORD_FIGURES);
    if (figures) {
        const double count = figures->value->value;
        if (!(count >= FEWEST_FIGURES && count <= MOST_FIGURES && count == floor(count)))
            return fail(error, figures->value->span,
                        "significant figures are a whole number from %d to %d", FEWEST_FIGURES,
                        MOST_FIGURES);
        style->figures = (int)count;
    }
    /* The letters of GyrationLetter, then those of PolarLetter. */
    static const char *const LETTERS[] = {"k", "r", "Ip", "Iz", "J"};
    const Statement *letters = block_find(block, KEYWORD_LETTERS);
    for (size_t i = 0; letters && i < letters->arguments.count; i++) {
        size_t index = 0;
        if (!argument_choose(&letters->arguments.items[i], "letter", LETTERS, COUNT_OF(LETTERS),
                             &index, error))
            return false;
        if (index <= GYRATION_R)
            style->gyration = (GyrationLetter)index;
        else
            style->polar = (PolarLetter)(index - GYRATION_R - 1);
    }
    return true;
}
