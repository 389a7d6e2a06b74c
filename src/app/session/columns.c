#include "app/session/columns.h"

Table *listing_table(Arena *arena, Saying *const *heads, size_t count) {
    Table *table = NEW(arena, Table);
    for (size_t i = 0; i < count; i++)
        table_add_column(arena, table, heads[i](arena), NULL, ALIGN_LEFT);
    return table;
}

void listing_add_row(Arena *arena, Table *table, const char *const *texts, size_t count) {
    Cell *cells = table_add_row(arena, table, ROW_BODY);
    for (size_t i = 0; i < count; i++)
        cells[i].content = texts[i] ? rich_words(arena, texts[i]) : NULL;
}

void csv_add_texts(CsvWriter *writer, const char *const *texts, size_t count) {
    for (size_t i = 0; i < count; i++)
        csv_add_text(writer, texts[i]);
}

void csv_add_field_heads(Arena *arena, CsvWriter *writer, Fields fields, TableUnits units) {
    for (size_t i = 0; i < fields.count; i++)
        csv_add_text(writer, arena_printf(arena, "%s [%s]", field_name(fields.items[i]),
                                          field_unit(arena, fields.items[i], units)));
    csv_end_row(writer);
}
