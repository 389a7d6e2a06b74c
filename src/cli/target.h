/* What a command is asked to work on: names, files, standard input, or a shape with parameters. */
#ifndef SECTIONBOOK_CLI_TARGET_H
#define SECTIONBOOK_CLI_TARGET_H

#include "cli/command.h"
#include "model/problem/problem.h"

/* Exactly one of block, profile and drawing is set. */
typedef struct Target {
    const char *name;
    const Block *block; /* a typed shape ("circle r=20") is a headless section */
    const Profile *profile;
    const Section *drawing; /* from a DXF file */
    Library *library;       /* in which its names resolve: its file, then the store */
    bool from_file;         /* one of all the blocks of a file, not asked for by name */
} Target;

typedef LIST(Target) Targets;

/* Reads the operands. A file gives each of its blocks, and FILE:NAME just one. Words that together
 * name a profile (IPE 300) need no quotes. A typed shape's numbers are in the unit of --units, if
 * the command has that. On failure the invocation's error is set. */
bool targets_read(Invocation *call, Targets *targets);

/* Without those blocks of a file that only serve others in it: shapes, sheets, and the sections
 * that its problems use. */
Targets targets_posed(Arena *arena, Targets targets);

/* These put notices and errors in the invocation, and return NULL on failure. */
const Section *target_section(Invocation *call, const Target *target);
const Problem *target_problem(Invocation *call, const Target *target);

#endif
