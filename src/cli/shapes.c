/* sectionbook shapes */
#include "app/lookup/shapes.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"

static bool run_shapes(Invocation *call) {
    ShapesRequest request = {.names = call->operands, .title = option_value(call, "title")};
    Reply reply;
    return option_medium(call, &request.medium) && option_paper(call, &request.paper) &&
           app_shapes(&call->session, &request, &reply) && output_reply(call, reply);
}

static const Option SHAPES_OPTIONS[] = {
    {"json", 0, NULL, "print JSON"},
    {"csv", 0, NULL, "print the list as CSV"},
    {"output", 'o', "FILE.pdf", "print the formula sheet"},
    {"title", 0, "TEXT", "its title"},
    {"paper", 0, "SIZE", "a4 or letter"},
};

const Command SHAPES_COMMAND = {
    .name = "shapes",
    .operands = "[SHAPE...]",
    .summary = "list the standard shapes, or print their formula sheet",
    .details = "The formula sheet has each shape's figure, area, centroid and second moments. Your "
               "own shapes follow the built-in ones.",
    .examples = "sectionbook shapes\n"
                "sectionbook shapes semicircle\n"
                "sectionbook shapes rectangle triangle circle semicircle -o formulas.pdf\n",
    .options = SHAPES_OPTIONS,
    .option_count = COUNT_OF(SHAPES_OPTIONS),
    .run = run_shapes,
};
