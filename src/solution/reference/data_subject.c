#include "solution/reference/data_subject.h"

#include "base/number.h"
#include "document/sentences/sentences.h"

bool subject_is_moved(const Subject *subject) {
    return subject->axes.has_point || subject->axes.degrees != 0;
}

void subject_measure(Subject *subject) {
    static const Property PLACES[] = {PROPERTY_CX, PROPERTY_CY, PROPERTY_XS, PROPERTY_YS};
    const Lamina *lamina = &subject->section->lamina;
    lamina_properties(lamina, subject->axes, subject->torsion, subject->properties);
    for (size_t i = 0; subject_is_moved(subject) && i < COUNT_OF(PLACES); i++)
        subject->properties[PLACES[i]] =
            lamina_property(lamina, PLACES[i], (Axes){0}, subject->torsion);
    if (subject->record)
        profile_use_nominal_mass(&subject->record->profile, subject->properties);
}

double subject_value(const Subject *subject, Field field, TableUnits units) {
    return field_value(field, subject->properties, subject->record) *
           field_factor(field, subject->section->lamina.unit, units);
}

TableUnits subject_units(const Subject *subject) {
    const Unit *unit = subject->section->lamina.unit;
    return (TableUnits){unit, subject->record ? subject->record->family->table_unit : unit};
}

const char *subject_description(Arena *arena, const Subject *subject) {
    if (!subject->record)
        return subject->title;
    const Family *family = subject->record->family;
    const char *alias = subject->record->alias;
    const char *origin =
        arena_printf(arena, "%s (%s), %s", family->title, family->name, family->standard);
    return alias ? rich_plain(arena, say_data_also_called(arena, rich_words(arena, origin),
                                                          rich_words(arena, alias)))
                 : origin;
}

static void add_remark(Arena *arena, StringList *remarks, const Rich *sentence) {
    LIST_PUSH(arena, *remarks, rich_plain(arena, sentence));
}

static const Rich *percentage(Arena *arena, double share) {
    return rich_words(arena, number_general(100 * share, 2).text);
}

static const Rich *torsion_errors(Arena *arena, const Torsion *torsion) {
    const Rich *of_j = percentage(arena, torsion->error);
    if (isnan(torsion->cw))
        return say_data_torsion_rough(arena, of_j);
    return say_data_warping_rough(arena, of_j, percentage(arena, torsion->cw_error),
                                  percentage(arena, torsion->centre_error));
}

/* A section within it is taken to have several. */
static bool has_several_solid_parts(const Section *section) {
    size_t added = 0;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        if (part->cut)
            continue;
        if (part->piece.kind == PIECE_SECTION)
            return true;
        added++;
    }
    return added > 1;
}

static void remark_on_torsion(Arena *arena, const Subject *subject, Remarks *remarks) {
    const Torsion *torsion = subject->torsion;
    if (torsion->status == TORSION_TOO_LARGE) {
        add_remark(arena, &remarks->warnings, say_data_torsion_too_large(arena));
        return;
    }
    if (torsion->status == TORSION_ROUGH)
        add_remark(arena, &remarks->warnings, torsion_errors(arena, torsion));
    if (torsion->pieces > 1)
        add_remark(arena, &remarks->warnings, say_data_separate_pieces(arena, torsion->pieces));
    if (has_several_solid_parts(subject->section))
        add_remark(arena, &remarks->notes, say_data_parts_joined(arena));
    add_remark(arena, &remarks->notes, say_data_torsion_constant(arena));
}

/* A sentence on the values taken for symbols, variants and unknowns; NULL if there are none. */
static const Rich *open_values(Arena *arena, const Section *section) {
    Buffer values = {.arena = arena};
    for (size_t i = 0; section->block && i < section->block->statements.count; i++) {
        const Statement *line = &section->block->statements.items[i];
        const bool open = line->keyword == KEYWORD_SYMBOL || line->keyword == KEYWORD_VARY ||
                          line->keyword == KEYWORD_UNKNOWN;
        const Binding *binding = open ? scope_find(section->scope, line->name) : NULL;
        if (binding && binding->quantity.expr && isfinite(binding->quantity.expr->value))
            buffer_printf(&values, "%s%s = %s", values.length > 0 ? ", " : "", line->name,
                          number_general(binding->quantity.expr->value, 6).text);
    }
    if (values.length == 0)
        return NULL;
    return say_data_values_taken(arena, rich_words(arena, section->block->name),
                                 rich_words(arena, values.bytes),
                                 rich_words(arena, section->units.length->name));
}

Remarks subject_remarks(Arena *arena, const Subject *subject) {
    Remarks remarks = {0};
    if (subject->record) {
        const Family *family = subject->record->family;
        if (family->caveat)
            LIST_PUSH(arena, remarks.warnings, family->caveat);
        add_remark(arena, &remarks.notes, say_data_from_nominal(arena));
        if (family->note)
            LIST_PUSH(arena, remarks.notes,
                      arena_printf(arena, "%s: %s", family->name, family->note));
    }
    const Rich *open = open_values(arena, subject->section);
    if (open)
        add_remark(arena, &remarks.notes, open);
    if (subject->torsion)
        remark_on_torsion(arena, subject, &remarks);
    return remarks;
}
