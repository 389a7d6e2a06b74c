/* Whole-file reads, and writes that either complete or leave the old file as it was. */
#ifndef SECTIONBOOK_BASE_FILE_H
#define SECTIONBOOK_BASE_FILE_H

#include "base/error.h"

enum { FILE_SIZE_LIMIT = 64 << 20 };

/* Appends the file's bytes; "-" is standard input. Fails past FILE_SIZE_LIMIT. */
bool file_read(const char *path, Buffer *out, Error *error);
/* file_read, then text_decode with the same encoding and notices. */
const Source *file_read_text(Arena *arena, const char *path, const char *encoding, Notices *notices,
                             Error *error);

/* Writes beside the file, then renames. A device or pipe is written in place. */
bool file_write(const char *path, const char *bytes, size_t length, Error *error);
/* Creates the folder and any missing parents. */
bool file_make_folder(const char *path, Error *error);

bool file_exists(const char *path);
/* Whether both paths exist and lead to one file. */
bool file_same(const char *a, const char *b);
/* Whether the path ends in the extension (".pdf"), in any case. */
bool file_has_extension(const char *path, const char *extension);
/* The last part of the path without its extension. */
const char *file_stem(Arena *arena, const char *path);

#endif
