/* What a request works on: stored names, files, or a shape with its sizes. */
#ifndef SECTIONBOOK_APP_SESSION_TARGET_H
#define SECTIONBOOK_APP_SESSION_TARGET_H

#include "app/session/session.h"
#include "model/problem/problem.h"
#include "store/bank/bank.h"

/* Exactly one of block, profile and drawing is set. */
typedef struct Target {
    const char *name;
    const Block *block;
    const Profile *profile;
    const Section *drawing; /* from a DXF file */
    Library *library;       /* in which its names resolve: its file, then the store */
    const char *from_file;  /* the file's name, if all of it was asked for; else NULL */
    bool typed;             /* a shape with its sizes ("circle r=20"), as a headless section */
} Target;

typedef LIST(Target) Targets;

/* Appends what the words name. A file gives each of its blocks, and FILE:NAME just one. Several
 * words may together name a profile (IPE 300). `unit` is that of a typed shape, and of a drawing
 * that names none; NULL for mm. */
bool targets_read(Session *session, StringList words, const Unit *unit, Targets *targets);
/* Appends the items of the bank that pass the filter. */
bool targets_of_bank(Session *session, const BankFilter *filter, Targets *targets);
/* Appends the designations of the user's imported profiles. */
bool imported_profile_names(Session *session, StringList *names);
/* Appends those profiles themselves. */
bool targets_of_imported_profiles(Session *session, Targets *targets);

/* Without those blocks of a file that only serve others in it: shapes, sheets, and the sections
 * that its problems use. */
Targets targets_posed(Arena *arena, Targets targets);
/* The end of the run of targets that share the library of the one at `first`, as a file's do. */
size_t targets_run_end(Targets targets, size_t first);

bool target_is(const Target *target, BlockKind kind);
const Section *target_section(Session *session, const Target *target);
const Problem *target_problem(Session *session, const Target *target);

#endif
