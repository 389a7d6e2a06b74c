#include "cli/find_output.h"

#include "cli/find_handout.h"
#include "cli/find_table.h"
#include "document/typeset.h"

static const char *family_of(const Match *match) {
    return match->shelf ? match->shelf->family->name : "section";
}

static void find_json(Invocation *call, const FindResult *finding) {
    const Search *search = &finding->search;
    json_t *list = json_array();
    for (size_t i = 0; i < finding->matches.list.count; i++) {
        const Match *match = &finding->matches.list.items[i];
        json_t *properties = json_object();
        for (size_t j = 0; j < finding->shown; j++)
            json_object_set_new(properties, field_name(search->fields.items[j]),
                                json_measure(match->values[j]));
        json_array_append_new(list, json_pack("{ss ss so}", "name", match->name, "family",
                                              family_of(match), "properties", properties));
    }
    json_t *total =
        finding->matches.at_least ? json_null() : json_integer((json_int_t)finding->matches.total);
    output_json(call,
                json_pack("{s{ss} so so so}", "units", "length", search->units.sizes->name, "total",
                          total, "results", list, "warnings", output_warnings(&call->notices)));
}

static void find_csv(Invocation *call, const FindResult *finding) {
    CsvWriter writer = {.out = &call->output};
    csv_add_text(&writer, "name");
    csv_add_text(&writer, "family");
    Fields shown = finding->search.fields;
    shown.count = finding->shown;
    csv_add_field_heads(call->arena, &writer, shown, finding->search.units);
    for (size_t i = 0; i < finding->matches.list.count; i++) {
        const Match *match = &finding->matches.list.items[i];
        csv_add_text(&writer, match->name);
        csv_add_text(&writer, family_of(match));
        for (size_t j = 0; j < finding->shown; j++)
            csv_add_number(&writer, without_noise(match->values[j]));
        csv_end_row(&writer);
    }
}

static const char *conditions_text(Arena *arena, const FindResult *finding) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < finding->bounds.count; i++) {
        const FindCondition *bound = &finding->bounds.items[i];
        const Rich *value =
            typeset_quantity(arena, typeset_short(arena, bound_value(bound, finding->bare), 5),
                             field_unit(arena, bound->field, finding->bare));
        buffer_printf(&text, "%s%s %s %s", i > 0 ? ", " : "", field_name(bound->field), bound->sign,
                      rich_plain(arena, value));
    }
    return buffer_text(&text);
}

static const Rich *summary(Arena *arena, const FindResult *finding) {
    const Matches *matches = &finding->matches;
    const Search *search = &finding->search;
    const bool cut = matches->at_least || matches->list.count < matches->total;
    Buffer text = {.arena = arena};
    if (matches->at_least)
        buffer_printf(&text, "The first %zu", matches->list.count);
    else if (cut)
        buffer_printf(&text, "%zu of %zu", matches->list.count, matches->total);
    else
        buffer_add(&text,
                   matches->total > 0 ? arena_printf(arena, "%zu", matches->total) : "Nothing");
    buffer_printf(&text, finding->bounds.count > 0 ? " found with %s" : " found%s",
                  conditions_text(arena, finding));
    if (search->sorted && matches->total > 1)
        buffer_printf(&text, ", %s %s first", search->reverse ? "greatest" : "least",
                      field_name(search->fields.items[search->order]));
    buffer_add(&text, cut ? "; --limit all shows every one." : ".");
    return rich_words(arena, buffer_text(&text));
}

static void compose_terminal(Document *document, const FindResult *finding) {
    Arena *arena = document->arena;
    const FindColumns columns = finding_columns(arena, finding);
    if (finding->matches.list.count > 0) {
        document_add_table(document, finding_table(arena, finding, columns));
        document_add(document, ELEMENT_NOTE, finding_legend(arena, finding, columns));
    }
    document_add(document, ELEMENT_PARAGRAPH, summary(arena, finding));
}

bool finding_output(Invocation *call, const FindResult *finding, PaperSize paper) {
    const Notices warnings = matches_caveats(call->arena, &finding->matches);
    for (size_t i = 0; i < warnings.count; i++)
        LIST_PUSH(call->arena, call->notices, warnings.items[i]);
    Document document = {.arena = call->arena};
    if (finding->medium == MEDIUM_JSON) {
        find_json(call, finding);
    } else if (finding->medium == MEDIUM_CSV) {
        find_csv(call, finding);
    } else if (finding->medium == MEDIUM_TERMINAL) {
        compose_terminal(&document, finding);
        output_terminal(call, &document);
    } else {
        return finding_print(call, finding, paper);
    }
    return true;
}
