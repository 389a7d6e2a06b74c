#include "app/print/sheets.h"

#include "base/file.h"
#include "document/sentences/sentences.h"
#include "store/bank/shelves.h"

/* Parts the sheets from the targets that are printed without one. */
static void sort_out(Arena *arena, Targets targets, Targets *sheets, Targets *loose) {
    for (size_t first = 0, end = 0; first < targets.count; first = end) {
        const size_t before = sheets->count;
        end = targets_run_end(targets, first);
        for (size_t i = first; i < end; i++)
            if (target_is(&targets.items[i], BLOCK_SHEET))
                LIST_PUSH(arena, *sheets, targets.items[i]);
        for (size_t i = first; i < end; i++) {
            const Target *target = &targets.items[i];
            const bool serves_sheet = sheets->count > before && target->from_file && target->block;
            if (!target_is(target, BLOCK_SHEET) && !serves_sheet)
                LIST_PUSH(arena, *loose, *target);
        }
    }
}

Sheet sheet_of_problems(Arena *arena, Targets targets, const char *seed) {
    Sheet sheet = {.seed = seed ? seed : SHEET_DEFAULT_SEED};
    for (size_t i = 0; i < targets.count; i++) {
        const Target *target = &targets.items[i];
        sheet_add_problem(arena, &sheet,
                          (SheetProblem){target->name, target->block, target->profile,
                                         target->drawing, .library = target->library},
                          0);
    }
    return sheet;
}

/* After the .sbk file if all the targets are one file's, or else after a lone problem. */
static const char *loose_sheet_name(Arena *arena, Targets all, Targets posed) {
    const char *file = all.items[0].from_file;
    if (file && file_has_extension(file, ".sbk") && targets_run_end(all, 0) == all.count)
        return file_stem(arena, file);
    return posed.count == 1 ? posed.items[0].name : "worksheet";
}

static bool add_loose_sheet(Session *session, Targets all, Targets loose, const char *seed,
                            Sheets *sheets) {
    Arena *arena = session->arena;
    const Targets posed = targets_posed(arena, loose);
    /* A shape that is named without its sizes is told which it needs. */
    for (size_t i = 0; i < posed.count; i++)
        if (target_is(&posed.items[i], BLOCK_SHAPE) && !target_problem(session, &posed.items[i]))
            return false;
    Sheet sheet = sheet_of_problems(arena, posed, seed);
    sheet.name = loose_sheet_name(arena, all, posed);
    sheet.title = rich_plain(arena, say_loose_sheet_title(arena));
    LIST_PUSH(arena, *sheets, sheet);
    return true;
}

bool sheets_of_targets(Session *session, Targets targets, const char *seed, Sheets *sheets) {
    Store *store = session_store(session);
    if (!store)
        return false;
    Targets named = {0};
    Targets loose = {0};
    sort_out(session->arena, targets, &named, &loose);
    for (size_t i = 0; i < named.count; i++) {
        Sheet sheet;
        if (!shelves_read_sheet(store, named.items[i].block, named.items[i].library, seed, &sheet,
                                &session->error))
            return false;
        LIST_PUSH(session->arena, *sheets, sheet);
    }
    return loose.count == 0 || add_loose_sheet(session, targets, loose, seed, sheets);
}
