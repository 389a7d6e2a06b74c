/* The only file that calls libharu, which keeps the file's structure and embeds the fonts. Several
 * steps reach into its structures, for what its calls cannot do; they hold for 2.3 and 2.4. */
#include "render/output/pdf.h"

#include "base/text.h"
#include "document/sentences/sentences.h"
#include "render/output/pdf_content.h"
#include "render/page/page_layout.h"
#include "render/type/font.h"

#include <hpdf.h>
#include <libdeflate.h>
#include <stdlib.h>
#include <string.h>

/* In points. PDF allows sides of 3 to 14400. */
static const double PICTURE_MARGIN = 6, LONGEST_SIDE = 14400;

/* A tree of pages in groups lifts libharu's limit of 32767. */
enum { PAGES_IN_GROUP = 1000, BOOKMARK_CHARACTERS = 200 };

struct Pdf {
    HPDF_Doc document;
    HPDF_STATUS failure;         /* the first; libharu's errors are sticky */
    HPDF_Dict fonts[FACE_COUNT]; /* made on first use, and filled in at the end */
    double width, height;
    bool duplex;
    struct libdeflate_compressor *deflater;
    Arena arena;
    Buffer operators; /* of the latest page */
    char *deflated;   /* the same, compressed */
    size_t deflated_room;
    PdfUsage usage;
};

/* Running out of memory never returns, so what libharu allocates needs no check. */
static void record_failure(HPDF_STATUS code, HPDF_STATUS detail, void *pdf_pointer) {
    Pdf *pdf = pdf_pointer;
    (void)detail;
    if (code == HPDF_FAILD_TO_ALLOC_MEM)
        arena_exhausted();
    if (!pdf->failure)
        pdf->failure = code;
}

static bool check(const Pdf *pdf, Error *error) {
    const HPDF_STATUS code = pdf->failure ? pdf->failure : HPDF_GetError(pdf->document);
    return !code || fail(error, NO_SPAN, "cannot make the PDF (libharu error 0x%04lX)", code);
}

/* Text for the title or a bookmark. libharu's encoder takes one line of two-byte characters. */
static const char *label_text(Arena *arena, const char *text) {
    Buffer label = {.arena = arena};
    int32_t code = 0;
    for (int count = 0; count < BOOKMARK_CHARACTERS && (code = text_next(&text)) != 0; count++)
        text_add_code_point(&label, code < ' ' ? ' ' : code > 0xFFFF ? FONT_SUBSTITUTE : code);
    return buffer_text(&label);
}

Pdf *pdf_new(PdfOptions options, Error *error) {
    static const Point SIZES[] = {[PAPER_A4] = {595.276, 841.89}, [PAPER_LETTER] = {612, 792}};
    Pdf *pdf = calloc(1, sizeof *pdf);
    if (!pdf)
        arena_exhausted();
    pdf->document = HPDF_New(record_failure, pdf);
    pdf->deflater = libdeflate_alloc_compressor(1);
    if (!pdf->document || !pdf->deflater)
        arena_exhausted();
    const Point size = SIZES[options.paper];
    pdf->width = options.landscape ? size.y : size.x;
    pdf->height = options.landscape ? size.x : size.y;
    pdf->duplex = options.duplex;
    pdf->operators.arena = &pdf->arena;
    HPDF_SetCompressionMode(pdf->document, HPDF_COMP_ALL);
    HPDF_SetPagesConfiguration(pdf->document, PAGES_IN_GROUP);
    HPDF_UseUTFEncodings(pdf->document);
    HPDF_SetInfoAttr(pdf->document, HPDF_INFO_CREATOR, "sectionbook " SECTIONBOOK_VERSION);
    HPDF_SetCurrentEncoder(pdf->document, "UTF-8");
    if (options.title && *options.title)
        HPDF_SetInfoAttr(pdf->document, HPDF_INFO_TITLE, label_text(&pdf->arena, options.title));
    if (check(pdf, error))
        return pdf;
    pdf_free(pdf);
    return NULL;
}

void pdf_free(Pdf *pdf) {
    if (!pdf)
        return;
    HPDF_Free(pdf->document);
    libdeflate_free_compressor(pdf->deflater);
    arena_free(&pdf->arena);
    free(pdf);
}

static HPDF_Dict new_object(Pdf *pdf, const char *type, const char *subtype) {
    HPDF_Dict object = HPDF_Dict_New(pdf->document->mmgr);
    HPDF_Xref_Add(pdf->document->xref, object);
    HPDF_Dict_AddName(object, "Type", type);
    if (subtype)
        HPDF_Dict_AddName(object, "Subtype", subtype);
    return object;
}

static void name_fonts(Pdf *pdf, HPDF_Page page, unsigned faces) {
    HPDF_Dict resources = HPDF_Dict_GetItem(page, "Resources", HPDF_OCLASS_DICT);
    HPDF_Dict names = HPDF_Dict_New(page->mmgr);
    if (!resources)
        return;
    HPDF_Dict_Add(resources, "Font", names);
    for (Face face = 0; face < FACE_COUNT; face++) {
        if (!(faces >> face & 1))
            continue;
        if (!pdf->fonts[face])
            pdf->fonts[face] = new_object(pdf, "Font", "Type0");
        HPDF_Dict_Add(names, (char[]){'F', (char)('0' + face), '\0'}, pdf->fonts[face]);
    }
}

static HPDF_STATUS declare_deflated(HPDF_Dict dictionary, HPDF_Stream out) {
    (void)dictionary;
    return HPDF_Stream_WriteStr(out, "/Filter /FlateDecode\n");
}

/* Deflating at once, and at the fastest level, saves most of the time and memory of a long run.
 * libharu is told that the stream needs no filter, and the entry is added behind its back. */
static void fill_stream(Pdf *pdf, HPDF_Dict owner, const char *bytes, size_t length) {
    const size_t bound = libdeflate_zlib_compress_bound(pdf->deflater, length);
    if (bound > pdf->deflated_room) {
        pdf->deflated_room = 2 * bound;
        pdf->deflated = NEW_ARRAY(&pdf->arena, char, pdf->deflated_room);
    }
    const size_t size =
        libdeflate_zlib_compress(pdf->deflater, bytes, length, pdf->deflated, bound);
    HPDF_Stream_Write(owner->stream, (const HPDF_BYTE *)pdf->deflated, (HPDF_UINT)size);
    owner->filter = HPDF_STREAM_FILTER_NONE;
    owner->write_fn = declare_deflated;
}

static HPDF_Page add_page(Pdf *pdf, PlacedDrawings placements, double width, double height) {
    HPDF_Page page = HPDF_AddPage(pdf->document);
    if (!page)
        return NULL;
    HPDF_Page_SetWidth(page, (HPDF_REAL)width);
    HPDF_Page_SetHeight(page, (HPDF_REAL)height);
    pdf->operators.length = 0;
    name_fonts(pdf, page, pdf_content_write(&pdf->operators, placements, &pdf->usage));
    fill_stream(pdf, ((HPDF_PageAttr)page->attr)->contents, pdf->operators.bytes,
                pdf->operators.length);
    return page;
}

static HPDF_Outline add_bookmark(Pdf *pdf, HPDF_Outline parent, const char *label, HPDF_Page page,
                                 double top) {
    if (!*label)
        label = rich_plain(&pdf->arena, say_page_untitled_bookmark(&pdf->arena));
    HPDF_Outline outline =
        HPDF_CreateOutline(pdf->document, parent, label, HPDF_GetEncoder(pdf->document, "UTF-8"));
    HPDF_Destination destination = HPDF_Page_CreateDestination(page);
    if (!outline || !destination)
        return NULL;
    if (top < pdf->height)
        HPDF_Destination_SetFitH(destination, (HPDF_REAL)top);
    HPDF_Outline_SetDestination(outline, destination);
    HPDF_Outline_SetOpened(outline, HPDF_FALSE);
    return outline;
}

void pdf_warn_of_missing(Pdf *pdf, Arena *arena, const char *student, Notices *notices) {
    PdfUsage *usage = &pdf->usage;
    Buffer list = {.arena = arena};
    for (size_t i = 0; i < usage->missing_count; i++) {
        buffer_add(&list, i > 0 ? ", " : "");
        text_add_code_point(&list, usage->missing[i]);
        buffer_printf(&list, " (U+%04X)", (unsigned)usage->missing[i]);
    }
    if (notices && usage->missing_count > 0)
        notice_add(arena, notices, NOTICE_WARNING, NO_SPAN, "the font cannot print %s%s%s%s; %s",
                   buffer_text(&list),
                   usage->missing_count == PDF_MISSING_KEPT ? " or the like" : "",
                   student ? " on the paper of " : "", student ? student : "",
                   usage->missing_count > 1 ? "squares stand in their places"
                                            : "a square stands in its place");
    usage->missing_count = 0;
}

bool pdf_add_document(Pdf *pdf, const Document *document, const char *bookmark, Notices *notices,
                      Error *error) {
    Arena arena = {0};
    const Pages pages = page_layout(&arena, document, pdf->width, pdf->height, pdf->duplex);
    HPDF_Outline parent = NULL;
    for (size_t i = 0; i < pages.count; i++) {
        const Page *laid = &pages.items[i];
        HPDF_Page page = add_page(pdf, laid->placements, pdf->width, pdf->height);
        if (!page)
            break;
        if (i == 0 && bookmark)
            parent = add_bookmark(pdf, NULL, label_text(&arena, bookmark), page, pdf->height);
        for (size_t k = 0; k < laid->bookmarks.count; k++) {
            const Bookmark *heading = &laid->bookmarks.items[k];
            add_bookmark(pdf, parent, label_text(&arena, heading->title), page, heading->top);
        }
    }
    arena_free(&arena);
    pdf_warn_of_missing(pdf, document->arena, document->masthead.student, notices);
    return check(pdf, error);
}

size_t pdf_pages_needed(const Pdf *pdf, const Document *document) {
    Arena arena = {0};
    const size_t count = page_layout(&arena, document, pdf->width, pdf->height, pdf->duplex).count;
    arena_free(&arena);
    return count;
}

bool pdf_add_picture(Pdf *pdf, const Picture *picture, Error *error) {
    const double width = picture->width + 2 * PICTURE_MARGIN;
    const double height = picture->ascent + picture->descent + 2 * PICTURE_MARGIN;
    if (!isfinite(width + height) || fmax(width, height) > LONGEST_SIDE)
        return fail(error, NO_SPAN, "the figure is too large for a PDF page");
    PlacedDrawing whole = {&picture->drawing, 0, picture->drawing.marks.count,
                           (Point){PICTURE_MARGIN, PICTURE_MARGIN + picture->descent}, 1};
    add_page(pdf, (PlacedDrawings){&whole, 1, 1}, width, height);
    return check(pdf, error);
}

static HPDF_Dict new_stream(Pdf *pdf, const Buffer *content) {
    HPDF_Dict owner = HPDF_DictStream_New(pdf->document->mmgr, pdf->document->xref);
    fill_stream(pdf, owner, buffer_text(content), content->length);
    return owner;
}

/* Character codes are Unicode's own, so each block of 256 that was used maps to itself. */
static HPDF_Dict unicode_map(Pdf *pdf, const bool *used) {
    Buffer map = {.arena = &pdf->arena};
    buffer_add(&map, "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
                     "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
                     "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n"
                     "1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n");
    for (size_t high = 0; high < PDF_CHARACTERS >> 8; high++) {
        if (memchr(used + (high << 8), true, 256))
            buffer_printf(&map, "1 beginbfrange\n<%02zX00> <%02zXFF> <%02zX00>\nendbfrange\n", high,
                          high, high);
    }
    buffer_add(&map, "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n");
    return new_stream(pdf, &map);
}

/* Lists the glyph and the width of each character used, and marks it for the subset. */
static void describe_glyphs(Pdf *pdf, HPDF_Dict glyphs, HPDF_FontDef definition, Face face) {
    HPDF_Array widths = HPDF_Array_New(glyphs->mmgr);
    HPDF_Dict_Add(glyphs, "W", widths);
    Buffer numbers = {.arena = &pdf->arena};
    for (HPDF_UINT16 code = 0; code < (HPDF_UINT16)UINT16_MAX; code++) {
        if (!pdf->usage.characters[face][code])
            continue;
        const HPDF_UINT16 number = HPDF_TTFontDef_GetGlyphid(definition, code);
        while (numbers.length < 2 * (size_t)code)
            buffer_add_char(&numbers, '\0');
        buffer_add_bytes(&numbers, (char[]){(char)(number >> 8), (char)number}, 2);
        HPDF_TTFontDef_GetCharWidth(definition, code);
        HPDF_Array_AddNumber(widths, code);
        HPDF_Array_AddNumber(widths, code);
        HPDF_Array_AddNumber(widths, (HPDF_INT32)lroundf(1000 * font_glyph(face, code).advance));
    }
    HPDF_Dict_Add(glyphs, "CIDToGIDMap", new_stream(pdf, &numbers));
}

static HPDF_Dict font_descriptor(Pdf *pdf, HPDF_FontDef definition, Face face, const char *name) {
    enum { SERIF = 2, SYMBOLIC = 4, ITALIC = 64 };
    HPDF_Dict file = HPDF_DictStream_New(pdf->document->mmgr, pdf->document->xref);
    HPDF_TTFontDef_SaveFontData(definition, file->stream);
    HPDF_Dict_AddNumber(file, "Length1", (HPDF_INT32)file->stream->size);
    file->filter = HPDF_STREAM_FILTER_FLATE_DECODE;
    HPDF_Dict descriptor = new_object(pdf, "FontDescriptor", NULL);
    HPDF_Dict_AddName(descriptor, "FontName", name);
    HPDF_Dict_AddNumber(descriptor, "Flags", SERIF | SYMBOLIC | (face & FACE_ITALIC ? ITALIC : 0));
    HPDF_Dict_Add(descriptor, "FontBBox", HPDF_Box_Array_New(file->mmgr, definition->font_bbox));
    HPDF_Dict_AddNumber(descriptor, "ItalicAngle", face & FACE_ITALIC ? -16 : 0);
    HPDF_Dict_AddNumber(descriptor, "Ascent", 891);
    HPDF_Dict_AddNumber(descriptor, "Descent", -216);
    HPDF_Dict_AddNumber(descriptor, "CapHeight", 654);
    HPDF_Dict_AddNumber(descriptor, "StemV", face & FACE_BOLD ? 139 : 84);
    HPDF_Dict_Add(descriptor, "FontFile2", file);
    return descriptor;
}

/* libharu makes the subset, but the font's dictionaries are made here: its own describe all 65536
 * codes, which takes longer than printing ten pages, and hold a malformed map to Unicode. */
static void embed_font(Pdf *pdf, Face face) {
    static const char *const NAMES[] = {"SECTBA+LiberationSerif", "SECTBB+LiberationSerif-Italic",
                                        "SECTBC+LiberationSerif-Bold",
                                        "SECTBD+LiberationSerif-BoldItalic"};
    const FontFile file = font_file(face);
    HPDF_MMgr memory = pdf->document->mmgr;
    HPDF_Stream stream = HPDF_MemStream_New(memory, (HPDF_UINT)file.length);
    HPDF_Stream_Write(stream, file.bytes, (HPDF_UINT)file.length);
    HPDF_Stream_Seek(stream, 0, HPDF_SEEK_SET);
    HPDF_FontDef definition = HPDF_TTFontDef_Load(memory, stream, HPDF_TRUE); /* takes the stream */
    if (!definition)
        return;
    HPDF_Dict system = HPDF_Dict_New(memory);
    HPDF_Dict_Add(system, "Registry", HPDF_String_New(memory, "Adobe", NULL));
    HPDF_Dict_Add(system, "Ordering", HPDF_String_New(memory, "Identity", NULL));
    HPDF_Dict_AddNumber(system, "Supplement", 0);
    HPDF_Dict glyphs = new_object(pdf, "Font", "CIDFontType2");
    HPDF_Dict_AddName(glyphs, "BaseFont", NAMES[face]);
    HPDF_Dict_Add(glyphs, "CIDSystemInfo", system);
    describe_glyphs(pdf, glyphs, definition, face);
    HPDF_Dict_Add(glyphs, "FontDescriptor", font_descriptor(pdf, definition, face, NAMES[face]));
    HPDF_FontDef_Free(definition);

    HPDF_Dict font = pdf->fonts[face];
    HPDF_Array descendants = HPDF_Array_New(memory);
    HPDF_Array_Add(descendants, glyphs);
    HPDF_Dict_AddName(font, "BaseFont", NAMES[face]);
    HPDF_Dict_AddName(font, "Encoding", "Identity-H");
    HPDF_Dict_Add(font, "DescendantFonts", descendants);
    HPDF_Dict_Add(font, "ToUnicode", unicode_map(pdf, pdf->usage.characters[face]));
}

bool pdf_finish(Pdf *pdf, Buffer *out, Error *error) {
    if (pdf->usage.pages == 0)
        add_page(pdf, (PlacedDrawings){0}, pdf->width, pdf->height);
    for (Face face = 0; face < FACE_COUNT; face++) {
        if (pdf->fonts[face])
            embed_font(pdf, face);
    }
    HPDF_SaveToStream(pdf->document);
    if (!check(pdf, error))
        return false;
    HPDF_Stream saved = pdf->document->stream;
    /* Grown once, since a buffer that doubles would hold a large file several times over. */
    Buffer whole = {out->arena, .capacity = out->length + saved->size + 1};
    whole.bytes = NEW_ARRAY(out->arena, char, whole.capacity);
    buffer_add_bytes(&whole, out->bytes, out->length);
    *out = whole;
    for (HPDF_UINT i = 0; i < HPDF_MemStream_GetBufCount(saved); i++) {
        HPDF_UINT length = 0;
        const HPDF_BYTE *bytes = HPDF_MemStream_GetBufPtr(saved, i, &length);
        buffer_add_bytes(out, (const char *)bytes, length);
    }
    return check(pdf, error);
}
