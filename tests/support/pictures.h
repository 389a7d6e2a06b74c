/* A second opinion on a finished picture, from its marks and the fonts' metrics alone. */
#ifndef SECTIONBOOK_TESTS_PICTURES_H
#define SECTIONBOOK_TESTS_PICTURES_H

#include "render/type/drawing.h"

/* The first piece of text whose ink is crossed by a line or overlaps other text, or NULL. */
const char *picture_touched_text(const Picture *picture);
/* Of all ink and path points. */
Box picture_ink(const Picture *picture);
/* The ink of the first text mark that reads so; the test fails if there is none. */
Box picture_text_box(const Picture *picture, const char *text);

#endif
