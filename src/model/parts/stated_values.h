/* A profile's values as a book or an imported table states them, in place of its outline's:
 * `add W12X53 A=15.6 Ix=425`, or `values=table`. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PARTS_STATED_VALUES_H
#define SECTIONBOOK_MODEL_PARTS_STATED_VALUES_H

#include "model/assembly/assembly.h"

#define STATED_KEYS "A Ix Iy Ixy ex ey mass values"

/* Fails on a key that is some other property's name, and says what to state instead. */
bool check_stated_keys(const Statement *statement, Error *error);

/* For a profile's piece that still has its outline's values, about its centroid and in that unit:
 * gives it its nominal mass, and the values that its record states. */
void piece_take_profile_values(Arena *arena, const Unit *unit, Piece *piece);

/* Gives such a piece the values of its line, or else those that the profile has on an earlier one.
 * One that is far from the outline's draws a warning. */
bool piece_read_stated_values(const Assembly *assembly, const Statement *statement, Piece *piece,
                              Error *error);

/* Once the parts' effects are known: corrects the lamina's moments by what each piece states beyond
 * its outline. Fails where such a piece is clipped, or too little of it is left. */
bool section_take_stated_values(const Builder *builder, Section *section, Error *error);

#endif
