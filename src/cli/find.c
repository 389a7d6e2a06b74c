/* sectionbook find and families */
#include "app/lookup/find.h"
#include "app/lookup/families.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"

static bool run_families(Invocation *call) {
    FamiliesRequest request = {.words = call->operands, .kind = option_value(call, "kind")};
    if (!option_medium(call, &request.medium))
        return false;
    if (request.medium == MEDIUM_PDF) /* through find --families */
        return usage_error(call, "the families are listed as text, --json or --csv");
    Reply reply;
    return app_families(&call->session, &request, &reply) && output_reply(call, reply);
}

static const Option FAMILIES_OPTIONS[] = {
    {"kind", 0, "KIND", "only this outline: I, channel, tee, angle, Z, box or tube"},
    {"json", 0, NULL, "print JSON"},
    {"csv", 0, NULL, "print CSV"},
};

const Command FAMILIES_COMMAND = {
    .name = "families",
    .operands = "[FAMILY...]",
    .summary = "list the families of steel profiles",
    .details = "A FAMILY narrows the list as it narrows `find`.",
    .examples = "sectionbook families\nsectionbook families EN --kind channel\n",
    .options = FAMILIES_OPTIONS,
    .option_count = COUNT_OF(FAMILIES_OPTIONS),
    .run = run_families,
};

static bool read_order(Invocation *call, FindRequest *request) {
    const char *name = option_value(call, "sort");
    request->reverse = option_set(call, "reverse");
    if (!name)
        return true;
    if (name[0] == '-') {
        request->reverse = !request->reverse;
        name++;
    }
    if (text_lists("name designation", name)) {
        request->order = FIND_BY_NAME;
    } else if (text_same_word(name, "table")) {
        request->order = FIND_TABLE_ORDER;
    } else if (field_find(call->arena, name, &request->order_field, &call->session.error)) {
        request->order = FIND_BY_FIELD;
    } else {
        error_context(&call->session.error, "--sort");
        return invocation_misused(call);
    }
    return true;
}

static bool run_find(Invocation *call) {
    if (option_set(call, "families"))
        return run_families(call);
    FindRequest request = {.keep_empty = option_set(call, "columns"),
                           .title = option_value(call, "title"),
                           .progress = output_progress};
    FindResult result;
    return option_medium(call, &request.medium) && option_paper(call, &request.paper) &&
           find_read_query(&call->session, call->operands, option_words(call, "family"),
                           option_value(call, "kind"), &request.query) &&
           option_length_unit(call, "units", &request.unit) &&
           option_fields(call, &request.fields) && read_order(call, &request) &&
           option_limit(call, &request.limit) && app_find(&call->session, &request, &result) &&
           output_reply(call, result.reply);
}

static const Option FIND_OPTIONS[] = {
    {"family", 0, "NAMES", "the same as giving the families as operands"},
    {"kind", 0, "KIND", "only this outline: I, channel, tee, angle, Z, box or tube"},
    {"sort", 's', "NAME", "order by a property, `name` or `table`; -NAME for greatest first"},
    {"reverse", 'r', NULL, "reverse the order"},
    {"limit", 'n', "N", "at most this many, or `all`"},
    {"columns", 'c', "NAMES", "the properties and dimensions to show, such as mass,d,Ix"},
    {"units", 'u', "UNIT", "the unit of results and of bare numbers: mm, cm, m, in or ft"},
    {"families", 0, NULL, "list the families instead"},
    {"json", 0, NULL, "print JSON, all in one unit of length"},
    {"csv", 0, NULL, "print CSV"},
    {"output", 'o', "FILE.pdf", "print a table to hand out"},
    {"title", 0, "TEXT", "its title"},
    {"paper", 0, "SIZE", "a4 or letter"},
};

const Command FIND_COMMAND = {
    .name = "find",
    .operands = "[FAMILY...] [CONDITION...]",
    .summary = "search profiles and your sections by their properties",
    .details =
        "A FAMILY is a family (IPE), a group of them (AISC, EN, UK, IS, HE, HSS, RHS), a kind "
        "of outline (I, channel, tee, angle, Z, box, tube), `imported` or `sections`. With "
        "none, everything is searched.\n\n"
        "A CONDITION compares a property or a dimension with a value in any unit; quote it "
        "from the shell. What meets them all is listed lightest first, the first 20 of it "
        "in plain text.",
    .examples = "sectionbook find I 'Ix>=8000cm4' 'd<=320mm' --limit 5\n"
                "sectionbook find W HEA 'mass<50lb/ft' --sort -Wpl_x --columns mass,d,Wpl_x\n"
                "sectionbook find IPE UPN '100<=d<=300' -o exam-table.pdf\n",
    .options = FIND_OPTIONS,
    .option_count = COUNT_OF(FIND_OPTIONS),
    .run = run_find,
};
