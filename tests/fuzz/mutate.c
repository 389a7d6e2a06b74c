/* Most changes of single bytes end in a syntax error. Changes of whole numbers and lines keep the
 * text readable, and so reach the geometry and the layout behind the parsers. */
#include "base/arena.h"

#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerCustomCrossOver(const uint8_t *first, size_t first_size, const uint8_t *second,
                                 size_t second_size, uint8_t *out, size_t room, unsigned seed);

typedef struct Stretch {
    size_t start, length;
} Stretch;

static const char *const AWKWARD[] = {
    "0",    "1",    "2",     "-1",    "-40",    "0.5",   "45",         "90",        "180",
    "360",  "1000", "1e6",   "1e9",   "1e15",   "1e30",  "1e80",       "1e160",     "1e308",
    "1e-4", "1e-9", "1e-15", "1e-80", "1e-320", "65536", "2147483648", "359.999999"};

static size_t pick(unsigned *seed, size_t count) {
    return count > 0 ? (size_t)rand_r(seed) % count : 0;
}

static Stretch pick_line(const uint8_t *data, size_t size, unsigned *seed) {
    size_t start = pick(seed, size), end = start;
    while (start > 0 && data[start - 1] != '\n')
        start--;
    while (end < size && data[end++] != '\n')
        continue;
    return (Stretch){start, end - start};
}

/* The first number from a random place on; empty if there is none. */
static Stretch pick_number(const uint8_t *data, size_t size, unsigned *seed) {
    size_t start = pick(seed, size);
    while (start < size && !isdigit(data[start]))
        start++;
    size_t end = start;
    while (start > 0 && (isdigit(data[start - 1]) || data[start - 1] == '.'))
        start--;
    while (end < size && (isdigit(data[end]) || data[end] == '.'))
        end++;
    return (Stretch){start, end - start};
}

/* Gives the new size. The text must lie outside the data. */
static size_t replace(uint8_t *data, size_t size, size_t room, Stretch old, const uint8_t *text,
                      size_t length) {
    if (size - old.length + length > room)
        return size;
    const size_t end = old.start + old.length;
    memmove(data + old.start + length, data + end, size - end);
    memcpy(data + old.start, text, length);
    return size - old.length + length;
}

static size_t replace_by_own(uint8_t *data, size_t size, size_t room, Stretch old, Stretch from) {
    uint8_t text[256];
    const size_t length = from.length < sizeof text ? from.length : sizeof text;
    memcpy(text, data + from.start, length);
    return replace(data, size, room, old, text, length);
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed) {
    const Stretch number = pick_number(data, size, &seed), line = pick_line(data, size, &seed);
    const char *awkward = AWKWARD[pick(&seed, COUNT_OF(AWKWARD))];
    switch (pick(&seed, 8)) {
    case 0:
    case 1:
        return replace(data, size, room, number, (const uint8_t *)awkward, strlen(awkward));
    case 2:
    case 3:
        return replace_by_own(data, size, room, number, pick_number(data, size, &seed));
    case 4:
        return replace_by_own(data, size, room, line, (Stretch){0});
    case 5:
        return replace_by_own(data, size, room, (Stretch){line.start + line.length, 0},
                              pick_line(data, size, &seed));
    default:
        return LLVMFuzzerMutate(data, size, room);
    }
}

/* The first input with one line of the second put in. */
size_t LLVMFuzzerCustomCrossOver(const uint8_t *first, size_t first_size, const uint8_t *second,
                                 size_t second_size, uint8_t *out, size_t room, unsigned seed) {
    const size_t size = first_size < room ? first_size : room;
    memcpy(out, first, size);
    const Stretch after = pick_line(out, size, &seed), line = pick_line(second, second_size, &seed);
    return replace(out, size, room, (Stretch){after.start + after.length, 0}, second + line.start,
                   line.length);
}
