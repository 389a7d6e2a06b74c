#include "cli/output.h"

#include "base/number.h"
#include "render/output/terminal.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { DEFAULT_WIDTH = 100, LEAST_WIDTH = 40 };

/* Jansson writes 7.1 as 7.0999999999999996; this keeps the fewest digits that read back the same.
 */
static void add_with_short_numbers(Buffer *out, const char *json) {
    while (*json) {
        size_t length = strcspn(json, "\"0123456789");
        if (length == 0 && *json == '"') {
            for (length = 1; json[length] != '"'; length++)
                length += json[length] == '\\';
            length++;
        } else if (length == 0) {
            length = strspn(json, "0123456789.e+-");
            const NumberText shortest = number_shortest(strtod(json, NULL));
            if (strpbrk(shortest.text, ".e") && memchr(json, '.', length)) {
                buffer_add(out, shortest.text);
                json += length;
                continue;
            }
        }
        buffer_add_bytes(out, json, length);
        json += length;
    }
}

void output_json(Invocation *call, json_t *value) {
    char *text = json_dumps(value, JSON_INDENT(2));
    json_decref(value);
    if (!text)
        arena_exhausted();
    add_with_short_numbers(&call->output, text);
    buffer_add_char(&call->output, '\n');
    free(text);
}

json_t *output_warnings(const Notices *notices) {
    json_t *warnings = json_array();
    for (size_t i = 0; i < notices->count; i++) {
        const Notice *notice = &notices->items[i];
        json_array_append_new(
            warnings, notice->span.source
                          ? json_sprintf("line %d: %s", span_line(notice->span), notice->text)
                          : json_string(notice->text));
    }
    return warnings;
}

void output_terminal(Invocation *call, const Document *document) {
    const char *no_colour = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    TerminalOptions options = {DEFAULT_WIDTH, isatty(STDOUT_FILENO) && !(no_colour && *no_colour) &&
                                                  !(terminal && strcmp(terminal, "dumb") == 0)};
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col >= LEAST_WIDTH &&
        size.ws_col < DEFAULT_WIDTH)
        options.width = size.ws_col;
    terminal_render(&call->output, document, options);
}

bool output_paper(Invocation *call, PaperSize *paper) {
    static const char *const NAMES[] = {[PAPER_A4] = "a4", [PAPER_LETTER] = "letter"};
    size_t index = *paper;
    if (!option_choice(call, "paper", NAMES, COUNT_OF(NAMES), &index))
        return false;
    *paper = (PaperSize)index;
    return true;
}

bool output_pdf(Invocation *call, const Document *document, PdfOptions options, const char *path) {
    Pdf *pdf = pdf_new(options, &call->error);
    if (!pdf)
        return false;
    Buffer bytes = {.arena = call->arena};
    const bool made = pdf_add_document(pdf, document, NULL, &call->notices, &call->error) &&
                      pdf_finish(pdf, &bytes, &call->error);
    pdf_free(pdf);
    return made && invocation_write(call, path, &bytes);
}

void output_progress(const char *what, size_t done, size_t total) {
    const size_t stride = total / 100 + 1;
    if ((done % stride != 0 && done < total) || !isatty(STDERR_FILENO))
        return;
    if (done < total)
        fprintf(stderr, "\r%s: %zu of %zu", what, done, total);
    else
        fprintf(stderr, "\r%*s\r", snprintf(NULL, 0, "%s: %zu of %zu", what, total, total), "");
}
