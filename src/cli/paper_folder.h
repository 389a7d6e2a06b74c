/* A folder with one file for each paper. The files take their places only once all are written. */
#ifndef SECTIONBOOK_CLI_PAPER_FOLDER_H
#define SECTIONBOOK_CLI_PAPER_FOLDER_H

#include "base/name_map.h"
#include "model/papers/sheet.h"

typedef struct PaperFolder {
    Arena *arena;
    const char *path, *staging;
    bool created;
    StringList names;
    NameMap folded; /* some file systems ignore case */
} PaperFolder;

/* Creates it if need be. Once open it must be closed. */
bool paper_folder_open(Arena *arena, const char *path, PaperFolder *folder, Error *error);
/* Names the file after the paper, with the ending and ".pdf". */
bool paper_folder_add(PaperFolder *folder, const Paper *paper, const char *ending,
                      const Buffer *bytes, Error *error);
/* Puts the files in place if `keep`, else removes them and leaves the error alone. True if kept. */
bool paper_folder_close(PaperFolder *folder, bool keep, Error *error);

#endif
