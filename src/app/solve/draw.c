#include "app/solve/draw.h"

#include "exchange/dxf/dxf.h"
#include "render/figure/layout.h"
#include "render/output/svg.h"
#include "solution/area/split_plan.h"
#include "solution/beam/figure.h"
#include "solution/drafting/section_figure.h"

static const double POINTS_PER_MM = 72 / 25.4;
static const double USUAL_SIZE = 160; /* mm */

static const Target *only_target(Session *session, Targets targets) {
    if (targets.count > 1)
        targets = targets_posed(session->arena, targets);
    if (targets.count == 1)
        return targets.items;
    if (targets.count == 0) {
        fail(&session->error, NO_SPAN, "there is no section or problem to draw");
        return NULL;
    }
    fail(&session->error, NO_SPAN, "draw makes one figure, but was given %zu things to draw",
         targets.count);
    if (targets.items->from_file)
        error_hint(&session->error, "name one, as in %s:%s", targets.items->from_file,
                   targets.items->name);
    return NULL;
}

static bool draw_outline(Session *session, const Target *target, Buffer *out) {
    const Section *section = target_section(session, target);
    if (!section)
        return false;
    const DxfDrawing drawing = {section->lamina.region, section->lamina.origin,
                                section->units.length};
    dxf_write(out, &drawing, &session->notices);
    return true;
}

static const Figure *make_figure(Session *session, const Target *target, const Problem *problem,
                                 DrawView view) {
    if (problem->beam && view != DRAW_PLAIN) {
        const Problem *posed = problem->posed ? problem->posed : problem;
        return (view == DRAW_QUESTION ? beam_figure_question : beam_figure_free_body)(
            session->arena, posed->beam, posed->units);
    }
    if (!problem->section) {
        fail(&session->error, NO_SPAN, "\"%s\" has no parts to draw", target->name);
        return NULL;
    }
    if (view == DRAW_PLAIN)
        return section_figure_plain(session->arena, problem->section);
    if (view != DRAW_QUESTION) {
        const Builder builder = {session->arena, target->library, NULL};
        const SplitPlan plan = split_plan(
            &builder, problem, problem_asked_section(session->arena, problem), problem->symbolic);
        return split_plan_figure(session->arena, &plan, problem->symbolic, view == DRAW_PRINCIPAL);
    }
    if (target->profile || target_is(target, BLOCK_SHAPE))
        return section_figure_reference(session->arena, problem->section, &session->error);
    return section_figure_question(session->arena,
                                   problem_asked_section(session->arena, problem_posed(problem)),
                                   &session->error);
}

static bool write_pdf(Session *session, const Picture *picture, const char *title, Buffer *out) {
    Pdf *pdf = pdf_new((PdfOptions){.title = title}, &session->error);
    if (!pdf)
        return false;
    const bool written =
        pdf_add_picture(pdf, picture, &session->error) && pdf_finish(pdf, out, &session->error);
    pdf_warn_of_missing(pdf, session->arena, NULL, &session->notices);
    pdf_free(pdf);
    return written;
}

static bool draw_picture(Session *session, const Target *target, const DrawRequest *request,
                         Buffer *out) {
    const Problem *problem = target_problem(session, target);
    const Figure *figure = problem ? make_figure(session, target, problem, request->view) : NULL;
    if (!figure)
        return false;
    const double side = (request->size > 0 ? request->size : USUAL_SIZE) * POINTS_PER_MM;
    const FigureLayout layout = figure_layout(session->arena, figure, side, side);
    if (layout.collisions > 0)
        session_note(session, NOTICE_WARNING,
                     "%d of the labels found no clear place; try a larger %s, or %s",
                     layout.collisions, session_control(session, CONTROL_FIGURE_SIZE),
                     session_control(session, CONTROL_PLAIN_FIGURE));
    const char *title = problem->title ? problem->title : target->name;
    if (request->format == DRAW_PDF)
        return write_pdf(session, &layout.picture, title, out);
    svg_render(out, &layout.picture, title);
    return true;
}

bool app_draw(Session *session, const DrawRequest *request, Reply *reply) {
    const Target *target = only_target(session, request->targets);
    if (!target)
        return false;
    *reply = reply_empty(session->arena);
    return request->format == DRAW_DXF ? draw_outline(session, target, &reply->bytes)
                                       : draw_picture(session, target, request, &reply->bytes);
}
