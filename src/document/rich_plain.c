/* Rich text on one line. What the page shows by position, such as the reach of a fraction bar or a
 * radical, is shown here by brackets and dots, so that the line can be read only one way. */
#include "document/rich.h"

#include "base/buffer.h"
#include "base/text.h"

#include <ctype.h>
#include <string.h>

static void add_plain(Buffer *out, const Rich *rich, bool tight);

static void flatten(Arena *arena, RichList *atoms, const Rich *rich) {
    if (!rich)
        return;
    if (!rich_is_sequence(rich)) {
        if (rich->kind != RICH_WORDS || *rich->text)
            LIST_PUSH(arena, *atoms, rich);
        return;
    }
    for (size_t i = 0; i < rich->count; i++)
        flatten(arena, atoms, rich->items[i]);
}

static RichList atoms_of(Arena *arena, const Rich *rich) {
    RichList atoms = {0};
    flatten(arena, &atoms, rich);
    return atoms;
}

static const char *tight_text(Arena *arena, const Rich *rich) {
    Buffer out = {.arena = arena};
    add_plain(&out, rich, true);
    return buffer_text(&out);
}

static bool has_role(const Rich *atom, OperatorRole role) {
    return atom && atom->kind == RICH_OPERATOR && rich_operator_role(atom) == role;
}

static bool is_large(const Rich *atom) {
    return atom->kind == RICH_LARGE || (atom->kind == RICH_SCRIPTS && is_large(atom->items[0]));
}

static bool is_operand(const Rich *atom) {
    return atom && atom->kind != RICH_OPERATOR && atom->kind != RICH_WORDS && !is_large(atom);
}

static bool is_unsigned(const Rich *atom) {
    return atom->kind != RICH_NUMBER || isdigit((unsigned char)atom->text[0]);
}

/* Whether it reads as one operand after "/" or "√". */
static bool is_single(Arena *arena, const Rich *rich) {
    const RichList atoms = atoms_of(arena, rich);
    if (atoms.count == 2 && atoms.items[0]->kind == RICH_LARGE)
        return is_single(arena, atoms.items[1]);
    if (atoms.count != 1)
        return false;
    const Rich *atom = atoms.items[0];
    return atom->kind != RICH_FRACTION && is_unsigned(atom) &&
           (atom->kind != RICH_WORDS || !strchr(atom->text, ' '));
}

/* Whether it reads as one product before "/". */
static bool is_product(Arena *arena, const Rich *rich) {
    const RichList atoms = atoms_of(arena, rich);
    for (size_t i = 0; i < atoms.count; i++) {
        const Rich *atom = atoms.items[i];
        if ((atom->kind == RICH_OPERATOR && (i > 0 || !has_role(atom, OPERATOR_SIGN))) ||
            atom->kind == RICH_FUNCTION ||
            (atom->kind == RICH_FRACTION && i + 1 == atoms.count &&
             (i == 0 || !is_operand(atoms.items[i - 1]))) ||
            (atom->kind == RICH_WORDS &&
             (strchr(atom->text, ' ') || strcmp(atom->text, RICH_TIE) == 0)))
            return false;
    }
    return true;
}

static void add_bracketed(Buffer *out, const Rich *rich, bool needed, bool tight) {
    buffer_add(out, needed ? "(" : "");
    add_plain(out, rich, tight);
    buffer_add(out, needed ? ")" : "");
}

/* The text with each character of `from` changed to its fellow in `to`; NULL if one has none. */
static const char *transliterate(Arena *arena, const char *text, const char *from, const char *to) {
    Buffer out = {.arena = arena};
    for (int32_t code; (code = text_next(&text)) != 0;) {
        const char *source = from;
        const char *target = to;
        int32_t candidate = 0;
        int32_t fellow = 0;
        do {
            candidate = text_next(&source);
            fellow = text_next(&target);
        } while (candidate && candidate != code);
        if (!candidate)
            return NULL;
        text_add_code_point(&out, fellow);
    }
    return buffer_text(&out);
}

static const char *lowered(Arena *arena, const char *text) {
    return transliterate(arena, text, "0123456789", "₀₁₂₃₄₅₆₇₈₉");
}

static const char *raised(Arena *arena, const Rich *superscript) {
    /* Looking no deeper keeps a tower of powers from being printed over and over. */
    const RichList atoms = atoms_of(arena, superscript);
    for (size_t i = 0; i < atoms.count; i++) {
        if (atoms.items[i]->count > 0)
            return NULL;
    }
    const char *text = tight_text(arena, superscript);
    const bool is_difference = *text && strstr(text + 1, "−");
    return is_difference ? NULL : transliterate(arena, text, "0123456789−n′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ′");
}

/* I with x, xy or x′ below reads Ix, Ixy, Ix′; anything longer follows an underscore. */
static void add_subscript(Buffer *out, const Rich *subscript) {
    const char *text = tight_text(out->arena, subscript);
    const char *digits = lowered(out->arena, text);
    size_t letters = 0;
    for (const char *at = text; *at; at++)
        letters += isalpha((unsigned char)*at) != 0;
    const bool is_short = isalpha((unsigned char)*text) && letters <= 2 && !strstr(text, "–");
    if (digits)
        buffer_add(out, digits);
    else if (strchr(text, ' '))
        buffer_printf(out, "_(%s)", text);
    else
        buffer_printf(out, is_short ? "%s" : "_%s", text);
}

static void add_scripts(Buffer *out, const Rich *scripts, bool tight) {
    Arena *arena = out->arena;
    const Rich *base = scripts->items[0];
    const Rich *below = scripts->items[1];
    const Rich *above = scripts->items[2];
    add_bracketed(out, base, base->kind == RICH_FRACTION, tight);
    if (below && above && (base->kind == RICH_LARGE || base->kind == RICH_FENCE)) {
        buffer_printf(out, "{%s to %s}", tight_text(arena, below), tight_text(arena, above));
        return;
    }
    if (below)
        add_subscript(out, below);
    if (!above)
        return;
    const char *small = raised(arena, above);
    buffer_add(out, small ? small : "^");
    if (!small)
        add_bracketed(out, above, !is_single(arena, above) || above->count > 0, true);
}

static void add_overbar(Buffer *out, const Rich *item) {
    const bool has_scripts = item->kind == RICH_SCRIPTS;
    const char *base = tight_text(out->arena, has_scripts ? item->items[0] : item);
    for (const char *at = base; *at;) {
        text_add_code_point(out, text_next(&at));
        buffer_add(out, "\u0304");
    }
    if (has_scripts)
        buffer_add(out, tight_text(out->arena, item) + strlen(base));
}

static void add_number(Buffer *out, const char *text) {
    for (const char *gap; (gap = strstr(text, RICH_THIN_SPACE)) != NULL;) {
        buffer_add_bytes(out, text, (size_t)(gap - text));
        text = gap + strlen(RICH_THIN_SPACE);
    }
    buffer_add(out, text);
}

static void add_words(Buffer *out, const char *text) {
    for (int32_t code; (code = text_next(&text)) != 0;) {
        if (code == 0x2003)
            buffer_add(out, "  ");
        else
            text_add_code_point(out, code == 0x2009 || code == 0xA0 ? ' ' : code);
    }
}

static void add_atom(Buffer *out, const Rich *atom, bool tight) {
    Arena *arena = out->arena;
    switch (atom->kind) {
    case RICH_FRACTION:
        add_bracketed(out, atom->items[0], !is_product(arena, atom->items[0]), tight);
        buffer_add_char(out, '/');
        add_bracketed(out, atom->items[1], !is_single(arena, atom->items[1]), tight);
        break;
    case RICH_SCRIPTS:
        add_scripts(out, atom, tight);
        break;
    case RICH_RADICAL:
        buffer_add(out, atom->text ? "∛" : "√");
        add_bracketed(out, atom->items[0],
                      !is_single(arena, atom->items[0]) ||
                          (atom->items[0]->count > 0 && atom->items[0]->kind != RICH_FENCE),
                      tight);
        break;
    case RICH_OVERBAR:
        add_overbar(out, atom->items[0]);
        break;
    case RICH_FENCE:
        buffer_add_char(out, atom->text[0]);
        add_plain(out, atom->items[0], tight);
        buffer_add_char(out, atom->text[1]);
        break;
    case RICH_NUMBER:
        add_number(out, atom->text);
        break;
    default:
        add_words(out, atom->text);
    }
}

static bool ends_in_space(const Buffer *out) {
    return out->length == 0 || strchr(" \n([", out->bytes[out->length - 1]);
}

static void add_operator(Buffer *out, const Rich *atom, const Rich *before, const Rich *after,
                         bool tight) {
    const OperatorRole role = rich_operator_role(atom);
    const bool is_unary =
        role == OPERATOR_SIGN && (!before || before->kind == RICH_OPERATOR || ends_in_space(out));
    const bool is_spaced = !tight && !is_unary && role != OPERATOR_SLASH;
    if (is_spaced && role != OPERATOR_COMMA && !ends_in_space(out))
        buffer_add_char(out, ' ');
    buffer_add(out, atom->text);
    if (is_spaced && after && !(after->kind == RICH_WORDS && after->text[0] == ' '))
        buffer_add_char(out, ' ');
}

/* Whether it prints as a name of several letters, which must not run into its neighbours. */
static bool is_long_name(Arena *arena, const Rich *atom) {
    if (atom->kind == RICH_SCRIPTS)
        return is_long_name(arena, atom->items[0]) ||
               (atom->items[1] && atom->items[0]->kind != RICH_FENCE &&
                !lowered(arena, tight_text(arena, atom->items[1])));
    return atom->kind == RICH_VARIABLE && text_width(atom->text, strlen(atom->text)) > 1;
}

/* What must stand between two factors that the page sets side by side. */
static const char *joint(Arena *arena, const Rich *before, const Rich *after) {
    if (before && before->kind == RICH_SCRIPTS && is_large(before) && after->kind != RICH_WORDS)
        return " ";
    if (!before || !is_operand(before) || !(is_operand(after) || is_large(after)))
        return "";
    if (before->kind == RICH_FUNCTION ||
        (before->kind == RICH_SCRIPTS && before->items[0]->kind == RICH_FUNCTION))
        return after->kind == RICH_FENCE ? "" : " ";
    if (after->kind == RICH_FUNCTION || is_large(after))
        return " ";
    const bool has_open_end =
        before->kind == RICH_RADICAL ||
        (before->kind == RICH_SCRIPTS && before->items[2] && !raised(arena, before->items[2]));
    const bool is_enclosed = before->kind == RICH_FENCE || before->kind == RICH_FRACTION ||
                             after->kind == RICH_FENCE || after->kind == RICH_FRACTION;
    const bool runs_together =
        is_long_name(arena, before) || (before->kind != RICH_NUMBER && is_long_name(arena, after));
    return has_open_end || (runs_together && !is_enclosed) ? "·" : "";
}

static bool is_thin_space(const Rich *atom) {
    return atom && atom->kind == RICH_WORDS && strcmp(atom->text, RICH_THIN_SPACE) == 0;
}

/* Whether a fraction's neighbours would seem to join its top or its bottom. */
static bool is_hemmed_in(Arena *arena, const Rich *before, const Rich *fraction,
                         const Rich *after) {
    if (has_role(before, OPERATOR_SIGN) || has_role(before, OPERATOR_PRODUCT)) {
        const RichList top = atoms_of(arena, fraction->items[0]);
        if (top.count > 0 && (top.items[0]->kind == RICH_OPERATOR || !is_unsigned(top.items[0])))
            return is_product(arena, fraction->items[0]) ||
                   is_hemmed_in(arena, NULL, fraction, after);
    }
    return is_operand(before) || is_operand(after) || is_thin_space(after) ||
           (after && is_large(after)) || has_role(before, OPERATOR_SLASH) ||
           has_role(after, OPERATOR_SLASH);
}

static void add_plain(Buffer *out, const Rich *rich, bool tight) {
    const RichList atoms = atoms_of(out->arena, rich);
    for (size_t i = 0; i < atoms.count; i++) {
        const Rich *atom = atoms.items[i];
        const Rich *before = i > 0 ? atoms.items[i - 1] : NULL;
        const Rich *after = i + 1 < atoms.count ? atoms.items[i + 1] : NULL;
        if (atom->kind == RICH_OPERATOR) {
            add_operator(out, atom, before, after, tight);
            continue;
        }
        const bool needs_brackets =
            atom->kind == RICH_FRACTION && is_hemmed_in(out->arena, before, atom, after);
        buffer_add(out, joint(out->arena, before, atom));
        buffer_add(out, needs_brackets ? "(" : "");
        add_atom(out, atom, tight);
        buffer_add(out, needs_brackets ? ")" : "");
    }
}

const char *rich_plain(Arena *arena, const Rich *rich) {
    Buffer out = {.arena = arena};
    add_plain(&out, rich, false);
    return buffer_text(&out);
}
