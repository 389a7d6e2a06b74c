/* Prints the gettext template of all that a page can say. The arguments are the catalogue's .def
 * files, which are read only for the comments above their entries. */
#include "base/file.h"
#include "document/sentences/sentences.h"
#include "model/beam/result.h"
#include "model/section/property.h"

#include <stdio.h>
#include <string.h>

static void put_field(const char *field, const char *text) {
    printf("%s \"", field);
    for (; *text; text++) {
        if (*text == '\n')
            printf("\\n");
        else
            printf(*text == '"' || *text == '\\' ? "\\%c" : "%c", *text);
    }
    puts("\"");
}

static void put_head(void) {
    puts("# What the pages of sectionbook say.\n"
         "# Keep each blank, such as %(name)s, and the formulas between dollar signs. Blanks may\n"
         "# change places. \\b{...} is bold, \\i{...} is italic, and %% is a percent sign.");
    put_field("msgid", "");
    put_field("msgstr", "");
    static const char *const LINES[] = {("Project-Id-Version: sectionbook " SECTIONBOOK_VERSION),
                                        "PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE",
                                        "Last-Translator: FULL NAME <EMAIL@ADDRESS>",
                                        "Language-Team: LANGUAGE <LL@li.org>",
                                        "Language: ",
                                        "MIME-Version: 1.0",
                                        "Content-Type: text/plain; charset=UTF-8",
                                        "Content-Transfer-Encoding: 8bit",
                                        "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;"};
    for (size_t i = 0; i < COUNT_OF(LINES); i++)
        printf("\"%s\\n\"\n", LINES[i]);
}

/* The comment and the plural may be NULL. */
static void put_entry(const char *comment, const char *key, const char *text, const char *plural) {
    puts("");
    while (comment && *comment) {
        const size_t length = strcspn(comment, "\n");
        printf("#. %.*s\n", (int)length, comment);
        comment += length + strspn(comment + length, "\n *");
    }
    puts("#, python-format");
    put_field("msgctxt", key);
    put_field("msgid", text);
    if (plural) {
        put_field("msgid_plural", plural);
        put_field("msgstr[0]", "");
        put_field("msgstr[1]", "");
    } else {
        put_field("msgstr", "");
    }
}

/* Whether the line starts with the entry of that key: SENTENCE(key, or PLURAL(key, */
static bool starts_entry(const char *line, const char *key) {
    const char *at = line + strcspn(line, "(\n");
    if (*at != '(')
        return false;
    at += strspn(at, "( \n");
    return strncmp(at, key, strlen(key)) == 0 && at[strlen(key)] == ',';
}

/* The comment that ends on the line before the entry, or NULL. */
static const char *comment_above(Arena *arena, const char *catalogue, const char *key) {
    static const char OPENER[] = "/* ", CLOSER[] = "*/\n";
    for (const char *start = strstr(catalogue, OPENER); start; start = strstr(start, OPENER)) {
        start += strlen(OPENER);
        const char *end = strstr(start, CLOSER);
        if (end && starts_entry(end + strlen(CLOSER), key)) {
            while (end > start && strchr(" \n", end[-1]))
                end--;
            return arena_strndup(arena, start, (size_t)(end - start));
        }
    }
    return NULL;
}

/* A field of a row, keyed as "property.Ix.words". The text may be NULL. */
static void put_row(Arena *arena, const char *table, const char *name, const char *field,
                    const char *text, const char *comment) {
    if (text)
        put_entry(comment, arena_printf(arena, "%s.%s.%s", table, name, field), text, NULL);
}

static void put_rows(Arena *arena) {
    static const char ASKED[] = "What a question asks for.";
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        const PropertyInfo *row = property_info(property);
        put_row(arena, "property", row->name, "words", row->words, "A row of a table.");
        put_row(arena, "property", row->name, "phrase", row->phrase, ASKED);
    }
    for (ResultKind kind = 0; kind < RESULT_COUNT; kind++) {
        const ResultInfo *row = result_info(kind);
        const char *table = row->family == OF_JOINT ? "joint" : "beam";
        put_row(arena, table, row->name, "phrase", row->phrase, ASKED);
        put_row(arena, table, row->name, "hinge_phrase", row->hinge_phrase, ASKED);
    }
}

int main(int count, char **arguments) {
    Arena arena = {0};
    Buffer catalogue = {.arena = &arena};
    for (int i = 1; i < count; i++) {
        Error error = {0};
        if (!file_read(arguments[i], &catalogue, &error)) {
            fprintf(stderr, "make_pot: %s\n", error.message);
            arena_free(&arena);
            return 1;
        }
        buffer_add(&catalogue, "\n");
    }
    put_head();
    for (size_t i = 0; SENTENCES[i]; i++) {
        const Sentence *entry = SENTENCES[i];
        put_entry(comment_above(&arena, buffer_text(&catalogue), entry->key), entry->key,
                  entry->text, entry->plural);
    }
    put_rows(&arena);
    arena_free(&arena);
    return fflush(stdout) == 0 ? 0 : 1;
}
