#include "render/output/html.h"

#include "document/sentences/sentences.h"
#include "render/figure/layout.h"
#include "render/output/html_escape.h"
#include "render/output/svg.h"

#include <string.h>

#define SERIF "font-family:'Times New Roman','Liberation Serif',serif"
#define STACK "display:inline-block;vertical-align:middle;text-align:center;line-height:1.2"
/* Scripts that leave the spacing and the baselines of lines alone. */
#define SCRIPT "font-size:72%;line-height:0"

/* In points. */
static const double FIGURE_WIDTH = 440, FIGURE_HEIGHT = 300, CELL_WIDTH = 150, CELL_HEIGHT = 112;

static void add_rich(Buffer *out, const Rich *rich, bool tight);

static void add_inside(Buffer *out, const char *opening, const Rich *rich, bool tight,
                       const char *closing) {
    if (!rich)
        return;
    buffer_add(out, opening);
    add_rich(out, rich, tight);
    buffer_add(out, closing);
}

static void add_words(Buffer *out, const char *text) {
    for (const char *end; (end = strchr(text, '\n')) != NULL; text = end + 1) {
        html_escape(out, arena_strndup(out->arena, text, (size_t)(end - text)));
        buffer_add(out, "<br/>");
    }
    html_escape(out, text);
}

static bool is_tall(const Rich *rich) {
    for (size_t i = 0; rich && i < rich->count; i++) {
        if (is_tall(rich->items[i]))
            return true;
    }
    return rich && rich->kind == RICH_FRACTION;
}

static void add_sign(Buffer *out, const char *sign, size_t length, bool tall) {
    buffer_add(out, tall ? "<span style=\"display:inline-block;transform:scaleY(2.2)\">" : "");
    buffer_add_bytes(out, sign, length);
    buffer_add(out, tall ? "</span>" : "");
}

static void add_scripts(Buffer *out, const Rich *scripts, bool tight) {
    const Rich *base = scripts->items[0];
    const bool has_limits = base->kind == RICH_LARGE || base->kind == RICH_FENCE;
    add_rich(out, base, tight);
    if (has_limits && scripts->items[1] && scripts->items[2]) {
        add_inside(out, "<span style=\"" STACK ";text-align:left;font-size:70%;line-height:1.7\">",
                   scripts->items[2], true, "<br/>");
        add_inside(out, "", scripts->items[1], true, "</span>&#8201;");
        return;
    }
    add_inside(out, "<sub style=\"" SCRIPT "\">", scripts->items[1], true, "</sub>");
    add_inside(out,
               is_tall(base) ? "<sup style=\"" SCRIPT ";vertical-align:1.3em\">"
                             : "<sup style=\"" SCRIPT "\">",
               scripts->items[2], true, "</sup>");
}

static void add_atom(Buffer *out, const Rich *rich, bool tight) {
    switch (rich->kind) {
    case RICH_VARIABLE:
        buffer_add(out, "<i>");
        html_escape(out, rich->text);
        buffer_add(out, "</i>");
        break;
    case RICH_NUMBER:
        buffer_add(out, strstr(rich->text, RICH_THIN_SPACE) ? "<span style=\"white-space:nowrap\">"
                                                            : "");
        html_escape(out, rich->text);
        buffer_add(out, strstr(rich->text, RICH_THIN_SPACE) ? "</span>" : "");
        break;
    case RICH_FUNCTION:
        buffer_printf(out, "&#8201;%s&#8201;", rich->text);
        break;
    case RICH_FRACTION:
        add_inside(out,
                   "<span style=\"" STACK ";margin:.15em .1em\"><span style=\"display:block;"
                   "padding:0 .15em;border-bottom:1px solid\">",
                   rich->items[0], tight, "</span>");
        add_inside(out, "<span style=\"display:block;padding:0 .15em\">", rich->items[1], tight,
                   "</span></span>");
        break;
    case RICH_SCRIPTS:
        add_scripts(out, rich, tight);
        break;
    case RICH_RADICAL:
        add_sign(out, rich->text ? "∛" : "√", strlen("√"), is_tall(rich));
        add_inside(out,
                   "<span style=\"display:inline-block;line-height:1.1;border-top:1px solid\">",
                   rich->items[0], tight, "</span>");
        break;
    case RICH_OVERBAR:
        add_inside(out, "<span style=\"text-decoration:overline\">", rich->items[0], tight,
                   "</span>");
        break;
    case RICH_FENCE:
        /* A line may otherwise end just inside a stretched bracket. */
        buffer_add(out, is_tall(rich) ? "<span style=\"white-space:nowrap\">" : "");
        add_sign(out, rich->text, 1, is_tall(rich));
        add_rich(out, rich->items[0], tight);
        add_sign(out, rich->text + 1, 1, is_tall(rich));
        buffer_add(out, is_tall(rich) ? "</span>" : "");
        break;
    case RICH_LARGE:
        add_sign(out, rich->text, strlen(rich->text), strcmp(rich->text, "∫") == 0);
        buffer_add(out, strcmp(rich->text, "∫") == 0 ? "&#8201;" : "");
        break;
    default:
        add_words(out, rich->text);
    }
}

/* follows_operand tells a difference from a negative, and is kept across nested rows. */
static void add_in_row(Buffer *out, const Rich *rich, bool tight, bool *follows_operand) {
    static const char *const TAGS[][2] = {
        [RICH_ROW] = {"", ""},
        [RICH_GROUP] = {"<span style=\"white-space:nowrap\">", "</span>"},
        [RICH_BOLD] = {"<b>", "</b>"},
        [RICH_ITALIC] = {"<i>", "</i>"}};
    if (rich_is_sequence(rich)) {
        buffer_add(out, TAGS[rich->kind][0]);
        for (size_t i = 0; i < rich->count; i++)
            add_in_row(out, rich->items[i], tight, follows_operand);
        buffer_add(out, TAGS[rich->kind][1]);
    } else if (rich->kind == RICH_OPERATOR) {
        const OperatorRole role = rich_operator_role(rich);
        const bool is_spaced =
            !tight && role != OPERATOR_SLASH && (*follows_operand || role != OPERATOR_SIGN);
        buffer_add(out, is_spaced && role != OPERATOR_COMMA ? " " : "");
        html_escape(out, rich->text);
        buffer_add(out, is_spaced ? " " : "");
        *follows_operand = false;
    } else {
        add_atom(out, rich, tight);
        const size_t length = rich->kind == RICH_WORDS ? strlen(rich->text) : 0;
        *follows_operand = length == 0 || rich->text[length - 1] != ' ';
    }
}

static void add_rich(Buffer *out, const Rich *rich, bool tight) {
    bool follows_operand = false;
    if (rich)
        add_in_row(out, rich, tight, &follows_operand);
}

void html_render_rich(Buffer *out, const Rich *rich) {
    add_rich(out, rich, false);
}

typedef struct HtmlPage {
    Buffer *out;
    const char *image_prefix;
    HtmlImages *images;
} HtmlPage;

static void add_image(const HtmlPage *page, const Figure *figure, double width, double height) {
    Arena *arena = page->out->arena;
    Arena scratch = {0};
    const Picture picture = figure_layout(&scratch, figure, width, height).picture;
    Buffer svg = {.arena = &scratch};
    svg_render(&svg, &picture, NULL);
    const HtmlImage image = {arena_printf(arena, "figure-%zu.svg", page->images->count + 1),
                             arena_strdup(arena, buffer_text(&svg))};
    arena_free(&scratch);
    LIST_PUSH(arena, *page->images, image);
    buffer_add(page->out, "<img src=\"");
    html_escape(page->out, page->image_prefix);
    buffer_printf(page->out, "%s\" alt=\"", image.name);
    const Rich *number = rich_integer(arena, (long)page->images->count);
    html_escape(page->out, rich_plain(arena, say_page_figure_number(arena, number)));
    buffer_add(page->out, "\" style=\"max-width:100%\"/>");
}

/* The length of a number from its point on; 0 for a whole number or other content. */
static size_t decimal_tail(const Rich *content) {
    const char *number = rich_leading_number(content);
    return number ? strlen(number + strcspn(number, ".")) : 0;
}

/* Spaces as wide as the point and the digits that a number lacks bring its point into line. */
static void pad_number(Buffer *out, const Rich *content, size_t longest_tail) {
    for (size_t i = decimal_tail(content); rich_leading_number(content) && i < longest_tail; i++)
        buffer_add(out, i == 0 ? "&#8200;" : "&#8199;");
}

static void open_cell(Buffer *out, const char *tag, Alignment alignment, const char *style) {
    static const char *const NAMES[] = {[ALIGN_LEFT] = "left",
                                        [ALIGN_CENTRE] = "center",
                                        [ALIGN_RIGHT] = "right",
                                        [ALIGN_DECIMAL] = "right"};
    buffer_printf(out, "<%s style=\"padding:.2em .6em;text-align:%s%s\">", tag, NAMES[alignment],
                  style);
}

static void add_table(const HtmlPage *page, const Table *table) {
    static const char *const ROW_STYLES[] = {[ROW_BODY] = "",
                                             [ROW_SUM] = ";border-top:1px solid",
                                             [ROW_BLANK] = ";height:2em;border:1px solid #aaa"};
    Buffer *out = page->out;
    size_t *tails = NEW_ARRAY(out->arena, size_t, table->columns.count);
    Alignment *alignments = NEW_ARRAY(out->arena, Alignment, table->columns.count);
    buffer_add(out, "<div style=\"overflow-x:auto\"><table style=\"border-collapse:collapse;"
                    "margin:.7em auto;border-top:2px solid;border-bottom:2px solid\">\n");
    add_inside(out, "<caption style=\"caption-side:top\">", table->caption, false, "</caption>\n");
    buffer_add(out, "<tr>");
    for (size_t i = 0; i < table->columns.count; i++) {
        alignments[i] = table_alignment(table, i);
        for (size_t k = 0; alignments[i] == ALIGN_DECIMAL && k < table->rows.count; k++) {
            const size_t tail = decimal_tail(table->rows.items[k].cells[i].content);
            tails[i] = tail > tails[i] ? tail : tails[i];
        }
        open_cell(out, "th", alignments[i],
                  ";vertical-align:top;font-weight:normal;border-bottom:1px solid");
        html_render_rich(out, table->columns.items[i].head);
        add_inside(out, "<br/>", table->columns.items[i].unit, false, "");
        buffer_add(out, "</th>");
    }
    buffer_add(out, "</tr>\n");
    for (size_t k = 0; k < table->rows.count; k++) {
        const Row *row = &table->rows.items[k];
        buffer_add(out, "<tr>");
        for (size_t i = 0; i < table->columns.count; i++) {
            open_cell(out, "td", alignments[i], ROW_STYLES[row->kind]);
            if (row->cells[i].figure)
                add_image(page, row->cells[i].figure, CELL_WIDTH, CELL_HEIGHT);
            else
                html_render_rich(out, row->cells[i].content);
            pad_number(out, row->cells[i].content, tails[i]);
            buffer_add(out, "</td>");
        }
        buffer_add(out, "</tr>\n");
    }
    buffer_add(out, "</table></div>\n");
}

static void add_text_element(Buffer *out, const Element *element) {
    static const char *const TAGS[][2] = {
        [ELEMENT_HEADING] = {"<h4>", "</h4>\n"},
        [ELEMENT_SUBHEADING] = {"<p style=\"margin:1em 0 .3em;font-weight:bold\">", "</p>\n"},
        [ELEMENT_PARAGRAPH] = {"<p>", "</p>\n"},
        [ELEMENT_NOTE] = {"<p style=\"font-size:88%\">", "</p>\n"},
        [ELEMENT_ITEM] = {"<p style=\"margin:.2em 0 .2em 1.5em\">", "</p>\n"},
        [ELEMENT_EQUATION] = {"<p style=\"margin:.45em 0 .45em 1.5em\">", "</p>\n"}};
    const bool is_item = element->kind == ELEMENT_ITEM;
    buffer_add(out, TAGS[element->kind][0]);
    add_inside(out, "", is_item ? element->aside : NULL, false, "&#8194;");
    html_render_rich(out, element->text);
    add_inside(out, "&#8195;<span style=\"font-size:88%;font-weight:normal\">",
               is_item ? NULL : element->aside, false, "</span>");
    buffer_add(out, TAGS[element->kind][1]);
}

static void add_element(const HtmlPage *page, const Element *element) {
    Buffer *out = page->out;
    switch (element->kind) {
    case ELEMENT_ANSWERS:
        buffer_add(out, "<p style=\"margin-left:1.5em\">");
        for (size_t i = 0; i < element->answers.count; i++)
            add_inside(out,
                       "<span style=\"display:inline-block;margin:.2em;padding:.3em .7em;"
                       "border:1px solid\">",
                       element->answers.items[i], false, "</span> ");
        buffer_add(out, "</p>\n");
        break;
    case ELEMENT_TABLE:
        add_table(page, element->table);
        break;
    case ELEMENT_FIGURE:
        buffer_add(out, "<p style=\"text-align:center\">");
        add_image(page, element->figure, FIGURE_WIDTH, FIGURE_HEIGHT);
        buffer_add(out, "</p>\n");
        break;
    case ELEMENT_RULE:
        buffer_add(out, "<hr/>\n");
        break;
    case ELEMENT_SPACE:
    case ELEMENT_PAGE_BREAK:
        break;
    default:
        add_text_element(out, element);
    }
}

void html_render(Buffer *out, const Document *document, const char *image_prefix,
                 HtmlImages *images) {
    const HtmlPage page = {out, image_prefix, images};
    buffer_add(out, "<div style=\"" SERIF ";font-size:110%\">\n");
    for (size_t i = 0; i < document->elements.count; i++)
        add_element(&page, &document->elements.items[i]);
    buffer_add(out, "</div>\n");
}
