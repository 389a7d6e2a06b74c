#include "app/transfer/export_csv.h"

#include "app/keep/items.h"
#include "base/number.h"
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
            csv_add_number(writer, number_without_noise(
                                       values[property] *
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
    } else if (target_is(target, BLOCK_SECTION) || target_is(target, BLOCK_PROBLEM)) {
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

static bool gather_own(Session *session, Targets *targets) {
    return targets_of_bank(session, &(BankFilter){.origin = BANK_USERS_OWN}, targets) &&
           targets_of_imported_profiles(session, targets);
}

bool app_export_csv(Session *session, const CsvExportRequest *request, Reply *reply) {
    Targets targets = request->targets;
    if (targets.count == 0 && !gather_own(session, &targets))
        return false;
    *reply = reply_empty(session->arena);
    CsvWriter writer = {.out = &reply->bytes};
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
        done = add_row(&writer, &scratch, &targets.items[i], request->unit, &session->error);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    return done;
}
