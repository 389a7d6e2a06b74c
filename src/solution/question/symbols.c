#include "solution/question/symbols.h"

#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"

#include <string.h>

typedef struct Lettering {
    const Rich *base, *mark;
    bool barred;
} Lettering;

/* The symbol of the property's row, which says nothing of where its axes are. */
static Lettering plain_lettering(Arena *arena, Property property) {
    const PropertyInfo *info = property_info(property);
    const Rich *symbol =
        info->symbol ? rich_math(arena, info->symbol) : typeset_name(arena, info->name);
    return symbol->kind == RICH_SCRIPTS ? (Lettering){symbol->items[0], symbol->items[1], false}
                                        : (Lettering){symbol, NULL, false};
}

/* J_C, J_O and J_A name their pole, which keeps them apart from the torsion constant. */
static Lettering polar_lettering(const Naming *naming, const Rich *base, const About *about) {
    Arena *arena = naming->arena;
    const Rich *place = place_mark(naming, REFERS_TO_POLE, about);
    const bool central = about->kind == ABOUT_CENTROID;
    if (naming->style.polar == POLAR_J)
        return (Lettering){base, place ? place : rich_math(arena, central ? "C" : "O"), false};
    const Rich *letter = rich_math(arena, naming->style.polar == POLAR_IZ ? "z" : "p");
    return (Lettering){base, join_marks(arena, letter, place), central};
}

static Lettering centroid_lettering(const Naming *naming, Property property, const About *about) {
    const RefersTo refers = property_info(property)->refers_to;
    const Rich *letter = axis_letter(naming, refers, about, property == PROPERTY_CY);
    const Rich *place = about->kind == ABOUT_CENTROID ? rich_math(naming->arena, "C")
                                                      : place_mark(naming, refers, about);
    return (Lettering){letter, place, true};
}

static Lettering modulus_lettering(const Naming *naming, const Rich *base, Property property,
                                   const About *about) {
    static Saying *const FIBRES[] = {[FIBRE_TOP] = say_mark_top,
                                     [FIBRE_BOTTOM] = say_mark_bottom,
                                     [FIBRE_LEFT] = say_mark_left,
                                     [FIBRE_RIGHT] = say_mark_right};
    Arena *arena = naming->arena;
    const PropertyInfo *info = property_info(property);
    const Rich *kind =
        info->family == FAMILY_PLASTIC_MODULUS ? say_mark_plastic(arena) : say_mark_elastic(arena);
    const Rich *which = info->fibre == FIBRE_FARTHEST ? axes_mark(naming, info->refers_to, about)
                                                      : FIBRES[info->fibre](arena);
    return (Lettering){base, join_marks(arena, kind, which), false};
}

/* The row's symbol in the letters of the book. */
static Lettering styled_lettering(const Naming *naming, Property property) {
    Arena *arena = naming->arena;
    Lettering letters = plain_lettering(arena, property);
    if (property_info(property)->family == FAMILY_GYRATION && naming->style.gyration == GYRATION_R)
        letters.base = rich_math(arena, "r");
    if (property == PROPERTY_IP && naming->style.polar == POLAR_J)
        letters.base = rich_math(arena, "J");
    if (property == PROPERTY_J && naming->style.polar == POLAR_J)
        letters.mark = rich_math(arena, "t");
    /* A plain θ is the angle of turned axes. */
    if (property == PROPERTY_THETA)
        letters.mark = rich_math(arena, "p");
    return letters;
}

static Lettering lettering(const Naming *naming, Property property, const About *about) {
    Arena *arena = naming->arena;
    const PropertyInfo *info = property_info(property);
    const Lettering own = styled_lettering(naming, property);
    const bool central = about->kind == ABOUT_CENTROID;
    if (info->refers_to == REFERS_TO_NONE || info->family == FAMILY_OTHER)
        return own;
    if (info->family == FAMILY_CENTROID)
        return centroid_lettering(naming, property, about);
    if (property_is_modulus(property))
        return modulus_lettering(naming, own.base, property, about);
    if (property == PROPERTY_IP || property == PROPERTY_KP)
        return polar_lettering(naming, own.base, about);
    if (info->refers_to != REFERS_TO_POLE)
        return (Lettering){own.base, axes_mark(naming, info->refers_to, about), central};
    const Rich *place = place_mark(naming, REFERS_TO_POLE, about);
    if (!place && !central)
        place = rich_math(arena, "O");
    return (Lettering){own.base, join_marks(arena, own.mark, place), false};
}

const Rich *property_symbol(const Naming *naming, Property property, const About *about,
                            bool gross) {
    Arena *arena = naming->arena;
    const About resolved = about_resolved(arena, property, about);
    const Lettering letters = lettering(naming, property, &resolved);
    const Rich *base =
        letters.barred ? rich_wrap(arena, RICH_OVERBAR, NULL, letters.base) : letters.base;
    const Rich *mark = join_marks(arena, letters.mark, gross ? say_mark_gross(arena) : NULL);
    return mark ? rich_scripts(arena, base, mark, NULL) : base;
}

static const Rich *net_phrase(const Naming *naming, const PropertyUse *use, const Rich *symbol) {
    Arena *arena = naming->arena;
    const PropertyInfo *info = property_info(use->property);
    if (info->family != FAMILY_CENTROID || use->about.kind != ABOUT_DEFAULT || use->about.degrees) {
        const Sentence phrase = {info->name, info->phrase, NULL,
                                 (const char *const[]){"symbol", "axes", NULL}};
        return sentence_say(
            arena, &phrase, 1,
            (const Rich *const[]){symbol, about_words(naming, use->property, &use->about)});
    }
    if (symbol)
        return say_centroid_coordinate(arena, symbol);
    return use->property == PROPERTY_CX ? say_horizontal_centroid_coordinate(arena)
                                        : say_vertical_centroid_coordinate(arena);
}

const Rich *property_phrase(const Naming *naming, const PropertyUse *use, const Rich *symbol) {
    const Rich *phrase = net_phrase(naming, use, symbol);
    return use->gross ? say_without_cuts(naming->arena, phrase) : phrase;
}

const Rich *name_symbol(Arena *arena, const char *name) {
    const char *dot = strrchr(name, '.');
    if (!dot)
        return typeset_name(arena, name);
    const Rich *owner = rich_words(arena, arena_strndup(arena, name, (size_t)(dot - name)));
    const char *own = dot + 1;
    if (strcmp(own, "cx") == 0 || strcmp(own, "cy") == 0)
        return rich_math(arena, own[1] == 'x' ? "\\bar{x}_{%r}" : "\\bar{y}_{%r}", owner);
    if (strcmp(own, "top") == 0 || strcmp(own, "bottom") == 0)
        return rich_math(arena, "y_{%r}", join_marks(arena, rich_words(arena, own), owner));
    if (strcmp(own, "left") == 0 || strcmp(own, "right") == 0)
        return rich_math(arena, "x_{%r}", join_marks(arena, rich_words(arena, own), owner));
    return typeset_name(arena, name);
}

/* Icorner, as the label of a second moment, is I with a subscript. */
static const Rich *label_symbol(const Naming *naming, const Answer *answer) {
    Arena *arena = naming->arena;
    const char *label = answer->name;
    const Rich *symbol = typeset_name(arena, label);
    if (symbol->kind != RICH_WORDS || !answer->direct || answer->uses.count != 1 ||
        !strchr("IQWk", label[0]) ||
        label[0] != property_info(answer->uses.items[0].property)->name[0] ||
        strcmp(label, "Inertia") == 0)
        return symbol;
    return rich_scripts(arena, rich_leaf(arena, RICH_VARIABLE, arena_strndup(arena, label, 1)),
                        rich_words(arena, symbol->text + 1), NULL);
}

typedef struct UseLetters {
    Typesetting how;
    const Naming *naming;
    PropertyUses uses;
} UseLetters;

static const Rich *use_letter(const Typesetting *self, Arena *arena, const Expr *name) {
    const UseLetters *letters = (const UseLetters *)self;
    const Rich *of_subject =
        letters->naming->result_symbol(arena, letters->naming->problem, name->text);
    if (of_subject)
        return of_subject;
    for (size_t i = 0; i < letters->uses.count; i++) {
        const PropertyUse *use = &letters->uses.items[i];
        if (!use->of_let && strcmp(use->name, name->text) == 0)
            return property_symbol(letters->naming, use->property, &use->about, use->gross);
    }
    const Problem *problem = letters->naming->problem;
    for (size_t i = 0; i < problem->answers.count; i++)
        if (problem->answers.items[i].labelled &&
            strcmp(problem->answers.items[i].name, name->text) == 0)
            return label_symbol(letters->naming, &problem->answers.items[i]);
    return name_symbol(arena, name->text);
}

const Rich *formula_in_letters(const Naming *naming, const Expr *formula, PropertyUses uses) {
    const UseLetters letters = {{.slashes = true, .units = true, .name = use_letter}, naming, uses};
    return typeset_expr(naming->arena, formula, &letters.how);
}

const Rich *answer_symbol(const Naming *naming, const Answer *answer) {
    return answer->labelled ? label_symbol(naming, answer)
                            : formula_in_letters(naming, answer->expr, answer->uses);
}
