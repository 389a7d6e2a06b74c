#include "solution/reference/formula_sheet.h"

#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "maths/exact/exact.h"
#include "model/problem/shape.h"
#include "solution/drafting/section_figure.h"

#include <string.h>

typedef LIST(const Expr *) Names;

/* A shape at its example values, in letters. */
typedef struct Example {
    Typesetting how; /* first, so that its hook finds the rest */
    Arena *arena;
    const Section *section;
    const Piece *piece;
} Example;

static bool is_area(const Example *example, const Expr *name) {
    return strcmp(name->text, "area") == 0 && name->value == example->piece->own.area->value;
}

static const Rich *name_area(const Typesetting *self, Arena *arena, const Expr *name) {
    return is_area((const Example *)self, name) ? rich_math(arena, "A") : NULL;
}

static bool example_of(const Builder *builder, const Block *shape, Example *example, Error *error) {
    const Section *section = shape_example(builder, shape, error);
    if (section)
        *example = (Example){.how = {.names = NAMES_AS_LETTERS, .name = name_area},
                             .arena = builder->arena,
                             .section = section,
                             .piece = &section->parts.items[0].piece};
    return section != NULL;
}

/* Appends the shape's lets that the formula uses, each after those that it uses itself. */
static void collect_lets(const Example *example, const Expr *expr, Names *lets) {
    if (!expr)
        return;
    if (expr->kind != EXPR_NAME) {
        collect_lets(example, expr->left, lets);
        collect_lets(example, expr->right, lets);
        return;
    }
    for (size_t i = 0; i < example->piece->arguments.count; i++)
        if (strcmp(example->piece->arguments.items[i].name, expr->text) == 0)
            return;
    for (size_t i = 0; i < lets->count; i++)
        if (strcmp(lets->items[i]->text, expr->text) == 0)
            return;
    if (is_area(example, expr))
        return;
    collect_lets(example, expr->left, lets);
    LIST_PUSH(example->arena, *lets, expr);
}

/* The formula, or else the integral of the outline if that has an exact form. */
static const Rich *formula(const Example *example, const Expr *expr) {
    if (!example->piece->has_formulas)
        expr = exact_simplify(example->arena, expr);
    return expr ? typeset_expr(example->arena, expr, &example->how)
                : say_formula_by_integration(example->arena);
}

static void add_line(const Example *example, RichList *lines, const char *symbol,
                     const Rich *value) {
    if (value)
        LIST_PUSH(example->arena, *lines,
                  rich_math(example->arena, "%r = %r", rich_math(example->arena, symbol), value));
}

/* Two that are the same share a line. */
static void add_pair(const Example *example, RichList *lines, const char *const symbols[3],
                     const Rich *first, const Rich *second) {
    Arena *arena = example->arena;
    if (first && second && strcmp(rich_plain(arena, first), rich_plain(arena, second)) == 0) {
        add_line(example, lines, symbols[2], first);
    } else {
        add_line(example, lines, symbols[0], first);
        add_line(example, lines, symbols[1], second);
    }
}

static bool is_drawn(const Example *example, const char *name) {
    const Block *shape = example->piece->shape;
    for (size_t i = 0; i < shape->statements.count; i++) {
        const Statement *line = &shape->statements.items[i];
        const Argument *label =
            line->keyword == KEYWORD_DIMENSION ? statement_find(line, "label") : NULL;
        if (label && label->word && strcmp(label->word, name) == 0)
            return true;
    }
    return false;
}

/* An angle that the shape's figure marks is in radians, and beside the figure needs no line. */
static void add_let(const Example *example, RichList *lines, const Expr *let, bool with_figure) {
    Arena *arena = example->arena;
    const bool angle = let->left->kind == EXPR_UNIT && strcmp(let->left->text, "deg") == 0;
    const bool drawn = angle && is_drawn(example, let->text);
    if (drawn && with_figure)
        return;
    const Rich *name = typeset_name(arena, let->text),
               *value = typeset_expr(arena, let->left, &example->how);
    if (drawn)
        LIST_PUSH(arena, *lines, say_formula_in_radians(arena, name, value));
    else if (angle)
        LIST_PUSH(arena, *lines, say_formula_in_degrees(arena, name, value));
    else
        LIST_PUSH(arena, *lines, rich_math(arena, "%r = %r", name, value));
}

static RichList area_lines(const Example *example, bool with_figure) {
    static const char *const CENTROID[] = {"\\bar{x}", "\\bar{y}", "\\bar{x} = \\bar{y}"};
    const AreaValues *own = &example->piece->own;
    RichList lines = {0};
    add_line(example, &lines, "A", formula(example, own->area));
    Names lets = {0};
    const Expr *const all[] = {own->area, own->cx, own->cy, own->ix, own->iy, own->ixy};
    for (size_t i = 0; example->piece->has_formulas && i < COUNT_OF(all); i++)
        collect_lets(example, all[i], &lets);
    if (own->cx->value != 0 || own->cy->value != 0)
        add_pair(example, &lines, CENTROID, own->cx->value != 0 ? formula(example, own->cx) : NULL,
                 own->cy->value != 0 ? formula(example, own->cy) : NULL);
    for (size_t i = 0; i < lets.count; i++)
        add_let(example, &lines, lets.items[i], with_figure);
    return lines;
}

static RichList central_lines(const Example *example) {
    static const char *const SYMBOLS[] = {"\\bar{I}_x", "\\bar{I}_y", "\\bar{I}_x = \\bar{I}_y"};
    const AreaValues *own = &example->piece->own;
    RichList lines = {0};
    add_pair(example, &lines, SYMBOLS, formula(example, own->ix), formula(example, own->iy));
    if (own->ixy->value != 0)
        add_line(example, &lines, "\\bar{I}_{xy}", formula(example, own->ixy));
    return lines;
}

/* The parallel-axis sum, where it differs from the centroidal value and is short enough to learn.
 */
static const Rich *about_origin(const Example *example, const Expr *central, const Expr *first,
                                const Expr *second) {
    enum { MOST_NODES = 12 };
    Arena *arena = example->arena;
    const Expr *transfer =
        expr_multiply(arena, example->piece->own.area, expr_multiply(arena, first, second));
    const Expr *form =
        transfer->value != 0 ? exact_simplify(arena, expr_add(arena, central, transfer)) : NULL;
    return form && form->size <= MOST_NODES ? typeset_expr(arena, form, &example->how) : NULL;
}

static RichList origin_lines(const Example *example) {
    static const char *const SYMBOLS[] = {"I_x", "I_y", "I_x = I_y"};
    const AreaValues *own = &example->piece->own;
    RichList lines = {0};
    add_pair(example, &lines, SYMBOLS, about_origin(example, own->ix, own->cy, own->cy),
             about_origin(example, own->iy, own->cx, own->cx));
    add_line(example, &lines, "I_{xy}", about_origin(example, own->ixy, own->cx, own->cy));
    return lines;
}

static const Rich *stacked(Arena *arena, RichList lines) {
    RichList items = {0};
    for (size_t i = 0; i < lines.count; i++) {
        if (i > 0)
            LIST_PUSH(arena, items, rich_words(arena, "\n"));
        LIST_PUSH(arena, items, lines.items[i]);
    }
    return rich_row(arena, items.items, items.count);
}

bool formula_sheet_compose(Document *document, const Builder *builder, Blocks shapes,
                           Error *error) {
    static Saying *const HEADS[] = {say_formula_head_shape, say_formula_head_area,
                                    say_formula_head_centroid, say_formula_head_origin};
    Arena *arena = document->arena;
    Table *table = NEW(arena, Table);
    for (size_t i = 0; i < COUNT_OF(HEADS); i++)
        table_add_column(arena, table, HEADS[i](arena), NULL, ALIGN_LEFT);
    for (size_t i = 0; i < shapes.count; i++) {
        const Block *shape = shapes.items[i];
        Example example;
        if (!example_of(builder, shape, &example, error))
            return false;
        Cell *cells = table_add_row(arena, table, ROW_BODY);
        cells[0].figure = section_figure_reference(arena, example.section, error);
        if (!cells[0].figure)
            return false;
        cells[1].content =
            rich_text(arena, "\\b{%s}\n%r", shape->title ? shape->title : shape->name,
                      stacked(arena, area_lines(&example, true)));
        cells[2].content = stacked(arena, central_lines(&example));
        cells[3].content = stacked(arena, origin_lines(&example));
    }
    document_add(document, ELEMENT_NOTE, say_formula_key(arena));
    document_add_table(document, table);
    return true;
}

bool formula_list_compose(Document *document, const Builder *builder, const Block *shape,
                          Error *error) {
    Example example;
    if (!example_of(builder, shape, &example, error))
        return false;
    const RichList lists[] = {area_lines(&example, false), central_lines(&example),
                              origin_lines(&example)};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (size_t j = 0; j < lists[i].count; j++)
            document_add(document, ELEMENT_EQUATION, lists[i].items[j]);
    const Statement *limit = block_find(shape, KEYWORD_FORMULAS);
    if (limit)
        document_add(document, ELEMENT_NOTE,
                     say_formula_limit(
                         document->arena,
                         rich_words(document->arena, span_text(document->arena, limit->span))));
    return true;
}
