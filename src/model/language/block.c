#include "model/language/block.h"

#include "base/text.h"

#include <string.h>

static const char *const KIND_NAMES[BLOCK_KIND_COUNT] = {[BLOCK_SHAPE] = "shape",
                                                         [BLOCK_SECTION] = "section",
                                                         [BLOCK_PROBLEM] = "problem",
                                                         [BLOCK_SHEET] = "sheet"};

const char *block_kind_name(BlockKind kind) {
    return KIND_NAMES[kind];
}

void block_tell(Arena *arena, const Block *block, Notices *notices) {
    for (size_t i = 0; notices && i < block->notices.count; i++) {
        const Notice *notice = &block->notices.items[i];
        notice_add(arena, notices, notice->level, notice->span, "%s", notice->text);
    }
}

const Statement *block_find(const Block *block, Keyword keyword) {
    for (size_t i = 0; i < block->statements.count; i++)
        if (block->statements.items[i].keyword == keyword)
            return &block->statements.items[i];
    return NULL;
}

bool statement_draws_profiles(const Statement *statement) {
    return statement->keyword == KEYWORD_VARY && statement->arguments.items[0].quoted;
}

bool statement_centres_shape(const Statement *statement) {
    if (statement->keyword != KEYWORD_POINT || strcmp(statement->name, "origin") != 0)
        return false;
    const Argument *at = statement_find(statement, "at");
    return at && at->word && text_same_word(at->word, "centroid");
}

const Argument *statement_find(const Statement *statement, const char *key) {
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Argument *argument = &statement->arguments.items[i];
        if (argument->key && strcmp(argument->key, key) == 0)
            return argument;
    }
    return NULL;
}

const Argument *statement_item(const Statement *statement, size_t index) {
    for (size_t i = 0; i < statement->arguments.count; i++)
        if (!statement->arguments.items[i].key && index-- == 0)
            return &statement->arguments.items[i];
    return NULL;
}
