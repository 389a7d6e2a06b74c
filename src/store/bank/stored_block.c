#include "store/bank/stored_block.h"

#include "base/text.h"

#include <string.h>

const Block *block_of_text(Arena *arena, const char *name, const char *text, bool built_in,
                           Error *error) {
    const char *label = arena_printf(arena, "%s:%s", built_in ? "built-in" : "bank", name);
    /* Decoding checks the bytes, which anyone with the sqlite3 shell can have changed. */
    const Source *source = text_decode(arena, label, text, strlen(text), "UTF-8", NULL, error);
    Blocks blocks = {0};
    if (!source || !syntax_parse(arena, source, &blocks, error))
        return NULL;
    if (blocks.count == 1 && !blocks.items[0]->headless)
        return blocks.items[0];
    fail(error, NO_SPAN, "the stored text of '%s' is corrupt: it is not one block", name);
    return NULL;
}
