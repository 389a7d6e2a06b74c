/* Options and operands as the typed values that requests take.
 *
 * A reader leaves its result alone if the option is absent, and fails as wrong usage. */
#ifndef SECTIONBOOK_CLI_OPTIONS_H
#define SECTIONBOOK_CLI_OPTIONS_H

#include "app/session/reply.h"
#include "app/session/target.h"
#include "cli/command.h"
#include "model/language/style.h"
#include "model/profiles/field.h"

bool option_integer(Invocation *call, const char *name, long least, long most, long *result);
bool option_length_unit(Invocation *call, const char *name, const Unit **result);
/* The result is a place in the choices. */
bool option_choice(Invocation *call, const char *name, const char *const *choices, size_t count,
                   size_t *result);
/* As valid text. Bytes that cannot be decoded are an ordinary failure. */
bool option_text(Invocation *call, const char *name, const char **result);
/* The values of every use of the option, split at commas. */
StringList option_words(const Invocation *call, const char *name);
/* How many of those options are given. */
size_t options_given(const Invocation *call, const char *const *names, size_t count);

/* Appends the fields of --columns. */
bool option_fields(Invocation *call, Fields *fields);
/* From --json, --csv and --output, of which there may be only one. */
bool option_medium(Invocation *call, Medium *medium);
/* The same, where the command has checked them in its own way. */
Medium medium_chosen(const Invocation *call);
/* From --figures, which may be 2 to `most`. */
bool option_figures(Invocation *call, int most, int *figures);
bool option_detail(Invocation *call, Detail *detail);
bool option_limit(Invocation *call, RowLimit *limit);
bool option_paper(Invocation *call, PaperSize *paper);

/* Reads the operands, in the unit of --units. That is refused only where a target needs it. */
bool operand_targets(Invocation *call, Targets *targets);

#endif
