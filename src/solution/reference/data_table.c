#include "solution/reference/data_table.h"

#include "base/number.h"
#include "base/text.h"
#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"

#include <string.h>

enum { MOST_SIDE_BY_SIDE = 5 };
/* The relative difference within which two moduli are one. */
static const double SAME_WITHIN = 1e-9;
/* A coordinate below this share of the section's size is the rounding error of a 0. */
static const double ZERO_WITHIN = 1e-9;
#define FITTED_MARK "†"

Table *table_of_words(Arena *arena, const char *const *heads, size_t count) {
    Table *table = NEW(arena, Table);
    for (size_t i = 0; i < count; i++)
        table_add_column(arena, table, rich_words(arena, heads[i]), NULL, ALIGN_LEFT);
    return table;
}

const Rich *field_symbol(Arena *arena, Field field, bool printed) {
    const char *name = field_name(field);
    if (!printed || text_lists("lip slope taper", name))
        return rich_words(arena, name);
    const char *symbol =
        field.is_size || field.from_edge ? NULL : property_info(field.property)->symbol;
    return symbol ? rich_math(arena, symbol) : typeset_name(arena, name);
}

/* What a centroid's coordinate is measured from, where a table takes it from an edge. */
static Saying *edge_words(Property property, const ProfileRecord *record) {
    if (property == PROPERTY_CX)
        return say_data_centroid_from_left;
    if (!record)
        return say_data_centroid_from_face;
    return profile_kind_is(record->family->kind, "angle") ? say_data_centroid_from_bottom
                                                          : say_data_centroid_from_flange;
}

const char *field_meaning(Arena *arena, Field field, const ProfileRecord *record) {
    if (field.from_edge)
        return rich_plain(arena, edge_words(field.property, record)(arena));
    return field.is_size ? size_words(field.size, record) : property_info(field.property)->words;
}

typedef struct Line {
    const char *unit;
    const Rich *words, *symbol;
    const Rich *values[MOST_SIDE_BY_SIDE];
    const Rich *published, *deviation;
} Line;

typedef LIST(Line) Lines;

/* A few subjects that share one table. */
typedef struct Group {
    Arena *arena;
    const Subject *subjects;
    size_t count;
    const DataStyle *style;
    const double *published; /* of a lone imported profile on its own axes; else NULL */
    bool fitted_shown;
} Group;

static void add_published(const Group *group, Line *line, Property property, double computed) {
    if (!group->published || isnan(group->published[property]))
        return;
    const double published =
        group->published[property] * field_factor(field_of_property(property),
                                                  group->subjects->section->lamina.unit,
                                                  group->style->units);
    line->published = typeset_short(group->arena, published, group->style->figures);
    if (property == PROPERTY_THETA)
        computed = fabs(computed);
    if (published != 0 && !isnan(computed))
        line->deviation = typeset_fixed(group->arena, 100 * (computed / published - 1), 1);
}

static const Rich *line_words(const Group *group, Field field) {
    Arena *arena = group->arena;
    const Subject *first = group->subjects;
    bool alike = true, nominal = true;
    for (size_t i = 0; i < group->count; i++) {
        const ProfileRecord *record = group->subjects[i].record;
        alike &= strcmp(field_meaning(arena, field, record),
                        field_meaning(arena, field, first->record)) == 0;
        nominal &= record && record->profile.mass > 0;
    }
    if (field_is(field, PROPERTY_MASS) && nominal)
        return say_data_nominal_mass(arena);
    if (field_is(field, PROPERTY_MASS) && group->count == 1 &&
        first->section->lamina.density == STEEL_DENSITY)
        return say_data_steel_mass(arena);
    return rich_words(arena, field_meaning(arena, field, alike ? first->record : NULL));
}

static void add_line(Group *group, Lines *lines, Field field) {
    Arena *arena = group->arena;
    const DataStyle *style = group->style;
    Line line = {.words = line_words(group, field),
                 .unit = field_unit(arena, field, style->units),
                 .symbol = field_symbol(arena, field, style->printed)};
    bool fitted = false;
    for (size_t i = 0; i < group->count; i++) {
        const ProfileRecord *record = group->subjects[i].record;
        const double value = subject_value(&group->subjects[i], field, style->units);
        const bool tabled = record && (field.is_size || field_is(field, PROPERTY_MASS));
        if (isnan(value))
            line.values[i] = rich_words(arena, "–");
        else if (tabled)
            line.values[i] = typeset_short(arena, value, style->figures);
        else
            line.values[i] = typeset_number(arena, value, style->figures);
        if (field.is_size && record && record->fitted & SIZE_BIT(field.size)) {
            line.values[i] = rich_text(arena, "%r" FITTED_MARK, line.values[i]);
            fitted = true;
        }
    }
    group->fitted_shown |= fitted;
    if (!field.is_size && field.from_edge == field_as_tabled(field.property).from_edge)
        add_published(group, &line, field.property,
                      subject_value(group->subjects, field, style->units));
    LIST_PUSH(arena, *lines, line);
}

static bool differ(double a, double b) {
    return fabs(a - b) > SAME_WITHIN * fmax(fabs(a), fabs(b));
}

/* Whether the property tells something that the others do not. */
static bool is_telling(const Subject *subject, Property property) {
    const double *values = subject->properties;
    const bool skew = values[PROPERTY_IXY] != 0;
    switch (property) {
    case PROPERTY_WIDTH:
    case PROPERTY_DEPTH:
        return !subject->record || subject->axes.degrees != 0;
    case PROPERTY_CX:
    case PROPERTY_CY:
        return !subject->record;
    case PROPERTY_QX:
    case PROPERTY_QY:
        return !subject->record || subject->axes.has_point;
    case PROPERTY_KP:
        return !subject->record || subject_is_moved(subject);
    case PROPERTY_IXY:
    case PROPERTY_I1:
    case PROPERTY_I2:
    case PROPERTY_K1:
    case PROPERTY_K2:
    case PROPERTY_THETA:
        return !subject->record || skew;
    case PROPERTY_WEL_TOP:
    case PROPERTY_WEL_BOTTOM:
        return differ(values[PROPERTY_WEL_TOP], values[PROPERTY_WEL_BOTTOM]);
    case PROPERTY_WEL_LEFT:
    case PROPERTY_WEL_RIGHT:
        return differ(values[PROPERTY_WEL_LEFT], values[PROPERTY_WEL_RIGHT]);
    default:
        return subject->torsion || !property_needs_torsion(property);
    }
}

/* A profile's origin is its centroid, so tables place that from its edges. */
static bool is_off_centre(const Subject *subject, Property coordinate) {
    return subject->record &&
           is_telling(subject, coordinate == PROPERTY_CX ? PROPERTY_WEL_LEFT : PROPERTY_WEL_TOP);
}

/* What a page gives up to make room for published values. */
static bool is_spare(Property property) {
    return property == PROPERTY_PERIMETER || property == PROPERTY_IP ||
           property_info(property)->fibre != FIBRE_FARTHEST;
}

static Lines size_lines(Group *group) {
    Lines lines = {0};
    for (ProfileSize size = 0; size < SIZE_COUNT; size++) {
        bool any = false;
        for (size_t i = 0; i < group->count; i++)
            any |= group->subjects[i].record && group->subjects[i].record->sizes[size] > 0;
        if (any)
            add_line(group, &lines, field_of_size(size));
    }
    return lines;
}

static Lines property_lines(Group *group) {
    Lines lines = {0};
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        const Field tabled = field_as_tabled(property);
        const bool published = group->published && !isnan(group->published[property]);
        bool telling = false, off_centre = false;
        for (size_t i = 0; i < group->count; i++) {
            telling |= is_telling(&group->subjects[i], property);
            off_centre |= tabled.from_edge && is_off_centre(&group->subjects[i], property);
        }
        telling &= !(group->published && group->style->printed && is_spare(property));
        if (off_centre || published || (telling && !tabled.from_edge))
            add_line(group, &lines, tabled);
        if (telling && tabled.from_edge)
            add_line(group, &lines, field_of_property(property));
    }
    return lines;
}

static void add_columns(const Group *group, Table *table, const Rich *head, bool published) {
    Arena *arena = group->arena;
    const Rich *blank = rich_words(arena, "");
    table_add_column(arena, table, head, NULL, ALIGN_LEFT);
    table_add_column(arena, table, blank, NULL, ALIGN_LEFT);
    const Rich *alone = published ? say_data_head_computed(arena) : say_data_head_value(arena);
    for (size_t i = 0; i < group->count; i++)
        table_add_column(arena, table,
                         group->count > 1 ? rich_words(arena, group->subjects[i].name) : alone,
                         NULL, ALIGN_RIGHT);
    if (published)
        table_add_column(arena, table, say_data_head_published(arena), NULL, ALIGN_RIGHT);
    table_add_column(arena, table, say_data_head_unit(arena), NULL, ALIGN_LEFT);
    if (published)
        table_add_column(arena, table, say_data_head_deviation(arena), NULL, ALIGN_RIGHT);
}

/* Returns the cell after the line's last. */
static Cell *fill_cells(const Group *group, Cell *cell, const Line *line, bool published) {
    (cell++)->content = line->words;
    (cell++)->content = line->symbol;
    for (size_t i = 0; i < group->count; i++)
        (cell++)->content = line->values[i];
    if (published)
        (cell++)->content = line->published;
    (cell++)->content = typeset_unit(group->arena, line->unit);
    if (published)
        (cell++)->content = line->deviation;
    return cell;
}

/* With `halved`, the second half of the lines stands beside the first. */
static void add_table(Document *document, const Group *group, const Rich *head, Lines lines,
                      bool halved, bool published) {
    if (lines.count == 0)
        return;
    Table *table = NEW(group->arena, Table);
    halved &= lines.count > 1;
    add_columns(group, table, head, published);
    if (halved)
        add_columns(group, table, head, published);
    const size_t rows = halved ? (lines.count + 1) / 2 : lines.count;
    for (size_t i = 0; i < rows; i++) {
        Cell *next = fill_cells(group, table_add_row(group->arena, table, ROW_BODY),
                                &lines.items[i], published);
        if (halved && rows + i < lines.count)
            fill_cells(group, next, &lines.items[rows + i], published);
    }
    document_add_table(document, table);
}

/* On a page there is no room beside the computed values, so these get a strip of their own. */
static void add_published_strip(Document *document, Lines lines) {
    enum { MOST_COLUMNS = 9 };
    Arena *arena = document->arena;
    Lines known = {0};
    for (size_t i = 0; i < lines.count; i++)
        if (lines.items[i].published)
            LIST_PUSH(arena, known, lines.items[i]);
    const size_t strips = (known.count + MOST_COLUMNS - 1) / MOST_COLUMNS;
    for (size_t strip = 0; strip < strips; strip++) {
        const size_t first = known.count * strip / strips, end = known.count * (strip + 1) / strips;
        Table *table = NEW(arena, Table);
        table_add_column(arena, table, rich_words(arena, ""), NULL, ALIGN_LEFT);
        for (size_t i = first; i < end; i++)
            table_add_column(arena, table,
                             rich_text(arena, "%r (%r)", known.items[i].symbol,
                                       typeset_unit(arena, known.items[i].unit)),
                             NULL, ALIGN_RIGHT);
        Cell *cells = table_add_row(arena, table, ROW_BODY);
        cells[0].content = say_data_head_published(arena);
        for (size_t i = first; i < end; i++)
            cells[1 + i - first].content = known.items[i].published;
        document_add_table(document, table);
    }
}

static const double *published_values(const Subject *subject) {
    if (!subject->record || subject_is_moved(subject))
        return NULL;
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        if (!isnan(subject->record->published[property]))
            return subject->record->published;
    return NULL;
}

/* Returns whether it shows a fitted dimension. */
static bool add_tables(Document *document, const Subject *subjects, size_t count,
                       const DataStyle *style) {
    Group group = {.arena = document->arena,
                   .subjects = subjects,
                   .count = count,
                   .style = style,
                   .published = count == 1 ? published_values(subjects) : NULL};
    const bool halved = style->printed && count == 1;
    Lines lines = {0};
    for (size_t i = 0; i < style->fields.count; i++)
        add_line(&group, &lines, style->fields.items[i]);
    if (lines.count == 0) {
        add_table(document, &group, say_data_head_dimension(group.arena), size_lines(&group),
                  halved, false);
        lines = property_lines(&group);
    }
    add_table(document, &group, say_data_head_property(group.arena), lines, halved,
              group.published && !halved);
    if (halved)
        add_published_strip(document, lines);
    return group.fitted_shown;
}

static const Rich *coordinate(Arena *arena, const Subject *subject, double value,
                              const DataStyle *style) {
    const double factor =
        property_factor(PROPERTY_CX, subject->section->lamina.unit, style->units.sizes);
    const bool noise = fabs(value) < ZERO_WITHIN * box_size(subject->section->lamina.bounds);
    return typeset_short(arena, noise ? 0 : value * factor, style->figures);
}

static const Rich *describe_axes(Arena *arena, const Subject *subject, const DataStyle *style) {
    const Axes axes = subject->axes;
    const Rich *turn =
        axes.degrees == 0
            ? NULL
            : typeset_quantity(arena, typeset_short(arena, axes.degrees, style->figures), "deg");
    if (!axes.has_point && subject->record)
        return turn ? say_data_about_centroid_turned(arena, turn) : say_data_about_centroid(arena);
    if (!axes.has_point)
        return turn ? say_data_about_both_turned(arena, turn) : say_data_about_both(arena);
    const Point point = point_add(axes.point, subject->section->lamina.origin);
    const Rich *x = coordinate(arena, subject, point.x, style),
               *y = coordinate(arena, subject, point.y, style);
    const Rich *unit = rich_words(arena, style->units.sizes->name);
    return turn ? say_data_about_point_turned(arena, x, y, unit, turn)
                : say_data_about_point(arena, x, y, unit);
}

static bool shows_moments(const DataStyle *style) {
    for (size_t i = 0; i < style->fields.count; i++) {
        const Field field = style->fields.items[i];
        if (!field.is_size &&
            (property_info(field.property)->family == FAMILY_FIRST_MOMENT ||
             property_is_inertial(field.property) || property_is_modulus(field.property)))
            return true;
    }
    return style->fields.count == 0;
}

static void add_once(Arena *arena, StringList *notes, const char *note) {
    for (size_t i = 0; i < notes->count; i++)
        if (strcmp(notes->items[i], note) == 0)
            return;
    LIST_PUSH(arena, *notes, note);
}

/* Each distinct note once; a warning names its subject where there are several. */
static void add_remarks(Document *document, Subjects subjects, const DataStyle *style,
                        bool fitted) {
    Arena *arena = document->arena;
    StringList notes = {0};
    for (size_t i = 0; i < subjects.count; i++) {
        const Subject *subject = &subjects.items[i];
        const char *who = subjects.count > 1 ? arena_printf(arena, "%s: ", subject->name) : "";
        const Remarks remarks = subject_remarks(arena, subject);
        for (size_t j = 0; j < remarks.warnings.count; j++)
            document_add(document, ELEMENT_NOTE,
                         rich_text(arena, "\\b{%s%s}", who, remarks.warnings.items[j]));
        if (shows_moments(style))
            add_once(arena, &notes,
                     arena_printf(arena, "%s%s", subject->axes.has_point ? who : "",
                                  rich_plain(arena, describe_axes(arena, subject, style))));
        for (size_t j = 0; j < remarks.notes.count; j++)
            add_once(arena, &notes, remarks.notes.items[j]);
    }
    if (fitted)
        add_once(arena, &notes,
                 rich_plain(arena, say_data_fitted(arena, rich_words(arena, FITTED_MARK))));
    if (!subjects.items->torsion && style->fields.count == 0)
        add_once(arena, &notes, rich_plain(arena, say_data_torsion_offered(arena)));
    const char *between = style->printed ? " " : "\n";
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < notes.count; i++)
        buffer_printf(&text, "%s%s", i > 0 ? between : "", notes.items[i]);
    if (text.length > 0 || style->printed)
        document_add(document, ELEMENT_NOTE, rich_words(arena, buffer_text(&text)));
}

void data_table_compose(Document *document, Subjects subjects, const DataStyle *style) {
    Arena *arena = document->arena;
    for (size_t i = 0; !style->printed && i < subjects.count; i++) {
        const char *description = subject_description(arena, &subjects.items[i]);
        if (description || subjects.count == 1)
            document_add(document, ELEMENT_PARAGRAPH,
                         rich_text(arena, "\\b{%s}%s%s", subjects.items[i].name,
                                   description ? ": " : "", description ? description : ""));
    }
    const size_t tables = (subjects.count + MOST_SIDE_BY_SIDE - 1) / MOST_SIDE_BY_SIDE;
    bool fitted = false;
    for (size_t i = 0; i < tables; i++) {
        const size_t first = subjects.count * i / tables, end = subjects.count * (i + 1) / tables;
        fitted |= add_tables(document, subjects.items + first, end - first, style);
    }
    add_remarks(document, subjects, style, fitted);
}
