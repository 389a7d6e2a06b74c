/* One figure alone, as a picture or as an outline for CAD. */
#ifndef SECTIONBOOK_APP_SOLVE_DRAW_H
#define SECTIONBOOK_APP_SOLVE_DRAW_H

#include "app/session/reply.h"
#include "app/session/target.h"

/* A DXF file holds the outline alone at full size, whatever the view and the size. */
typedef enum DrawFormat { DRAW_SVG, DRAW_PDF, DRAW_DXF } DrawFormat;

typedef enum DrawView {
    DRAW_QUESTION,  /* dimensioned */
    DRAW_SOLUTION,  /* with numbered parts and centroids; of a beam, the free body */
    DRAW_PRINCIPAL, /* that, with the principal axes */
    DRAW_PLAIN
} DrawView;

typedef struct DrawRequest {
    Targets targets; /* must come to one, apart from those that only serve it in its file */
    DrawFormat format;
    DrawView view;
    double size; /* the most that it may measure each way, in mm; 0 for the usual */
} DrawRequest;

/* The reply is bytes. */
bool app_draw(Session *session, const DrawRequest *request, Reply *reply);

#endif
