#include "base/number.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/find_output.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { SCREENFUL = 20 };

static void add_words(Arena *arena, const char *list, StringList *words) {
    for (const char *at = list; *(at += strspn(at, ", ")); at += strcspn(at, ","))
        LIST_PUSH(arena, *words, arena_strndup(arena, at, strcspn(at, ",")));
}

/* Takes the operands that make one: a condition may come as Ix '>=' 8000 cm4. */
static const char *next_operand(const Invocation *call, size_t *next) {
    const StringList all = call->operands;
    const char *text = all.items[(*next)++];
    while (*next < all.count && condition_goes_on(text, all.items[*next]))
        text = arena_printf(call->arena, "%s %s", text, all.items[(*next)++]);
    return text;
}

static bool read_operands(Invocation *call, FindResult *finding) {
    for (size_t next = 0; next < call->operands.count;) {
        const char *operand = next_operand(call, &next);
        if (!is_condition(operand))
            add_words(call->arena, operand, &finding->words);
        else if (!condition_read(call->arena, operand, &finding->bounds, &call->error))
            return false;
    }
    for (size_t i = 0; i < call->options.count; i++)
        if (strcmp(call->options.items[i].name, "family") == 0)
            add_words(call->arena, call->options.items[i].value, &finding->words);
    return true;
}

/* Those of the families' own tables if they agree; else inches if a condition uses them. */
static TableUnits choose_units(const FindResult *finding) {
    const Selection *selection = &finding->search.selection;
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
    for (size_t i = 0; i < finding->bounds.count; i++) {
        const FindCondition *bound = &finding->bounds.items[i];
        imperial |= bound->imperial;
        metric |= !bound->imperial && !bound->bare;
    }
    if (imperial && !metric)
        return table_units_of(unit_find_length("in"));
    return (TableUnits){units_default().length,
                        unit_find_length(selection->shelves.count > 0 ? "cm" : "mm")};
}

static bool selects(const Selection *selection, const char *kinds) {
    for (size_t i = 0; i < selection->shelves.count; i++)
        if (word_in_list(kinds, selection->shelves.items[i].family->kind->shape))
            return true;
    return false;
}

/* A screen has room for few. A page or a file gives what a built-up section needs, and a page
 * later drops the dimensions that its rows do not need. */
static void add_usual_columns(Arena *arena, FindResult *finding) {
    const Selection *selection = &finding->search.selection;
    const bool full = finding->medium != MEDIUM_TERMINAL;
    const bool page = finding->medium == MEDIUM_PDF;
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
            fields_include(arena, &finding->search.fields, field);
    }
}

static bool read_order(Invocation *call, FindResult *finding, Field *order) {
    const char *name = option_value(call, "sort");
    Search *search = &finding->search;
    search->reverse = option_set(call, "reverse") != (name && name[0] == '-');
    /* On a whole page, the lightest first might give away an exam's answer. */
    const bool page = finding->medium == MEDIUM_PDF && !option_set(call, "limit");
    name = name ? name + (name[0] == '-') : finding->bounds.count > 0 && !page ? "mass" : "table";
    finding->by_name = word_in_list("name designation", name);
    search->sorted = !finding->by_name && !text_same_word(name, "table");
    return !search->sorted || field_find(call->arena, name, order, &call->error) ||
           error_context(&call->error, "--sort");
}

static bool read_limit(Invocation *call, FindResult *finding) {
    const bool asks = finding->bounds.count > 0 || finding->words.count == 0;
    return option_limit(call, finding->medium == MEDIUM_TERMINAL && asks ? SCREENFUL : 0,
                        &finding->search.limit);
}

/* Fails as wrong usage. */
static bool plan_search(Invocation *call, FindResult *finding) {
    Search *search = &finding->search;
    const Unit *length = NULL;
    Field order = {0};
    if (!option_length_unit(call, "units", &length) || !option_fields(call, &search->fields) ||
        !read_order(call, finding, &order) || !read_limit(call, finding))
        return false;
    finding->bare = length ? table_units_of(length) : choose_units(finding);
    search->units =
        finding->medium == MEDIUM_JSON ? table_units_of(finding->bare.sizes) : finding->bare;
    const size_t chosen = search->fields.count;
    if (chosen == 0)
        add_usual_columns(call->arena, finding);
    for (size_t i = 0; i < finding->bounds.count; i++) {
        const FindCondition *bound = &finding->bounds.items[i];
        const double value =
            bound_value(bound, finding->bare) *
            field_factor(bound->field, field_length_unit(bound->field, finding->bare),
                         search->units);
        LIST_PUSH(call->arena, search->criteria,
                  (Criterion){fields_include(call->arena, &search->fields, bound->field),
                              bound->relation, value});
        if (bound->bare && bound->value != 0 && !length)
            notice_add(call->arena, &call->notices, NOTICE_INFO, NO_SPAN, "%s %s %s is taken in %s",
                       field_name(bound->field), bound->sign, number_shortest(bound->value).text,
                       field_unit(call->arena, bound->field, finding->bare));
    }
    if (search->sorted)
        search->order = fields_include(call->arena, &search->fields, order);
    finding->shown = chosen > 0 ? chosen : search->fields.count;
    search->progress = output_progress;
    return true;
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

static bool search_by_name(Invocation *call, const Builder *builder, FindResult *finding) {
    Search whole = finding->search;
    whole.limit = 0;
    if (!search_run(call->store, builder, &whole, &finding->matches, &call->error))
        return false;
    Match *matches = finding->matches.list.items;
    const size_t count = finding->matches.list.count, limit = finding->search.limit;
    if (count > 1)
        qsort(matches, count, sizeof *matches, compare_names);
    for (size_t i = 0; whole.reverse && i < count / 2; i++) {
        const Match first = matches[i];
        matches[i] = matches[count - 1 - i];
        matches[count - 1 - i] = first;
    }
    finding->matches.list.count = limit > 0 && limit < count ? limit : count;
    return true;
}

static Status run_find(Invocation *call) {
    if (option_set(call, "families"))
        return FAMILIES_COMMAND.run(call);
    FindResult finding = {0};
    PaperSize paper = PAPER_A4;
    if (!option_medium(call, &finding.medium) || !output_paper(call, &paper))
        return STATUS_USAGE;
    Store *store = invocation_store(call);
    if (!store || !read_operands(call, &finding) ||
        !search_select(store, call->arena, finding.words, option_value(call, "kind"),
                       &finding.search.selection, &call->error))
        return STATUS_FAILED;
    if (!plan_search(call, &finding))
        return STATUS_USAGE;
    const Builder builder = {call->arena, store_library(store), &call->notices};
    const bool found = finding.by_name ? search_by_name(call, &builder, &finding)
                                       : search_run(store, &builder, &finding.search,
                                                    &finding.matches, &call->error);
    return found && finding_output(call, &finding, paper) ? STATUS_DONE : STATUS_FAILED;
}

static const Option OPTIONS[] = {
    {"family", 0, "NAMES", "the same as giving the families as operands"},
    {"kind", 0, "KIND", "only this outline: I, channel, tee, angle, Z, box or tube"},
    {"sort", 's', "NAME", "order by a property, `name` or `table`; -NAME for greatest first"},
    {"reverse", 'r', NULL, "reverse the order"},
    {"limit", 'n', "N", "at most this many, or `all`"},
    {"columns", 'c', "NAMES", "the properties and dimensions to show, such as mass,d,Ix"},
    {"units", 'u', "UNIT", "the unit of results and of bare numbers: mm, cm, m, in or ft"},
    {"families", 0, NULL, "list the families instead"},
    {"json", 0, NULL, "print JSON, all in one unit of length"},
    {"csv", 0, NULL, "print CSV"},
    {"output", 'o', "FILE.pdf", "print a table to hand out"},
    {"title", 0, "TEXT", "its title"},
    {"paper", 0, "SIZE", "a4 or letter"},
};

const Command FIND_COMMAND = {
    .name = "find",
    .operands = "[FAMILY...] [CONDITION...]",
    .summary = "search profiles and your sections by their properties",
    .details =
        "A FAMILY is a family (IPE), a group of them (AISC, EN, UK, IS, HE, HSS, RHS), a kind "
        "of outline (I, channel, tee, angle, Z, box, tube), `imported` or `sections`. With "
        "none, everything is searched.\n\n"
        "A CONDITION compares a property or a dimension with a value in any unit; quote it "
        "from the shell. What meets them all is listed lightest first, the first 20 of it "
        "in plain text.",
    .examples = "sectionbook find I 'Ix>=8000cm4' 'd<=320mm' --limit 5\n"
                "sectionbook find W HEA 'mass<50lb/ft' --sort -Wpl_x --columns mass,d,Wpl_x\n"
                "sectionbook find IPE UPN '100<=d<=300' -o exam-table.pdf\n",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run_find,
};
