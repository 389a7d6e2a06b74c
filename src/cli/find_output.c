#include "cli/find_output.h"

#include "base/number.h"
#include "model/shape.h"
#include "model/style.h"
#include "solution/data_table.h"
#include "solution/section_figure.h"
#include "solution/typeset.h"

enum { MOST_UPRIGHT_COLUMNS = 10 };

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

/* The outline in letters, where all the matches are of one kind. */
static bool add_key_figure(Document *document, Store *store, const Matches *matches, Error *error) {
    enum { KEY_HEIGHT = 130 };
    const Shelf *first = matches->list.items[0].shelf;
    for (size_t i = 0; i < matches->list.count; i++) {
        const Shelf *shelf = matches->list.items[i].shelf;
        if (!first || !shelf || shelf->family->kind != first->family->kind)
            return true;
    }
    Notices unshown = {0};
    const Builder builder = {document->arena, store_library(store), &unshown};
    Entry entry;
    if (!first || !builder.library->find(builder.library, first->family->kind->shape,
                                         REACH_BUILT_IN, &entry, error))
        return !first;
    const Section *example = shape_example(&builder, entry.block, error);
    const Figure *figure = example ? section_figure_reference(builder.arena, example, error) : NULL;
    if (figure)
        document_add_figure(document, figure)->height = KEY_HEIGHT;
    return figure != NULL;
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

bool finding_output(Invocation *call, const Finding *finding, PaperSize paper) {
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
        if (!add_key_figure(&document, call->store, &finding->matches, &call->error))
            return false;
        compose_handout(&document, finding, option_value(call, "title"));
        const PdfOptions options = {.paper = paper,
                                    .landscape = finding->shown > MOST_UPRIGHT_COLUMNS,
                                    .title = document.masthead.title};
        return output_pdf(call, &document, options, option_value(call, "output"));
    }
    return true;
}
