#include "cli/sinks.h"

#include "base/file.h"
#include "cli/output.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct OneFile {
    FileSink sink;
    Invocation *call;
    const char *path;
} OneFile;

static bool put_one_file(FileSink *sink, NamedBytes file, Error *error) {
    const OneFile *one = (const OneFile *)sink;
    (void)error; /* it is the session's */
    return output_file(one->call, one->path, file.bytes, file.length);
}

FileSink *sink_of_file(Invocation *call, const char *path) {
    OneFile *one = NEW(call->arena, OneFile);
    *one = (OneFile){{.put = put_one_file}, call, path};
    return &one->sink;
}

typedef struct Folder {
    FileSink sink;
    Arena *arena;
    const char *path, *staging;
    bool created;
    StringList names;
} Folder;

static bool open_folder(FileSink *sink, Error *error) {
    Folder *folder = (Folder *)sink;
    char *staging = arena_printf(folder->arena, "%s/.printing-XXXXXX", folder->path);
    folder->staging = staging;
    folder->created = !file_exists(folder->path);
    return file_make_folder(folder->path, error) &&
           (mkdtemp(staging) ||
            fail(error, NO_SPAN, "cannot write in %s: %s", folder->path, strerror(errno)));
}

static const char *within(const Folder *folder, const char *parent, const char *name) {
    return arena_printf(folder->arena, "%s/%s", parent, name);
}

static bool put_in_folder(FileSink *sink, NamedBytes file, Error *error) {
    Folder *folder = (Folder *)sink;
    const char *name = arena_strdup(folder->arena, file.name);
    const char *place = within(folder, folder->path, name);
    struct stat there;
    if (lstat(place, &there) == 0 && S_ISDIR(there.st_mode))
        return fail(error, NO_SPAN, "cannot write %s: it is a folder", place);
    LIST_PUSH(folder->arena, folder->names, name);
    return file_write(within(folder, folder->staging, name), file.bytes, file.length, error);
}

static bool close_folder(FileSink *sink, bool keep, Error *error) {
    const Folder *folder = (const Folder *)sink;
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

FileSink *sink_of_folder(Invocation *call, const char *path) {
    Folder *folder = NEW(call->arena, Folder);
    *folder = (Folder){{open_folder, put_in_folder, close_folder}, call->arena, .path = path};
    return &folder->sink;
}
