/* The edges that DXF entities draw. */
#ifndef SECTIONBOOK_EXCHANGE_DXF_ENTITIES_H
#define SECTIONBOOK_EXCHANGE_DXF_ENTITIES_H

#include "exchange/dxf/records.h"
#include "mechanics/geometry/region.h"

/* The edges of one entity, end to end; none if it has no length. */
typedef struct DxfPath {
    LIST(Edge) edges;
    bool closed;
    Span place;
} DxfPath;

typedef LIST(DxfPath) DxfPaths;

typedef struct DxfContext {
    Arena *arena;
    Point origin; /* taken from every coordinate */
    Notices *notices;
    Error *error;
} DxfContext;

/* Whether entities of this type are read as edges. */
bool dxf_draws_edges(Span type);
/* The count takes in the VERTEX records that follow a POLYLINE. */
bool dxf_entity_path(const DxfContext *context, const DxfRecord *records, size_t count,
                     DxfPath *path);
/* Appends corners of a HATCH's boundary. */
bool dxf_hatch_corners(const DxfContext *context, const DxfRecord *hatch, PointList *corners);

#endif
