/* Saint-Venant's problem on one mesh of one piece. */
#ifndef SECTIONBOOK_GEOMETRY_TORSION_SOLVE_H
#define SECTIONBOOK_GEOMETRY_TORSION_SOLVE_H

#include "geometry/torsion_gauss.h"
#include "geometry/torsion_mesh.h"

typedef struct MeshSolution {
    double j, cw;
    Point shear_centre;
    double *roughness; /* per panel, the size of the stress's highest terms; in the arena */
} MeshSolution;

MeshSolution mesh_solve(Arena *arena, Mesh mesh, const GaussRules *rules);

#endif
