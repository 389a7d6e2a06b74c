#include "app/lookup/find_reply.h"

#include "app/lookup/find_table.h"
#include "app/session/columns.h"
#include "app/session/json.h"
#include "base/number.h"
#include "document/formulas/typeset.h"

enum { CONDITION_FIGURES = 5 };

static const char *family_of(const Match *match) {
    return match->shelf ? match->shelf->family->name : "section";
}

Reply find_json(Session *session, const FindRows *rows) {
    const Search *search = &rows->search;
    json_t *list = json_array();
    for (size_t i = 0; i < rows->matches.list.count; i++) {
        const Match *match = &rows->matches.list.items[i];
        json_t *properties = json_object();
        for (size_t j = 0; j < rows->shown; j++)
            json_object_set_new(properties, field_name(search->fields.items[j]),
                                json_measure(match->values[j]));
        json_array_append_new(list, json_pack("{ss ss so}", "name", match->name, "family",
                                              family_of(match), "properties", properties));
    }
    json_t *total =
        rows->matches.at_least ? json_null() : json_integer((json_int_t)rows->matches.total);
    return reply_of_json(session->arena,
                         json_pack("{s{ss} so so so}", "units", "length", search->units.sizes->name,
                                   "total", total, "results", list, "warnings",
                                   json_warnings(&session->notices)));
}

Reply find_csv(Session *session, const FindRows *rows) {
    Reply reply = reply_empty(session->arena);
    CsvWriter writer = {.out = &reply.bytes};
    csv_add_text(&writer, "name");
    csv_add_text(&writer, "family");
    Fields shown = rows->search.fields;
    shown.count = rows->shown;
    csv_add_field_heads(session->arena, &writer, shown, rows->search.units);
    for (size_t i = 0; i < rows->matches.list.count; i++) {
        const Match *match = &rows->matches.list.items[i];
        csv_add_text(&writer, match->name);
        csv_add_text(&writer, family_of(match));
        for (size_t j = 0; j < rows->shown; j++)
            csv_add_number(&writer, number_without_noise(match->values[j]));
        csv_end_row(&writer);
    }
    return reply;
}

static const char *conditions_text(Arena *arena, const FindRows *rows) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < rows->conditions.count; i++) {
        const FindCondition *condition = &rows->conditions.items[i];
        const Rich *value = typeset_quantity(
            arena, typeset_short(arena, condition_value(condition, rows->bare), CONDITION_FIGURES),
            field_unit(arena, condition->field, rows->bare));
        buffer_printf(&text, "%s%s %s %s", i > 0 ? ", " : "", field_name(condition->field),
                      condition->sign, rich_plain(arena, value));
    }
    return buffer_text(&text);
}

static const Rich *how_many_found(Arena *arena, const FindRows *rows) {
    const Matches *matches = &rows->matches;
    const Rich *shown = rich_integer(arena, (long)matches->list.count);
    const Rich *total = rich_integer(arena, (long)matches->total);
    const Rich *conditions =
        rows->conditions.count > 0 ? rich_words(arena, conditions_text(arena, rows)) : NULL;
    if (matches->at_least)
        return conditions ? say_find_first_with(arena, shown, conditions)
                          : say_find_first(arena, shown);
    if (matches->list.count < matches->total)
        return conditions ? say_find_some_with(arena, shown, total, conditions)
                          : say_find_some(arena, shown, total);
    if (matches->total > 0)
        return conditions ? say_find_all_with(arena, matches->total, conditions)
                          : say_find_all(arena, matches->total);
    return conditions ? say_find_nothing_with(arena, conditions) : say_find_nothing(arena);
}

static const Rich *summary(const Session *session, const FindRows *rows) {
    Arena *arena = session->arena;
    const Matches *matches = &rows->matches;
    const Search *search = &rows->search;
    const Rich *found = how_many_found(arena, rows);
    if (search->sorted && matches->total > 1) {
        SayingOfTwo *ordered = search->reverse ? say_find_greatest_first : say_find_least_first;
        found = ordered(arena, found,
                        rich_words(arena, field_name(search->fields.items[search->order])));
    }
    if (!matches->at_least && matches->list.count >= matches->total)
        return say_find_summary(arena, found);
    return say_find_summary_cut(arena, found,
                                rich_words(arena, session_control(session, CONTROL_NO_LIMIT)));
}

Reply find_on_screen(Session *session, const FindRows *rows) {
    Arena *arena = session->arena;
    Document document = {.arena = arena};
    const FindColumns columns = find_columns(arena, rows);
    if (rows->matches.list.count > 0) {
        document_add_table(&document, find_table(arena, rows, columns, false));
        document_add(&document, ELEMENT_NOTE, find_legend(arena, rows, columns, false));
    }
    document_add(&document, ELEMENT_PARAGRAPH, summary(session, rows));
    return reply_of_document(&document);
}
