#include "solution/question/question.h"

#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "solution/question/givens.h"
#include "solution/question/wanted.h"
#include "solution/working/worked_value.h"

#include <string.h>

/* A value that the author computes is shown to this many figures. */
enum { TEXT_FIGURES = 6 };
/* A longer list of questions may run over pages. */
enum { MOST_KEPT_TOGETHER = 12 };

static const Rich *value_with_unit(Arena *arena, const Expr *value, const char *unit) {
    return typeset_measure(arena, value, unit,
                           &(Typesetting){.figures = TEXT_FIGURES, .slashes = true});
}

typedef struct TextLetters {
    Typesetting how;
    const Naming *naming;
} TextLetters;

/* In the author's formulas a property has the symbol that it has where it is asked. */
static const Rich *text_letter(const Typesetting *self, Arena *arena, const Expr *name) {
    const Naming *naming = ((const TextLetters *)self)->naming;
    const Rich *of_subject = naming->result_symbol(arena, naming->problem, name->text);
    if (of_subject)
        return of_subject;
    Property property = PROPERTY_A;
    if (find_given(naming->problem, name->text) || !property_find(name->text, &property))
        return NULL;
    const PropertyUse *asked = NULL;
    for (size_t i = 0; i < naming->problem->answers.count; i++) {
        const Answer *answer = &naming->problem->answers.items[i];
        if (answer->labelled && strcmp(answer->name, name->text) == 0)
            return NULL;
        if (!asked && answer->direct && !answer->labelled && answer->uses.count == 1 &&
            !answer->uses.items[0].gross && answer->uses.items[0].property == property)
            asked = &answer->uses.items[0];
    }
    for (size_t i = 0; i < naming->problem->conditions.count; i++) {
        const PropertyUses uses = naming->problem->conditions.items[i].uses;
        for (size_t u = 0; !asked && u < uses.count; u++)
            asked =
                uses.items[u].property == property && !uses.items[u].gross ? &uses.items[u] : NULL;
    }
    if (asked)
        return property_symbol(naming, property, &asked->about, false);
    const bool coordinate = property == PROPERTY_CX || property == PROPERTY_CY;
    return coordinate && naming->problem->section
               ? property_symbol(naming, property, &(About){0}, false)
               : NULL;
}

static const Rich *fragment_text(const Naming *naming, const Fragment *fragment) {
    if (fragment->kind == FRAGMENT_WORDS)
        return rich_words(naming->arena, fragment->words);
    if (fragment->kind == FRAGMENT_VALUE)
        return value_with_unit(naming->arena, fragment->expr, fragment->unit);
    const TextLetters letters = {{.slashes = true, .name = text_letter}, naming};
    return typeset_expr(naming->arena, fragment->expr, &letters.how);
}

static bool is_equals_sign(const char *words) {
    words += strspn(words, " ");
    return *words == '=' && !words[1 + strspn(words + 1, " ")];
}

const Rich *paragraph_text(const Naming *naming, const Paragraph *paragraph) {
    RichList row = {0};
    const Fragment *fragments = paragraph->items;
    for (size_t f = 0; f < paragraph->count; f++) {
        const Rich *text = fragment_text(naming, &fragments[f]);
        /* "$h$ = {h}" stays on one line. */
        if (f + 2 < paragraph->count && fragments[f].kind == FRAGMENT_FORMULA &&
            fragments[f + 1].kind == FRAGMENT_WORDS && is_equals_sign(fragments[f + 1].words) &&
            fragments[f + 2].kind == FRAGMENT_VALUE) {
            f += 2;
            text = rich_statement(naming->arena, text, fragment_text(naming, &fragments[f]));
        }
        LIST_PUSH(naming->arena, row, text);
    }
    return rich_row(naming->arena, row.items, row.count);
}

bool question_text(Document *document, const Naming *naming) {
    const Paragraphs text = naming->problem->text;
    for (size_t i = 0; i < text.count; i++)
        document_add(document, ELEMENT_PARAGRAPH, paragraph_text(naming, &text.items[i]))
            ->keep_with_next = true;
    return text.count > 0;
}

/* "a stress of 24 ksi" */
static const Rich *unnamed_value(Arena *arena, Reading value) {
    static const struct {
        const char *unit;
        SayingOfOne *say;
    } KINDS[] = {{"mm", say_a_length_of},         {"mm2", say_an_area_of},
                 {"mm4", say_a_second_moment_of}, {"kN", say_a_force_of},
                 {"kN*m", say_a_moment_of},       {"kN/m", say_a_force_per_length_of},
                 {"MPa", say_a_stress_of},        {"kg", say_a_mass_of},
                 {"kg/m3", say_a_density_of},     {"kN/m3", say_a_unit_weight_of},
                 {"m/s2", say_an_acceleration_of}};
    const Rich *quantity = typeset_quantity(arena, typeset_given(arena, value.number), value.unit);
    for (size_t i = 0; value.scale > 0 && i < COUNT_OF(KINDS); i++)
        if (dimension_equal(reading_of(arena, 1, KINDS[i].unit).dimension, value.dimension))
            return KINDS[i].say(arena, quantity);
    return strcmp(value.unit, "deg") == 0 ? say_an_angle_of(arena, quantity) : quantity;
}

static const Rich *given_statement(Arena *arena, const Problem *problem, const Given *given) {
    const Statement *statement = given->statement;
    const bool computed = statement->keyword == KEYWORD_LET && formula_has_names(statement->value);
    const Rich *value = computed && problem->text.count == 0
                            ? typeset_expr(arena, statement->value, &(Typesetting){.slashes = true})
                            : value_as_written(arena, given);
    return rich_statement(arena, typeset_name(arena, statement->name),
                          value ? value : value_with_unit(arena, given->value, given->unit));
}

void question_givens(Document *document, const Problem *problem) {
    Arena *arena = document->arena;
    const WantedValues wanted = wanted_values(document, problem);
    RichList values = {0};
    for (size_t i = 0; i < problem->givens.count; i++)
        if (wanted.givens[i])
            LIST_PUSH(arena, values, given_statement(arena, problem, &problem->givens.items[i]));
    for (size_t i = 0; i < wanted.unnamed.count; i++)
        LIST_PUSH(arena, values, unnamed_value(arena, wanted.unnamed.items[i]));
    if (values.count > 0)
        document_add(document, ELEMENT_PARAGRAPH, say_given(arena, say_series(arena, values)))
            ->keep_with_next = true;
}

static const Rich *condition_in_letters(const Naming *naming, const Condition *condition) {
    const Expr *right = condition->right;
    return rich_math(
        naming->arena, "%r = %r", formula_in_letters(naming, condition->left, condition->uses),
        condition_is_plain(naming->problem, condition)
            ? value_with_unit(naming->arena, right, right->value == 0 ? "" : condition->unit)
            : formula_in_letters(naming, right, condition->uses));
}

/* Adds ", where Ī_x is the second moment..." for the properties that a formula names. */
static const Rich *with_meanings(const Naming *naming, const Rich *phrase, PropertyUses uses) {
    Arena *arena = naming->arena;
    RichList meanings = {0};
    for (size_t i = 0; i < uses.count; i++) {
        const PropertyUse *use = &uses.items[i];
        bool repeated = false, net_is_said = false;
        for (size_t k = 0; k < i; k++) {
            repeated |=
                uses.items[k].property == use->property && uses.items[k].gross == use->gross;
            net_is_said |= uses.items[k].property == use->property;
        }
        if (repeated)
            continue;
        const Rich *symbol = property_symbol(naming, use->property, &use->about, use->gross);
        LIST_PUSH(arena, meanings,
                  net_is_said && use->gross
                      ? say_meaning_without_cuts(arena, symbol)
                      : say_meaning(arena, symbol, property_phrase(naming, use, NULL)));
    }
    return meanings.count > 0 ? say_with_meanings(arena, phrase, say_series(arena, meanings))
                              : phrase;
}

const Rich *unknown_names(Arena *arena, const Problem *problem) {
    RichList names = {0};
    for (size_t i = 0; i < problem->givens.count; i++)
        if (problem->givens.items[i].statement->keyword == KEYWORD_UNKNOWN)
            LIST_PUSH(arena, names, typeset_name(arena, problem->givens.items[i].statement->name));
    return say_series(arena, names);
}

void question_conditions(Document *document, const Naming *naming) {
    Arena *arena = document->arena;
    const Problem *problem = naming->problem;
    RichList conditions = {0};
    for (size_t i = 0; i < problem->conditions.count; i++) {
        const Condition *condition = &problem->conditions.items[i];
        if (!condition_is_printed(arena, problem, condition))
            continue;
        const Rich *letters = condition_in_letters(naming, condition);
        LIST_PUSH(arena, conditions,
                  problem->text.count > 0 ? letters
                                          : with_meanings(naming, letters, condition->uses));
    }
    if (conditions.count > 0)
        document_add(document, ELEMENT_PARAGRAPH,
                     say_choose_unknowns(arena, unknown_names(arena, problem),
                                         say_series(arena, conditions)))
            ->keep_with_next = true;
}

static const Rich *in_unit_asked(Arena *arena, const Answer *answer, const Rich *phrase) {
    return answer->conversion && *answer->unit
               ? say_in_unit(arena, phrase, typeset_unit(arena, answer->unit))
               : phrase;
}

const Rich *question_phrase(const Naming *naming, const Answer *answer) {
    Arena *arena = naming->arena;
    const Rich *symbol = answer_symbol(naming, answer);
    if (answer->words.count > 0)
        return in_unit_asked(
            arena, answer, say_in_own_words(arena, paragraph_text(naming, &answer->words), symbol));
    if (answer->direct && answer->uses.count == 1)
        return in_unit_asked(arena, answer,
                             property_phrase(naming, &answer->uses.items[0], symbol));
    const Rich *phrase = NULL;
    if (answer->labelled && formula_is_printed(naming->problem, answer))
        phrase = rich_math(arena, "%r = %r", symbol,
                           formula_in_letters(naming, answer->expr, answer->uses));
    else
        phrase = naming->problem->text.count > 0 ? symbol : say_value_of(arena, symbol);
    return with_meanings(naming, in_unit_asked(arena, answer, phrase), answer->uses);
}

const Rich *conditions_in_letters(const Naming *naming) {
    RichList conditions = {0};
    for (size_t i = 0; i < naming->problem->conditions.count; i++)
        LIST_PUSH(naming->arena, conditions,
                  condition_in_letters(naming, &naming->problem->conditions.items[i]));
    return say_series(naming->arena, conditions);
}

const Rich *answer_letter(Arena *arena, const Problem *problem, size_t index) {
    if (problem->answers.count < 2 || !problem->answers.items[index].statement)
        return NULL;
    char letters[16];
    char *first = letters + sizeof letters - 1;
    *first = '\0';
    for (size_t rest = index + 1; rest > 0; rest = (rest - 1) / 26)
        *--first = (char)('a' + (rest - 1) % 26);
    return rich_text(arena, "(%s)", first);
}

void question_list(Document *document, const Problem *problem, const Rich *const *phrases) {
    Arena *arena = document->arena;
    const size_t count = problem->answers.count;
    if (count == 1)
        document_add(document, ELEMENT_PARAGRAPH, say_determine_one(arena, phrases[0]));
    if (count < 2)
        return;
    document_add(document, ELEMENT_PARAGRAPH, say_determine_these(arena))->keep_with_next = true;
    for (size_t i = 0; i < count; i++) {
        Element *item = document_add(
            document, ELEMENT_ITEM,
            (i + 1 < count ? say_listed_quantity : say_last_listed_quantity)(arena, phrases[i]));
        item->aside = answer_letter(arena, problem, i);
        item->keep_with_next = i + 1 < count && count <= MOST_KEPT_TOGETHER;
    }
}
