/* How a book writes its numbers and letters. */
#ifndef SECTIONBOOK_MODEL_LANGUAGE_STYLE_H
#define SECTIONBOOK_MODEL_LANGUAGE_STYLE_H

#include "model/language/syntax.h"

typedef enum GyrationLetter { GYRATION_K, GYRATION_R } GyrationLetter;
typedef enum PolarLetter { POLAR_IP, POLAR_IZ, POLAR_J } PolarLetter;

/* How much of its working a solution shows. */
typedef enum Detail {
    DETAIL_USUAL, /* as a textbook's sample problem: every step, but the obvious left to tables */
    DETAIL_FULL,  /* for beginners: a line for every value, and a table for each moment */
    DETAIL_BRIEF  /* for markers: nothing that a table shows has a line */
} Detail;

typedef struct Style {
    int figures; /* significant figures of answers */
    GyrationLetter gyration;
    PolarLetter polar;
    Detail detail;
} Style;

#define STYLE_DEFAULT ((Style){.figures = 4, .gyration = GYRATION_K, .polar = POLAR_IP})

/* Applies the block's `figures` and `letters` lines. */
bool style_apply(Style *style, const Block *block, Error *error);

#endif
