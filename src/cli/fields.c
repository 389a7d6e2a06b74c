#include "cli/fields.h"

#include "base/file.h"
#include "base/number.h"
#include "base/text.h"

#include <limits.h>
#include <string.h>

bool option_fields(Invocation *call, Fields *fields) {
    const char *list = option_value(call, "columns");
    for (const char *at = list; at && *(at += strspn(at, ", "));) {
        const char *name = arena_strndup(call->arena, at, strcspn(at, ", "));
        Field field;
        at += strlen(name);
        if (word_in_list("name designation family", name))
            continue; /* these are given unasked */
        if (!field_find(call->arena, name, &field, &call->error))
            return error_context(&call->error, "--columns");
        fields_include(call->arena, fields, field);
    }
    if (!list || list[strspn(list, ", ")] != '\0')
        return true;
    usage_error(call, "--columns takes names between commas, such as A,Ix");
    return false;
}

bool option_medium(Invocation *call, Medium *medium) {
    const char *path = option_value(call, "output");
    const bool json = option_set(call, "json"), csv = option_set(call, "csv");
    *medium = path ? MEDIUM_PDF : json ? MEDIUM_JSON : csv ? MEDIUM_CSV : MEDIUM_TERMINAL;
    if ((path != NULL) + json + csv > 1)
        usage_error(call, path ? "-o writes a PDF, so it goes with neither --json nor --csv"
                               : "choose one of --json and --csv");
    else if (path && strcmp(path, "-") != 0 && strncmp(path, "/dev/", strlen("/dev/")) != 0 &&
             !file_has_extension(path, ".pdf"))
        usage_error(call, "-o writes a PDF, so its name must end in .pdf; --csv and --json go to "
                          "standard output");
    else
        return true;
    return false;
}

bool option_limit(Invocation *call, size_t usual, size_t *limit) {
    const char *text = option_value(call, "limit");
    long most = text ? 0 : (long)usual;
    const bool sound =
        (text && text_same_word(text, "all")) || option_integer(call, "limit", 0, INT_MAX, &most);
    *limit = (size_t)most;
    return sound;
}

double without_noise(double value) {
    if (!isfinite(value))
        return value;
    const double tidy = number_round(value, 7 - number_exponent(value));
    return fabs(tidy - value) <= 1e-15 * fabs(value) ? tidy : value;
}

json_t *json_measure(double value) {
    return isfinite(value) ? json_real(without_noise(value)) : json_null();
}

void csv_add_field_heads(Arena *arena, CsvWriter *writer, Fields fields, TableUnits units) {
    for (size_t i = 0; i < fields.count; i++)
        csv_add_text(writer, arena_printf(arena, "%s [%s]", field_name(fields.items[i]),
                                          field_unit(arena, fields.items[i], units)));
    csv_end_row(writer);
}
