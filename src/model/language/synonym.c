#include "model/language/synonym.h"

#include "base/text.h"

#include <string.h>

typedef struct Advice {
    const char *words, *text;
} Advice;

static const char *advice_among(const Advice *table, size_t count, const char *word) {
    for (size_t i = 0; i < count; i++)
        if (text_lists(table[i].words, word))
            return table[i].text;
    return NULL;
}

bool synonym_find_keyword(const char *word, Keyword *keyword) {
    static const struct {
        const char *words;
        Keyword keyword;
    } SYNONYMS[] = {{"moment", KEYWORD_COUPLE}, {"span", KEYWORD_LENGTH},
                    {"udl", KEYWORD_LOAD},      {"pinned", KEYWORD_PIN},
                    {"clamped", KEYWORD_FIXED}, {"subtract", KEYWORD_CUT}};
    for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++) {
        *keyword = SYNONYMS[i].keyword;
        if (text_lists(SYNONYMS[i].words, word))
            return true;
    }
    return false;
}

const char *synonym_keyword_advice(const char *word) {
    static const Advice ADVICE[] = {
        {"find determine calculate compute calc solve show print locate question",
         "a question starts with ask, as in: ask Ix"},
        {"hole remove minus bore void",
         "a hole starts with cut, as in: cut circle r=10 at=(40, 30)"},
        {"support supports simple cantilever wall clamp",
         "a support is a pin, roller or fixed line, as in: pin A at=0"},
        {"beam", "a beam starts with its length, as in: length 6 m"},
        {"distributed uniform triangular pressure",
         "a distributed load is a load line, as in: load (0, 6) from=0 to=4"},
        {"pointload concentrated weight", "a point load is a force line, as in: force 12 at=3"},
        {"sfd bmd shear plot", "a line with the word diagrams asks for shear and moment diagrams"},
        {"set var const define", "to name a value, write: let b = 100"},
        {"random range", "for a value that differs between papers, write: vary b = 80 to 160"},
        {"title name", "the title stands in the header, as in: problem plate \"A bored plate\""},
        {"answer", "to check a known answer, write: expect Ix = 20e6"},
    };
    return advice_among(ADVICE, COUNT_OF(ADVICE), word);
}

const char *synonym_shape_advice(const char *name) {
    static const Advice ADVICE[] = {
        {"square", "a square is a rectangle, as in: rectangle b=50 h=50"},
        {"plate flat bar", "for a flat bar write: rectangle b=100 h=10"},
        {"disc disk round rod hole", "write it as a circle, as in: circle d=20"},
        {"annulus hollow-circle", "write it as a ring, as in: ring do=100 di=80"},
        {"hollow-rectangle hollow-square", "write it as a box, as in: box d=200 b=100 t=8"},
        {"half-circle halfcircle", "did you mean semicircle?"},
        {"quadrant", "did you mean quarter-circle?"},
        {"trapezium", "did you mean trapezoid?"},
        {"tri", "did you mean triangle?"},
        {"steel beam profile", "name a profile, such as IPE 200 or W12x26; find lists them"},
        {"oval", "did you mean ellipse?"},
        {"pentagon hex hexagon octagon", "write it as in: regular-polygon n=6 r=50"},
        {"i-beam ibeam h-beam i-shape h-section wide-flange",
         "write it as in: i-section d=200 b=100 tw=6 tf=10, or name a profile such as IPE 200"},
        {"t-beam tbeam t-shape t-section", "write it as in: tee d=100 b=100 t=10"},
        {"l-shape l-section", "write it as in: angle d=100 b=80 t=10"},
        {"c-shape c-section u-shape u-section", "write it as in: channel d=200 b=75 t=8"},
    };
    Arena scratch = {0};
    const char *advice =
        advice_among(ADVICE, COUNT_OF(ADVICE), arena_strndup(&scratch, name, strcspn(name, " ")));
    arena_free(&scratch);
    return advice;
}
