#include "cli/export_csv.h"

#include "base/number.h"
#include "cli/fields.h"
#include "cli/item_output.h"
#include "store/bank/block_text.h"

static void add_properties(CsvWriter *writer, const Section *section, const Unit *unit) {
    double values[PROPERTY_COUNT];
    if (section) {
        lamina_properties(&section->lamina, (Axes){0}, NULL, values);
        unit = unit ? unit : section->lamina.unit;
    }
    csv_add_text(writer, section ? unit->name : NULL);
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        if (property_needs_torsion(property))
            continue;
        if (section)
            csv_add_number(writer,
                           without_noise(values[property] *
                                         property_factor(property, section->lamina.unit, unit)));
        else
            csv_add_text(writer, NULL);
    }
}

static const char *answers_in_words(Arena *arena, const Problem *problem) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; problem && i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        if (answer->statement)
            buffer_printf(&out, "%s%s = %s%s%s", out.length ? "; " : "", answer->name,
                          number_shortest(answer->value).text, answer->unit[0] ? " " : "",
                          answer->unit);
    }
    return buffer_text(&out);
}

static bool add_row(CsvWriter *writer, Arena *arena, const Target *target, const Unit *unit,
                    Error *error) {
    Notices notices = {0};
    const Builder builder = {arena, target->library, &notices};
    const Block *block = target->block;
    const Section *section = target->drawing;
    const Problem *problem = NULL;
    if (target->profile) {
        section = section_of_profile(&builder, target->profile, error);
        if (!section)
            return false;
    } else if (block && (block->kind == BLOCK_SECTION || block->kind == BLOCK_PROBLEM)) {
        problem = problem_solve(&builder, block, (Draw){0}, error);
        if (!problem)
            return false;
        section = problem->section;
    }
    BankItem item = block ? block_describe(arena, block) : (BankItem){.kind = BLOCK_SECTION};
    item.name = target->name;
    item_csv_cells(writer, &item, target->profile ? "profile" : block_kind_name(item.kind));
    add_properties(writer, section, unit);
    csv_add_text(writer, answers_in_words(arena, problem));
    csv_end_row(writer);
    return true;
}

bool export_csv(Invocation *call, Targets targets, const Unit *unit, Buffer *out) {
    CsvWriter writer = {.out = out};
    item_csv_head(&writer);
    csv_add_text(&writer, "unit");
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        if (!property_needs_torsion(property))
            csv_add_text(&writer, property_info(property)->name);
    csv_add_text(&writer, "answers");
    csv_end_row(&writer);
    Arena scratch = {0};
    bool done = true;
    for (size_t i = 0; i < targets.count && done; i++) {
        done = add_row(&writer, &scratch, &targets.items[i], unit, &call->error);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    return done;
}
