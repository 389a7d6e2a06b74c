#include "model/problem/question.h"

#include "base/text.h"
#include "maths/expr/infer.h"
#include "model/problem/answer_unit.h"
#include "model/problem/paragraph.h"

#include <string.h>

/* Of the section's size. */
static const double SAME_PLACE = 1e-9;

/* The scope of one question. */
typedef struct Asking {
    Scope scope;
    const Assembly *assembly;
    const AnswerList *earlier;
    const Statement *statement;
    Viewpoint viewpoint;
    PropertyUses *uses;
} Asking;

/* An earlier answer, by its label. One that has a property's name stands for that answer only in
 * a derived question with no axes of its own. */
static bool find_answer(const Asking *asking, const Expr *name, Quantity *found) {
    Property property = PROPERTY_A;
    if (asking->assembly->section && property_find(name->text, &property) &&
        (asking->statement->value == name || asking->viewpoint.about.kind != ABOUT_DEFAULT ||
         asking->viewpoint.about.degrees))
        return false;
    for (size_t i = asking->earlier->count; i-- > 0;) {
        const Answer *answer = &asking->earlier->items[i];
        if (answer->labelled && strcmp(answer->name, name->text) == 0) {
            *found = answer->quantity;
            return true;
        }
    }
    return false;
}

/* Lets may name each other many times; past this many nodes a let is taken to rest on all. */
enum { MOST_VISITS = 5000 };

static bool rests_on(const Scope *scope, const Expr *bound, const char *name, int *visits_left) {
    if (!bound || --*visits_left < 0)
        return bound != NULL;
    if (bound->kind == EXPR_NAME && !scope_find(scope, bound->text))
        return strcmp(bound->text, name) == 0;
    return rests_on(scope, bound->left, name, visits_left) ||
           rests_on(scope, bound->right, name, visits_left);
}

/* A let may rest on properties, whose working the solution must then show. */
static void add_uses_of_let(const Asking *asking, const Expr *let) {
    const PropertyUses *late = asking->assembly->late_uses;
    for (size_t i = 0; asking->uses != late && i < late->count; i++) {
        PropertyUse use = late->items[i];
        use.of_let = true;
        bool listed = false;
        for (size_t k = 0; k < asking->uses->count; k++)
            listed |= asking->uses->items[k].of_let && asking->uses->items[k].value == use.value;
        if (!listed && rests_on(asking->scope.outer, let, use.name, &(int){MOST_VISITS}))
            LIST_PUSH(asking->scope.arena, *asking->uses, use);
    }
}

static Lookup look_up(const Scope *scope, const Expr *name, Quantity *found, Error *error) {
    const Asking *asking = (const Asking *)scope;
    const Assembly *assembly = asking->assembly;
    const Binding *binding = scope_find(&assembly->scope, name->text);
    if (binding && binding->parsed)
        add_uses_of_let(asking, binding->quantity.expr);
    if (binding)
        return LOOKUP_UNKNOWN;
    if (find_answer(asking, name, found))
        return LOOKUP_FOUND;
    const Lookup result =
        assembly_find_result(assembly, name, &asking->viewpoint, asking->uses, found, error);
    for (size_t i = 0; result == LOOKUP_UNKNOWN && i < assembly->subjects.count; i++) {
        const ModelSubject *subject = assembly->subjects.items[i];
        if (subject->check_unknown_name && !subject->check_unknown_name(assembly, name, error))
            return LOOKUP_FAILED;
    }
    return result;
}

static void list_answers(const Scope *scope, StringList *names) {
    const AnswerList *answers = ((const Asking *)scope)->earlier;
    for (size_t i = 0; i < answers->count; i++)
        if (answers->items[i].labelled)
            LIST_PUSH(scope->arena, *names, answers->items[i].name);
}

static bool begin_asking(Asking *asking, const Assembly *assembly, const Statement *statement,
                         const AnswerList *earlier, PropertyUses *uses, Error *error) {
    *asking = (Asking){.scope = scope_inside(&assembly->scope),
                       .assembly = assembly,
                       .earlier = earlier,
                       .statement = statement,
                       .uses = uses};
    asking->scope.lookup = look_up;
    asking->scope.list_names = list_answers;
    /* The viewpoint may rest on earlier answers, and on properties about the usual axes. */
    Asking plain = *asking;
    plain.uses = assembly->late_uses;
    for (size_t i = 0; i < assembly->subjects.count; i++) {
        const ModelSubject *subject = assembly->subjects.items[i];
        if (subject->read_viewpoint &&
            !subject->read_viewpoint(assembly, &plain.scope, statement, &asking->viewpoint, error))
            return false;
    }
    return true;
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

static void warn_of_shadow(const Assembly *assembly, const Expr *asked) {
    Property property = PROPERTY_A;
    if (asked->kind == EXPR_NAME && assembly->section && assembly->builder.notices &&
        scope_find(&assembly->scope, asked->text) && property_find(asked->text, &property))
        notice_add(assembly->builder.arena, assembly->builder.notices, NOTICE_WARNING, asked->span,
                   "%s is the value named in this block, not the section's %s; rename that value "
                   "to ask for the property",
                   asked->text, property_info(property)->words);
}

/* `about centroid` and `about left` are in line with the section's centroid. For the section
 * without its cuts, whose own centroid may lie elsewhere, that is a point like any other. */
static void pin_gross_axes(PropertyUses uses) {
    for (size_t i = 0; i < uses.count; i++) {
        PropertyUse *use = &uses.items[i];
        const AboutKind kind = use->about.kind;
        const RefersTo axes = property_info(use->property)->refers_to;
        if (!use->gross || axes == REFERS_TO_NONE || property_is_modulus(use->property))
            continue;
        const bool x_in_line = kind == ABOUT_CENTROID || kind == ABOUT_TOP || kind == ABOUT_BOTTOM;
        const bool y_in_line = kind == ABOUT_CENTROID || kind == ABOUT_LEFT || kind == ABOUT_RIGHT;
        const AreaValues *own = &use->section->totals;
        const double near = SAME_PLACE * box_size(use->section->lamina.bounds);
        if ((x_in_line && (use->about.degrees || axes != REFERS_TO_X) &&
             fabs(use->about.at.x->value - own->cx->value) > near) ||
            (y_in_line && (use->about.degrees || axes != REFERS_TO_Y) &&
             fabs(use->about.at.y->value - own->cy->value) > near))
            use->about.kind = ABOUT_POINT;
    }
}

static bool answer_statement(const Assembly *assembly, const Statement *statement,
                             const AnswerList *earlier, Answer *answer, Error *error) {
    Asking asking;
    *answer = (Answer){.name = statement->name,
                       .statement = statement,
                       .labelled = statement->name_span.offset != statement->value->span.offset};
    if (!begin_asking(&asking, assembly, statement, earlier, &answer->uses, error) ||
        !expr_bind(&asking.scope, statement->value, &answer->quantity, error) ||
        !answer_choose_unit(&asking.scope, statement, answer, error))
        return false;
    pin_gross_axes(answer->uses);
    answer->expr = answer->quantity.expr;
    answer->about = asking.viewpoint.about;
    answer->station = asking.viewpoint.station;
    answer->direct = statement->value->kind == EXPR_NAME &&
                     property_use_find(&answer->uses, statement->value->text) &&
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

bool question_ask(const Assembly *assembly, const Statement *statement, AnswerList *answers,
                  Error *error) {
    Answer answer;
    if (!answer_statement(assembly, statement, answers, &answer, error) ||
        (statement_item(statement, 0) &&
         !paragraph_read(assembly, statement, &answer.words, error)))
        return false;
    LIST_PUSH(assembly->builder.arena, *answers, answer);
    return true;
}

Statement question_of_name(Arena *arena, const char *name) {
    return (Statement){
        .keyword = KEYWORD_ASK, .name = name, .value = expr_named(arena, name, NULL)};
}

bool question_ask_name(const Assembly *assembly, const char *name, AnswerList *answers,
                       Error *error) {
    Assembly unshadowed = *assembly;
    unshadowed.scope.bindings.count = 0;
    const Statement statement = question_of_name(assembly->builder.arena, name);
    if (!question_ask(&unshadowed, &statement, answers, error))
        return false;
    answers->items[answers->count - 1].statement = NULL;
    return true;
}

/* A side whose dimension is known shows that of one bare value on the other, such as the unknown.
 */
static void infer_across(const Scope *scope, const Expr *parsed, const Quantity *side,
                         const Quantity *other) {
    const LooseFactor factor = infer_loose_factor(scope, parsed);
    if (factor.binding && !other->bare && quantity_is_known(other))
        infer_for(factor.binding, infer_missing(factor, side->dimension, other->dimension));
}

static bool choose_unit(const Scope *scope, const Expr *equation, Condition *condition,
                        Error *error) {
    Quantity left = {0}, right = {0};
    if (!expr_bind(scope, equation->left, &left, error) ||
        !expr_bind(scope, equation->right, &right, error))
        return false;
    infer_across(scope, equation->left, &left, &right);
    infer_across(scope, equation->right, &right, &left);
    condition->quantity.unit = right.unit;
    const DisplayUnit unit = unit_as_typed(scope->arena, scope->units, &condition->quantity);
    condition->unit = unit.conversion ? "" : unit.name;
    return true;
}

static bool add_condition(const Assembly *assembly, const Statement *statement,
                          ConditionList *conditions, Error *error) {
    const Expr *equation = statement->value;
    if (equation->kind != EXPR_EQUAL)
        return fail(error, equation->span, "given states an equation") ||
               error_hint(error, "for example: given A.Ry = B.Ry");
    Asking asking;
    const AnswerList none = {0};
    Condition condition = {.statement = statement};
    const Expr difference = {.kind = EXPR_SUBTRACT, .span = equation->span};
    Quantity bound = {0};
    if (!begin_asking(&asking, assembly, statement, &none, &condition.uses, error) ||
        !expr_bind(&asking.scope,
                   expr_rebuild(asking.scope.arena, &difference, equation->left, equation->right),
                   &bound, error))
        return false;
    pin_gross_axes(condition.uses);
    condition.left = bound.expr->left;
    condition.right = bound.expr->right;
    condition.quantity = bound;
    condition.unit = "";
    if (!assembly->trial.searching && !choose_unit(&asking.scope, equation, &condition, error))
        return false;
    condition.station = asking.viewpoint.station;
    LIST_PUSH(asking.scope.arena, *conditions, condition);
    return true;
}

bool question_bind_conditions(const Assembly *assembly, ConditionList *conditions, Error *error) {
    const Block *block = assembly->block;
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (statement->keyword == KEYWORD_GIVEN &&
            !add_condition(assembly, statement, conditions, error))
            return false;
    }
    return true;
}
