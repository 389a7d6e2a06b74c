#include "cli/paper_folder.h"

#include "base/file.h"
#include "base/text.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utf8proc.h>

enum { MOST_WORD_BYTES = 60 };

bool paper_folder_open(Arena *arena, const char *path, PaperFolder *folder, Error *error) {
    char *staging = arena_printf(arena, "%s/.printing-XXXXXX", path);
    *folder = (PaperFolder){arena, path, staging, !file_exists(path), .folded = {.arena = arena}};
    return file_make_folder(path, error) &&
           (mkdtemp(staging) ||
            fail(error, NO_SPAN, "cannot write in %s: %s", path, strerror(errno)));
}

/* Its letters and digits, with one dash for each run of anything else. */
static void add_word(Buffer *name, const char *text) {
    const size_t end = name->length + MOST_WORD_BYTES;
    bool parted = true;
    for (int32_t code = 0; text && name->length < end && (code = text_next(&text)) != 0;) {
        const utf8proc_category_t category = utf8proc_category(code);
        const bool kept = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_ND;
        if (kept && parted && name->length > 0)
            buffer_add_char(name, '-');
        if (kept)
            text_add_code_point(name, code);
        parted = !kept;
    }
}

static const char *choose_name(PaperFolder *folder, const Paper *paper, const char *ending) {
    Arena *arena = folder->arena;
    Buffer stem = {.arena = arena};
    add_word(&stem, paper->sheet->name);
    add_word(&stem, paper->student);
    add_word(&stem, paper->student_id);
    if (!paper->student && !paper->student_id && paper->variant > 0)
        add_word(&stem, arena_printf(arena, "variant %03zu", paper->variant));
    const char *plain = stem.length > 0 ? stem.bytes : "paper";
    const char *name = plain;
    for (int copy = 1; !name_map_add(&folder->folded, text_fold(arena, name), 0); copy++)
        name = paper->code && copy == 1 ? arena_printf(arena, "%s-%s", plain, paper->code)
                                        : arena_printf(arena, "%s-%d", plain, copy + 1);
    return arena_printf(arena, "%s%s.pdf", name, ending);
}

static const char *within(const PaperFolder *folder, const char *parent, const char *name) {
    return arena_printf(folder->arena, "%s/%s", parent, name);
}

bool paper_folder_add(PaperFolder *folder, const Paper *paper, const char *ending,
                      const Buffer *bytes, Error *error) {
    const char *name = choose_name(folder, paper, ending);
    const char *place = within(folder, folder->path, name);
    struct stat there;
    if (lstat(place, &there) == 0 && S_ISDIR(there.st_mode))
        return fail(error, NO_SPAN, "cannot write %s: it is a folder", place);
    LIST_PUSH(folder->arena, folder->names, name);
    return file_write(within(folder, folder->staging, name), bytes->bytes, bytes->length, error);
}

bool paper_folder_close(PaperFolder *folder, bool keep, Error *error) {
    for (size_t i = 0; i < folder->names.count; i++) {
        const char *staged = within(folder, folder->staging, folder->names.items[i]);
        const char *place = within(folder, folder->path, folder->names.items[i]);
        if (keep && rename(staged, place) != 0)
            keep = fail(error, NO_SPAN, "cannot write %s: %s; only the %zu before it were written",
                        place, strerror(errno), i);
        if (!keep)
            unlink(staged);
    }
    rmdir(folder->staging);
    if (!keep && folder->created)
        rmdir(folder->path);
    return keep;
}
