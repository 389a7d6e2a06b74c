/* Formulas are followed as they were typed, through the lines that define their names. */
#include "solution/question/wanted.h"

#include "base/text.h"
#include "model/language/grammar.h"
#include "solution/question/givens.h"

#include <math.h>
#include <string.h>

/* A bare whole number up to this may be on the page by chance. */
enum { LARGEST_COUNT = 10 };

typedef struct Search {
    Arena *arena;
    const Problem *problem;
    const Document *document; /* NULL where the figures do not matter */
    WantedValues wanted;
    bool *followed;  /* for each given */
    bool is_read;    /* the next two are filled */
    Readings stated; /* by the author, in words */
    Readings drawn;
} Search;

static Search search_start(Arena *arena, const Problem *problem, const Document *document) {
    return (Search){arena, problem, document,
                    .wanted = {.givens = NEW_ARRAY(arena, bool, problem->givens.count)},
                    .followed = NEW_ARRAY(arena, bool, problem->givens.count)};
}

static size_t index_of(const Search *search, const Given *given) {
    return (size_t)(given - search->problem->givens.items);
}

static bool is_computed(const Given *given) {
    return given->statement->keyword == KEYWORD_LET && formula_has_names(given->statement->value);
}

static bool is_a_number(const Given *given) {
    return given->value && given->statement->keyword != KEYWORD_SYMBOL &&
           given->statement->keyword != KEYWORD_UNKNOWN;
}

/* The author's text, and then the author's words for each answer. */
static size_t paragraph_count(const Problem *problem) {
    return problem->text.count + problem->answers.count;
}

static Paragraph paragraph_at(const Problem *problem, size_t index) {
    return index < problem->text.count ? problem->text.items[index]
                                       : problem->answers.items[index - problem->text.count].words;
}

static void read_typed_values(Search *search, const Expr *parsed);

static void read_page(Search *search) {
    Arena *arena = search->arena;
    if (search->is_read)
        return;
    search->is_read = true;
    for (size_t p = 0; p < paragraph_count(search->problem); p++) {
        const Paragraph paragraph = paragraph_at(search->problem, p);
        for (size_t f = 0; f < paragraph.count; f++) {
            const Fragment *fragment = &paragraph.items[f];
            if (fragment->kind == FRAGMENT_WORDS)
                read_text(arena, rich_words(arena, fragment->words), &search->stated);
            else if (fragment->kind == FRAGMENT_FORMULA)
                read_typed_values(search, fragment->expr);
            else if (!formula_has_names(fragment->expr) || *fragment->unit)
                LIST_PUSH(arena, search->stated,
                          reading_of(arena, fragment->expr->value, fragment->unit));
        }
    }
    for (size_t i = search->document ? search->document->elements.count : 0; i-- > 0;) {
        const Element *element = &search->document->elements.items[i];
        if (element->kind == ELEMENT_HEADING)
            break;
        if (element->kind == ELEMENT_FIGURE)
            read_figure(arena, element->figure, &search->drawn);
    }
}

static bool is_typed_value(const Expr *parsed) {
    return parsed->kind == EXPR_UNIT && !formula_has_names(parsed) && isfinite(parsed->left->value);
}

static void read_typed_values(Search *search, const Expr *parsed) {
    if (!parsed)
        return;
    if (is_typed_value(parsed)) {
        LIST_PUSH(search->arena, search->stated,
                  reading_of(search->arena, parsed->left->value, parsed->text));
        return;
    }
    read_typed_values(search, parsed->left);
    read_typed_values(search, parsed->right);
}

/* Whether the formula names it, itself or through the lets that it names. */
static bool rests_on(const Problem *problem, const Expr *formula, const Given *given, bool *seen) {
    if (!formula)
        return false;
    if (formula->kind != EXPR_NAME)
        return rests_on(problem, formula->left, given, seen) ||
               rests_on(problem, formula->right, given, seen);
    const Given *named = find_given(problem, formula->text);
    if (!named || named == given || seen[named - problem->givens.items])
        return named == given;
    seen[named - problem->givens.items] = true;
    return is_computed(named) && rests_on(problem, named->statement->value, given, seen);
}

/* An author who states {2*r} or {b*t} has given r, or left t for the student to find. */
static bool follows_from_words(const Search *search, const Given *given) {
    const Problem *problem = search->problem;
    bool *seen = NEW_ARRAY(search->arena, bool, problem->givens.count);
    for (size_t p = 0; p < paragraph_count(problem); p++) {
        const Paragraph paragraph = paragraph_at(problem, p);
        for (size_t f = 0; f < paragraph.count; f++)
            if (paragraph.items[f].kind == FRAGMENT_VALUE &&
                rests_on(problem, paragraph.items[f].expr, given, seen))
                return true;
    }
    return false;
}

/* Whether it is the name alone, its negative, or a pair of which one half is. */
static bool is_just(const Expr *parsed, const char *name) {
    if (parsed && (parsed->kind == EXPR_PAIR || parsed->kind == EXPR_NEGATE))
        return is_just(parsed->left, name) || is_just(parsed->right, name);
    return parsed && parsed->kind == EXPR_NAME && strcmp(parsed->text, name) == 0;
}

/* Whether a line that draws something takes the name as it is. */
static bool is_drawn_as_it_is(const Problem *problem, const char *name) {
    for (size_t i = 0; i < problem->block->statements.count; i++) {
        const Statement *statement = &problem->block->statements.items[i];
        const Makes makes = statement_makes(statement);
        if (makes != MAKES_SECTION && makes != MAKES_BEAM &&
            statement->keyword != KEYWORD_DIMENSION)
            continue;
        for (size_t a = 0; a < statement->arguments.count; a++)
            if (is_just(statement->arguments.items[a].value, name))
                return true;
        if (is_just(statement->value, name))
            return true;
    }
    return false;
}

/* A radius is also shown by its diameter. */
static bool figure_shows(Search *search, Reading value) {
    read_page(search);
    if (readings_hold(search->drawn, value, FIVE_FIGURES_WITHIN))
        return true;
    for (size_t i = 0; search->problem->section && i < search->problem->section->parts.count; i++) {
        const Piece *piece = &search->problem->section->parts.items[i].piece;
        for (size_t c = 0; c < piece->circles.count; c++) {
            Reading radius = reading_of(search->arena, piece->circles.items[c].radius->value,
                                        search->problem->section->units.length->name);
            if (!readings_hold((Readings){.items = &radius, .count = 1}, value,
                               FIVE_FIGURES_WITHIN))
                continue;
            radius.number *= 2;
            return readings_hold(search->drawn, radius, FIVE_FIGURES_WITHIN);
        }
    }
    return false;
}

static bool words_state(Search *search, Reading value) {
    read_page(search);
    if (*value.unit || value.number > LARGEST_COUNT || value.number != floor(value.number))
        return readings_hold(search->stated, value, FIVE_FIGURES_WITHIN);
    for (size_t i = 0; i < search->stated.count; i++)
        if (!*search->stated.items[i].unit && search->stated.items[i].number == value.number)
            return true;
    return false;
}

/* A number in the author's words stands for a name only if that is the same on every paper. */
static bool is_on_page(Search *search, const Given *given) {
    const Reading value =
        reading_of(search->arena, given->value->value,
                   unit_unambiguous(search->arena, given->unit, given->quantity.dimension));
    return follows_from_words(search, given) || (!given->varies && words_state(search, value)) ||
           (is_drawn_as_it_is(search->problem, given->statement->name) &&
            figure_shows(search, value));
}

/* One of a unit only converts, and right angles belong to the method. */
static bool is_a_datum(Reading value) {
    return strcmp(value.unit, "deg") == 0 ? fmod(value.number, 90) != 0
                                          : value.number != 0 && value.number != 1;
}

static bool page_has(Search *search, Reading value) {
    return words_state(search, value) || figure_shows(search, value);
}

/* Half of a length on the page is a step of the working, as to the middle of a board. */
static void want_unnamed(Search *search, Reading value) {
    Reading doubled = value;
    doubled.number *= 2;
    const bool is_length = dimension_equal(value.dimension, DIMENSION_OF_LENGTH(1));
    if (is_a_datum(value) && !page_has(search, value) &&
        !(is_length && page_has(search, doubled)) &&
        !readings_hold(search->wanted.unnamed, value, FIVE_FIGURES_WITHIN))
        LIST_PUSH(search->arena, search->wanted.unnamed, value);
}

static bool is_an_answer(const Problem *problem, const Given *given) {
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Statement *statement = problem->answers.items[i].statement;
        if (statement && is_just(statement->value, given->statement->name))
            return true;
    }
    return false;
}

/* Wants what the student puts into a formula that the question does not print. */
static void follow_hidden(Search *search, const Expr *parsed) {
    if (!parsed)
        return;
    if (is_typed_value(parsed)) {
        want_unnamed(search, reading_of(search->arena, parsed->left->value, parsed->text));
        return;
    }
    if (parsed->kind != EXPR_NAME) {
        follow_hidden(search, parsed->left);
        follow_hidden(search, parsed->right);
        return;
    }
    const Given *given = find_given(search->problem, parsed->text);
    if (!given || !is_a_number(given) || search->followed[index_of(search, given)])
        return;
    search->followed[index_of(search, given)] = true;
    if (search->wanted.givens[index_of(search, given)] || is_on_page(search, given))
        return;
    if (is_computed(given))
        follow_hidden(search, given->statement->value);
    else if (!is_an_answer(search->problem, given))
        search->wanted.givens[index_of(search, given)] = true;
}

/* Each letter of a printed formula is explained, even where the figure has its value. With no text,
 * a computed one is explained by its own formula. */
static void follow_printed(Search *search, const Expr *parsed) {
    if (!parsed)
        return;
    if (parsed->kind != EXPR_NAME) {
        follow_printed(search, parsed->left);
        follow_printed(search, parsed->right);
        return;
    }
    const Given *given = find_given(search->problem, parsed->text);
    if (!given || !is_a_number(given) || search->wanted.givens[index_of(search, given)] ||
        is_in_text(search->problem, parsed->text))
        return;
    search->wanted.givens[index_of(search, given)] = true;
    if (search->problem->text.count == 0 && is_computed(given))
        follow_printed(search, given->statement->value);
}

static bool hides_size(const Search *search, const Argument *hidden, const ShapeArgument *size) {
    Quantity bound = {0};
    Error unknown;
    return hidden->value &&
           expr_bind(search->problem->section->scope, hidden->value, &bound, &unknown) &&
           (bound.expr->value == size->value->value ||
            bound.expr->value == size->given_value->value);
}

/* The names behind what a `hide` takes from the figure. A size that has no name cannot be listed,
 * and is left to the author, whom a check warns. */
static void follow_hiding(Search *search, const Argument *hidden) {
    const Section *section = search->problem->section;
    const bool all = hidden->word && text_same_word(hidden->word, "dimensions");
    if (hidden->value && formula_has_names(hidden->value))
        follow_hidden(search, hidden->value);
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        const bool whole =
            all || (hidden->word && part->name && strcmp(hidden->word, part->name) == 0);
        for (size_t a = 0; part->statement && a < part->statement->arguments.count; a++) {
            const Argument *argument = &part->statement->arguments.items[a];
            const bool places = argument->key && text_lists("at rotate", argument->key);
            const bool is_word = argument->key && text_lists("as anchor flip", argument->key);
            bool is_hidden = !is_word && (places ? all : whole);
            for (size_t s = 0; !is_hidden && argument->key && s < part->piece.arguments.count;
                 s++) {
                const ShapeArgument *size = &part->piece.arguments.items[s];
                is_hidden = size->given_as && strcmp(size->given_as, argument->key) == 0 &&
                            hides_size(search, hidden, size);
            }
            if (is_hidden && formula_has_names(argument->value))
                follow_hidden(search, argument->value);
        }
    }
}

bool formula_is_printed(const Problem *problem, const Answer *answer) {
    if (answer->words.count > 0)
        return false;
    /* Where the text sets the task, a formula over given values would be its solution. */
    const bool is_a_let =
        answer->expr->kind == EXPR_NAME && find_given(problem, answer->expr->text);
    return problem->text.count == 0 || !(is_a_let || (answer->labelled && answer->uses.count == 0));
}

bool condition_is_plain(const Problem *problem, const Condition *condition) {
    const Given *given =
        condition->right->kind == EXPR_NAME ? find_given(problem, condition->right->text) : NULL;
    return *condition->unit && !expr_has(condition->right, EXPR_HAS_SYMBOL) &&
           (!formula_has_names(condition->right) ||
            (given && given->statement->keyword != KEYWORD_UNKNOWN && !is_computed(given)));
}

static bool words_an_unknown(const Problem *problem) {
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        const Given *given = find_given(problem, answer->name);
        if (given && given->statement->keyword == KEYWORD_UNKNOWN && answer->words.count > 0)
            return true;
    }
    return false;
}

/* Whether the side is a value written out, which the author's words do not have. */
static bool is_left_out(Search *search, const Expr *parsed, const Expr *bound, const char *unit) {
    if (formula_has_names(parsed) || bound->value == 0)
        return false;
    const Reading typed = is_typed_value(parsed)
                              ? reading_of(search->arena, parsed->left->value, parsed->text)
                              : reading_of(search->arena, bound->value, unit);
    read_page(search);
    return !readings_hold(search->stated, typed, FIVE_FIGURES_WITHIN);
}

bool condition_is_printed(Arena *arena, const Problem *problem, const Condition *condition) {
    if (!words_an_unknown(problem))
        return true;
    Search search = search_start(arena, problem, NULL);
    const Expr *typed = condition->statement->value;
    return is_left_out(&search, typed->left, condition->left, condition->unit) ||
           is_left_out(&search, typed->right, condition->right, condition->unit);
}

/* The author's words stand for the place and the axes that a question is about, too. */
static void follow_viewpoint(Search *search, const Statement *statement) {
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Argument *argument = &statement->arguments.items[i];
        if (argument->key && text_lists("at about angle", argument->key) &&
            formula_has_names(argument->value))
            follow_hidden(search, argument->value);
    }
}

WantedValues wanted_values(const Document *document, const Problem *problem) {
    Arena *arena = document->arena;
    Search search = search_start(arena, problem, document);
    if (!problem->block)
        return search.wanted;
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        if (!answer->statement)
            continue;
        (formula_is_printed(problem, answer) ? follow_printed
                                             : follow_hidden)(&search, answer->statement->value);
        if (answer->words.count > 0)
            follow_viewpoint(&search, answer->statement);
    }
    for (size_t i = 0; i < problem->conditions.count; i++) {
        const Condition *condition = &problem->conditions.items[i];
        const Expr *typed = condition->statement->value;
        if (!condition_is_printed(arena, problem, condition)) {
            follow_hidden(&search, typed);
            follow_viewpoint(&search, condition->statement);
        } else {
            follow_printed(&search, condition_is_plain(problem, condition) ? typed->left : typed);
        }
    }
    for (size_t i = 0; problem->section && i < problem->block->statements.count; i++) {
        const Statement *statement = &problem->block->statements.items[i];
        for (size_t a = 0; statement->keyword == KEYWORD_HIDE && a < statement->arguments.count;
             a++)
            follow_hiding(&search, &statement->arguments.items[a]);
    }
    return search.wanted;
}
