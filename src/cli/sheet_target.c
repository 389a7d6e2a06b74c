#include "cli/sheet_target.h"

#include "base/file.h"
#include "base/text.h"
#include "store/bank/shelves.h"

#include <string.h>

static bool is_sheet(const Target *target) {
    return target->block && target->block->kind == BLOCK_SHEET;
}

/* Parts the sheets from the targets that are printed without one. */
static void sort_out(Arena *arena, Targets targets, Targets *sheets, Targets *loose) {
    for (size_t first = 0, end = 0; first < targets.count; first = end) {
        const size_t before = sheets->count;
        const Library *library = targets.items[first].library;
        for (end = first; end < targets.count && targets.items[end].library == library; end++)
            if (is_sheet(&targets.items[end]))
                LIST_PUSH(arena, *sheets, targets.items[end]);
        for (size_t i = first; i < end; i++) {
            const Target *target = &targets.items[i];
            if (!is_sheet(target) &&
                !(sheets->count > before && target->from_file && target->block))
                LIST_PUSH(arena, *loose, *target);
        }
    }
}

static bool gather(Invocation *call, Targets targets, const char *seed, Sheet *sheet) {
    const char *first = call->operands.items[0];
    const bool one_file = call->operands.count == 1 && file_has_extension(first, ".sbk");
    *sheet = (Sheet){.name = one_file             ? file_stem(call->arena, first)
                             : targets.count == 1 ? targets.items[0].name
                                                  : "worksheet",
                     .title = "Worksheet",
                     .seed = seed ? seed : SHEET_DEFAULT_SEED};
    for (size_t i = 0; i < targets.count; i++) {
        const Target *target = &targets.items[i];
        /* A shape that is named without its sizes is told which it needs. */
        if (target->block && target->block->kind == BLOCK_SHAPE && !target_problem(call, target))
            return false;
        sheet_add_problem(call->arena, sheet,
                          (SheetProblem){target->name, target->block, target->profile,
                                         target->drawing, .library = target->library},
                          0);
    }
    return true;
}

bool sheets_read(Invocation *call, const char *seed, Sheets *sheets) {
    Targets targets = {0};
    Targets named = {0};
    Targets loose = {0};
    if (!targets_read(call, &targets))
        return false;
    sort_out(call->arena, targets, &named, &loose);
    Sheet sheet;
    for (size_t i = 0; i < named.count; i++) {
        if (!shelves_read_sheet(call->store, named.items[i].block, named.items[i].library, seed,
                                &sheet, &call->error))
            return false;
        LIST_PUSH(call->arena, *sheets, sheet);
    }
    if (loose.count == 0)
        return true;
    if (!gather(call, targets_posed(call->arena, loose), seed, &sheet))
        return false;
    LIST_PUSH(call->arena, *sheets, sheet);
    return true;
}

bool option_text(Invocation *call, const char *name, const char **result) {
    const char *value = option_value(call, name);
    if (!value)
        return true;
    const Source *source = text_decode(call->arena, arena_printf(call->arena, "--%s", name), value,
                                       strlen(value), NULL, NULL, &call->error);
    if (source)
        *result = source->text;
    return source != NULL;
}
