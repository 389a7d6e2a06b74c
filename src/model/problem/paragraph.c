#include "model/problem/paragraph.h"

#include "maths/expr/parse.h"
#include "model/problem/text_value.h"

#include <ctype.h>
#include <string.h>

typedef struct Reader {
    const Assembly *assembly;
    const Source *source;
    uint32_t at, end;
    Buffer words;
    Paragraph paragraph;
} Reader;

static void push(Reader *reader, Fragment fragment) {
    Arena *arena = reader->words.arena;
    if (reader->words.length > 0)
        LIST_PUSH(arena, reader->paragraph,
                  (Fragment){.kind = FRAGMENT_WORDS, .words = reader->words.bytes});
    reader->words = (Buffer){.arena = arena};
    if (fragment.expr)
        LIST_PUSH(arena, reader->paragraph, fragment);
}

static Scanner scanner_to(const Reader *reader, uint32_t close) {
    Scanner scanner = scanner_over(reader->words.arena,
                                   (Span){reader->source, reader->at + 1, close - reader->at - 1});
    for (size_t i = 0; i < reader->assembly->givens.count; i++)
        LIST_PUSH(scanner.arena, scanner.variables,
                  reader->assembly->givens.items[i].statement->name);
    return scanner;
}

/* value = "{" EXPR ["as" (UNIT | "number")] "}" */
static bool read_value(Reader *reader, Error *error) {
    const char *text = reader->source->text;
    const char *close = memchr(text + reader->at, '}', reader->end - reader->at);
    if (!close) {
        fail(error, (Span){reader->source, reader->at, 1}, "this brace is not closed");
        return error_hint(error, "write {b} for a value, or {{ for a brace");
    }
    Scanner scanner = scanner_to(reader, (uint32_t)(close - text));
    reader->at = scanner.end + 1;
    scanner.notices = reader->assembly->scope.notices;
    const Expr *parsed = expr_parse(&scanner, error);
    const char *wanted = parsed && scan_keyword(&scanner, "as") ? scan_word(&scanner) : NULL;
    if (!parsed || (scan_peek(&scanner) != 0 && !scan_fail_expected(&scanner, "\"}\"", error)))
        return error_hint(
            error, "braces hold a value, as in {b}; write {{ and }} for the braces themselves");
    const char *profile =
        parsed->kind == EXPR_NAME ? assembly_drawn_profile(reader->assembly, parsed->text) : NULL;
    if (profile) {
        buffer_add(&reader->words, profile);
        return true;
    }
    Fragment fragment = {0};
    const Span after = {reader->source, reader->at, reader->end - reader->at};
    if (!text_value_bind(reader->assembly, parsed, wanted, after, &fragment, error))
        return error->line > 0 ? false
                               : error_move(error, scan_span_from(&scanner, parsed->span.offset));
    push(reader, fragment);
    return true;
}

/* The "$" that closes a formula, or 0 if this one is a sum of money: a formula starts and ends
 * with no space, and no letter or digit follows it. */
static uint32_t formula_end(const Reader *reader) {
    const char *text = reader->source->text;
    const char *close = memchr(text + reader->at + 1, '$', reader->end - reader->at - 1);
    if (!close || text[reader->at + 1] == ' ' || close[-1] == ' ' ||
        isalnum((unsigned char)close[1]))
        return 0;
    return (uint32_t)(close - text);
}

static bool read_formula(Reader *reader, uint32_t close, Error *error) {
    Scanner scanner = scanner_to(reader, close);
    reader->at = close + 1;
    const Expr *parsed = expr_parse_condition(&scanner, error);
    if (!parsed ||
        (scan_peek(&scanner) != 0 && !scan_fail_expected(&scanner, "the closing $", error)))
        return error_hint(
            error, "a formula is an expression, as in $y = b*(x/a)^2$; write $$ for a dollar sign");
    push(reader, (Fragment){.kind = FRAGMENT_FORMULA, .expr = parsed, .unit = ""});
    return true;
}

bool paragraph_read(const Assembly *assembly, const Statement *statement, Paragraph *paragraph,
                    Error *error) {
    const Span span = statement_item(statement, 0)->span;
    const char *text = span.source->text;
    Reader reader = {assembly,
                     span.source,
                     span.offset,
                     span.offset + span.length,
                     {.arena = assembly->builder.arena},
                     {0}};
    /* The span holds the quotes, which may be several bytes each. */
    do
        reader.at++;
    while ((text[reader.at] & 0xC0) == 0x80);
    do
        reader.end--;
    while ((text[reader.end] & 0xC0) == 0x80);
    while (reader.at < reader.end) {
        const char byte = text[reader.at];
        const char next = text[reader.at + 1];
        const bool escaped =
            byte == '\\' ? next == '"' || next == '\\' : next == byte && strchr("{}$", byte);
        const uint32_t close = byte == '$' && !escaped ? formula_end(&reader) : 0;
        if (byte == '{' && !escaped) {
            if (!read_value(&reader, error))
                return false;
        } else if (close > 0) {
            if (!read_formula(&reader, close, error))
                return false;
        } else {
            if (escaped)
                reader.at++;
            buffer_add_char(&reader.words, text[reader.at++]);
        }
    }
    push(&reader, (Fragment){0});
    *paragraph = reader.paragraph;
    return true;
}
