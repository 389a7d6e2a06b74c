#include "cli/command.h"

#include "base/file.h"
#include "base/number.h"
#include "base/text.h"
#include "store/bank/store.h"

#include <math.h>
#include <string.h>

const char *option_value(const Invocation *call, const char *name) {
    for (size_t i = call->options.count; i-- > 0;)
        if (strcmp(call->options.items[i].name, name) == 0)
            return call->options.items[i].value;
    return NULL;
}

bool option_set(const Invocation *call, const char *name) {
    return option_value(call, name) != NULL;
}

Status usage_error(Invocation *call, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fail(&call->error, NO_SPAN, "%s", arena_vprintf(call->arena, format, arguments));
    va_end(arguments);
    error_hint(&call->error, "see: sectionbook %s%s--help",
               call->command ? call->command->name : "", call->command ? " " : "");
    call->misused = true;
    return STATUS_USAGE;
}

bool option_integer(Invocation *call, const char *name, long least, long most, long *result) {
    const char *text = option_value(call, name);
    double value = 0;
    if (!text)
        return true;
    if (!number_parse(text, &value) || value != floor(value) || value < (double)least ||
        value > (double)most || fabs(value) > 1e15) {
        usage_error(call, "--%s takes a whole number from %ld to %ld, not \"%s\"", name, least,
                    most, text);
        return false;
    }
    *result = (long)value;
    return true;
}

bool option_length_unit(Invocation *call, const char *name, const Unit **result) {
    const char *text = option_value(call, name);
    if (!text)
        return true;
    const Unit *unit = unit_find_length(text_fold(call->arena, text));
    if (unit)
        *result = unit;
    else
        usage_error(call, "--%s takes mm, cm, m, in or ft, not \"%s\"", name, text);
    return unit != NULL;
}

bool option_choice(Invocation *call, const char *name, const char *const *choices, size_t count,
                   size_t *result) {
    const char *text = option_value(call, name);
    for (size_t i = 0; text && i < count; i++) {
        if (text_same_word(text, choices[i])) {
            *result = i;
            return true;
        }
    }
    if (text)
        usage_error(call, "--%s takes one of %s, not \"%s\"", name,
                    text_join(call->arena, choices, count, ", "), text);
    return !text;
}

Store *invocation_store(Invocation *call) {
    if (!call->store)
        call->store =
            store_open(call->arena, option_value(call, "db"), &call->notices, &call->error);
    return call->store;
}

const Source *invocation_read(Invocation *call, const char *path) {
    LIST_PUSH(call->arena, call->inputs, strcmp(path, "-") == 0 ? "/dev/stdin" : path);
    return file_read_text(call->arena, path, option_value(call, "encoding"), &call->notices,
                          &call->error);
}

bool invocation_write(Invocation *call, const char *path, const Buffer *bytes) {
    if (strcmp(path, "-") == 0) {
        buffer_add_bytes(&call->output, buffer_text(bytes), bytes->length);
        return true;
    }
    const char *database = call->store ? store_path(call->store) : NULL;
    const char *role = database && file_same(path, database) ? "your database" : NULL;
    for (size_t i = 0; i < call->inputs.count; i++)
        if (file_same(path, call->inputs.items[i]))
            role = "one of the inputs";
    if (!role)
        return file_write(path, buffer_text(bytes), bytes->length, &call->error);
    fail(&call->error, NO_SPAN, "cannot write %s: it is %s", path, role);
    return error_hint(&call->error, "give the output another name");
}
