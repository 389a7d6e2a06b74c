/* Reads the unit after a value, where a name may as well be a variable or the next key. */
#include "maths/expr/scanner.h"
#include "maths/expr/units.h"

#include <string.h>

bool scan_knows_variable(const Scanner *scanner, const char *name) {
    for (size_t i = 0; i < scanner->variables.count; i++)
        if (strcmp(scanner->variables.items[i], name) == 0)
            return true;
    return false;
}

bool scan_is_unit(const Scanner *scanner, const char *name) {
    const size_t letters = strcspn(name, "0123456789");
    return !name[letters + strspn(name + letters, "0123456789")] &&
           unit_find(arena_strndup(scanner->arena, name, letters));
}

/* Whether a name that is both a variable and a unit goes on with the unit so far. The m of kN/m
 * and kg/m does; that of mm*m and the N of mm/N do not. */
static bool continues_unit(const Buffer *text, const char *name) {
    const Unit *first = unit_find(text->bytes);
    return first && first->dimension.force != 0 && unit_find_length(name);
}

/* unit-factor = UNIT [digits | "^" digits | superscript] */
static bool take_unit_factor(Scanner *scanner, Buffer *text, const char *joint) {
    Scanner ahead = *scanner;
    const char *name = scan_name(&ahead);
    if (!name || !scan_is_unit(scanner, name) ||
        (*joint && scan_knows_variable(scanner, name) && !continues_unit(text, name)))
        return false;
    *scanner = ahead;
    const char *power = scan_superscript(&ahead);
    if (!power && scan_is_glued(&ahead) && scan_char(&ahead, '^'))
        power = scan_number(&ahead);
    if (power && !strpbrk(name, "0123456789") && strspn(power, "-0123456789") == strlen(power))
        *scanner = ahead;
    else
        power = "";
    buffer_printf(text, "%s%s%s", joint, name, power);
    return true;
}

/* A force and a length, as books write a moment: kN.m, kN m, kip-ft or ft-lb. */
static const char *take_moment_unit(Scanner *scanner) {
    Scanner ahead = *scanner;
    const char *first = scan_name(&ahead);
    if (!first)
        return NULL;
    const char *second = strchr(first, '.');
    if (second) {
        first = arena_strndup(scanner->arena, first, (size_t)(second++ - first));
    } else {
        if (scan_is_glued(&ahead) && (!scan_char(&ahead, '-') || !scan_is_glued(&ahead)))
            return NULL;
        second = scan_name(&ahead);
    }
    if (!second || scan_knows_variable(scanner, first) || scan_knows_variable(scanner, second) ||
        scan_peek(&ahead) == '=' ||
        !((unit_find_force(first) && unit_find_length(second)) ||
          (unit_find_length(first) && unit_find_force(second))))
        return NULL;
    *scanner = ahead;
    return arena_printf(scanner->arena, "%s*%s", first, second);
}

/* unit = mark | "°" | "deg" | "rad" | moment-unit | unit-factor (("*" | "/") unit-factor)*,
 * unspaced */
const char *scan_unit(Scanner *scanner) {
    const int32_t next = scan_peek(scanner);
    const char *mark = scan_mark(scanner);
    if (mark || next < 'A')
        return mark;
    if (scan_char(scanner, U'°') || scan_keyword(scanner, "deg") ||
        scan_keyword(scanner, "degrees"))
        return "deg";
    if (scan_keyword(scanner, "rad"))
        return "rad";
    const char *moment = take_moment_unit(scanner);
    if (moment)
        return moment;
    Scanner ahead = *scanner;
    Span key = NO_SPAN;
    if (!scan_is_glued(scanner) && scan_key(&ahead, &key) && scan_is_glued(&ahead))
        return NULL;
    ahead = *scanner;
    const char *name = scan_is_glued(scanner) ? scan_name(&ahead) : NULL;
    Buffer text = {.arena = scanner->arena};
    if ((name && scan_knows_variable(scanner, name)) || !take_unit_factor(scanner, &text, ""))
        return NULL;
    for (ahead = *scanner; scan_is_glued(&ahead); *scanner = ahead) {
        const int32_t joint = scan_peek(&ahead);
        if ((joint != '*' && joint != '/') || !scan_char(&ahead, joint) || !scan_is_glued(&ahead) ||
            !take_unit_factor(&ahead, &text, joint == '*' ? "*" : "/"))
            break;
    }
    return text.bytes;
}
