/* What a named part can be asked, such as web.top or web.h. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PARTS_PART_VALUE_H
#define SECTIONBOOK_MODEL_PARTS_PART_VALUE_H

#include "model/section/section.h"

typedef enum BoxLevel { LEVEL_LOW, LEVEL_MIDDLE, LEVEL_HIGH } BoxLevel;

/* The x or y of a side of the piece's bounding box, or of its middle. */
const Expr *piece_box_level(Arena *arena, const Piece *piece, BoxLevel level,
                            Coordinate coordinate);

/* By the name after the dot, in the scope's units. */
bool part_value(const Scope *scope, const Part *part, const char *name, Quantity *value);
void part_list_values(Arena *arena, const Part *part, StringList *names);

#endif
