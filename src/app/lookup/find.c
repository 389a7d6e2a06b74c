#include "app/lookup/find.h"

#include "app/lookup/find_handout.h"
#include "app/lookup/find_reply.h"
#include "app/lookup/find_table.h"
#include "base/number.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { SCREENFUL = 20 };

/* Takes the words that make one term: a family, or a whole condition. */
static const char *next_term(Arena *arena, StringList words, size_t *next) {
    const char *text = words.items[(*next)++];
    while (*next < words.count && condition_goes_on(text, words.items[*next]))
        text = arena_printf(arena, "%s %s", text, words.items[(*next)++]);
    return text;
}

bool find_read_query(Session *session, StringList words, StringList families, const char *kind,
                     FindQuery *query) {
    Arena *arena = session->arena;
    Store *store = session_store(session);
    if (!store)
        return false;
    *query = (FindQuery){0};
    StringList named = {0};
    for (size_t next = 0; next < words.count;) {
        const char *term = next_term(arena, words, &next);
        if (!is_condition(term))
            text_split_at_commas(arena, term, &named);
        else if (!condition_read(arena, term, &query->conditions, &session->error))
            return false;
    }
    for (size_t i = 0; i < families.count; i++)
        LIST_PUSH(arena, named, families.items[i]);
    query->names_families = named.count > 0;
    return search_select(store, arena, named, kind, &query->selection, &session->error);
}

/* Those of the families' own tables if they agree; else inches if a condition uses them. */
static TableUnits choose_units(const FindQuery *query) {
    const Selection *selection = &query->selection;
    bool alike = selection->shelves.count > 0;
    for (size_t i = 1; i < selection->shelves.count; i++) {
        const Family *first = selection->shelves.items[0].family;
        const Family *family = selection->shelves.items[i].family;
        alike &= family->unit == first->unit && family->table_unit == first->table_unit;
    }
    if (alike)
        return (TableUnits){selection->shelves.items[0].family->unit,
                            selection->shelves.items[0].family->table_unit};
    bool imperial = false, metric = false;
    for (size_t i = 0; i < query->conditions.count; i++) {
        const FindCondition *condition = &query->conditions.items[i];
        imperial |= condition->imperial;
        metric |= !condition->imperial && !condition->bare;
    }
    if (imperial && !metric)
        return table_units_of(unit_find_length("in"));
    return (TableUnits){units_default().length,
                        unit_find_length(selection->shelves.count > 0 ? "cm" : "mm")};
}

static bool selects(const Selection *selection, const char *kinds) {
    for (size_t i = 0; i < selection->shelves.count; i++)
        if (text_lists(kinds, selection->shelves.items[i].family->kind->shape))
            return true;
    return false;
}

/* A screen has room for few. A page or a file gives what a built-up section needs, and a page
 * later drops the dimensions that its rows do not need. */
static void add_usual_columns(Arena *arena, Medium medium, Search *search) {
    const Selection *selection = &search->selection;
    const bool full = medium != MEDIUM_SCREEN;
    const bool page = medium == MEDIUM_PDF;
    const bool flanged = selects(selection, "i-section channel tee z-section");
    const struct {
        const char *name;
        bool wanted;
    } columns[] = {
        {"mass", true},
        {"d", true},
        {"b", selection->sections || flanged || selects(selection, "angle box")},
        {"b2", page},
        {"tw", page || (full && flanged)},
        {"tf", page || (full && flanged)},
        {"t", page || (!flanged && selection->shelves.count > 0)},
        {"lip", page},
        {"A", true},
        {"ex", full && selects(selection, "channel angle z-section")},
        {"ey", full && selects(selection, "tee angle z-section")},
        {"Ix", true},
        {"Iy", true},
        {"Ixy", full && selects(selection, "angle z-section")},
        {"Wel_x", true},
        {"Wel_y", full},
        {"Wpl_x", true},
        {"Wpl_y", full},
        {"kx", full},
        {"ky", full},
    };
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        Field field;
        Error unused;
        if (columns[i].wanted && field_find(arena, columns[i].name, &field, &unused))
            fields_include(arena, &search->fields, field);
    }
}

static void plan_order(Arena *arena, const FindRequest *request, Search *search) {
    /* On a whole page, the lightest first might give away an exam's answer. */
    const bool whole_page = request->medium == MEDIUM_PDF && !request->limit.given;
    const bool lightest_first =
        request->order == FIND_USUAL_ORDER && request->query.conditions.count > 0 && !whole_page;
    search->reverse = request->reverse;
    search->sorted = lightest_first || request->order == FIND_BY_FIELD;
    if (search->sorted)
        search->order = fields_include(arena, &search->fields,
                                       lightest_first ? field_of_property(PROPERTY_MASS)
                                                      : request->order_field);
}

/* A family that is named with no condition is listed whole. */
static size_t row_limit(const FindRequest *request) {
    if (request->limit.given)
        return request->limit.most;
    const bool whole_families =
        request->query.names_families && request->query.conditions.count == 0;
    return request->medium == MEDIUM_SCREEN && !whole_families ? SCREENFUL : 0;
}

static void plan_criteria(Session *session, const FindRequest *request, FindRows *rows) {
    Arena *arena = session->arena;
    Search *search = &rows->search;
    for (size_t i = 0; i < rows->conditions.count; i++) {
        const FindCondition *condition = &rows->conditions.items[i];
        const Field field = condition->field;
        const double value =
            condition_value(condition, rows->bare) *
            field_factor(field, field_length_unit(field, rows->bare), search->units);
        LIST_PUSH(
            arena, search->criteria,
            (Criterion){fields_include(arena, &search->fields, field), condition->relation, value});
        if (condition->bare && condition->value != 0 && !request->unit)
            session_note(session, NOTICE_INFO, "%s %s %s is taken in %s", field_name(field),
                         condition->sign, number_shortest(condition->value).text,
                         field_unit(arena, field, rows->bare));
    }
}

static FindRows plan_search(Session *session, const FindRequest *request) {
    Arena *arena = session->arena;
    FindRows rows = {.conditions = request->query.conditions,
                     .search = {.selection = request->query.selection,
                                .limit = row_limit(request),
                                .progress = request->progress},
                     .bare = request->unit ? table_units_of(request->unit)
                                           : choose_units(&request->query)};
    Search *search = &rows.search;
    search->units = request->medium == MEDIUM_JSON ? table_units_of(rows.bare.sizes) : rows.bare;
    for (size_t i = 0; i < request->fields.count; i++)
        fields_include(arena, &search->fields, request->fields.items[i]);
    const size_t chosen = search->fields.count;
    if (chosen == 0)
        add_usual_columns(arena, request->medium, search);
    plan_criteria(session, request, &rows);
    plan_order(arena, request, search);
    rows.shown = chosen > 0 ? chosen : search->fields.count;
    return rows;
}

/* Without case, and with numbers by their values: IPE 80 before IPE 100. */
static int compare_names(const void *left, const void *right) {
    const char *a = ((const Match *)left)->name, *b = ((const Match *)right)->name;
    while (*a || *b) {
        const size_t digits[] = {strspn(a, "0123456789"), strspn(b, "0123456789")};
        if (digits[0] > 0 && digits[1] > 0 && digits[0] != digits[1])
            return digits[0] < digits[1] ? -1 : 1;
        const int order = strncasecmp(a++, b++, 1);
        if (order != 0)
            return order;
    }
    return 0;
}

static bool search_by_name(Session *session, const Builder *builder, FindRows *rows) {
    Search whole = rows->search;
    whole.limit = 0;
    if (!search_run(session->store, builder, &whole, &rows->matches, &session->error))
        return false;
    Match *matches = rows->matches.list.items;
    const size_t count = rows->matches.list.count, limit = rows->search.limit;
    if (count > 1)
        qsort(matches, count, sizeof *matches, compare_names);
    for (size_t i = 0; whole.reverse && i < count / 2; i++) {
        const Match first = matches[i];
        matches[i] = matches[count - 1 - i];
        matches[count - 1 - i] = first;
    }
    rows->matches.list.count = limit > 0 && limit < count ? limit : count;
    return true;
}

bool app_find(Session *session, const FindRequest *request, FindResult *result) {
    Store *store = session_store(session);
    if (!store)
        return false;
    *result = (FindResult){.rows = plan_search(session, request)};
    FindRows *rows = &result->rows;
    const Builder builder = {session->arena, store_library(store), &session->notices};
    const bool searched =
        request->order == FIND_BY_NAME
            ? search_by_name(session, &builder, rows)
            : search_run(store, &builder, &rows->search, &rows->matches, &session->error);
    if (!searched)
        return false;
    const StringList caveats = matches_caveats(session->arena, &rows->matches);
    for (size_t i = 0; i < caveats.count; i++)
        session_note(session, NOTICE_WARNING, "%s", caveats.items[i]);
    switch (request->medium) {
    case MEDIUM_SCREEN:
        result->reply = find_on_screen(session, rows);
        break;
    case MEDIUM_JSON:
        result->reply = find_json(session, rows);
        break;
    case MEDIUM_CSV:
        result->reply = find_csv(session, rows);
        break;
    case MEDIUM_PDF:
        return find_handout(session, rows, request->keep_empty, request->title, request->paper,
                            &result->reply);
    }
    return true;
}
