#include "base/file.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_TEMPORARY_NAMES = 1000 };

static bool fail_system(Error *error, const char *action, const char *path, int cause) {
    return fail(error, NO_SPAN, "cannot %s %s: %s", action, path, strerror(cause));
}

/* 0 or the cause of failure. */
static int read_all(int descriptor, Buffer *out) {
    struct stat status;
    if (fstat(descriptor, &status) == 0 && status.st_size > FILE_SIZE_LIMIT)
        return EFBIG;
    for (size_t total = 0; total <= FILE_SIZE_LIMIT;) {
        char block[1 << 16];
        const ssize_t count = read(descriptor, block, sizeof block);
        if (count == 0)
            return 0;
        if (count < 0 && errno != EINTR)
            return errno;
        if (count > 0) {
            buffer_add_bytes(out, block, (size_t)count);
            total += (size_t)count;
        }
    }
    return EFBIG;
}

bool file_read(const char *path, Buffer *out, Error *error) {
    const bool standard = strcmp(path, "-") == 0;
    const int descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return fail_system(error, "read", path, errno);
    const int cause = read_all(descriptor, out);
    if (!standard)
        close(descriptor);
    if (cause == EFBIG)
        return fail(error, NO_SPAN, "%s is larger than the limit of %d MiB", path,
                    FILE_SIZE_LIMIT >> 20);
    return cause == 0 || fail_system(error, "read", path, cause);
}

const Source *file_read_text(Arena *arena, const char *path, const char *encoding, Notices *notices,
                             Error *error) {
    Arena scratch = {0};
    Buffer bytes = {.arena = &scratch};
    const Source *source = NULL;
    if (file_read(path, &bytes, error))
        source = text_decode(arena, strcmp(path, "-") == 0 ? "stdin" : path, buffer_text(&bytes),
                             bytes.length, encoding, notices, error);
    arena_free(&scratch);
    return source;
}

/* Closes the descriptor. 0 or the cause of failure. */
static int write_all(int descriptor, const char *bytes, size_t length, bool to_disk) {
    int cause = 0;
    while (length > 0 && cause == 0) {
        const ssize_t count = write(descriptor, bytes, length);
        if (count >= 0) {
            bytes += count;
            length -= (size_t)count;
        } else if (errno != EINTR) {
            cause = errno;
        }
    }
    if (cause == 0 && to_disk && fsync(descriptor) != 0 && errno != EINVAL)
        cause = errno;
    if (close(descriptor) != 0 && cause == 0)
        cause = errno;
    return cause;
}

/* A new file beside the path, or -1. Unlike mkstemp it lets the system apply the umask, which can
 * be read only by changing it for every thread. */
static int create_beside(const char *path, mode_t mode, char *name, size_t size) {
    const char *slash = strrchr(path, '/');
    for (int attempt = 0; attempt < MOST_TEMPORARY_NAMES; attempt++) {
        snprintf(name, size, "%.*s.sectionbook-%ld-%d", slash ? (int)(slash - path + 1) : 0, path,
                 (long)getpid(), attempt);
        const int descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
    return -1;
}

/* `old` is the file that it replaces, whose permissions it keeps; or NULL. */
static int replace_file(const char *path, const struct stat *old, const char *bytes,
                        size_t length) {
    char temporary[PATH_MAX + 64];
    const int descriptor = create_beside(path, old ? 0600 : 0666, temporary, sizeof temporary);
    if (descriptor < 0)
        return errno;
    /* Some file systems have no modes; the content matters more. */
    if (old)
        (void)fchmod(descriptor, old->st_mode & 0777);
    int cause = write_all(descriptor, bytes, length, true);
    if (cause == 0 && rename(temporary, path) != 0)
        cause = errno;
    if (cause != 0)
        unlink(temporary);
    return cause;
}

bool file_write(const char *path, const char *bytes, size_t length, Error *error) {
    struct stat status;
    char resolved[PATH_MAX];
    int cause = 0;
    if (stat(path, &status) != 0) {
        cause = errno == ENOENT ? replace_file(path, NULL, bytes, length) : errno;
    } else if (!S_ISREG(status.st_mode)) {
        const int descriptor = open(path, O_WRONLY | O_CLOEXEC);
        cause = descriptor < 0 ? errno : write_all(descriptor, bytes, length, false);
    } else if (access(path, W_OK) != 0 || !realpath(path, resolved)) {
        cause = errno;
    } else {
        cause = replace_file(resolved, &status, bytes, length);
    }
    if (cause == 0)
        return true;
    fail_system(error, "write", path, cause);
    return cause == ENOENT && error_hint(error, "create its folder first");
}

bool file_make_folder(const char *path, Error *error) {
    char partial[PATH_MAX];
    const size_t length = strlen(path);
    if (length >= sizeof partial)
        return fail_system(error, "create the folder", path, ENAMETOOLONG);
    for (size_t end = 1; end <= length; end++) {
        if (path[end] != '/' && path[end] != '\0')
            continue;
        memcpy(partial, path, end);
        partial[end] = '\0';
        if (mkdir(partial, 0777) == 0)
            continue;
        const int cause = errno == EEXIST ? ENOTDIR : errno;
        struct stat status;
        if (stat(partial, &status) != 0 || !S_ISDIR(status.st_mode))
            return fail_system(error, "create the folder", partial, cause);
    }
    return true;
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

bool file_same(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

bool file_has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot && text_same_word(dot, extension);
}

const char *file_stem(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    const char *dot = strrchr(name, '.');
    return arena_strndup(arena, name, dot && dot > name ? (size_t)(dot - name) : strlen(name));
}
