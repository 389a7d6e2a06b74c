#include "solution/reference/data_sheet.h"

#include "document/sentences/sentences.h"
#include "solution/drafting/section_figure.h"

/* A shear centre nearer to the centroid than this share of the section's size is not marked. */
static const double LEAST_APART = 0.02;

static Figure *subject_figure(Arena *arena, const Subject *subject, Error *error) {
    const Section *section = subject->section;
    const PieceKind kind =
        section->parts.count == 1 ? section->parts.items[0].piece.kind : PIECE_SECTION;
    if (kind == PIECE_SHAPE || kind == PIECE_PROFILE)
        return section_figure_reference(arena, section, error);
    Figure *figure = section_figure_question(arena, (AskedSection){.section = section}, error);
    if (figure)
        figure_add_point(figure, section->lamina.moments.centroid, MARKER_CENTROID,
                         rich_math(arena, "C"), SIDE_ANY);
    return figure;
}

bool data_sheet_compose(Document *document, const Subject *subject, const DataStyle *style,
                        Error *error) {
    Arena *arena = document->arena;
    Figure *figure = subject_figure(arena, subject, error);
    if (!figure)
        return false;
    const Lamina *lamina = &subject->section->lamina;
    const Torsion *torsion = subject->torsion;
    const bool apart = torsion && point_distance(torsion->shear_centre, lamina->moments.centroid) >
                                      LEAST_APART * box_size(lamina->bounds);
    if (apart)
        figure_add_point(figure, torsion->shear_centre, MARKER_CROSS, rich_math(arena, "S"),
                         SIDE_ANY);
    document->masthead.title = subject->name;
    document->masthead.subtitle = subject_description(arena, subject);
    document_add_figure(document, figure);
    Subject alone = *subject;
    data_table_compose(document, (Subjects){&alone, 1, 1}, style);
    Element *note = &document->elements.items[document->elements.count - 1];
    const Rich *key = apart ? say_data_key_both_centres(arena) : say_data_key_centroid(arena);
    note->text = rich_text(arena, "%r %r", key, note->text);
    return true;
}
