/* sectionbook draw: the figure alone, as a picture or as an outline for CAD. */
#include "base/file.h"
#include "cli/commands.h"
#include "cli/target.h"
#include "exchange/dxf/dxf.h"
#include "render/figure/layout.h"
#include "render/output/pdf.h"
#include "render/output/svg.h"
#include "solution/beam/figure.h"
#include "solution/drafting/section_figure.h"

#include <string.h>

typedef enum Format { FORMAT_SVG, FORMAT_PDF, FORMAT_DXF, FORMAT_UNKNOWN } Format;
typedef enum View { VIEW_QUESTION, VIEW_SOLUTION, VIEW_PRINCIPAL, VIEW_PLAIN } View;

static const char *const FORMATS[] = {"svg", "pdf", "dxf"};
static const char *const VIEWS[] = {"question", "solution", "principal", "plain"};
static const double POINTS_PER_MM = 72 / 25.4;

typedef struct Request {
    const char *path;
    size_t format, view;
    long size; /* mm */
} Request;

static bool read_request(Invocation *call, Request *request) {
    *request = (Request){option_value(call, "output"), FORMAT_UNKNOWN, VIEW_QUESTION, 160};
    if (!request->path) {
        usage_error(call, "say where the figure goes, with -o FILE.svg, FILE.pdf or FILE.dxf");
        return false;
    }
    if (strcmp(request->path, "-") == 0)
        request->format = FORMAT_SVG;
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (file_has_extension(request->path, arena_printf(call->arena, ".%s", FORMATS[i])))
            request->format = i;
    if (!option_choice(call, "format", FORMATS, COUNT_OF(FORMATS), &request->format) ||
        !option_choice(call, "figure", VIEWS, COUNT_OF(VIEWS), &request->view) ||
        !option_integer(call, "size", 50, 1000, &request->size))
        return false;
    if (request->format == FORMAT_UNKNOWN)
        usage_error(call, "\"%s\" does not end in .svg, .pdf or .dxf, and --format is not given",
                    request->path);
    else if (request->format == FORMAT_DXF &&
             (option_set(call, "figure") || option_set(call, "size")))
        usage_error(
            call,
            "a DXF file holds the outline alone at full size, so --figure and --size do not apply");
    else
        return true;
    return false;
}

static const Target *only_target(Invocation *call) {
    Targets targets = {0};
    if (!targets_read(call, &targets))
        return NULL;
    if (targets.count > 1)
        targets = targets_posed(call->arena, targets);
    if (targets.count == 1)
        return targets.items;
    if (targets.count == 0) {
        fail(&call->error, NO_SPAN, "there is no section or problem to draw");
        return NULL;
    }
    fail(&call->error, NO_SPAN, "draw makes one figure, but was given %zu things to draw",
         targets.count);
    if (targets.items->from_file)
        error_hint(&call->error, "name one, as in %s:%s", call->operands.items[0],
                   targets.items->name);
    return NULL;
}

static bool draw_outline(Invocation *call, const Target *target, Buffer *out) {
    const Section *section = target_section(call, target);
    if (!section)
        return false;
    const DxfDrawing drawing = {section->lamina.region, section->lamina.origin,
                                section->units.length};
    dxf_write(out, &drawing, &call->notices);
    return true;
}

static const Figure *make_figure(Invocation *call, const Target *target, const Problem *problem,
                                 View view) {
    if (problem->beam && view != VIEW_PLAIN) {
        const Problem *posed = problem->posed ? problem->posed : problem;
        return (view == VIEW_QUESTION ? beam_figure_question : beam_figure_free_body)(
            call->arena, posed->beam, posed->units);
    }
    if (!problem->section) {
        fail(&call->error, NO_SPAN, "\"%s\" has no parts to draw", target->name);
        return NULL;
    }
    if (view == VIEW_PLAIN)
        return section_figure_plain(call->arena, problem->section);
    if (view != VIEW_QUESTION)
        return section_figure_solution(call->arena, problem_asked_section(call->arena, problem),
                                       view == VIEW_PRINCIPAL);
    if (target->profile || (target->block && target->block->kind == BLOCK_SHAPE))
        return section_figure_reference(call->arena, problem->section, &call->error);
    return section_figure_question(
        call->arena, problem_asked_section(call->arena, problem_posed(problem)), &call->error);
}

static bool write_pdf(Invocation *call, const Picture *picture, const char *title, Buffer *out) {
    Pdf *pdf = pdf_new((PdfOptions){.title = title}, &call->error);
    if (!pdf)
        return false;
    const bool written =
        pdf_add_picture(pdf, picture, &call->error) && pdf_finish(pdf, out, &call->error);
    pdf_warn_of_missing(pdf, call->arena, NULL, &call->notices);
    pdf_free(pdf);
    return written;
}

static bool draw_picture(Invocation *call, const Target *target, Request request, Buffer *out) {
    const Problem *problem = target_problem(call, target);
    const Figure *figure = problem ? make_figure(call, target, problem, (View)request.view) : NULL;
    if (!figure)
        return false;
    const double side = (double)request.size * POINTS_PER_MM;
    const FigureLayout layout = figure_layout(call->arena, figure, side, side);
    if (layout.collisions > 0)
        notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
                   "%d of the labels found no clear place; try a larger --size, or --figure plain",
                   layout.collisions);
    const char *title = problem->title ? problem->title : target->name;
    if (request.format == FORMAT_PDF)
        return write_pdf(call, &layout.picture, title, out);
    svg_render(out, &layout.picture, title);
    return true;
}

static Status run_draw(Invocation *call) {
    Request request;
    if (call->operands.count == 0)
        return usage_error(call, "say what to draw");
    if (!read_request(call, &request))
        return STATUS_USAGE;
    const Target *target = only_target(call);
    Buffer out = {.arena = call->arena};
    const bool drawn =
        target && (request.format == FORMAT_DXF ? draw_outline(call, target, &out)
                                                : draw_picture(call, target, request, &out));
    return drawn && invocation_write(call, request.path, &out) ? STATUS_DONE : STATUS_FAILED;
}

static const Option OPTIONS[] = {
    {"output", 'o', "FILE",
     "where to write: FILE.svg, FILE.pdf or FILE.dxf, or - for standard output"},
    {"format", 0, "FORMAT", "svg, pdf or dxf, if the file's name does not say"},
    {"figure", 0, "KIND", "question (dimensioned; the default), solution, principal or plain"},
    {"size", 0, "MM", "the most that the picture may measure each way (160)"},
    {"units", 0, "UNIT", "the unit of a typed shape, or of a DXF file that names none"},
    {"encoding", 0, "NAME", "the encoding of a file that does not mark its own"},
};

const Command DRAW_COMMAND = {
    .name = "draw",
    .operands = "TARGET -o FILE",
    .summary = "draw one figure as SVG or PDF, or its outline as DXF",
    .details = "The question's figure is dimensioned and does not show the centroid, unless it is "
               "of a catalog profile. "
               "The solution's numbers the parts and marks the centroids; principal adds the "
               "principal axes to that. "
               "A DXF file holds the true outline at full size, in the section's own units and "
               "coordinates.",
    .examples = "sectionbook draw \"IPE 300\" -o ipe300.svg\n"
                "sectionbook draw semicircle r=20 --figure solution -o semicircle.pdf\n"
                "sectionbook draw \"L 100x100x10\" -o angle.dxf",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run_draw,
};
