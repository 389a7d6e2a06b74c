#include "store/issued/item_name.h"

#include <string.h>

static const char *const NAMES[] = {[SHEET_PROBLEM] = "problem",
                                    [SHEET_INSTRUCTIONS] = "instructions",
                                    [SHEET_SPACE] = "space",
                                    [SHEET_PAGE_BREAK] = "pagebreak"};

const char *sheet_item_name(SheetItemKind kind) {
    return NAMES[kind];
}

SheetItemKind sheet_item_named(const char *name) {
    for (SheetItemKind kind = 0; name && kind < COUNT_OF(NAMES); kind++)
        if (strcmp(NAMES[kind], name) == 0)
            return kind;
    return SHEET_PAGE_BREAK;
}
