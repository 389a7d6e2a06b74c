/* The nodes of a mesh, their symmetry, and dense linear algebra that makes use of it. */
#ifndef SECTIONBOOK_GEOMETRY_TORSION_SYSTEM_H
#define SECTIONBOOK_GEOMETRY_TORSION_SYSTEM_H

#include "geometry/torsion_gauss.h"
#include "geometry/torsion_mesh.h"

/* A Gauss point of a panel. The unknowns are numbered as the nodes are: panel by panel. */
typedef struct Node {
    Point at;
    Point step; /* the tangent times the length of boundary that the node stands for */
    size_t panel, loop;
    double s;
} Node;

enum { MOST_IMAGES = 4 };

/* The group of those mirrors in x and y, and the half turn, that take the nodes to one another.
 * Member g followed by member h is member g ^ h, and 0 is the identity. */
typedef struct Symmetry {
    size_t order;               /* 1, 2 or 4 */
    Point flip[MOST_IMAGES];    /* what each member multiplies x and y by */
    size_t *image[MOST_IMAGES]; /* where it takes each node */
    size_t *leaders;            /* one node from each set of images */
    size_t leader_count;
} Symmetry;

typedef struct Grid {
    Mesh mesh;
    const GaussRules *rules;
    Node *nodes;
    size_t count;
    Symmetry symmetry;
} Grid;

Grid grid_make(Arena *arena, Mesh mesh, const GaussRules *rules);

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
typedef struct Blocks {
    const Symmetry *symmetry;
    Dense block[MOST_IMAGES];
} Blocks;

/* The factors take the place of the rows. */
Blocks blocks_factor(Arena *arena, const Symmetry *symmetry, double *rows);
/* Replaces the values, one per node, with the solution. */
void blocks_solve(Arena *arena, const Blocks *blocks, double *values);
/* The matrix times the values. */
double *rows_multiply(Arena *arena, const Symmetry *symmetry, const double *rows,
                      const double *values);

#endif
