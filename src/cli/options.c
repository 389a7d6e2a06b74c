#include "cli/options.h"

#include "base/file.h"
#include "base/number.h"
#include "base/text.h"

#include <limits.h>
#include <math.h>
#include <string.h>

enum { LEAST_FIGURES = 2 };

bool option_integer(Invocation *call, const char *name, long least, long most, long *result) {
    const char *text = option_value(call, name);
    double value = 0;
    if (!text)
        return true;
    if (!number_parse(text, &value) || value != floor(value) || value < (double)least ||
        value > (double)most)
        return usage_error(call, "--%s takes a whole number from %ld to %ld, not \"%s\"", name,
                           least, most, text);
    *result = (long)value;
    return true;
}

static const Unit *length_unit_named(Arena *arena, const char *text) {
    return unit_find_length(text_fold(arena, text));
}

bool option_length_unit(Invocation *call, const char *name, const Unit **result) {
    const char *text = option_value(call, name);
    if (!text)
        return true;
    const Unit *unit = length_unit_named(call->arena, text);
    if (!unit)
        return usage_error(call, "--%s takes mm, cm, m, in or ft, not \"%s\"", name, text);
    *result = unit;
    return true;
}

bool option_choice(Invocation *call, const char *name, const char *const *choices, size_t count,
                   size_t *result) {
    const char *text = option_value(call, name);
    if (!text)
        return true;
    for (size_t i = 0; i < count; i++) {
        if (text_same_word(text, choices[i])) {
            *result = i;
            return true;
        }
    }
    return usage_error(call, "--%s takes one of %s, not \"%s\"", name,
                       text_join(call->arena, choices, count, ", "), text);
}

bool option_text(Invocation *call, const char *name, const char **result) {
    const char *value = option_value(call, name);
    if (!value)
        return true;
    const Source *source = text_decode(call->arena, arena_printf(call->arena, "--%s", name), value,
                                       strlen(value), NULL, NULL, &call->session.error);
    if (source)
        *result = source->text;
    return source != NULL;
}

StringList option_words(const Invocation *call, const char *name) {
    StringList words = {0};
    for (size_t i = 0; i < call->options.count; i++)
        if (strcmp(call->options.items[i].name, name) == 0)
            text_split_at_commas(call->arena, call->options.items[i].value, &words);
    return words;
}

size_t options_given(const Invocation *call, const char *const *names, size_t count) {
    size_t given = 0;
    for (size_t i = 0; i < count; i++)
        if (option_set(call, names[i]))
            given++;
    return given;
}

bool option_fields(Invocation *call, Fields *fields) {
    const char *list = option_value(call, "columns");
    for (const char *at = list; at && *(at += strspn(at, ", "));) {
        const char *name = arena_strndup(call->arena, at, strcspn(at, ", "));
        Field field;
        at += strlen(name);
        if (text_lists("name designation family", name))
            continue; /* these are given unasked */
        if (!field_find(call->arena, name, &field, &call->session.error)) {
            error_context(&call->session.error, "--columns");
            return invocation_misused(call);
        }
        fields_include(call->arena, fields, field);
    }
    if (!list || list[strspn(list, ", ")] != '\0')
        return true;
    return usage_error(call, "--columns takes names between commas, such as A,Ix");
}

Medium medium_chosen(const Invocation *call) {
    if (option_set(call, "output"))
        return MEDIUM_PDF;
    if (option_set(call, "json"))
        return MEDIUM_JSON;
    return option_set(call, "csv") ? MEDIUM_CSV : MEDIUM_SCREEN;
}

bool option_medium(Invocation *call, Medium *medium) {
    const char *path = option_value(call, "output");
    const bool json = option_set(call, "json"), csv = option_set(call, "csv");
    if (path && (json || csv))
        return usage_error(call, "-o writes a PDF, so it goes with neither --json nor --csv");
    if (json && csv)
        return usage_error(call, "choose one of --json and --csv");
    if (path && strcmp(path, "-") != 0 && strncmp(path, "/dev/", strlen("/dev/")) != 0 &&
        !file_has_extension(path, ".pdf"))
        return usage_error(call, "-o writes a PDF, so its name must end in .pdf; --csv and --json "
                                 "go to standard output");
    *medium = medium_chosen(call);
    return true;
}

bool option_figures(Invocation *call, int most, int *figures) {
    long number = *figures;
    if (!option_integer(call, "figures", LEAST_FIGURES, most, &number))
        return false;
    *figures = (int)number;
    return true;
}

bool option_detail(Invocation *call, Detail *detail) {
    static const char *const NAMES[] = {
        [DETAIL_USUAL] = "usual", [DETAIL_FULL] = "full", [DETAIL_BRIEF] = "brief"};
    size_t index = *detail;
    if (!option_choice(call, "detail", NAMES, COUNT_OF(NAMES), &index))
        return false;
    *detail = (Detail)index;
    return true;
}

bool option_limit(Invocation *call, RowLimit *limit) {
    const char *text = option_value(call, "limit");
    long most = 0;
    if (!text)
        return true;
    if (!text_same_word(text, "all") && !option_integer(call, "limit", 0, INT_MAX, &most))
        return false;
    *limit = (RowLimit){.given = true, .most = (size_t)most};
    return true;
}

bool option_paper(Invocation *call, PaperSize *paper) {
    static const char *const NAMES[] = {[PAPER_A4] = "a4", [PAPER_LETTER] = "letter"};
    size_t index = *paper;
    if (!option_choice(call, "paper", NAMES, COUNT_OF(NAMES), &index))
        return false;
    *paper = (PaperSize)index;
    return true;
}

bool operand_targets(Invocation *call, Targets *targets) {
    const char *text = option_value(call, "units");
    const Unit *unit = text ? length_unit_named(call->arena, text) : NULL;
    if (text && !unit)
        unit = units_default().length;
    if (!targets_read(&call->session, call->operands, unit, targets))
        return false;
    for (size_t i = 0; i < targets->count; i++)
        if (targets->items[i].typed || targets->items[i].drawing)
            return option_length_unit(call, "units", &unit);
    return true;
}
