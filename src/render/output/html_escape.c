#include "render/output/html_escape.h"

#include "base/text.h"

void html_escape(Buffer *out, const char *text) {
    for (int32_t code; (code = text_next(&text)) != 0;) {
        switch (code) {
        case '&':
            buffer_add(out, "&amp;");
            break;
        case '<':
            buffer_add(out, "&lt;");
            break;
        case '>':
            buffer_add(out, "&gt;");
            break;
        case '"':
            buffer_add(out, "&quot;");
            break;
        case '\'':
            buffer_add(out, "&#39;");
            break;
        default:
            if ((code >= ' ' || code == '\t' || code == '\n') && code != 0xFFFE && code != 0xFFFF)
                text_add_code_point(out, code);
        }
    }
}
