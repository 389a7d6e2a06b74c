#include "model/language/statement.h"

#include "base/text.h"
#include "maths/expr/parse.h"
#include "maths/expr/parse_size.h"
#include "model/language/grammar.h"

#include <string.h>

enum { KEY_LIMIT = 200 };

/* Keys that may come again: those of a polygon's corners, and a pick's tags. */
static const char REPEATING_KEYS[] = "fillet toe arc bulge ellipse_arc tag";

static void add_value(Scanner *scanner, Statement *statement, const char *key, const Expr *value) {
    const Argument argument = {.key = key,
                               .value = value,
                               .span = value->span,
                               .key_span = value->span,
                               .word = value->kind == EXPR_NAME ? value->text : NULL};
    LIST_PUSH(scanner->arena, statement->arguments, argument);
}

/* Reads an expression as the argument of that key. */
static bool parse_clause(Scanner *scanner, Statement *statement, const char *key, Error *error) {
    const Expr *value = expr_parse(scanner, error);
    if (value)
        add_value(scanner, statement, key, value);
    return value != NULL;
}

/* word = QUOTED | WORD */
static bool parse_word(Scanner *scanner, Statement *statement, const char *key, Error *error) {
    const uint32_t start = scan_start(scanner);
    Argument argument = {.key = key, .quoted = scan_at_quote(scanner)};
    argument.word = argument.quoted ? scan_quoted(scanner, error) : scan_word(scanner);
    if (!argument.word)
        return !argument.quoted && scan_fail_expected(scanner, "a word", error);
    argument.span = argument.key_span = scan_span_from(scanner, start);
    LIST_PUSH(scanner->arena, statement->arguments, argument);
    return true;
}

static bool key_follows(const Scanner *scanner) {
    Scanner ahead = *scanner;
    Span span = NO_SPAN;
    return scan_key(&ahead, &span) != NULL;
}

static bool parse_name(Scanner *scanner, Statement *statement, Error *error) {
    const uint32_t start = scan_start(scanner);
    statement->name = scan_name(scanner);
    statement->name_span = scan_span_from(scanner, start);
    if (!statement->name)
        return scan_fail_expected(scanner, "a name", error);
    if (strchr(statement->name, '.'))
        return fail(error, statement->name_span, "a new name cannot hold a dot");
    return true;
}

static bool parse_equals(Scanner *scanner, Error *error) {
    return scan_char(scanner, '=') || scan_fail_expected(scanner, "\"=\"", error);
}

static bool parse_value(Scanner *scanner, Statement *statement, Error *error) {
    if (key_follows(scanner))
        return scan_fail_expected(scanner, "a value", error);
    statement->value = expr_parse(scanner, error);
    return statement->value != NULL;
}

/* vary = NAME "=" (EXPR "to" EXPR ["step" EXPR] | item ("," item)*) */
static bool parse_vary(Scanner *scanner, Statement *statement, Error *error) {
    if (!parse_name(scanner, statement, error) || !parse_equals(scanner, error))
        return false;
    const bool profiles = scan_at_quote(scanner);
    Scanner tight_comma = {0};
    bool spaced_comma = false;
    for (bool more = true; more;) {
        if (!(profiles ? parse_word : parse_clause)(scanner, statement, NULL, error))
            return false;
        const Scanner before = *scanner;
        more = scan_char(scanner, ',');
        if (more && scan_digit_follows(scanner) && !tight_comma.source)
            tight_comma = before;
        spaced_comma |= more && !scan_digit_follows(scanner);
    }
    const bool range = !profiles && scan_keyword(scanner, "to");
    /* "1,5, 2,5" and "1,5 to 3" hold decimal commas; "10,15,20" is a list. */
    if (tight_comma.source && (spaced_comma || range))
        return scan_fail_expected(&tight_comma, "a comma and a space", error);
    if (!range)
        return true;
    if (statement->arguments.count > 1)
        return fail(error, statement->arguments.items[1].span,
                    "a vary line is a list or a range, not both");
    return parse_clause(scanner, statement, "to", error) &&
           (!scan_keyword(scanner, "step") || parse_clause(scanner, statement, "step", error));
}

/* part = QUOTED | WORD+, so that IPE 300 needs no quotes */
static bool parse_part(Scanner *scanner, Statement *statement, Error *error) {
    const uint32_t start = scan_start(scanner);
    if (scan_at_quote(scanner)) {
        statement->name = scan_quoted(scanner, error);
        statement->name_span = scan_span_from(scanner, start);
        return statement->name != NULL;
    }
    Buffer name = {.arena = scanner->arena};
    for (Scanner ahead = *scanner; !key_follows(&ahead); *scanner = ahead) {
        const char *word = scan_word(&ahead);
        if (!word || (name.length > 0 && text_lists("as partial", word)))
            break;
        buffer_printf(&name, "%s%s", name.length > 0 ? " " : "", word);
    }
    statement->name = name.bytes;
    statement->name_span = scan_span_from(scanner, start);
    return statement->name || scan_fail_expected(scanner, "a shape, profile or section", error);
}

/* param = NAME ["or" EXPR] ["=" EXPR] */
static bool parse_param(Scanner *scanner, Statement *statement, Error *error) {
    return parse_name(scanner, statement, error) &&
           (!scan_keyword(scanner, "or") || parse_clause(scanner, statement, "or", error)) &&
           (!scan_char(scanner, '=') || parse_value(scanner, statement, error));
}

/* station = NAME "(" EXPR ")", as in M(2), if it is all that is asked. M(x) is no one value. */
static bool take_station(Scanner *scanner, Statement *statement) {
    Scanner ahead = *scanner;
    const uint32_t start = scan_start(&ahead);
    const char *name = scan_name(&ahead);
    const Span span = scan_span_from(&ahead, start);
    if (!name || !expr_names_station_value(scanner, name) || !scan_is_glued(&ahead) ||
        !scan_char(&ahead, '('))
        return false;
    Error ignored;
    const Expr *place = expr_parse(&ahead, &ignored);
    if (!place || !scan_char(&ahead, ')') ||
        (place->kind == EXPR_NAME && strcmp(place->text, "x") == 0 &&
         !scan_knows_variable(scanner, "x")) ||
        (scan_peek(&ahead) != 0 && !scan_at_quote(&ahead) && !key_follows(&ahead)))
        return false;
    *scanner = ahead;
    Expr *value =
        arena_copy(scanner->arena, expr_named(scanner->arena, name, NULL), 1, sizeof *value);
    value->span = span;
    statement->value = value;
    add_value(scanner, statement, "at", place);
    return true;
}

/* ask = [NAME "="] (station | EXPR) */
static bool parse_ask(Scanner *scanner, Statement *statement, Error *error) {
    statement->name = scan_key(scanner, &statement->name_span);
    if (!take_station(scanner, statement))
        statement->value = expr_parse(scanner, error);
    if (statement->value && !statement->name) {
        statement->name_span = statement->value->span;
        statement->name = span_text(scanner->arena, statement->name_span);
    }
    if (statement->value && scan_peek(scanner) == ',')
        return scan_fail_expected(scanner, "the end of the line", error) ||
               (!error->hint[0] && error_hint(error, "give each question an ask line of its own"));
    return statement->value != NULL;
}

/* expect = EXPR "=" EXPR ["within" EXPR ["%"]] */
static bool parse_expect(Scanner *scanner, Statement *statement, Error *error) {
    const Expr *asked = expr_parse(scanner, error);
    if (!asked || !parse_equals(scanner, error) || !parse_value(scanner, statement, error))
        return false;
    statement->name_span = asked->span;
    statement->name = span_text(scanner->arena, asked->span);
    scan_char(scanner, '%');
    if (!scan_keyword(scanner, "within"))
        return true;
    if (!parse_clause(scanner, statement, "within", error))
        return false;
    if (scan_char(scanner, '%'))
        statement->arguments.items[0].key = "percent";
    return true;
}

static bool parse_opening(Scanner *scanner, Statement *statement, Error *error) {
    switch (grammar_rule(statement->keyword)->opening) {
    case OPENING_NONE:
        return true;
    case OPENING_VALUE:
        return parse_value(scanner, statement, error);
    case OPENING_NAME:
        return key_follows(scanner) ? scan_fail_expected(scanner, "a name", error)
                                    : parse_name(scanner, statement, error);
    case OPENING_DEFINITION:
        return parse_name(scanner, statement, error) && parse_equals(scanner, error) &&
               parse_value(scanner, statement, error);
    case OPENING_CONDITION:
        if (statement->keyword == KEYWORD_FORMULAS && !scan_keyword(scanner, "when"))
            return scan_fail_expected(scanner, "\"when\"", error);
        statement->value = expr_parse_condition(scanner, error);
        return statement->value != NULL;
    case OPENING_VARY:
        return parse_vary(scanner, statement, error);
    case OPENING_PART:
        return parse_part(scanner, statement, error);
    case OPENING_PARAM:
        return parse_param(scanner, statement, error);
    case OPENING_ASK:
        return parse_ask(scanner, statement, error);
    case OPENING_EXPECT:
        return parse_expect(scanner, statement, error);
    }
    return true;
}

static bool check_key(Arena *arena, const Statement *statement, const char *key, Span span,
                      size_t *distinct, Error *error) {
    const Rule *rule = grammar_rule(statement->keyword);
    if (rule->keys && !text_lists(rule->keys, key)) {
        const StringList keys = grammar_split(arena, rule->keys);
        const char *nearest = text_nearest(key, keys.items, keys.count);
        fail(error, span, "%s takes no %s=", rule->name, key);
        if (nearest)
            return error_hint(error, "did you mean %s?", nearest);
        return keys.count > 0 &&
               error_hint(error, "it takes %s", text_join(arena, keys.items, keys.count, ", "));
    }
    if (text_lists(REPEATING_KEYS, key))
        return true;
    if (++*distinct > KEY_LIMIT)
        return fail(error, span, "a line takes at most %d named values", KEY_LIMIT);
    return !statement_find(statement, key) || fail(error, span, "%s is given twice", key);
}

/* ellipse_arc = "(" EXPR ("," EXPR)* ")", each value an argument of that key */
static bool parse_value_list(Scanner *scanner, Statement *statement, const char *key,
                             Error *error) {
    if (!scan_char(scanner, '('))
        return scan_fail_expected(scanner, "\"(\"", error);
    do {
        if (!parse_clause(scanner, statement, key, error))
            return false;
    } while (scan_char(scanner, ','));
    return scan_char(scanner, ')') || scan_fail_expected(scanner, "\")\"", error);
}

static bool parse_keyed(Scanner *scanner, Statement *statement, const char *key, Error *error) {
    if (key_follows(scanner) || scan_peek(scanner) == 0)
        return scan_fail_expected(scanner, arena_printf(scanner->arena, "a value for %s", key),
                                  error);
    if (strcmp(key, "ellipse_arc") == 0)
        return parse_value_list(scanner, statement, key, error);
    const Rule *rule = grammar_rule(statement->keyword);
    const bool is_word = strcmp(key, "label") == 0 ||
                         (grammar_key_takes_word(key) &&
                          (rule->opening != OPENING_PART || text_lists("flip anchor", key)));
    return (is_word ? parse_word : parse_clause)(scanner, statement, key, error);
}

static bool parse_item(Scanner *scanner, Statement *statement, int count, Error *error) {
    const Rule *rule = grammar_rule(statement->keyword);
    if (count == rule->most_items ||
        (rule->items == ITEMS_VALUES && scan_peek(scanner) == ',' &&
         (count == 0 || statement->arguments.items[statement->arguments.count - 1].key))) {
        scan_fail_expected(scanner, "the end of the line", error);
        if (rule->items == ITEMS_WORDS && rule->most_items == 1)
            error_hint(error, "put several words in double quotes");
        return false;
    }
    if (rule->items == ITEMS_TEXT && !scan_at_quote(scanner))
        return scan_fail_expected(scanner, "text in double quotes", error);
    if (count > 0)
        scan_char(scanner, ',');
    const bool is_word =
        rule->items != ITEMS_VALUES || (scan_at_quote(scanner) && rule->opening != OPENING_PART);
    return (is_word ? parse_word : parse_clause)(scanner, statement, NULL, error);
}

/* The argument that a word such as "as" opens, with its key read already. */
static bool parse_phrase(Scanner *scanner, Statement *statement, const char *key, Span key_span,
                         Error *error) {
    if (statement_find(statement, key))
        return fail(error, key_span, "%s is given twice", key);
    if (strcmp(key, "about") == 0)
        return parse_clause(scanner, statement, key, error);
    Statement named = {.name = "", .name_span = key_span};
    if (strcmp(key, "as") == 0 && !parse_name(scanner, &named, error))
        return false;
    if (scan_is_glued(scanner) && scan_peek(scanner) == '-') {
        scan_fail_expected(scanner, "the end of the name", error);
        return error_hint(error, "a part's name is used in expressions, so write _ for -");
    }
    LIST_PUSH(
        scanner->arena, statement->arguments,
        (Argument){.key = key, .word = named.name, .span = named.name_span, .key_span = key_span});
    return true;
}

/* phrase = "as" NAME | "partial" on a part, or "about" EXPR on a question. NULL if none is next. */
static const char *take_phrase_key(Scanner *scanner, Keyword keyword) {
    const bool is_part = grammar_rule(keyword)->opening == OPENING_PART;
    if (is_part && scan_keyword(scanner, "as"))
        return "as";
    if (is_part && scan_keyword(scanner, "partial"))
        return "partial";
    const bool is_question = keyword == KEYWORD_ASK || keyword == KEYWORD_GIVEN;
    return is_question && scan_keyword(scanner, "about") ? "about" : NULL;
}

static bool parse_arguments(Scanner *scanner, Statement *statement, Error *error) {
    int items = 0;
    size_t distinct = 0;
    while (scan_peek(scanner) != 0) {
        const uint32_t start = scan_start(scanner);
        const char *phrase = take_phrase_key(scanner, statement->keyword);
        if (phrase) {
            if (!parse_phrase(scanner, statement, phrase, scan_span_from(scanner, start), error))
                return false;
            continue;
        }
        Span key_span = NO_SPAN;
        const char *key = scan_key(scanner, &key_span);
        if (!key) {
            if (!parse_item(scanner, statement, items++, error))
                return false;
            continue;
        }
        key = grammar_key_spelling(scanner->arena, key);
        if (!check_key(scanner->arena, statement, key, key_span, &distinct, error) ||
            !parse_keyed(scanner, statement, key, error))
            return false;
        statement->arguments.items[statement->arguments.count - 1].key_span = key_span;
    }
    return items >= grammar_rule(statement->keyword)->least_items ||
           scan_fail_expected(scanner, "more", error);
}

bool statement_parse(Scanner *scanner, Keyword keyword, uint32_t start, Statement *statement,
                     Error *error) {
    *statement = (Statement){.keyword = keyword};
    if (!parse_opening(scanner, statement, error) || !parse_arguments(scanner, statement, error))
        return !error->hint[0] &&
               error_hint(error, "for example: %s", grammar_rule(keyword)->example);
    statement->span = scan_span_from(scanner, start);
    if (statement->value)
        size_warn_of_hyphen(scanner, statement->value);
    for (size_t i = 0; i < statement->arguments.count; i++)
        if (statement->arguments.items[i].value)
            size_warn_of_hyphen(scanner, statement->arguments.items[i].value);
    return true;
}
