#include "document/document.h"

Element *document_add(Document *document, ElementKind kind, const Rich *text) {
    LIST_PUSH(document->arena, document->elements, (Element){.kind = kind, .text = text});
    return &document->elements.items[document->elements.count - 1];
}

Element *document_add_table(Document *document, const Table *table) {
    Element *element = document_add(document, ELEMENT_TABLE, NULL);
    element->table = table;
    return element;
}

Element *document_add_figure(Document *document, const Figure *figure) {
    Element *element = document_add(document, ELEMENT_FIGURE, NULL);
    element->figure = figure;
    return element;
}

Element *document_add_answer(Document *document, const Rich *answer) {
    const size_t count = document->elements.count;
    Element *element = count > 0 && document->elements.items[count - 1].kind == ELEMENT_ANSWERS
                           ? &document->elements.items[count - 1]
                           : document_add(document, ELEMENT_ANSWERS, NULL);
    LIST_PUSH(document->arena, element->answers, answer);
    return element;
}

size_t document_run_length(const Document *document, size_t index) {
    size_t end = index;
    while (end < document->elements.count &&
           document->elements.items[end].kind == ELEMENT_EQUATION &&
           document->elements.items[end].packed == document->elements.items[index].packed)
        end++;
    return end > index ? end - index : 1;
}

void table_add_column(Arena *arena, Table *table, const Rich *head, const Rich *unit,
                      Alignment alignment) {
    LIST_PUSH(arena, table->columns, (Column){head, unit, alignment});
}

Cell *table_add_row(Arena *arena, Table *table, RowKind kind) {
    Cell *cells = NEW_ARRAY(arena, Cell, table->columns.count);
    LIST_PUSH(arena, table->rows, (Row){kind, cells});
    return cells;
}

Alignment table_alignment(const Table *table, size_t column) {
    const Alignment alignment = table->columns.items[column].alignment;
    for (size_t i = 0; alignment == ALIGN_DECIMAL && i < table->rows.count; i++) {
        const Row *row = &table->rows.items[i];
        if (row->kind == ROW_BODY && rich_is_algebraic(row->cells[column].content))
            return ALIGN_CENTRE;
    }
    return alignment;
}
