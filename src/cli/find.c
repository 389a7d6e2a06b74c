#include "base/number.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/fields.h"
#include "cli/find_condition.h"
#include "model/style.h"
#include "solution/data_table.h"
#include "solution/typeset.h"
#include "store/profile_search.h"

#include <limits.h>
#include <string.h>

enum { SCREENFUL = 20, MOST_UPRIGHT_COLUMNS = 10 };

typedef struct Finding {
    Medium medium;
    StringList words;
    Bounds bounds;
    Search search;
    size_t shown;    /* the first fields of the search are the columns */
    TableUnits bare; /* of bare numbers and of tables for people */
    Matches matches;
} Finding;

static bool read_operands(Invocation *call, Finding *finding) {
    for (size_t i = 0; i < call->operands.count; i++) {
        const char *operand = call->operands.items[i];
        if (is_condition(operand)) {
            if (!condition_read(call->arena, operand, &finding->bounds, &call->error))
                return false;
            continue;
        }
        for (const char *at = operand; *(at += strspn(at, ","));) {
            LIST_PUSH(call->arena, finding->words,
                      arena_strndup(call->arena, at, strcspn(at, ",")));
            at += strcspn(at, ",");
        }
    }
    return true;
}

/* Those of the families' own tables if they agree; else inches if a condition uses them. */
static TableUnits choose_units(const Finding *finding) {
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
        const Bound *bound = &finding->bounds.items[i];
        imperial |= bound->imperial;
        metric |= !bound->imperial && !bound->bare;
    }
    if (imperial && !metric)
        return table_units_of(unit_find_length("in"));
    return (TableUnits){units_default().length,
                        unit_find_length(selection->shelves.count > 0 ? "cm" : "mm")};
}

/* An exam's table gives what a question on a built-up section needs. */
static void add_usual_columns(Arena *arena, Finding *finding) {
    bool flanged = false, walled = false;
    const Selection *selection = &finding->search.selection;
    for (size_t i = 0; i < selection->shelves.count; i++) {
        const ProfileKind *kind = selection->shelves.items[i].family->kind;
        const bool wall = profile_kind_is(kind, "hollow") || profile_kind_is(kind, "angle");
        flanged |= !wall;
        walled |= wall;
    }
    const bool full = finding->medium != MEDIUM_TERMINAL;
    const char *names = arena_printf(arena, "mass d b %s A %s Ix Iy Wel_x Wpl_x %s",
                                     !full     ? ""
                                     : flanged ? "tw tf"
                                     : walled  ? "t"
                                               : "",
                                     "", full ? "Wel_y Wpl_y kx ky" : "");
    for (const char *at = names; *(at += strspn(at, " ")); at += strcspn(at, " ")) {
        Field field;
        Error unused;
        field_find(arena, arena_strndup(arena, at, strcspn(at, " ")), &field, &unused);
        fields_include(arena, &finding->search.fields, field);
    }
}

static bool read_order(Invocation *call, Finding *finding, Field *order) {
    const char *name = option_value(call, "sort");
    Search *search = &finding->search;
    search->reverse = option_set(call, "reverse") != (name && name[0] == '-');
    name = name ? name + (name[0] == '-') : finding->bounds.count > 0 ? "mass" : "table";
    search->sorted = !word_in_list("table name designation", name);
    return !search->sorted || field_find(call->arena, name, order, &call->error) ||
           error_context(&call->error, "--sort");
}

static bool read_limit(Invocation *call, Finding *finding) {
    const char *text = option_value(call, "limit");
    const bool asks = finding->bounds.count > 0 || finding->words.count == 0;
    long limit = finding->medium == MEDIUM_TERMINAL && asks ? SCREENFUL : 0;
    if (text && text_same_word(text, "all"))
        limit = 0;
    else if (!option_integer(call, "limit", 0, INT_MAX, &limit))
        return false;
    finding->search.limit = (size_t)limit;
    return true;
}

/* Fails as wrong usage. */
static bool plan_search(Invocation *call, Finding *finding) {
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
        const Bound *bound = &finding->bounds.items[i];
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

static const char *family_of(const Match *match) {
    return match->shelf ? match->shelf->family->name : "section";
}

/* "M: The outline is approximate...", once for each such family among the matches. */
static Notices caveats(Arena *arena, const Matches *matches) {
    Notices notices = {0};
    for (size_t i = 0; i < matches->list.count; i++) {
        const Shelf *shelf = matches->list.items[i].shelf;
        if (shelf && shelf->family->caveat)
            notice_add(arena, &notices, NOTICE_WARNING, NO_SPAN, "%s: %s", shelf->family->name,
                       shelf->family->caveat);
    }
    return notices;
}

static void find_json(Invocation *call, const Finding *finding) {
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

static void find_csv(Invocation *call, const Finding *finding) {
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

/* As steel tables print them: plain digits, with no powers of ten. */
static const Rich *table_number(Arena *arena, Field field, double value) {
    const int figures = STYLE_DEFAULT.figures, decimals = figures - 1 - number_exponent(value);
    if (isnan(value))
        return rich_words(arena, "–");
    const bool tabled = (field.is_size || field_is(field, PROPERTY_MASS)) &&
                        without_noise(value) == number_round(value, decimals + 1);
    if (value == 0 || tabled || decimals < -8 || decimals > 8)
        return typeset_short(arena, value, figures);
    return typeset_fixed(arena, number_round(value, decimals), decimals > 0 ? decimals : 0);
}

static const Table *match_table(Arena *arena, const Finding *finding) {
    const Search *search = &finding->search;
    const bool printed = finding->medium == MEDIUM_PDF;
    Table *table = NEW(arena, Table);
    table_add_column(arena, table, rich_words(arena, "Designation"), NULL, ALIGN_LEFT);
    for (size_t j = 0; j < finding->shown; j++) {
        const Field field = search->fields.items[j];
        table_add_column(arena, table, field_symbol(arena, field, printed),
                         typeset_unit(arena, field_unit(arena, field, search->units)),
                         ALIGN_DECIMAL);
    }
    for (size_t i = 0; i < finding->matches.list.count; i++) {
        const Match *match = &finding->matches.list.items[i];
        Cell *cells = table_add_row(arena, table, ROW_BODY);
        cells[0].content = rich_group(arena, (const Rich *[]){rich_words(arena, match->name)}, 1);
        for (size_t j = 0; j < finding->shown; j++)
            cells[1 + j].content = table_number(arena, search->fields.items[j], match->values[j]);
    }
    return table;
}

static const char *conditions_text(Arena *arena, const Finding *finding) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < finding->bounds.count; i++) {
        const Bound *bound = &finding->bounds.items[i];
        const Rich *value =
            typeset_quantity(arena, typeset_short(arena, bound_value(bound, finding->bare), 5),
                             field_unit(arena, bound->field, finding->bare));
        buffer_printf(&text, "%s%s %s %s", i > 0 ? ", " : "", field_name(bound->field), bound->sign,
                      rich_plain(arena, value));
    }
    return buffer_text(&text);
}

static const Rich *summary(Arena *arena, const Finding *finding) {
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

static const Rich *legend(Arena *arena, const Finding *finding) {
    RichList items = {0};
    for (size_t j = 0; j < finding->shown; j++) {
        const Field field = finding->search.fields.items[j];
        LIST_PUSH(arena, items,
                  rich_text(arena, "%r:" RICH_TIE "%s%s",
                            field_symbol(arena, field, finding->medium == MEDIUM_PDF),
                            field_words(field, NULL), j + 1 < finding->shown ? "; " : "."));
    }
    return rich_row(arena, items.items, items.count);
}

static void compose_terminal(Document *document, const Finding *finding) {
    Arena *arena = document->arena;
    if (finding->matches.list.count > 0) {
        document_add_table(document, match_table(arena, finding));
        document_add(document, ELEMENT_NOTE, legend(arena, finding));
    }
    document_add(document, ELEMENT_PARAGRAPH, summary(arena, finding));
}

/* It leaves out the conditions, which may give away an exam's answer. */
static void compose_handout(Document *document, const Finding *finding, const char *title) {
    Arena *arena = document->arena;
    Notices standards = {0};
    for (size_t i = 0; i < finding->matches.list.count; i++) {
        const Shelf *shelf = finding->matches.list.items[i].shelf;
        if (shelf)
            notice_add(arena, &standards, NOTICE_INFO, NO_SPAN, "%s", shelf->family->standard);
    }
    Buffer credit = {.arena = arena};
    for (size_t i = 0; i < standards.count; i++)
        buffer_printf(&credit, "%s%s", i > 0 ? "; " : " Dimensions: ", standards.items[i].text);
    document->masthead.title = title ? title : "Properties of sections";
    document_add(
        document, ELEMENT_NOTE,
        rich_text(arena,
                  "%r The axes pass through the centroid; $x$ is level, and the web or long "
                  "leg upright. Properties are computed from the nominal dimensions.%s%s",
                  legend(arena, finding), buffer_text(&credit), credit.length > 0 ? "." : ""));
    const Notices warnings = caveats(arena, &finding->matches);
    for (size_t i = 0; i < warnings.count; i++)
        document_add(document, ELEMENT_NOTE, rich_words(arena, warnings.items[i].text));
    document_add_table(document, match_table(arena, finding));
}

static bool hand_over(Invocation *call, const Finding *finding, PaperSize paper) {
    const Notices warnings = caveats(call->arena, &finding->matches);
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
    } else if (finding->matches.list.count == 0) {
        return fail(&call->error, NO_SPAN, "nothing was found, so there is no table to print");
    } else {
        compose_handout(&document, finding, option_value(call, "title"));
        const PdfOptions options = {.paper = paper,
                                    .landscape = finding->shown > MOST_UPRIGHT_COLUMNS,
                                    .title = document.masthead.title};
        return output_pdf(call, &document, options, option_value(call, "output"));
    }
    return true;
}

static Status run_find(Invocation *call) {
    if (option_set(call, "families"))
        return FAMILIES_COMMAND.run(call);
    Finding finding = {0};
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
    return search_run(store, &builder, &finding.search, &finding.matches, &call->error) &&
                   hand_over(call, &finding, paper)
               ? STATUS_DONE
               : STATUS_FAILED;
}

static const Option OPTIONS[] = {
    {"kind", 0, "KIND", "only this outline: I, channel, tee, angle, Z, box or tube"},
    {"sort", 's', "NAME", "order by this property, least first; -NAME for greatest first"},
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
                "sectionbook find IPE UPN '100<=d<=300' --sort table -o exam-table.pdf\n",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run_find,
};
