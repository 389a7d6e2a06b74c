/* Ways for a command to hand over its result. On failure the invocation's error is set. */
#ifndef SECTIONBOOK_CLI_OUTPUT_H
#define SECTIONBOOK_CLI_OUTPUT_H

#include "cli/command.h"
#include "render/output/pdf.h"

#include <jansson.h>

/* Takes over the reference. */
void output_json(Invocation *call, json_t *value);
/* The texts of the notices, as a JSON array for a "warnings" key. */
json_t *output_warnings(const Notices *notices);

/* As terminal text, styled and as wide as suits standard output. */
void output_terminal(Invocation *call, const Document *document);
/* Reads --paper if the command has it; fails as wrong usage. */
bool output_paper(Invocation *call, PaperSize *paper);
bool output_pdf(Invocation *call, const Document *document, PdfOptions options, const char *path);

/* Shows "what: done of total" on standard error if that is a terminal; clears it at the end. */
void output_progress(const char *what, size_t done, size_t total);

#endif
