#include "model/language/style.h"

#include "base/text.h"
#include "model/language/grammar.h"

#include <math.h>

enum { FEWEST_FIGURES = 2, MOST_FIGURES = 10 };

static bool apply_letter(Style *style, const Argument *letter, Error *error) {
    static const char *const LETTERS[] = {"k", "r", "Ip", "Iz", "J"};
    size_t index = 0;
    if (!argument_choose(letter, "letter", LETTERS, COUNT_OF(LETTERS), &index, error))
        return false;
    if (text_same_word(letter->word, "k"))
        style->gyration = GYRATION_K;
    else if (text_same_word(letter->word, "r"))
        style->gyration = GYRATION_R;
    else if (text_same_word(letter->word, "Ip"))
        style->polar = POLAR_IP;
    else if (text_same_word(letter->word, "Iz"))
        style->polar = POLAR_IZ;
    else
        style->polar = POLAR_J;
    return true;
}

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
    const Statement *letters = block_find(block, KEYWORD_LETTERS);
    for (size_t i = 0; letters && i < letters->arguments.count; i++) {
        if (!apply_letter(style, &letters->arguments.items[i], error))
            return false;
    }
    return true;
}
