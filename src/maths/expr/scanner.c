#include "maths/expr/scanner.h"

#include "base/text.h"

#include <string.h>
#include <utf8proc.h>

static const int32_t RAISED_DIGITS[] = {U'⁰', U'¹', U'²', U'³', U'⁴', U'⁵', U'⁶', U'⁷', U'⁸', U'⁹'};

/* It combines with the letter before it, as in x̄. */
static const int32_t BAR_ABOVE = 0x0304;

Scanner scanner_over(Arena *arena, Span span) {
    return (Scanner){.arena = arena,
                     .source = span.source,
                     .at = span.offset,
                     .end = span.offset + span.length,
                     .last = span.offset};
}

static int32_t plain_twin(int32_t code) {
    switch (code) {
    case U'−':
    case U'–':
    case U'‐':
    case U'‑':
    case U'—':
        return '-';
    case U'×':
    case U'·':
    case U'⋅':
    case U'∗':
    case U'∙':
        return '*';
    case U'÷':
    case U'∕':
    case U'⁄':
        return '/';
    case U'“':
    case U'”':
    case U'„':
    case U'«':
    case U'»':
        return '"';
    case U'º':
    case U'˚':
        return U'°';
    case 0x200B:
    case 0x200E:
    case 0x200F:
    case 0x2060:
    case 0x00AD:
        return ' ';
    default:
        return utf8proc_category(code) == UTF8PROC_CATEGORY_ZS ? ' ' : code;
    }
}

/* The character at an offset, and in *next the offset after it; 0 at the end. */
static int32_t char_at(const Scanner *scanner, uint32_t at, uint32_t *next) {
    *next = at;
    if (at >= scanner->end)
        return 0;
    const char *text = scanner->source->text + at;
    if ((unsigned char)*text < 0x80) {
        *next = at + 1;
        return *text == '\t' || *text == '\f' || *text == '\v' ? ' ' : *text;
    }
    const int32_t code = text_next(&text);
    *next = (uint32_t)(text - scanner->source->text);
    return plain_twin(code);
}

static int32_t look(const Scanner *scanner, uint32_t at) {
    uint32_t next = 0;
    return char_at(scanner, at, &next);
}

/* Past spaces and comments, and past line ends too if asked. */
static uint32_t after_blanks(const Scanner *scanner, uint32_t at, bool lines) {
    for (uint32_t next = 0;; at = next) {
        const int32_t code = char_at(scanner, at, &next);
        if (code == '#') {
            while (next < scanner->end && scanner->source->text[next] != '\n')
                next++;
        } else if (code != ' ' && !(lines && code == '\n')) {
            return at;
        }
    }
}

int32_t scan_peek(Scanner *scanner) {
    /* Most peeks are at a plain character that has been peeked at before. */
    const unsigned char plain = (unsigned char)scanner->source->text[scanner->at];
    if (scanner->at < scanner->end && plain > '#' && plain < 0x80)
        return plain;
    scanner->at = after_blanks(scanner, scanner->at, false);
    const int32_t code = look(scanner, scanner->at);
    if (code != '\n')
        return code;
    const uint32_t next_line = after_blanks(scanner, scanner->at, true);
    if (look(scanner, next_line) != '(')
        return 0;
    scanner->at = next_line;
    return '(';
}

uint32_t scan_start(Scanner *scanner) {
    scan_peek(scanner);
    return scanner->at;
}

bool scan_is_glued(Scanner *scanner) {
    return scan_start(scanner) == scanner->last;
}

bool scan_next_line(Scanner *scanner) {
    scanner->at = after_blanks(scanner, scanner->at, true);
    return scanner->at < scanner->end;
}

Span scan_span_from(const Scanner *scanner, uint32_t start) {
    return (Span){scanner->source, start, scanner->last > start ? scanner->last - start : 0};
}

static bool is_digit(int32_t code) {
    return code >= '0' && code <= '9';
}

bool scan_digit_follows(const Scanner *scanner) {
    return is_digit(look(scanner, scanner->last));
}

static bool is_lowered_digit(int32_t code) {
    return code >= 0x2080 && code <= 0x2089;
}

static bool is_letter(int32_t code) {
    if (code < 0x80)
        return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') || code == '_';
    const utf8proc_category_t category = utf8proc_category(code);
    return code != U'π' && category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

bool scan_char(Scanner *scanner, int32_t character) {
    if (scan_peek(scanner) != character)
        return false;
    char_at(scanner, scanner->at, &scanner->last);
    scanner->at = scanner->last;
    return true;
}

/* Takes the text up to the offset; NULL if there is none. */
static const char *take_to(Scanner *scanner, uint32_t end) {
    if (end == scanner->at)
        return NULL;
    const char *text =
        arena_strndup(scanner->arena, scanner->source->text + scanner->at, end - scanner->at);
    scanner->at = scanner->last = end;
    return text;
}

static uint32_t name_end(Scanner *scanner) {
    if (!is_letter(scan_peek(scanner)))
        return scanner->at;
    for (uint32_t at = scanner->at, next = 0;; at = next) {
        const int32_t code = char_at(scanner, at, &next);
        if (!is_letter(code) && !is_digit(code) && !is_lowered_digit(code) && code != BAR_ABOVE &&
            !(code == '.' && is_letter(look(scanner, next))))
            return at;
    }
}

const char *scan_name(Scanner *scanner) {
    return take_to(scanner, name_end(scanner));
}

static bool equals_sign_at(const Scanner *scanner, uint32_t at) {
    at = after_blanks(scanner, at, false);
    return look(scanner, at) == '=' && look(scanner, at + 1) != '=';
}

const char *scan_key(Scanner *scanner, Span *span) {
    const uint32_t end = name_end(scanner);
    if (end == scanner->at || !equals_sign_at(scanner, end))
        return NULL;
    *span = (Span){scanner->source, scanner->at, end - scanner->at};
    const char *key = take_to(scanner, end);
    scan_char(scanner, '=');
    return key;
}

bool scan_keyword(Scanner *scanner, const char *keyword) {
    const uint32_t end = name_end(scanner);
    if (end - scanner->at != strlen(keyword) || equals_sign_at(scanner, end))
        return false;
    Scanner ahead = *scanner;
    if (!text_same_word(take_to(&ahead, end), keyword))
        return false;
    *scanner = ahead;
    return true;
}

const char *scan_word(Scanner *scanner) {
    Buffer word = {.arena = scanner->arena};
    uint32_t at = scan_start(scanner);
    for (uint32_t next = 0;; at = next) {
        const int32_t code = char_at(scanner, at, &next);
        if (code <= ' ' || (code < 0x80 && strchr(",=()\"#", code)))
            break;
        if (code == '-')
            buffer_add_char(&word, '-');
        else
            buffer_add_bytes(&word, scanner->source->text + at, next - at);
    }
    return take_to(scanner, at) ? word.bytes : NULL;
}

static uint32_t after_digits(const Scanner *scanner, uint32_t at) {
    while (is_digit(look(scanner, at)))
        at++;
    return at;
}

const char *scan_number(Scanner *scanner) {
    const uint32_t start = scan_start(scanner);
    uint32_t end = after_digits(scanner, start);
    if (look(scanner, end) == '.' && look(scanner, end + 1) != '.' &&
        (end > start || is_digit(look(scanner, end + 1))))
        end = after_digits(scanner, end + 1);
    const int32_t letter = look(scanner, end);
    if (end == start || (letter != 'e' && letter != 'E'))
        return take_to(scanner, end);
    uint32_t digits = 0;
    const int32_t sign = char_at(scanner, end + 1, &digits);
    if (sign != '-' && sign != '+')
        digits = end + 1;
    if (!is_digit(look(scanner, digits)))
        return take_to(scanner, end);
    const char *mantissa = take_to(scanner, end);
    scanner->at = digits;
    return arena_printf(scanner->arena, "%se%s%s", mantissa, sign == '-' ? "-" : "",
                        take_to(scanner, after_digits(scanner, digits)));
}

const char *scan_superscript(Scanner *scanner) {
    if (scan_peek(scanner) < 0x80)
        return NULL;
    Scanner ahead = *scanner;
    Buffer digits = {.arena = scanner->arena};
    if (scan_char(&ahead, U'⁻'))
        buffer_add_char(&digits, '-');
    const size_t sign = digits.length;
    for (size_t digit = 0; digit < COUNT_OF(RAISED_DIGITS);) {
        if (scan_char(&ahead, RAISED_DIGITS[digit])) {
            buffer_add_char(&digits, (char)('0' + digit));
            digit = 0;
        } else {
            digit++;
        }
    }
    if (digits.length == sign)
        return NULL;
    *scanner = ahead;
    return digits.bytes;
}

/* Whether a number can end with it. */
static bool ends_number(int32_t code) {
    return is_digit(code) || (code >= 0x80 && utf8proc_category(code) == UTF8PROC_CATEGORY_NO);
}

/* For the quotation mark before the offset: r<5"why" has a text, and b=6" h=4" has none. */
static bool opens_text(const Scanner *scanner, uint32_t at) {
    const int32_t first = look(scanner, at);
    const bool starts_words = first >= 0x80 || !strchr(" \n#,)}+-*/^<>=!", first);
    int32_t before = 0;
    for (uint32_t next = 0;; at = next) {
        const int32_t code = char_at(scanner, at, &next);
        if (code == 0 || code == '\n' || (code == '#' && !starts_words))
            return false;
        if (code == '"' && before != '\\') {
            const int32_t after = look(scanner, after_blanks(scanner, next, false));
            return starts_words ||
                   (!ends_number(before) && before != ')' && (after == 0 || after == '\n'));
        }
        before = code;
    }
}

static bool is_foot_mark(int32_t code) {
    return code == '\'' || code == U'’' || code == U'′' || code == U'´';
}

const char *scan_mark(Scanner *scanner) {
    uint32_t end = 0;
    uint32_t second_end = 0;
    const int32_t code = char_at(scanner, scanner->last, &end);
    const char *unit = NULL;
    if (is_foot_mark(code) || code == '\\') {
        /* Two apostrophes are inches, and so is \" within a text. */
        const int32_t second = char_at(scanner, end, &second_end);
        const bool doubled = code == '\\' ? second == '"' : is_foot_mark(second);
        unit = doubled ? "in" : code == '\\' ? NULL : "ft";
        end = doubled ? second_end : end;
    } else if (code == U'″' || (code == '"' && !opens_text(scanner, end))) {
        unit = "in";
    }
    if (unit)
        scanner->at = scanner->last = end;
    return unit;
}

bool scan_at_quote(Scanner *scanner) {
    return scan_peek(scanner) == '"';
}

/* Where the {value} at the offset ends, if it holds an inch mark; otherwise the offset. */
static uint32_t after_marked_value(const Scanner *scanner, uint32_t start) {
    bool marked = false;
    int32_t before = 0;
    for (uint32_t at = start + 1, next = 0;; at = next) {
        const int32_t code = char_at(scanner, at, &next);
        if (code == '}')
            return marked ? next : start;
        if (code == 0 || code == '\n' || code == '{' || code == '#' ||
            (code == '"' && !ends_number(before) && before != ')'))
            return start;
        marked |= code == '"';
        before = code;
    }
}

/* Text in straight quotes ends only at a straight one, so that it may hold curly ones. */
const char *scan_quoted(Scanner *scanner, Error *error) {
    const uint32_t start = scan_start(scanner);
    const char *source = scanner->source->text;
    scan_char(scanner, '"');
    const size_t line_length = strcspn(source + scanner->at, "\"\n");
    uint32_t value_end = 0;
    const bool straight = source[start] == '"' && source[scanner->at + line_length] == '"';
    Buffer text = {.arena = scanner->arena};
    for (uint32_t at = scanner->at, next = 0;; at = next) {
        const int32_t code = char_at(scanner, at, &next);
        if (code == 0 || code == '\n') {
            fail(error, (Span){scanner->source, start, at - start},
                 "this text has no closing quote");
            error_hint(
                error,
                "end it with \" on the same line; a further text line starts a new paragraph");
            return NULL;
        }
        if (code == '{')
            value_end = after_marked_value(scanner, at);
        if (code == '"' && at >= value_end && (source[at] == '"' || !straight)) {
            scanner->at = scanner->last = next;
            return buffer_text(&text);
        }
        if (code == '\\' && (look(scanner, next) == '"' || look(scanner, next) == '\\')) {
            at = next;
            char_at(scanner, at, &next);
        }
        if (code == ' ' &&
            utf8proc_category(text_next(&(const char *){source + at})) == UTF8PROC_CATEGORY_ZS)
            buffer_add_char(&text, ' ');
        else
            buffer_add_bytes(&text, source + at, next - at);
    }
}

bool scan_fail_expected(Scanner *scanner, const char *expected, Error *error) {
    const int32_t code = scan_peek(scanner);
    const uint32_t start = scanner->at;
    if (code == 0)
        return fail(error, (Span){scanner->source, scanner->last, 0},
                    "expected %s before the end of the line", expected);
    const bool glued = start == scanner->last && start > 0 && look(scanner, start - 1) != '"';
    const bool after_digit = scanner->last > 0 && is_digit(look(scanner, scanner->last - 1));
    const bool after_inches =
        scanner->last > 1 && look(scanner, scanner->last - 1) == '"' &&
        is_digit(scanner->source->text[scanner->last - 2]) &&
        scanner->source->text[scanner->at + strcspn(scanner->source->text + scanner->at, "\"\n")] ==
            '"';
    if (code == ',' && after_digit && glued && is_digit(look(scanner, start + 1))) {
        fail(error, (Span){scanner->source, start, 1},
             "a decimal comma or thousands separator in a number");
        return error_hint(error, "write a decimal point and no separators, as in 1250.5");
    }
    if (!scan_name(scanner) && !scan_number(scanner))
        scan_char(scanner, code);
    const Span found = scan_span_from(scanner, start);
    fail(error, found, "expected %s, found \"%s\"", expected, span_text(scanner->arena, found));
    if (after_digit && is_digit(code))
        error_hint(error, "write a number without spaces, as in 12500, or with a fraction, as in "
                          "1 1/2 in");
    else if (after_digit && (code == '"' || code == U'″' || is_foot_mark(code)))
        error_hint(error, "a mark of feet or inches touches its number and has a space after it, "
                          "as in b=6\" h=2'");
    else if (after_inches)
        error_hint(error, "within a text, write an inch mark as \\\" or ″");
    else if (glued && (code == '(' || code == U'√' || code == U'π' || is_letter(code)))
        error_hint(error, "for a product write *");
    else if (code == '\'' || code == U'‘' || code == U'’')
        error_hint(error, "text goes in double quotes");
    return false;
}
