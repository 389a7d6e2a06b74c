/* sectionbook show */
#include "app/lookup/show.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"

enum { MOST_FIGURES = 12 };

static bool run_show(Invocation *call) {
    ShowRequest request = {.about = option_value(call, "about"),
                           .angle = option_value(call, "angle"),
                           .torsion = option_set(call, "torsion")};
    if (!option_medium(call, &request.medium) ||
        !option_length_unit(call, "units", &request.unit) ||
        !option_figures(call, MOST_FIGURES, &request.figures) ||
        !option_fields(call, &request.fields) || !option_paper(call, &request.paper))
        return false;
    if (call->operands.count == 0)
        return usage_error(call, "name what to show: a profile, a section, a file or a shape");
    ShowResult result;
    return operand_targets(call, &request.targets) && app_show(&call->session, &request, &result) &&
           output_reply(call, result.reply);
}

static const Option SHOW_OPTIONS[] = {
    {"units", 'u', "UNIT", "give lengths in mm, cm, m, in or ft"},
    {"about", 0, "WHERE",
     "take moments about X,Y, origin, top, bottom, left, right or a named place"},
    {"angle", 0, "DEGREES", "turn the axes counter-clockwise"},
    {"columns", 'c', "NAMES", "only these properties and dimensions, such as A,Ix,J"},
    {"torsion", 't', NULL, "also the torsion and warping constants and the shear centre"},
    {"figures", 0, "N", "significant figures (4)"},
    {"json", 0, NULL, "print JSON, all in one unit of length"},
    {"csv", 0, NULL, "print CSV, a row for each target"},
    {"output", 'o', "FILE.pdf", "print a data sheet for each target"},
    {"paper", 0, "SIZE", "a4 or letter"},
    {"encoding", 0, "NAME", "the encoding of a file that does not mark its own"},
};

const Command SHOW_COMMAND = {
    .name = "show",
    .operands = "TARGET...",
    .summary = "give the dimensions and properties of profiles, sections and shapes",
    .details = "A profile is shown in the units of its own table, anything else in those it is "
               "written in. Several targets stand side by side, in the units of the first. Second "
               "moments are about the centroid unless --about says otherwise.",
    .examples = "sectionbook show \"IPE 300\"\n"
                "sectionbook show W12x65 HEB300 --units mm --columns mass,Ix,Wpl_x,J\n"
                "sectionbook show semicircle r=20 --about 0,-15\n"
                "sectionbook show \"L 100x100x10\" -o angle.pdf\n",
    .options = SHOW_OPTIONS,
    .option_count = COUNT_OF(SHOW_OPTIONS),
    .run = run_show,
};
