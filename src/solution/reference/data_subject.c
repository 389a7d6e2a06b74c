#include "solution/reference/data_subject.h"

#include "base/number.h"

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
    return arena_printf(arena, "%s (%s), %s%s%s", family->title, family->name, family->standard,
                        alias ? "; also called " : "", alias ? alias : "");
}

static void remark_on_torsion(Arena *arena, const Subject *subject, Remarks *remarks) {
    const Torsion *torsion = subject->torsion;
    if (torsion->status == TORSION_TOO_LARGE) {
        LIST_PUSH(arena, remarks->warnings,
                  "The outline is too large for the torsion solver, so J, Cw and the shear centre "
                  "are not given.");
        return;
    }
    if (torsion->status == TORSION_ROUGH) {
        Buffer text = {.arena = arena};
        buffer_printf(&text,
                      "The torsion solver did not reach its usual accuracy: it estimates the error "
                      "of J at %s %%",
                      number_general(100 * torsion->error, 2).text);
        if (!isnan(torsion->cw))
            buffer_printf(&text,
                          ", of Cw at %s %% and of the shear centre at %s %% of the larger radius "
                          "of gyration",
                          number_general(100 * torsion->cw_error, 2).text,
                          number_general(100 * torsion->centre_error, 2).text);
        buffer_add_char(&text, '.');
        LIST_PUSH(arena, remarks->warnings, buffer_text(&text));
    }
    if (torsion->pieces > 1)
        LIST_PUSH(arena, remarks->warnings,
                  arena_printf(arena,
                               "The section is %zu separate pieces: J is the sum of theirs, and "
                               "there is no Cw or shear centre.",
                               torsion->pieces));
    size_t added = 0;
    for (size_t i = 0; i < subject->section->parts.count; i++) {
        const Part *part = &subject->section->parts.items[i];
        added += part->cut ? 0 : part->piece.kind == PIECE_SECTION ? 2 : 1;
    }
    if (added > 1)
        LIST_PUSH(arena, remarks->notes, "Parts that touch are taken as fully joined.");
    LIST_PUSH(arena, remarks->notes,
              "J is Saint-Venant’s torsion constant, solved on the true outline; it is not the "
              "polar moment Ip.");
}

/* A sentence on the values taken for symbols, variants and unknowns; NULL if there are none. */
static const char *open_values(Arena *arena, const Section *section) {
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
    return values.length > 0
               ? arena_printf(arena, "The values of %s are those for %s, with lengths in %s.",
                              section->block->name, values.bytes, section->units.length->name)
               : NULL;
}

Remarks subject_remarks(Arena *arena, const Subject *subject) {
    Remarks remarks = {0};
    if (subject->record) {
        const Family *family = subject->record->family;
        if (family->caveat)
            LIST_PUSH(arena, remarks.warnings, family->caveat);
        LIST_PUSH(arena, remarks.notes, "Properties are computed from the nominal dimensions.");
        if (family->note)
            LIST_PUSH(arena, remarks.notes,
                      arena_printf(arena, "%s: %s", family->name, family->note));
    }
    const char *open = open_values(arena, subject->section);
    if (open)
        LIST_PUSH(arena, remarks.notes, open);
    if (subject->torsion)
        remark_on_torsion(arena, subject, &remarks);
    return remarks;
}
