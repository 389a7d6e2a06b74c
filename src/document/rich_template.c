/* Reads the templates of rich_text and rich_math. They are the program's own literals, so a slip
 * in one is printed as it stands rather than reported. */
#include "document/rich.h"

#include "base/number.h"
#include "base/text.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

typedef struct Reader {
    Arena *arena;
    const char *at;
    va_list *arguments; /* or NULL, where the blanks are named */
    const char *const *names;
    const Rich *const *values;
} Reader;

static const Rich *read_words(Reader *reader, char closer);
static const Rich *read_formula(Reader *reader, char closer);
static const Rich *read_atom(Reader *reader);

static bool accept(Reader *reader, char expected) {
    if (!expected || *reader->at != expected)
        return false;
    reader->at++;
    return true;
}

static const Rich *take_leaf(Reader *reader, RichKind kind, size_t length) {
    const char *text = arena_strndup(reader->arena, reader->at, length);
    reader->at += length;
    return rich_leaf(reader->arena, kind, text);
}

static bool is_named(const char *name, size_t length, const char *wanted) {
    return name[0] == wanted[0] && strncmp(name, wanted, length) == 0 && !wanted[length];
}

const Rich *rich_integer(Arena *arena, long value) {
    const NumberText digits = number_fixed(fabs((double)value), 0);
    return rich_leaf(arena, RICH_NUMBER,
                     value < 0 ? arena_printf(arena, "−%s", digits.text)
                               : arena_strdup(arena, digits.text));
}

/* The value of the blank that starts there, "%(name)s"; NULL if there is no such blank. */
static const Rich *const *find_blank(const Reader *reader, const char *at) {
    if (!reader->names || at[0] != '%' || at[1] != '(')
        return NULL;
    const size_t length = strcspn(at + 2, ")");
    for (size_t i = 0; reader->names[i]; i++)
        if (is_named(at + 2, length, reader->names[i]) && strncmp(at + 2 + length, ")s", 2) == 0)
            return &reader->values[i];
    return NULL;
}

/* argument = "%" ("s" | "r" | "d" | "(" name ")s" | "%") */
static const Rich *read_argument(Reader *reader) {
    Arena *arena = reader->arena;
    const Rich *const *blank = find_blank(reader, reader->at - 1);
    if (blank) {
        reader->at += strcspn(reader->at, ")") + strlen(")s");
        return *blank;
    }
    if (reader->arguments && accept(reader, 's'))
        return rich_words(arena, va_arg(*reader->arguments, const char *));
    if (reader->arguments && accept(reader, 'r'))
        return va_arg(*reader->arguments, const Rich *);
    if (reader->arguments && accept(reader, 'd'))
        return rich_integer(arena, va_arg(*reader->arguments, int));
    accept(reader, '%');
    return rich_leaf(arena, RICH_WORDS, "%");
}

static const Rich *read_braced_words(Reader *reader) {
    return accept(reader, '{') ? read_words(reader, '}') : NULL;
}

static const Rich *named_symbol(Arena *arena, const char *name, size_t length) {
    static const struct {
        const char *name;
        Rich symbol;
    } SYMBOLS[] = {{"sum", {.kind = RICH_LARGE, .text = "Σ"}},
                   {"int", {.kind = RICH_LARGE, .text = "∫"}},
                   {"quad", {.kind = RICH_WORDS, .text = RICH_QUAD}},
                   {"qquad", {.kind = RICH_WORDS, .text = RICH_QUAD RICH_QUAD}},
                   {"times", {.kind = RICH_OPERATOR, .text = "×"}},
                   {"cdot", {.kind = RICH_OPERATOR, .text = "·"}},
                   {"approx", {.kind = RICH_OPERATOR, .text = "≈"}},
                   {"pm", {.kind = RICH_OPERATOR, .text = "±"}}};
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++) {
        if (is_named(name, length, SYMBOLS[i].name))
            return &SYMBOLS[i].symbol;
    }
    const char *greek = rich_greek_letter(name, length);
    return greek ? rich_leaf(arena, RICH_VARIABLE, greek) : NULL;
}

/* command = "\" (letters arguments | any character) */
static const Rich *read_command(Reader *reader, bool in_formula) {
    Arena *arena = reader->arena;
    const char *name = reader->at;
    size_t length = 0;
    while (isalpha((unsigned char)name[length]))
        length++;
    if (accept(reader, ',') || accept(reader, ';'))
        return rich_leaf(arena, RICH_WORDS, RICH_THIN_SPACE);
    if (length == 0)
        return take_leaf(reader, RICH_WORDS, *name != '\0');
    reader->at += length;
    if (is_named(name, length, "b") || is_named(name, length, "i"))
        return rich_wrap(arena, *name == 'b' ? RICH_BOLD : RICH_ITALIC, NULL,
                         in_formula ? read_atom(reader) : read_braced_words(reader));
    if (is_named(name, length, "text"))
        return read_braced_words(reader);
    if (is_named(name, length, "bar"))
        return rich_wrap(arena, RICH_OVERBAR, NULL, read_atom(reader));
    if (is_named(name, length, "sqrt"))
        return rich_wrap(arena, RICH_RADICAL, NULL, read_atom(reader));
    if (is_named(name, length, "frac")) {
        const Rich *above = read_atom(reader);
        return rich_fraction(arena, above, read_atom(reader));
    }
    const Rich *symbol = named_symbol(arena, name, length);
    if (symbol)
        return symbol;
    return rich_leaf(arena, RICH_FUNCTION, arena_strndup(arena, name, length));
}

static const Rich *read_number(Reader *reader) {
    size_t length = strspn(reader->at, "0123456789");
    if (reader->at[length] == '.' && isdigit((unsigned char)reader->at[length + 1]))
        length += 1 + strspn(reader->at + length + 1, "0123456789");
    return take_leaf(reader, RICH_NUMBER, length);
}

static RichKind kind_of_character(int32_t code) {
    static const int32_t OPERATORS[] = {'=',  '+',  '<',  '>',  '/',  ',',  ';',  u'−', u'×',
                                        u'·', u'÷', u'±', u'∓', u'≈', u'≤', u'≥', u'≠', u'⇒'};
    if ((code < 0x80 && isalpha(code)) || (code >= u'α' && code <= u'ω'))
        return RICH_VARIABLE;
    for (size_t i = 0; i < COUNT_OF(OPERATORS); i++) {
        if (code == OPERATORS[i])
            return RICH_OPERATOR;
    }
    return code == u'Σ' || code == u'∫' ? RICH_LARGE : RICH_WORDS;
}

static const Rich *read_fence(Reader *reader, const char *brackets) {
    return rich_wrap(reader->arena, RICH_FENCE, brackets, read_formula(reader, brackets[1]));
}

static void skip_spaces(Reader *reader) {
    while (*reader->at == ' ')
        reader->at++;
}

/* atom = argument | command | "{" formula "}" | fence | number | character */
static const Rich *read_atom(Reader *reader) {
    skip_spaces(reader);
    if (accept(reader, '%'))
        return read_argument(reader);
    if (accept(reader, '\\'))
        return read_command(reader, true);
    if (accept(reader, '{'))
        return read_formula(reader, '}');
    if (accept(reader, '('))
        return read_fence(reader, "()");
    if (accept(reader, '['))
        return read_fence(reader, "[]");
    if (accept(reader, '|'))
        return read_fence(reader, "||");
    if (accept(reader, '-'))
        return rich_leaf(reader->arena, RICH_OPERATOR, "−");
    if (accept(reader, '\''))
        return rich_leaf(reader->arena, RICH_WORDS, "′");
    if (isdigit((unsigned char)*reader->at))
        return read_number(reader);
    const char *end = reader->at;
    const int32_t code = text_next(&end);
    return take_leaf(reader, kind_of_character(code), (size_t)(end - reader->at));
}

/* scripted = atom? ("_" atom | "^" atom)* */
static const Rich *read_scripted(Reader *reader) {
    const bool has_base = *reader->at != '^' && *reader->at != '_';
    const Rich *base = has_base ? read_atom(reader) : rich_row(reader->arena, NULL, 0);
    const Rich *subscript = NULL;
    const Rich *superscript = NULL;
    for (;;) {
        if (accept(reader, '_'))
            subscript = read_atom(reader);
        else if (accept(reader, '^'))
            superscript = read_atom(reader);
        else
            break;
    }
    return base ? rich_scripts(reader->arena, base, subscript, superscript) : NULL;
}

/* formula = scripted* closer */
static const Rich *read_formula(Reader *reader, char closer) {
    const Rich *few[16];
    RichList items = {few, 0, COUNT_OF(few)};
    for (skip_spaces(reader); *reader->at && !accept(reader, closer) && *reader->at != '$';
         skip_spaces(reader))
        LIST_PUSH(reader->arena, items, read_scripted(reader));
    return rich_row(reader->arena, items.items, items.count);
}

static const Rich *read_characters(Reader *reader, char closer) {
    const size_t length = strcspn(reader->at, closer ? "%\\$}" : "%\\$");
    const Rich *const *next = find_blank(reader, reader->at + length);
    const bool drops_space = next && !*next && reader->at[length - 1] == ' ';
    const Rich *words = take_leaf(reader, RICH_WORDS, length - drops_space);
    reader->at += drops_space;
    return *words->text ? words : NULL;
}

/* words = (argument | command | "$" formula "$" | characters)* closer */
static const Rich *read_words(Reader *reader, char closer) {
    const Rich *few[16];
    RichList items = {few, 0, COUNT_OF(few)};
    while (*reader->at && !accept(reader, closer)) {
        const Rich *item = NULL;
        if (accept(reader, '%'))
            item = read_argument(reader);
        else if (accept(reader, '\\'))
            item = read_command(reader, false);
        else if (accept(reader, '$'))
            item = read_formula(reader, '$');
        else
            item = read_characters(reader, closer);
        LIST_PUSH(reader->arena, items, item);
    }
    return rich_row(reader->arena, items.items, items.count);
}

const Rich *rich_text(Arena *arena, const char *template, ...) {
    va_list arguments;
    va_start(arguments, template);
    const Rich *rich = read_words(&(Reader){arena, template, &arguments, NULL, NULL}, '\0');
    va_end(arguments);
    return rich;
}

const Rich *rich_math(Arena *arena, const char *template, ...) {
    va_list arguments;
    va_start(arguments, template);
    const Rich *rich = read_formula(&(Reader){arena, template, &arguments, NULL, NULL}, '\0');
    va_end(arguments);
    return rich;
}

const Rich *rich_fill(Arena *arena, const char *template, const char *const *names,
                      const Rich *const *values) {
    return read_words(&(Reader){arena, template, NULL, names, values}, '\0');
}
