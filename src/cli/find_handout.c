#include "cli/find_handout.h"

#include "base/text.h"
#include "cli/find_table.h"
#include "model/problem/problem.h"
#include "solution/drafting/section_figure.h"

enum { MOST_UPRIGHT_COLUMNS = 10, KEY_HEIGHT = 150 };

/* In how many of the matches the search found that dimension. */
static size_t count_with(const FindResult *finding, ProfileSize size) {
    const Fields fields = finding->search.fields;
    size_t count = 0;
    for (size_t i = 0; i < fields.count; i++)
        for (size_t j = 0; fields.items[i].is_size && fields.items[i].size == size &&
                           j < finding->matches.list.count;
             j++)
            count += finding->matches.list.items[j].values[i] > 0;
    return count;
}

static bool all_have(const FindResult *finding, ProfileSize size) {
    return count_with(finding, size) == finding->matches.list.count;
}

/* Whether the matches need that dimension: a wall t stands for both tw and tf if all have one. */
static bool is_needed(const FindResult *finding, ProfileSize size) {
    if (size == SIZE_T)
        return all_have(finding, SIZE_T);
    const bool replaced = (size == SIZE_TW || size == SIZE_TF) && all_have(finding, SIZE_T);
    return !replaced && count_with(finding, size) > 0;
}

static FindColumns needed_columns(Arena *arena, const FindResult *finding) {
    FindColumns columns = {0};
    for (size_t i = 0; i < finding->shown; i++) {
        const Field field = finding->search.fields.items[i];
        if (!field.is_size || is_needed(finding, field.size))
            LIST_PUSH(arena, columns, i);
    }
    return columns;
}

/* NULL unless all the matches are profiles of one kind. */
static const ProfileKind *common_kind(const Matches *matches) {
    const StoredFamily *first = matches->list.items[0].shelf;
    for (size_t i = 0; first && i < matches->list.count; i++) {
        const StoredFamily *shelf = matches->list.items[i].shelf;
        if (!shelf || shelf->family->kind != first->family->kind)
            return NULL;
    }
    return first ? first->family->kind : NULL;
}

/* A section of that kind in the table's own letters, with walls thick enough to label. */
static const char *key_text(Arena *arena, const FindResult *finding, const ProfileKind *kind) {
    const bool wall = all_have(finding, SIZE_T) || !(kind->sizes & SIZE_BIT(SIZE_TW));
    const struct {
        ProfileSize size;
        int value;
        bool wanted;
    } sizes[] = {{SIZE_D, 120, true},
                 {SIZE_B, profile_kind_is(kind, "Z") ? 56 : 80, true},
                 {SIZE_B2, 48, all_have(finding, SIZE_B2)},
                 {SIZE_T, 10, wall},
                 {SIZE_TW, 12, !wall},
                 {SIZE_TF, 16, !wall},
                 {SIZE_LIP, 28, all_have(finding, SIZE_LIP)}};
    Buffer symbols = {.arena = arena}, part = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        const char *name = size_name(sizes[i].size);
        if (sizes[i].wanted && kind->sizes & SIZE_BIT(sizes[i].size)) {
            buffer_printf(&symbols, "symbol %s = %d\n", name, sizes[i].value);
            buffer_printf(&part, " %s=%s", name, name);
        }
    }
    return arena_printf(arena, "%sadd %s%s\n", buffer_text(&symbols), kind->shape,
                        buffer_text(&part));
}

static bool add_key_figure(Document *document, Store *store, const FindResult *finding,
                           Error *error) {
    Arena *arena = document->arena;
    const ProfileKind *kind = common_kind(&finding->matches);
    if (!kind)
        return true;
    Notices unshown = {0};
    const Builder builder = {arena, store_built_in_library(store), &unshown};
    Blocks blocks = {0};
    if (!syntax_parse(arena, text_source(arena, "key", key_text(arena, finding, kind)), &blocks,
                      error))
        return false;
    const Section *section = problem_section(&builder, blocks.items[0], error);
    const Figure *figure = section ? section_figure_reference(arena, section, error) : NULL;
    if (figure)
        document_add_figure(document, figure)->height = KEY_HEIGHT;
    return figure != NULL;
}

/* It leaves out the conditions, which may give away an exam's answer. */
static void compose_handout(Document *document, const FindResult *finding, FindColumns columns,
                            const char *title) {
    Arena *arena = document->arena;
    Notices standards = {0};
    for (size_t i = 0; i < finding->matches.list.count; i++) {
        const StoredFamily *shelf = finding->matches.list.items[i].shelf;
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
                  finding_legend(arena, finding, columns), buffer_text(&credit),
                  credit.length > 0 ? "." : ""));
    const Notices warnings = matches_caveats(arena, &finding->matches);
    for (size_t i = 0; i < warnings.count; i++)
        document_add(document, ELEMENT_NOTE, rich_words(arena, warnings.items[i].text));
    document_add_table(document, finding_table(arena, finding, columns));
}

bool finding_print(Invocation *call, const FindResult *finding, PaperSize paper) {
    if (finding->matches.list.count == 0)
        return fail(&call->error, NO_SPAN, "nothing was found, so there is no table to print");
    const FindColumns columns = option_set(call, "columns") ? finding_columns(call->arena, finding)
                                                            : needed_columns(call->arena, finding);
    Document document = {.arena = call->arena};
    if (!add_key_figure(&document, call->store, finding, &call->error))
        return false;
    compose_handout(&document, finding, columns, option_value(call, "title"));
    const PdfOptions options = {.paper = paper,
                                .landscape = columns.count > MOST_UPRIGHT_COLUMNS,
                                .title = document.masthead.title};
    return output_pdf(call, &document, options, option_value(call, "output"));
}
