#include "base/file.h"
#include "base/text.h"
#include "cli/changes.h"
#include "cli/commands.h"
#include "cli/figure_trial.h"

#include <string.h>

static Status name_block(Invocation *call, const char *path, const Block **block) {
    const char *given = option_value(call, "name");
    if (given && (!given[0] || call->operands.count > 1 || !(*block)->headless))
        return usage_error(call, "--name gives a name to one file that has no header");
    if (!(*block)->headless)
        return STATUS_DONE;
    if (!given && strcmp(path, "-") == 0)
        return usage_error(call, "a section with no header needs a name: give one with --name");
    /* Decoding composes accents as reading its header will; some systems keep them apart. */
    const char *name = given ? given : (*block)->name;
    const Source *decoded =
        text_decode(call->arena, "the name", name, strlen(name), "UTF-8", NULL, &call->error);
    if (!decoded)
        return STATUS_FAILED;
    Block *named = arena_copy(call->arena, *block, 1, sizeof(Block));
    named->name = decoded->text;
    *block = named;
    return STATUS_DONE;
}

static Status read_blocks(Invocation *call, const char *path, Blocks *all) {
    if (file_has_extension(path, ".csv") || file_has_extension(path, ".dxf")) {
        fail(&call->error, NO_SPAN, "%s is not an .sbk file", path);
        error_hint(&call->error, "tables and drawings go in with sectionbook import");
        return STATUS_FAILED;
    }
    const Source *source = invocation_read(call, path);
    Blocks blocks = {0};
    if (!source || !syntax_parse(call->arena, source, &blocks, &call->error))
        return STATUS_FAILED;
    const Status status = name_block(call, path, &blocks.items[0]);
    for (size_t i = 0; i < blocks.count; i++)
        LIST_PUSH(call->arena, *all, blocks.items[i]);
    return status;
}

static Status run(Invocation *call) {
    if (call->operands.count == 0)
        return usage_error(call, "name at least one .sbk file to add");
    Blocks blocks = {0};
    for (size_t i = 0; i < call->operands.count; i++) {
        const Status status = read_blocks(call, call->operands.items[i], &blocks);
        if (status != STATUS_DONE)
            return status;
    }
    Store *store = invocation_store(call);
    BankChanges changes = {0};
    if (!store || !figures_try(call, store, blocks) ||
        !bank_add(store, blocks, &changes, &call->error))
        return STATUS_FAILED;
    output_changes(call, changes, (StringList){0});
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
    {"name", 0, "NAME", "the name for a file with no header, instead of the file's own"},
    {"encoding", 0, "NAME", "the files' encoding, where it is not recognised"},
    {"json", 0, NULL, "print the changes as JSON"},
};

const Command ADD_COMMAND = {
    .name = "add",
    .operands = "FILE...",
    .summary = "store the shapes, sections, problems and sheets of .sbk files",
    .details =
        "Every block is built first, and either all are stored or none. A block replaces the "
        "item of its name as a new revision, unless its text is unchanged. A change is "
        "refused if it makes a circular reference or breaks an item that uses it.",
    .examples = "sectionbook add my-sections.sbk\n"
                "sectionbook add problems/*.sbk sheets.sbk\n"
                "sectionbook add --name bracket outline.sbk",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
