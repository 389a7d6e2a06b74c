/* Sections from and to ASCII DXF. */
#ifndef SECTIONBOOK_EXCHANGE_DXF_DXF_H
#define SECTIONBOOK_EXCHANGE_DXF_DXF_H

#include "base/error.h"
#include "maths/expr/units.h"
#include "mechanics/geometry/region.h"

typedef struct DxfDrawing {
    Region region; /* measured from the origin, which is near it */
    Point origin;
    const Unit *unit; /* NULL if the file does not say */
} DxfDrawing;

/* Chains the entities of model space into loops, of which nesting makes holes. Geometry that is not
 * read is an error if it could change the region, and otherwise a notice. */
bool dxf_read(Arena *arena, const Source *source, DxfDrawing *drawing, Notices *notices,
              Error *error);

/* A `section` block with the drawing's own numbers, which are said to be in that unit. */
const char *dxf_as_sbk(Arena *arena, const DxfDrawing *drawing, const char *name, const Unit *unit);

/* Lines and arcs are written exactly. Function edges become chords, with a notice, which grows in
 * the buffer's arena. */
void dxf_write(Buffer *out, const DxfDrawing *drawing, Notices *notices);

#endif
