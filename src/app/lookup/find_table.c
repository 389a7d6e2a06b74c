#include "app/lookup/find_table.h"

#include "base/number.h"
#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "model/language/style.h"
#include "solution/reference/data_table.h"

/* Past this many zeros on either side of the point, a number takes a power of ten after all. */
enum { MOST_PLAIN_DECIMALS = 8 };

FindColumns find_columns(Arena *arena, const FindRows *rows) {
    FindColumns columns = {0};
    for (size_t i = 0; i < rows->shown; i++)
        LIST_PUSH(arena, columns, i);
    return columns;
}

/* As steel tables print them: plain digits, with no powers of ten. */
static const Rich *table_number(Arena *arena, Field field, double value) {
    const int figures = STYLE_DEFAULT.figures, decimals = figures - 1 - number_exponent(value);
    if (isnan(value))
        return rich_words(arena, "–");
    const bool tabled = (field.is_size || field_is(field, PROPERTY_MASS)) &&
                        number_without_noise(value) == number_round(value, decimals + 1);
    if (value == 0 || tabled || decimals < -MOST_PLAIN_DECIMALS || decimals > MOST_PLAIN_DECIMALS)
        return typeset_short(arena, value, figures);
    return typeset_fixed(arena, number_round(value, decimals), decimals > 0 ? decimals : 0);
}

const Table *find_table(Arena *arena, const FindRows *rows, FindColumns columns, bool printed) {
    const Search *search = &rows->search;

    Table *table = NEW(arena, Table);
    table_add_column(arena, table, say_find_designation_head(arena), NULL, ALIGN_LEFT);
    for (size_t j = 0; j < columns.count; j++) {
        const Field field = search->fields.items[columns.items[j]];
        table_add_column(arena, table, field_symbol(arena, field, printed),
                         typeset_unit(arena, field_unit(arena, field, search->units)),
                         ALIGN_DECIMAL);
    }
    for (size_t i = 0; i < rows->matches.list.count; i++) {
        const Match *match = &rows->matches.list.items[i];
        Cell *cells = table_add_row(arena, table, ROW_BODY);
        cells[0].content = rich_group(arena, (const Rich *[]){rich_words(arena, match->name)}, 1);
        for (size_t j = 0; j < columns.count; j++)
            cells[1 + j].content = table_number(arena, search->fields.items[columns.items[j]],
                                                match->values[columns.items[j]]);
    }
    return table;
}

const Rich *find_legend(Arena *arena, const FindRows *rows, FindColumns columns, bool printed) {
    RichList items = {0};
    for (size_t j = 0; j < columns.count; j++) {
        const Field field = rows->search.fields.items[columns.items[j]];
        LIST_PUSH(arena, items,
                  rich_text(arena, "%r:" RICH_TIE "%s%s", field_symbol(arena, field, printed),
                            field_meaning(arena, field, NULL), j + 1 < columns.count ? "; " : "."));
    }
    return rich_row(arena, items.items, items.count);
}

StringList matches_caveats(Arena *arena, const Matches *matches) {
    StringList caveats = {0};
    NameMap seen = {.arena = arena};
    for (size_t i = 0; i < matches->list.count; i++) {
        const StoredFamily *shelf = matches->list.items[i].shelf;
        if (!shelf || !shelf->family->caveat)
            continue;
        const char *text =
            arena_printf(arena, "%s: %s", shelf->family->name, shelf->family->caveat);
        if (name_map_add(&seen, text, 0))
            LIST_PUSH(arena, caveats, text);
    }
    return caveats;
}
