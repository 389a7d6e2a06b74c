/* Gives the papers of a class set their numbers. */
#ifndef SECTIONBOOK_MODEL_PAPERS_DEALING_H
#define SECTIONBOOK_MODEL_PAPERS_DEALING_H

#include "model/papers/sheet.h"

/* Sets the draws of papers that are all of one sheet: by the variant's number if there is one, else
 * by the student's id, else by the name. Warns of each problem whose numbers some papers share. */
bool papers_deal(Arena *arena, Papers papers, Notices *notices, Error *error);

#endif
