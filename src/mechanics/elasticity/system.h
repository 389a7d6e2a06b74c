/* The nodes of a mesh, their symmetry, and dense linear algebra that makes use of it. */
#ifndef SECTIONBOOK_MECHANICS_ELASTICITY_SYSTEM_H
#define SECTIONBOOK_MECHANICS_ELASTICITY_SYSTEM_H

#include "mechanics/elasticity/gauss.h"
#include "mechanics/elasticity/mesh.h"

/* A Gauss point of a panel. The unknowns are numbered as the nodes are: panel by panel. */
typedef struct GaussNode {
    Point at;
    Point step; /* the tangent times the length of boundary that the node stands for */
    size_t panel, loop;
    double s;
} GaussNode;

enum { MOST_IMAGES = 4 };

/* The group of those mirrors in x and y, and the half turn, that take the nodes to one another.
 * Member g followed by member h is member g ^ h, and 0 is the identity. */
typedef struct SymmetryGroup {
    size_t order;               /* 1, 2 or 4 */
    Point flip[MOST_IMAGES];    /* what each member multiplies x and y by */
    size_t *image[MOST_IMAGES]; /* where it takes each node */
    size_t *leaders;            /* one node from each set of images */
    size_t leader_count;
} SymmetryGroup;

typedef struct NodeGrid {
    Mesh mesh;
    const GaussRules *rules;
    GaussNode *nodes;
    size_t count;
    SymmetryGroup symmetry;
} NodeGrid;

NodeGrid grid_make(Arena *arena, Mesh mesh, const GaussRules *rules);

/* A square matrix by columns, or after dense_factor its LU factors. */
typedef struct Dense {
    int size;
    double *entries;
    int *pivots;
} Dense;

Dense dense_make(Arena *arena, size_t size);
void dense_factor(Dense *matrix);
/* Replaces the values with the solution, which is not finite if the matrix is singular. */
void dense_solve(const Dense *factors, double *values);

/* A matrix between nodes that the symmetry leaves unchanged is given by the rows of the leaders
 * alone, stored by columns. It falls into one small block for each way of being odd or even. */
typedef struct BlockMatrix {
    const SymmetryGroup *symmetry;
    Dense block[MOST_IMAGES];
} BlockMatrix;

/* The factors take the place of the rows. */
BlockMatrix blocks_factor(Arena *arena, const SymmetryGroup *symmetry, double *rows);
/* Replaces the values, one per node, with the solution. */
void blocks_solve(Arena *arena, const BlockMatrix *blocks, double *values);
/* The matrix times the values. */
double *rows_multiply(Arena *arena, const SymmetryGroup *symmetry, const double *rows,
                      const double *values);

#endif
