#include "store/bank/block_text.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

static bool is_plain_name(const char *name) {
    if (!isalpha((unsigned char)name[0]))
        return false;
    while (isalnum((unsigned char)*name) || *name == '-' || *name == '_')
        name++;
    return *name == '\0';
}

static void add_header(Buffer *out, const Block *block) {
    buffer_printf(out, "%s ", block_kind_name(block->kind));
    if (is_plain_name(block->name)) {
        buffer_printf(out, "%s\n", block->name);
        return;
    }
    buffer_add_char(out, '"');
    for (const char *byte = block->name; *byte; byte++) {
        if (*byte == '"' || *byte == '\\')
            buffer_add_char(out, '\\');
        buffer_add_char(out, *byte);
    }
    buffer_add(out, "\"\n");
}

static Span without_blank_lines(Span span) {
    const char *text = span.source->text;
    uint32_t end = span.offset + span.length;
    while (end > span.offset && isspace((unsigned char)text[end - 1]))
        end--;
    for (uint32_t i = span.offset; i < end && isspace((unsigned char)text[i]); i++)
        if (text[i] == '\n')
            span.offset = i + 1;
    span.length = end - span.offset;
    return span;
}

const char *block_text(Arena *arena, const Block *block) {
    const Span span = without_blank_lines(block->text);
    const size_t count = block->statements.count;
    const Span last = count ? block->statements.items[count - 1].span : block->name_span;
    Buffer out = {.arena = arena};
    if (block->headless)
        add_header(&out, block);
    const char *text = span.source->text;
    for (uint32_t start = span.offset, end = start + span.length; start < end;) {
        const char *line_end = memchr(text + start, '\n', end - start);
        uint32_t length = line_end ? (uint32_t)(line_end - text) - start : end - start;
        /* Between two blocks, the first comment at the margin starts the second. So one that
         * opens this block must be at the margin, and none that closes it may be. */
        const size_t indent = strspn(text + start, " \t");
        if (start == span.offset && !block->headless && text[start + indent] == '#') {
            start += (uint32_t)indent;
            length -= (uint32_t)indent;
        } else if (text[start] == '#' && start >= last.offset + last.length) {
            buffer_add(&out, "  ");
        }
        buffer_add_bytes(&out, text + start, length);
        buffer_add_char(&out, '\n');
        start += length + 1;
    }
    return buffer_text(&out);
}

/* The words of all such statements, in order. */
static StringList words_of(Arena *arena, const Block *block, Keyword keyword) {
    StringList words = {0};
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        for (size_t j = 0; statement->keyword == keyword && j < statement->arguments.count; j++)
            LIST_PUSH(arena, words, statement->arguments.items[j].word);
    }
    return words;
}

static const char *joined_words(Arena *arena, const Block *block, Keyword keyword) {
    const StringList words = words_of(arena, block, keyword);
    return words.count ? text_join(arena, words.items, words.count, " ") : NULL;
}

StringList block_tags(Arena *arena, const Block *block) {
    return words_of(arena, block, KEYWORD_TAGS);
}

BankItem block_describe(Arena *arena, const Block *block) {
    const StringList tags = block_tags(arena, block);
    const Statement *difficulty = block_find(block, KEYWORD_DIFFICULTY);
    return (BankItem){
        .name = block->name,
        .kind = block->kind,
        .title = block->title,
        .topic = joined_words(arena, block, KEYWORD_TOPIC),
        .notes = joined_words(arena, block, KEYWORD_NOTES),
        .source = joined_words(arena, block, KEYWORD_SOURCE),
        .tags = text_join(arena, tags.items, tags.count, ", "),
        .difficulty = difficulty ? (int)difficulty->value->value : 0,
    };
}
