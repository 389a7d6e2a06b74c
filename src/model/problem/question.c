#include "model/problem/question.h"

#include "base/text.h"
#include "model/beam/lines.h"
#include "model/language/grammar.h"

#include <string.h>

static const struct {
    const char *word;
    AboutKind kind;
} PLACES[] = {{"origin", ABOUT_ORIGIN}, {"centroid", ABOUT_CENTROID}, {"top", ABOUT_TOP},
              {"bottom", ABOUT_BOTTOM}, {"left", ABOUT_LEFT},         {"right", ABOUT_RIGHT}};

/* The scope of one question. */
typedef struct Asking {
    Scope scope;
    const Assembly *assembly;
    const Problem *problem;
    const Statement *statement;
    Frame frame;
    PropertyUses *uses;
} Asking;

bool question_reserves_place(const char *name) {
    for (size_t i = 0; i < COUNT_OF(PLACES); i++)
        if (text_same_word(name, PLACES[i].word))
            return true;
    return false;
}

static Quantity property_quantity(const Scope *scope, Property property, const Expr *value) {
    Quantity quantity = quantity_of(value, property_info(property)->dimension);
    Error ignored;
    if (property == PROPERTY_THETA)
        quantity.angle = ANGLE_DEGREES;
    /* In expressions a mass is in the block's units, like everything else. */
    if (property == PROPERTY_MASS &&
        units_read(scope->arena, unit_is_imperial(scope->units.length) ? "lbm/ft" : "kg/m",
                   scope->units, &quantity, &ignored)) {
        const Expr unit = {.kind = EXPR_UNIT,
                           .text = property_unit(scope->arena, property, scope->units.length)};
        quantity = quantity_of(expr_rebuild(scope->arena, &unit, value, quantity.expr),
                               property_info(property)->dimension);
    }
    return quantity;
}

/* About a named axis, I, k and Q need no letter. */
static bool find_property(const char *name, const About *about, Property *property) {
    if (about->place && about->place->degrees && name[0] && !name[1] && strchr("IkrQ", name[0])) {
        *property = name[0] == 'I' ? PROPERTY_IX : name[0] == 'Q' ? PROPERTY_QX : PROPERTY_KX;
        return true;
    }
    return property_find(name, property);
}

static const PropertyUse *earlier_use(const PropertyUses *uses, const char *name) {
    for (size_t i = 0; i < uses->count; i++)
        if (strcmp(uses->items[i].name, name) == 0)
            return &uses->items[i];
    return NULL;
}

Lookup question_look_up(const Assembly *assembly, const Expr *name, const Frame *frame,
                        PropertyUses *uses, Quantity *found, Error *error) {
    const Lookup of_beam = beam_look_up(assembly, name, frame->station, found, error);
    static const char GROSS[] = "gross.";
    PropertyUse use = {.name = name->text,
                       .section = assembly->section,
                       .about = frame->about,
                       .gross = strncmp(name->text, GROSS, sizeof GROSS - 1) == 0};
    if (of_beam != LOOKUP_UNKNOWN || !assembly->section_ready ||
        !find_property(name->text + (use.gross ? sizeof GROSS - 1 : 0), &use.about, &use.property))
        return of_beam;
    const PropertyUse *earlier = earlier_use(uses, name->text);
    if (earlier) {
        *found = property_quantity(&assembly->scope, use.property, earlier->value);
        return LOOKUP_FOUND;
    }
    if (use.gross && !*assembly->gross)
        *assembly->gross = section_gross(&assembly->builder, assembly->section, error);
    if (use.gross)
        use.section = *assembly->gross;
    use.value = use.section ? section_property(&assembly->builder, use.section, use.property,
                                               &use.about, error)
                            : NULL;
    if (!use.value) {
        error_move(error, name->span);
        return LOOKUP_FAILED;
    }
    LIST_PUSH(assembly->builder.arena, *uses, use);
    *found = property_quantity(&assembly->scope, use.property, use.value);
    return LOOKUP_FOUND;
}

void question_list_names(const Assembly *assembly, StringList *names) {
    if (assembly->section_ready)
        property_list_names(assembly->builder.arena, names);
    beam_list_names(assembly, names);
}

/* An earlier answer, by its label. One that has a property's name stands for that answer only in
 * a derived question with no axes of its own. */
static bool find_answer(const Asking *asking, const Expr *name, Quantity *found) {
    Property property = PROPERTY_A;
    if (asking->assembly->section_ready && property_find(name->text, &property) &&
        (asking->statement->value == name || asking->frame.about.kind != ABOUT_DEFAULT ||
         asking->frame.about.degrees))
        return false;
    for (size_t i = asking->problem->answers.count; i-- > 0;) {
        const Answer *answer = &asking->problem->answers.items[i];
        if (answer->labelled && strcmp(answer->name, name->text) == 0) {
            *found = answer->quantity;
            return true;
        }
    }
    return false;
}

static Lookup look_up(const Scope *scope, const Expr *name, Quantity *found, Error *error) {
    const Asking *asking = (const Asking *)scope;
    const Assembly *assembly = asking->assembly;
    const Binding *binding = scope_find(&assembly->scope, name->text);
    /* A let may rest on properties, whose working the solution must then show. */
    for (size_t i = 0; binding && binding->parsed && i < assembly->late_uses->count; i++) {
        const PropertyUse *use = &assembly->late_uses->items[i];
        if (!earlier_use(asking->uses, use->name))
            LIST_PUSH(scope->arena, *asking->uses, *use);
    }
    if (binding)
        return LOOKUP_UNKNOWN;
    if (find_answer(asking, name, found))
        return LOOKUP_FOUND;
    const Lookup result =
        question_look_up(assembly, name, &asking->frame, asking->uses, found, error);
    Property property = PROPERTY_A;
    if (result == LOOKUP_UNKNOWN && !assembly->section_ready &&
        property_find(name->text, &property)) {
        fail(error, name->span, "%s is a property of a section, and there is none here",
             name->text);
        error_hint(error, "describe one with add lines");
        return LOOKUP_FAILED;
    }
    if (result == LOOKUP_UNKNOWN && assembly->section_ready && grammar_lists("Iz Io", name->text)) {
        fail(error, name->span, "unknown name \"%s\"", name->text);
        error_hint(error, "the polar moment is Ip, and the second moments are Ix and Iy; `letters "
                          "Iz` prints Ip as Iz");
        return LOOKUP_FAILED;
    }
    return result;
}

static void list_answers(const Scope *scope, StringList *names) {
    const Problem *problem = ((const Asking *)scope)->problem;
    for (size_t i = 0; i < problem->answers.count; i++)
        if (problem->answers.items[i].labelled)
            LIST_PUSH(scope->arena, *names, problem->answers.items[i].name);
}

About section_about(Arena *arena, const Section *section, AboutKind kind) {
    About about = {.kind = kind, .at = {section->totals.cx, section->totals.cy}};
    const Box box = section->lamina.bounds;
    if (kind == ABOUT_ORIGIN)
        about.at.x = about.at.y = expr_integer(arena, 0);
    if (kind == ABOUT_TOP || kind == ABOUT_BOTTOM)
        about.at.y = section_y(arena, section, kind == ABOUT_TOP ? box.top : box.bottom);
    if (kind == ABOUT_LEFT || kind == ABOUT_RIGHT)
        about.at.x = section_x(arena, section, kind == ABOUT_LEFT ? box.left : box.right);
    return about;
}

/* A corner of the bounding box, such as top-left, which is parsed as a difference. */
static bool read_corner(Arena *arena, const Section *section, const Expr *parsed, ExprPoint *at) {
    if (parsed->kind != EXPR_SUBTRACT || parsed->left->kind != EXPR_NAME ||
        parsed->right->kind != EXPR_NAME || !grammar_lists("top bottom", parsed->left->text) ||
        !grammar_lists("left right", parsed->right->text))
        return false;
    at->x = section_about(arena, section,
                          text_same_word(parsed->right->text, "left") ? ABOUT_LEFT : ABOUT_RIGHT)
                .at.x;
    at->y = section_about(arena, section,
                          text_same_word(parsed->left->text, "top") ? ABOUT_TOP : ABOUT_BOTTOM)
                .at.y;
    return true;
}

static bool read_about(const Asking *asking, const Argument *argument, About *about, Error *error) {
    const Assembly *assembly = asking->assembly;
    Arena *arena = assembly->builder.arena;
    if (!assembly->section_ready)
        return fail(error, argument->key_span, "about needs a section, and there is none here");
    if (!argument->word) {
        about->kind = ABOUT_POINT;
        return read_corner(arena, assembly->section, argument->value, &about->at) ||
               expr_bind_pair(&asking->scope, argument->value, LENGTH, "about", &about->at, error);
    }
    const NamedPlace *place = assembly_find_place(assembly, argument->word);
    if (place) {
        const bool turned = place->degrees && place->degrees->value != 0;
        *about = (About){ABOUT_PLACE, place->at, turned ? place->degrees : NULL, place};
        return true;
    }
    StringList words = {0};
    for (size_t i = 0; i < COUNT_OF(PLACES); i++) {
        LIST_PUSH(arena, words, PLACES[i].word);
        if (text_same_word(argument->word, PLACES[i].word)) {
            *about = section_about(arena, assembly->section, PLACES[i].kind);
            return true;
        }
    }
    for (size_t i = 0; i < assembly->section->places.count; i++)
        LIST_PUSH(arena, words, assembly->section->places.items[i].name);
    const char *nearest = text_nearest(argument->word, words.items, words.count);
    fail(error, argument->span, "unknown point or axis \"%s\"", argument->word);
    return nearest ? error_hint(error, "did you mean %s?", nearest)
                   : error_hint(error, "write (x, y) or one of %s",
                                text_join(arena, words.items, words.count, ", "));
}

static bool begin_asking(Asking *asking, const Assembly *assembly, const Statement *statement,
                         const Problem *problem, PropertyUses *uses, Error *error) {
    *asking = (Asking){.scope = scope_inside(&assembly->scope),
                       .assembly = assembly,
                       .problem = problem,
                       .statement = statement,
                       .uses = uses};
    asking->scope.lookup = look_up;
    asking->scope.list_names = list_answers;
    const Argument *about = statement_find(statement, "about");
    const Argument *angle = statement_find(statement, "angle");
    const Argument *at = statement_find(statement, "at");
    /* The axes may rest on earlier answers, and on properties about the usual axes. */
    Asking unturned = *asking;
    unturned.uses = assembly->late_uses;
    if (about && !read_about(&unturned, about, &asking->frame.about, error))
        return false;
    if (angle && asking->frame.about.place && asking->frame.about.place->degrees)
        return fail(error, angle->key_span, "a named axis has its own angle");
    if (angle) {
        const Expr *degrees = expr_bind_angle(&unturned.scope, angle->value, "angle", error);
        if (!degrees)
            return false;
        asking->frame.about.degrees = degrees->value != 0 ? degrees : NULL;
    }
    if (at && !assembly->beam)
        return fail(error, at->key_span, "at= names a place along a beam") ||
               error_hint(error, "for a section write: about (x, y)");
    if (at)
        asking->frame.station = beam_bind_station(assembly, at, error);
    return !at || asking->frame.station;
}

/* About a named axis the x axis is turned onto it, so "Iy about s" would not be about s. */
static bool check_named_axis(const Answer *answer, Span span, Error *error) {
    const NamedPlace *place = answer->about.place;
    if (!place || !place->degrees || !answer->direct)
        return true;
    const PropertyUse *use = &answer->uses.items[0];
    const bool of_y = use->property == PROPERTY_IY || use->property == PROPERTY_KY ||
                      use->property == PROPERTY_QY;
    const bool of_x =
        use->name[1] == 'x' && !use->name[2] && fabs(fmod(place->degrees->value, 180)) == 90;
    if (!of_y && !of_x)
        return true;
    fail(error, span, "%s does not say which way it is measured from the axis %s", use->name,
         place->name);
    return error_hint(error, "for the value about that axis write: ask %c about %s", use->name[0],
                      place->name);
}

static bool is_percentage(const Expr *parsed) {
    if (parsed->kind == EXPR_MULTIPLY &&
        (expr_is(parsed->left, 100) || expr_is(parsed->right, 100)))
        return true;
    return (parsed->kind == EXPR_MULTIPLY || parsed->kind == EXPR_DIVIDE) &&
           is_percentage(parsed->left);
}

/* In "Ix/150" the figure is likely a distance; in "2*Ix" it is likely a count. */
static const Expr *figure_of_unknown_unit(const Answer *answer, const Expr *parsed) {
    if (parsed->kind != EXPR_MULTIPLY && parsed->kind != EXPR_DIVIDE)
        return NULL;
    const Expr *figure = isfinite(parsed->right->value) ? parsed->right : parsed->left;
    const Expr *other = figure == parsed->right ? parsed->left : parsed->right;
    const bool is_count = fabs(figure->value) <= 10 && figure->value == floor(figure->value);
    return other->kind == EXPR_NAME && earlier_use(&answer->uses, other->text) &&
                   isfinite(figure->value) && !is_count && figure->value != 0.5
               ? figure
               : NULL;
}

static bool choose_unit(const Scope *scope, const Statement *statement, Answer *answer,
                        Error *error) {
    const Quantity *quantity = &answer->quantity;
    const bool known = !quantity->bare && (!quantity->loose || quantity->inferred);
    const bool pure = dimension_equal(quantity->dimension, (Dimension){0});
    const Argument *unit = statement_find(statement, "unit");
    answer->unit = quantity_unit(scope, quantity, &answer->conversion);
    if (!unit) {
        if (known && pure && !*answer->unit && is_percentage(statement->value))
            answer->unit = "%";
        const Expr *figure =
            pure || answer->conversion ? NULL : figure_of_unknown_unit(answer, statement->value);
        if (figure)
            answer->unit = "";
        if (figure && scope->notices)
            notice_add(scope->arena, scope->notices, NOTICE_INFO, figure->span,
                       "this figure may be a length or a factor, so the answer has no unit; write "
                       "its unit after it, or end the line with unit=");
        return true;
    }
    if (grammar_lists("deg rad", unit->word) && *answer->unit &&
        grammar_lists("deg rad", answer->unit) && !text_same_word(unit->word, answer->unit)) {
        const Expr *one = expr_integer(scope->arena, 1);
        const Expr *degree =
            expr_divide(scope->arena, expr_pi(scope->arena), expr_integer(scope->arena, 180));
        answer->conversion =
            quantity->angle == ANGLE_DEGREES ? degree : expr_divide(scope->arena, one, degree);
        answer->unit = unit->word;
        return true;
    }
    if (grammar_lists("% deg rad", unit->word) && (!known || pure)) {
        answer->unit = unit->word;
        return true;
    }
    Quantity size = {0};
    const bool is_mass =
        dimension_equal(quantity->dimension, property_info(PROPERTY_MASS)->dimension) &&
        strcmp(unit->word, "lb/ft") == 0;
    if (!units_read(scope->arena, is_mass ? "lbm/ft" : unit->word, scope->units, &size, error))
        return error_move(error, unit->span);
    if (known && !quantity->loose && !dimension_equal(size.dimension, quantity->dimension))
        return fail(error, unit->span, "the answer is %s, which cannot be given in %s",
                    dimension_describe(scope->arena, quantity->dimension), unit->word);
    answer->unit = unit->word;
    answer->conversion = expr_is(size.expr, 1)
                             ? NULL
                             : expr_divide(scope->arena, expr_integer(scope->arena, 1), size.expr);
    return true;
}

static void warn_of_shadow(const Assembly *assembly, const Expr *asked) {
    Property property = PROPERTY_A;
    if (asked->kind == EXPR_NAME && assembly->section_ready && assembly->builder.notices &&
        scope_find(&assembly->scope, asked->text) && property_find(asked->text, &property))
        notice_add(assembly->builder.arena, assembly->builder.notices, NOTICE_WARNING, asked->span,
                   "%s is the value named in this block, not the section's %s; rename that value "
                   "to ask for the property",
                   asked->text, property_info(property)->words);
}

static bool answer_statement(const Assembly *assembly, const Statement *statement,
                             const Problem *problem, Answer *answer, Error *error) {
    Asking asking;
    *answer = (Answer){.name = statement->name,
                       .statement = statement,
                       .labelled = statement->name_span.offset != statement->value->span.offset};
    if (!begin_asking(&asking, assembly, statement, problem, &answer->uses, error) ||
        !expr_bind(&asking.scope, statement->value, &answer->quantity, error) ||
        !choose_unit(&asking.scope, statement, answer, error))
        return false;
    answer->expr = answer->quantity.expr;
    answer->about = asking.frame.about;
    answer->station = asking.frame.station;
    answer->direct = statement->value->kind == EXPR_NAME &&
                     earlier_use(&answer->uses, statement->value->text) &&
                     !scope_find(&assembly->scope, statement->value->text);
    if (answer->direct && answer->uses.items[0].property == PROPERTY_MASS &&
        !statement_find(statement, "unit")) {
        answer->expr =
            expr_named(asking.scope.arena, statement->value->text, answer->uses.items[0].value);
        answer->conversion = NULL;
    }
    answer->value = answer->conversion
                        ? expr_multiply(asking.scope.arena, answer->expr, answer->conversion)->value
                        : answer->expr->value;
    if (!isfinite(answer->value))
        return fail(error, statement->value->span, "%s has no finite value", answer->name);
    warn_of_shadow(assembly, statement->value);
    return check_named_axis(answer, statement->value->span, error);
}

bool question_ask(const Assembly *assembly, const Statement *statement, Problem *problem,
                  Error *error) {
    Answer answer;
    if (!answer_statement(assembly, statement, problem, &answer, error) ||
        (statement_item(statement, 0) &&
         !paragraph_read(assembly, statement, &answer.words, error)))
        return false;
    LIST_PUSH(assembly->builder.arena, problem->answers, answer);
    return true;
}

bool question_ask_name(const Assembly *assembly, const char *name, Problem *problem, Error *error) {
    Assembly unshadowed = *assembly;
    unshadowed.scope.bindings.count = 0;
    const Statement statement = {.keyword = KEYWORD_ASK,
                                 .name = name,
                                 .value = expr_named(assembly->builder.arena, name, NULL)};
    if (!question_ask(&unshadowed, &statement, problem, error))
        return false;
    problem->answers.items[problem->answers.count - 1].statement = NULL;
    return true;
}

bool question_give(const Assembly *assembly, const Statement *statement, Problem *problem,
                   Error *error) {
    const Expr *equation = statement->value;
    if (equation->kind != EXPR_EQUAL)
        return fail(error, equation->span, "given states an equation") ||
               error_hint(error, "for example: given A.Ry = B.Ry");
    Asking asking;
    Condition condition = {.statement = statement};
    const Expr difference = {.kind = EXPR_SUBTRACT, .span = equation->span};
    Quantity bound = {0};
    if (!begin_asking(&asking, assembly, statement, problem, &condition.uses, error) ||
        !expr_bind(&asking.scope,
                   expr_rebuild(asking.scope.arena, &difference, equation->left, equation->right),
                   &bound, error))
        return false;
    condition.left = bound.expr->left;
    condition.right = bound.expr->right;
    const Expr *factor = NULL;
    condition.unit = quantity_unit(&asking.scope, &bound, &factor);
    if (factor)
        condition.unit = "";
    condition.station = asking.frame.station;
    LIST_PUSH(asking.scope.arena, problem->conditions, condition);
    return true;
}
