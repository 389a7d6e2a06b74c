/* The division of one piece's boundary into panels. */
#ifndef SECTIONBOOK_MECHANICS_ELASTICITY_MESH_H
#define SECTIONBOOK_MECHANICS_ELASTICITY_MESH_H

#include "mechanics/elasticity/panel.h"

enum { MESH_MOST_UNKNOWNS = 3000, MESH_MOST_PANELS = MESH_MOST_UNKNOWNS / 2 };

/* The panels run in order round each loop, the outer loop first. */
typedef struct Mesh {
    PanelList panels;
    size_t holes;
} Mesh;

/* A first mesh, graded into the corners, of a piece whose first loop is its outer one. It borrows
 * the edges. Fails when that takes too many panels. */
bool mesh_build(Arena *arena, Region piece, double thickness, Mesh *mesh);

/* The same panels with fewer unknowns on each, to check a solution against. */
Mesh mesh_lowered(Arena *arena, Mesh mesh);
/* The same panels with more nodes on each, to integrate a solution with. */
Mesh mesh_raised(Arena *arena, Mesh mesh);

/* Gives more unknowns to the roughest panels, with one figure per panel, as far as the limit
 * allows. Fails when it allows none. */
bool mesh_refine(Arena *arena, Mesh *mesh, const double *roughness);

size_t mesh_unknowns(Mesh mesh);

#endif
