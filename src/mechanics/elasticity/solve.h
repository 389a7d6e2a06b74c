/* Saint-Venant's problem on one mesh of one piece. */
#ifndef SECTIONBOOK_MECHANICS_ELASTICITY_SOLVE_H
#define SECTIONBOOK_MECHANICS_ELASTICITY_SOLVE_H

#include "mechanics/elasticity/gauss.h"
#include "mechanics/elasticity/mesh.h"

typedef struct MeshSolution {
    double j, cw;
    Point shear_centre;
    double *roughness; /* per panel, the size of the stress's highest terms; in the arena */
} MeshSolution;

MeshSolution mesh_solve(Arena *arena, Mesh mesh, const GaussRules *rules);

#endif
