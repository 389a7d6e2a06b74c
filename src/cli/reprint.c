/* sectionbook reprint: issued papers again, as they were. */
#include "base/name_map.h"
#include "cli/commands.h"
#include "cli/print_job.h"
#include "store/issued/issue.h"

static Status run(Invocation *call) {
    PrintJob job;
    if (call->operands.count == 0)
        return usage_error(call, "reprint needs the form code at the foot of a paper");
    if (!print_job_read(call, &job) || !invocation_store(call))
        return STATUS_FAILED;
    Papers papers = {0};
    NameMap seen = {.arena = call->arena};
    for (size_t i = 0; i < call->operands.count; i++) {
        Papers found = {0};
        Sheet *sheet = NULL;
        if (!issue_find(call->store, call->operands.items[i], option_set(call, "class"), &found,
                        &sheet, &call->error))
            return STATUS_FAILED;
        print_job_adjust(call, &job, sheet);
        for (size_t k = 0; k < found.count; k++)
            if (name_map_add(&seen, found.items[k].code, 0))
                LIST_PUSH(call->arena, papers, found.items[k]);
    }
    return print_job_run(call, &job, papers) ? STATUS_DONE : STATUS_FAILED;
}

static const Option OPTIONS[] = {
    PRINT_JOB_OPTIONS,
    {"class", 0, NULL, "print all the papers of the class set that the code belongs to"},
};

const Command REPRINT_COMMAND = {
    .name = "reprint",
    .operands = "CODE...",
    .summary = "print an issued paper again, or its key or solution",
    .details = "The form code is at the foot of every page, and papers lists them all. A paper is "
               "printed from the problems as they were when it was issued, even if they have been "
               "changed or removed since, or were only ever in a file.",
    .examples = "sectionbook reprint K7FM-3QXD --solutions -o solution.pdf\n"
                "sectionbook reprint K7FM-3QXD --class --key -o key.csv\n",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
