/* Finds the exact form of a number among the landmarks: the points that pieces were made from. */
#ifndef SECTIONBOOK_MODEL_SECTION_LANDMARK_H
#define SECTIONBOOK_MODEL_SECTION_LANDMARK_H

#include "model/section/expr_point.h"

/* Places are one if they lie within this share of their piece's or section's size. */
#define SAME_PLACE_WITHIN 1e-10

/* The forms found for one value. Two that agree only at the symbols' stated values leave it open
 * which is meant, and then neither is given. Start one with its first four fields. */
typedef struct FormSearch {
    Arena *arena;
    double base; /* what the value is measured from */
    double value, tolerance;
    const Expr *found;
    bool ambiguous;
} FormSearch;

void form_search_offer(FormSearch *search, const Expr *candidate);
void form_search_offer_all(FormSearch *search, ExprPoints landmarks, Coordinate coordinate);
/* The simplest form offered; else the number, as inexact. It is measured from the origin. */
const Expr *form_search_result(const FormSearch *search);

/* The landmark as a point of a region that is measured from that base. */
Point landmark_from(ExprPoint point, Point base);

#endif
