#include "app/print/paper_name.h"

#include "base/text.h"

#include <utf8proc.h>

enum { MOST_WORD_BYTES = 60 };

static bool is_letter_or_digit(int32_t code) {
    switch (utf8proc_category(code)) {
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LT:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO:
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_ME:
    case UTF8PROC_CATEGORY_ND:
        return true;
    default:
        return false;
    }
}

/* Its letters and digits, with one dash for each run of anything else. */
static void add_word(Buffer *name, const char *text) {
    const size_t end = name->length + MOST_WORD_BYTES;
    bool parted = true;
    for (int32_t code = 0; text && name->length < end && (code = text_next(&text)) != 0;) {
        const bool kept = is_letter_or_digit(code);
        if (kept && parted && name->length > 0)
            buffer_add_char(name, '-');
        if (kept)
            text_add_code_point(name, code);
        parted = !kept;
    }
}

const char *paper_file_stem(const Paper *paper, NameMap *taken) {
    Arena *arena = taken->arena;
    Buffer stem = {.arena = arena};
    add_word(&stem, paper->sheet->name);
    add_word(&stem, paper->student);
    add_word(&stem, paper->student_id);
    if (!paper->student && !paper->student_id && paper->variant > 0)
        add_word(&stem, arena_printf(arena, "variant %03zu", paper->variant));
    const char *plain = stem.length > 0 ? stem.bytes : "paper";
    const char *name = plain;
    for (int copy = 1; !name_map_add(taken, text_fold(arena, name), 0); copy++)
        name = paper->code && copy == 1 ? arena_printf(arena, "%s-%s", plain, paper->code)
                                        : arena_printf(arena, "%s-%d", plain, copy + 1);
    return name;
}

const char *sheet_file_stem(Arena *arena, const Sheet *sheet) {
    Buffer stem = {.arena = arena};
    add_word(&stem, sheet->name);
    return stem.length > 0 ? stem.bytes : "papers";
}
