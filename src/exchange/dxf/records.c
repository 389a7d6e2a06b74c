#include "exchange/dxf/records.h"

#include "base/number.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

static const double LARGEST_NUMBER = 1e30;

enum { COMMENT = 999, HIGHEST_CODE = 1071 };

typedef LIST(DxfGroup) DxfGroups;

const DxfUnit DXF_UNITS[] = {{1, "in", 1},    {2, "ft", 1},  {3, "ft", 5280},  {4, "mm", 1},
                             {5, "cm", 1},    {6, "m", 1},   {7, "m", 1000},   {8, "in", 1e-6},
                             {9, "in", 1e-3}, {10, "ft", 3}, {12, "mm", 1e-6}, {13, "mm", 1e-3},
                             {14, "cm", 10},  {0, NULL, 0}};

static const char *text_of(Span span) {
    return span.source->text + span.offset;
}

bool dxf_is(Span span, const char *word) {
    return span.source && strlen(word) == span.length &&
           strncasecmp(text_of(span), word, span.length) == 0;
}

Span dxf_find(const DxfRecord *record, int code) {
    for (size_t i = 0; i < record->count; i++)
        if (record->groups[i].code == code)
            return record->groups[i].value;
    return NO_SPAN;
}

bool dxf_number(Span value, double *number, Error *error) {
    char text[96] = "";
    if (value.length < sizeof text)
        memcpy(text, text_of(value), value.length);
    if (number_parse(text, number))
        return fabs(*number) < LARGEST_NUMBER ||
               fail(error, value, "this number is too large for a drawing");
    fail(error, value, "expected a number");
    if (strchr(text, ','))
        error_hint(error, "DXF takes a decimal point, not a decimal comma");
    return false;
}

static Span next_line(const Source *source, size_t *place) {
    const char *start = source->text + *place;
    const char *end = memchr(start, '\n', source->length - *place);
    *place = end ? (size_t)(end - source->text) + 1 : source->length;
    end = end ? end : source->text + source->length;
    while (start < end && isspace((unsigned char)*start))
        start++;
    while (start < end && isspace((unsigned char)end[-1]))
        end--;
    return (Span){source, (uint32_t)(start - source->text), (uint32_t)(end - start)};
}

static bool read_code(Span line, int *code) {
    const char *text = text_of(line);
    *code = 0;
    for (size_t i = text[0] == '-'; i < line.length; i++) {
        if (!isdigit((unsigned char)text[i]) || *code > HIGHEST_CODE)
            return false;
        *code = 10 * *code + (text[i] - '0');
    }
    *code = text[0] == '-' ? -*code - 1 : *code;
    return true;
}

static bool read_groups(Arena *arena, const Source *source, DxfGroups *groups, Error *error) {
    for (size_t place = 0; place < source->length;) {
        const Span line = next_line(source, &place);
        DxfGroup group;
        if (line.length == 0)
            continue;
        if (!read_code(line, &group.code)) {
            if (groups->count > 0) {
                fail(error, line, "expected a group code, which is a whole number");
                return error_hint(error, "is a line missing or added just above?");
            }
            fail(error, line, "this is not an ASCII DXF file");
            return error_hint(error, "save the drawing as ASCII DXF, not as DWG or binary DXF");
        }
        group.value = next_line(source, &place);
        if (group.code == 0 && dxf_is(group.value, "EOF"))
            break;
        if (group.code != COMMENT)
            LIST_PUSH(arena, *groups, group);
    }
    return true;
}

bool dxf_records(Arena *arena, const Source *source, DxfRecords *records, Error *error) {
    DxfGroups groups = {0};
    if (!read_groups(arena, source, &groups, error))
        return false;
    Span section = NO_SPAN;
    for (size_t i = 0, end = 0; i < groups.count; i = end) {
        for (end = i + 1; end < groups.count && groups.items[end].code != 0;)
            end++;
        DxfRecord record = {groups.items[i].value, section, &groups.items[i + 1], end - i - 1};
        if (groups.items[i].code == 0 && dxf_is(record.type, "SECTION"))
            record.section = section = dxf_find(&record, 2);
        if (!section.source)
            return fail(error, record.type, "expected the start of a DXF section, with its name");
        if (dxf_is(record.type, "ENDSEC"))
            section = NO_SPAN;
        else
            LIST_PUSH(arena, *records, record);
    }
    if (!section.source)
        return true;
    fail(error, groups.items[groups.count - 1].value,
         "the file ends in the middle of its %s section", span_text(arena, section));
    return error_hint(error, "was it cut short? Save it again");
}
