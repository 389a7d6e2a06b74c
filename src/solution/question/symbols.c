#include "solution/question/symbols.h"

#include "document/typeset.h"
#include "solution/beam/beam.h"
#include "solution/working/worked_value.h"

#include <math.h>
#include <string.h>

typedef RefersTo Refers;

typedef struct Wording {
    Refers refers;
    const char *noun, *link; /* before and after the symbol */
} Wording;

static const Wording WORDINGS[PROPERTY_COUNT] = {
    [PROPERTY_A] = {REFERS_TO_NONE, "the area", ""},
    [PROPERTY_PERIMETER] = {REFERS_TO_NONE, "the perimeter", ""},
    [PROPERTY_MASS] = {REFERS_TO_NONE, "the mass per length", ""},
    [PROPERTY_WIDTH] = {REFERS_TO_NONE, "the overall width", ""},
    [PROPERTY_DEPTH] = {REFERS_TO_NONE, "the overall depth", ""},
    [PROPERTY_CX] = {REFERS_TO_Y, "the coordinate", " of the centroid, measured from "},
    [PROPERTY_CY] = {REFERS_TO_X, "the coordinate", " of the centroid, measured from "},
    [PROPERTY_QX] = {REFERS_TO_X, "the first moment of area", " about "},
    [PROPERTY_QY] = {REFERS_TO_Y, "the first moment of area", " about "},
    [PROPERTY_IX] = {REFERS_TO_X, "the second moment of area", " about "},
    [PROPERTY_IY] = {REFERS_TO_Y, "the second moment of area", " about "},
    [PROPERTY_IXY] = {REFERS_TO_BOTH, "the product of inertia", " for "},
    [PROPERTY_IP] = {REFERS_TO_POLE, "the polar moment of area", " about "},
    [PROPERTY_KX] = {REFERS_TO_X, "the radius of gyration", " about "},
    [PROPERTY_KY] = {REFERS_TO_Y, "the radius of gyration", " about "},
    [PROPERTY_KP] = {REFERS_TO_POLE, "the polar radius of gyration", " about "},
    [PROPERTY_I1] = {REFERS_TO_POLE, "the larger principal second moment", " at "},
    [PROPERTY_I2] = {REFERS_TO_POLE, "the smaller principal second moment", " at "},
    [PROPERTY_K1] = {REFERS_TO_POLE, "the larger principal radius of gyration", " at "},
    [PROPERTY_K2] = {REFERS_TO_POLE, "the smaller principal radius of gyration", " at "},
    [PROPERTY_THETA] = {REFERS_TO_POLE, "the angle",
                        ", counter-clockwise, of the major principal axis through "},
    [PROPERTY_WEL_X] = {REFERS_TO_X, "the smaller elastic section modulus", " about "},
    [PROPERTY_WEL_Y] = {REFERS_TO_Y, "the smaller elastic section modulus", " about "},
    [PROPERTY_WEL_TOP] = {REFERS_TO_X, "the top fibre’s elastic section modulus", " about "},
    [PROPERTY_WEL_BOTTOM] = {REFERS_TO_X, "the bottom fibre’s elastic section modulus", " about "},
    [PROPERTY_WEL_LEFT] = {REFERS_TO_Y, "the left fibre’s elastic section modulus", " about "},
    [PROPERTY_WEL_RIGHT] = {REFERS_TO_Y, "the right fibre’s elastic section modulus", " about "},
    [PROPERTY_WPL_X] = {REFERS_TO_X, "the plastic section modulus", " for bending about "},
    [PROPERTY_WPL_Y] = {REFERS_TO_Y, "the plastic section modulus", " for bending about "},
    [PROPERTY_J] = {REFERS_TO_NONE, "the torsion constant", ""},
    [PROPERTY_CW] = {REFERS_TO_NONE, "the warping constant", ""},
    [PROPERTY_XS] = {REFERS_TO_NONE, "the coordinate", " of the shear centre"},
    [PROPERTY_YS] = {REFERS_TO_NONE, "the coordinate", " of the shear centre"},
};

About about_resolved(Arena *arena, Property property, const About *about) {
    About resolved = *about;
    const Refers refers = WORDINGS[property].refers;
    if (resolved.degrees && (value_is_zero(arena, resolved.degrees) || property == PROPERTY_IP ||
                             property == PROPERTY_KP))
        resolved.degrees = NULL;
    const bool beside = about->kind == ABOUT_LEFT || about->kind == ABOUT_RIGHT;
    const bool over = about->kind == ABOUT_TOP || about->kind == ABOUT_BOTTOM;
    if (about->kind == ABOUT_DEFAULT && property >= PROPERTY_CX && property <= PROPERTY_QY) {
        resolved.kind = ABOUT_ORIGIN;
        resolved.at = (ExprPoint){expr_integer(arena, 0), expr_integer(arena, 0)};
    } else if (about->kind == ABOUT_DEFAULT || property >= PROPERTY_WEL_X ||
               (!resolved.degrees &&
                ((refers == REFERS_TO_X && beside) || (refers == REFERS_TO_Y && over)))) {
        resolved.kind = ABOUT_CENTROID;
    }
    if (resolved.kind == ABOUT_CENTROID)
        resolved.place = NULL;
    return resolved;
}

bool about_is_square(const About *about) {
    return remainder(about->degrees->value, 90) == 0 && !expr_has(about->degrees, EXPR_HAS_SYMBOL);
}

static const char *side_name(AboutKind kind) {
    return kind == ABOUT_TOP      ? "top"
           : kind == ABOUT_BOTTOM ? "bottom"
           : kind == ABOUT_LEFT   ? "left"
                                  : "right";
}

static bool is_side(AboutKind kind) {
    return kind >= ABOUT_TOP;
}

/* Whether the axes that matter are the section's own x and y. */
static bool is_at_origin(Arena *arena, Refers refers, const About *about) {
    if (about->kind == ABOUT_CENTROID || about->kind == ABOUT_PLACE)
        return false;
    const bool x_matters = about->degrees || refers != REFERS_TO_X;
    const bool y_matters = about->degrees || refers != REFERS_TO_Y;
    return (!x_matters || value_is_zero(arena, about->at.x)) &&
           (!y_matters || value_is_zero(arena, about->at.y));
}

static bool same_point(ExprPoint a, ExprPoint b) {
    return a.x->value == b.x->value && a.y->value == b.y->value;
}

/* The place of a point among the distinct unnamed ones that the answers ask about, from 1. */
static int point_number(const Naming *naming, const About *about) {
    LIST(ExprPoint) seen = {0};
    for (size_t i = 0; i < naming->problem->answers.count; i++) {
        const About *other = &naming->problem->answers.items[i].about;
        if (other->kind != ABOUT_POINT || is_at_origin(naming->arena, REFERS_TO_POLE, other))
            continue;
        if (same_point(other->at, about->at))
            break;
        size_t at = 0;
        while (at < seen.count && !same_point(seen.items[at], other->at))
            at++;
        if (at == seen.count)
            LIST_PUSH(naming->arena, seen, other->at);
    }
    return (int)seen.count + 1;
}

static const Rich *primed(Arena *arena, const Rich *letter, int number) {
    if (number > 3)
        return rich_math(arena, "%r_{%d}", letter, number);
    return rich_math(arena, number == 1 ? "%r'" : number == 2 ? "%r''" : "%r'''", letter);
}

static const Rich *point_letter(const Naming *naming, const About *about) {
    const int number = point_number(naming, about);
    const Rich *letter = rich_math(naming->arena, "P");
    return number == 1 ? letter : primed(naming->arena, letter, number - 1);
}

static bool is_along_named_axis(Refers refers, const About *about) {
    if (about->kind != ABOUT_PLACE || !about->place->degrees)
        return false;
    const double turn = (about->degrees ? about->degrees->value : 0) + (refers == REFERS_TO_Y) * 90;
    return (refers == REFERS_TO_X || refers == REFERS_TO_Y) &&
           remainder(turn - about->place->degrees->value, 180) == 0;
}

/* x, y′ or u; `second` picks y. */
static const Rich *axis_letter(const Naming *naming, Refers refers, const About *about,
                               bool second) {
    Arena *arena = naming->arena;
    if (about->degrees)
        return rich_math(arena, second ? "v" : "u");
    const Rich *letter = rich_math(arena, second ? "y" : "x");
    if (about->kind == ABOUT_POINT && !is_at_origin(arena, refers, about))
        return primed(arena, letter, point_number(naming, about));
    return letter;
}

/* What a subscript adds to say where the axes meet; NULL at the centroid and the origin. */
static const Rich *place_mark(const Naming *naming, Refers refers, const About *about) {
    if (about->kind == ABOUT_CENTROID || is_at_origin(naming->arena, refers, about))
        return NULL;
    if (about->kind == ABOUT_PLACE)
        return typeset_name(naming->arena, about->place->name);
    if (is_side(about->kind))
        return rich_words(naming->arena, side_name(about->kind));
    return refers == REFERS_TO_POLE || about->degrees ? point_letter(naming, about) : NULL;
}

static const Rich *join_marks(Arena *arena, const Rich *first, const Rich *second) {
    if (!first || !second)
        return first ? first : second;
    return rich_text(arena, "%r,%r", first, second);
}

static const Rich *axes_mark(const Naming *naming, Refers refers, const About *about) {
    Arena *arena = naming->arena;
    const Rich *place = place_mark(naming, refers, about);
    if (is_along_named_axis(refers, about) ||
        (place && is_side(about->kind) && !about->degrees && refers != REFERS_TO_BOTH))
        return place;
    const Rich *x = refers == REFERS_TO_Y ? NULL : axis_letter(naming, refers, about, false);
    const Rich *y = refers == REFERS_TO_X ? NULL : axis_letter(naming, refers, about, true);
    return join_marks(arena, rich_math(arena, "%r%r", x, y), place);
}

typedef struct Lettering {
    const Rich *base, *mark;
    bool barred;
} Lettering;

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
    const Refers refers = WORDINGS[property].refers;
    const Rich *letter = axis_letter(naming, refers, about, property == PROPERTY_CY);
    const Rich *place = about->kind == ABOUT_CENTROID ? rich_math(naming->arena, "C")
                                                      : place_mark(naming, refers, about);
    return (Lettering){letter, place, true};
}

static Lettering modulus_lettering(const Naming *naming, Property property, const About *about) {
    static const char *const SIDES[] = {"top", "bottom", "left", "right"};
    Arena *arena = naming->arena;
    const bool sided = property >= PROPERTY_WEL_TOP && property <= PROPERTY_WEL_RIGHT;
    const Rich *which = sided ? rich_words(arena, SIDES[property - PROPERTY_WEL_TOP])
                              : axes_mark(naming, WORDINGS[property].refers, about);
    const Rich *kind = rich_words(arena, property >= PROPERTY_WPL_X ? "pl" : "el");
    return (Lettering){rich_math(arena, "W"), join_marks(arena, kind, which), false};
}

static Lettering plain_lettering(const Naming *naming, Property property) {
    Arena *arena = naming->arena;
    static const char *const LETTERS[PROPERTY_COUNT][2] = {
        [PROPERTY_A] = {"A"},       [PROPERTY_PERIMETER] = {"L"}, [PROPERTY_MASS] = {"m"},
        [PROPERTY_WIDTH] = {"B"},   [PROPERTY_DEPTH] = {"H"},     [PROPERTY_J] = {"J"},
        [PROPERTY_CW] = {"C", "w"}, [PROPERTY_XS] = {"x", "s"},   [PROPERTY_YS] = {"y", "s"}};
    const char *mark =
        property == PROPERTY_J && naming->style.polar == POLAR_J ? "t" : LETTERS[property][1];
    return (Lettering){rich_leaf(arena, RICH_VARIABLE, LETTERS[property][0]),
                       mark ? rich_leaf(arena, RICH_VARIABLE, mark) : NULL, false};
}

static Lettering lettering(const Naming *naming, Property property, const About *about) {
    Arena *arena = naming->arena;
    const Refers refers = WORDINGS[property].refers;
    const bool central = about->kind == ABOUT_CENTROID;
    if (refers == REFERS_TO_NONE)
        return plain_lettering(naming, property);
    if (property == PROPERTY_CX || property == PROPERTY_CY)
        return centroid_lettering(naming, property, about);
    if (property >= PROPERTY_WEL_X)
        return modulus_lettering(naming, property, about);
    const bool radius = property_info(property)->family == FAMILY_GYRATION;
    const Rich *base = rich_leaf(arena, RICH_VARIABLE,
                                 radius ? naming->style.gyration == GYRATION_R ? "r" : "k"
                                 : property <= PROPERTY_QY                                   ? "Q"
                                 : property == PROPERTY_THETA                                ? "θ"
                                 : property == PROPERTY_IP && naming->style.polar == POLAR_J ? "J"
                                                                                             : "I");
    if (property == PROPERTY_IP || property == PROPERTY_KP)
        return polar_lettering(naming, base, about);
    if (refers != REFERS_TO_POLE)
        return (Lettering){base, axes_mark(naming, refers, about), central};
    const bool minor = property == PROPERTY_I2 || property == PROPERTY_K2;
    const Rich *place = place_mark(naming, refers, about);
    if (!place && !central)
        place = rich_math(arena, "O");
    const Rich *which = rich_math(arena, property == PROPERTY_THETA ? "p" : minor ? "2" : "1");
    return (Lettering){base, join_marks(arena, which, place), false};
}

const Rich *property_symbol(const Naming *naming, Property property, const About *about,
                            bool gross) {
    Arena *arena = naming->arena;
    const About resolved = about_resolved(arena, property, about);
    const Lettering letters = lettering(naming, property, &resolved);
    const Rich *base =
        letters.barred ? rich_wrap(arena, RICH_OVERBAR, NULL, letters.base) : letters.base;
    const Rich *mark = join_marks(arena, letters.mark, gross ? rich_words(arena, "gross") : NULL);
    return mark ? rich_scripts(arena, base, mark, NULL) : base;
}

static const Rich *length_words(const Naming *naming, const Expr *length) {
    const Rich *value = typeset_value(
        naming->arena, length, &(Typesetting){.figures = naming->style.figures, .slashes = true});
    return expr_has(length, EXPR_HAS_SYMBOL) || length->value == 0
               ? value
               : typeset_quantity(naming->arena, value, naming->problem->units.length->name);
}

static const Rich *pole_words(const Naming *naming, const About *about) {
    Arena *arena = naming->arena;
    if (about->kind == ABOUT_CENTROID)
        return rich_words(arena, "the centroid");
    if (about->kind == ABOUT_PLACE && !about->place->degrees)
        return rich_text(arena, "the point %r", typeset_name(arena, about->place->name));
    if (is_at_origin(arena, REFERS_TO_POLE, about))
        return rich_words(arena, "the origin");
    if (is_side(about->kind))
        return rich_text(arena, "the point of the %s edge that is in line with the centroid",
                         side_name(about->kind));
    if (about->kind == ABOUT_PLACE)
        return rich_text(arena, "the point (%r, %r) of the axis %r",
                         length_words(naming, about->at.x), length_words(naming, about->at.y),
                         typeset_name(arena, about->place->name));
    return rich_text(arena, "the point %r (%r, %r)", point_letter(naming, about),
                     length_words(naming, about->at.x), length_words(naming, about->at.y));
}

static const Rich *axis_words(const Naming *naming, Refers refers, const About *about) {
    Arena *arena = naming->arena;
    const bool vertical = refers == REFERS_TO_Y;
    const Rich *letter = axis_letter(naming, refers, about, vertical);
    if (about->kind == ABOUT_CENTROID)
        return rich_text(arena, "the centroidal %r\u00A0axis", letter);
    if (is_side(about->kind) && is_at_origin(arena, refers, about))
        return rich_text(arena, "the %s edge (the %r\u00A0axis)", side_name(about->kind), letter);
    if (is_side(about->kind))
        return rich_text(arena, "the %s line through the %s of the section",
                         vertical ? "vertical" : "horizontal", side_name(about->kind));
    if (is_at_origin(arena, refers, about))
        return rich_text(arena, "the %r\u00A0axis", letter);
    if (about->kind == ABOUT_PLACE)
        return rich_text(arena, "the %s axis through %r", vertical ? "vertical" : "horizontal",
                         pole_words(naming, about));
    return rich_text(arena, "the %r\u00A0axis (the line %r)", letter,
                     rich_statement(arena, rich_math(arena, vertical ? "x" : "y"),
                                    length_words(naming, vertical ? about->at.x : about->at.y)));
}

static const Rich *turned_words(const Naming *naming, Refers refers, const About *about) {
    Arena *arena = naming->arena;
    const Rich *angle = typeset_quantity(
        arena, typeset_number(arena, fabs(about->degrees->value), naming->style.figures + 2),
        "deg");
    const char *sense = about->degrees->value < 0 ? "clockwise" : "counter-clockwise";
    if (refers == REFERS_TO_BOTH)
        return rich_text(arena, "the $u$ and $v$ axes through %r, turned %r %s from $x$ and $y$",
                         pole_words(naming, about), angle, sense);
    return rich_text(arena, "the %r\u00A0axis through %r, turned %r %s from %r",
                     axis_letter(naming, refers, about, refers == REFERS_TO_Y),
                     pole_words(naming, about), angle, sense,
                     rich_math(arena, refers == REFERS_TO_Y ? "y" : "x"));
}

const Rich *about_words(const Naming *naming, Property property, const About *about) {
    Arena *arena = naming->arena;
    const About resolved = about_resolved(arena, property, about);
    const Refers refers = WORDINGS[property].refers;
    if (refers == REFERS_TO_NONE)
        return NULL;
    if (refers == REFERS_TO_POLE)
        return pole_words(naming, &resolved);
    if (is_along_named_axis(refers, &resolved)) {
        const Rich *name = typeset_name(arena, resolved.place->name);
        return rich_text(arena, "the axis %r–%r", name, name);
    }
    if (resolved.degrees)
        return turned_words(naming, refers, &resolved);
    if (refers != REFERS_TO_BOTH)
        return axis_words(naming, refers, &resolved);
    const Rich *axes =
        rich_text(arena, "%r and %r axes", axis_letter(naming, refers, &resolved, false),
                  axis_letter(naming, refers, &resolved, true));
    if (resolved.kind == ABOUT_CENTROID || is_at_origin(arena, refers, &resolved))
        return rich_text(arena, "the %s%r", resolved.kind == ABOUT_CENTROID ? "centroidal " : "",
                         axes);
    return rich_text(arena, "the %r through %r", axes, pole_words(naming, &resolved));
}

const Rich *property_phrase(const Naming *naming, const PropertyUse *use, const Rich *symbol) {
    const Wording *wording = &WORDINGS[use->property];
    const bool coordinate = use->property == PROPERTY_CX || use->property == PROPERTY_CY;
    const bool plain = coordinate && use->about.kind == ABOUT_DEFAULT && !use->about.degrees;
    const char *noun = plain && !symbol ? use->property == PROPERTY_CX ? "the horizontal coordinate"
                                                                       : "the vertical coordinate"
                                        : wording->noun;
    return rich_text(naming->arena, "%s%s%r%s%r%s", noun, symbol ? " " : "", symbol,
                     plain ? " of the centroid" : wording->link,
                     plain ? NULL : about_words(naming, use->property, &use->about),
                     use->gross ? ", for the section without its cuts" : "");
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
    const Rich *of_beam = beam_name_symbol(arena, letters->naming->problem, name->text);
    if (of_beam)
        return of_beam;
    for (size_t i = 0; i < letters->uses.count; i++) {
        const PropertyUse *use = &letters->uses.items[i];
        if (strcmp(use->name, name->text) == 0)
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
    const UseLetters letters = {{.slashes = true, .name = use_letter}, naming, uses};
    return typeset_expr(naming->arena, formula, &letters.how);
}

const Rich *answer_symbol(const Naming *naming, const Answer *answer) {
    return answer->labelled ? label_symbol(naming, answer)
                            : formula_in_letters(naming, answer->expr, answer->uses);
}
