/* sectionbook draw */
#include "app/solve/draw.h"
#include "base/file.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"

#include <string.h>

enum { LEAST_SIZE = 50, MOST_SIZE = 1000 }; /* mm */

static const char *const FORMATS[] = {[DRAW_SVG] = "svg", [DRAW_PDF] = "pdf", [DRAW_DXF] = "dxf"};
static const char *const VIEWS[] = {[DRAW_QUESTION] = "question",
                                    [DRAW_SOLUTION] = "solution",
                                    [DRAW_PRINCIPAL] = "principal",
                                    [DRAW_PLAIN] = "plain"};

/* Its place in FORMATS, or past them if the name does not say. */
static size_t format_of_path(Arena *arena, const char *path) {
    if (strcmp(path, "-") == 0)
        return DRAW_SVG;
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (file_has_extension(path, arena_printf(arena, ".%s", FORMATS[i])))
            return i;
    return COUNT_OF(FORMATS);
}

static bool read_request(Invocation *call, DrawRequest *request) {
    const char *path = option_value(call, "output");
    if (!path)
        return usage_error(call,
                           "say where the figure goes, with -o FILE.svg, FILE.pdf or FILE.dxf");
    size_t format = format_of_path(call->arena, path);
    size_t view = DRAW_QUESTION;
    long size = 0;
    if (!option_choice(call, "format", FORMATS, COUNT_OF(FORMATS), &format) ||
        !option_choice(call, "figure", VIEWS, COUNT_OF(VIEWS), &view) ||
        !option_integer(call, "size", LEAST_SIZE, MOST_SIZE, &size))
        return false;
    if (format == COUNT_OF(FORMATS))
        return usage_error(
            call, "\"%s\" does not end in .svg, .pdf or .dxf, and --format is not given", path);
    if (format == DRAW_DXF && (option_set(call, "figure") || option_set(call, "size")))
        return usage_error(
            call,
            "a DXF file holds the outline alone at full size, so --figure and --size do not apply");
    *request =
        (DrawRequest){.format = (DrawFormat)format, .view = (DrawView)view, .size = (double)size};
    return operand_targets(call, &request->targets);
}

static bool run_draw(Invocation *call) {
    if (call->operands.count == 0)
        return usage_error(call, "say what to draw");
    DrawRequest request;
    Reply reply;
    return read_request(call, &request) && app_draw(&call->session, &request, &reply) &&
           output_reply(call, reply);
}

static const Option DRAW_OPTIONS[] = {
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
    .options = DRAW_OPTIONS,
    .option_count = COUNT_OF(DRAW_OPTIONS),
    .run = run_draw,
};
