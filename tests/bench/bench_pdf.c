/* A class set of 300 papers of 6 solved problems, beside bare libharu drawing as many pages, paths
 * and text runs. Run it from the top of the tree; an argument changes the number of papers. */
#include "base/file.h"
#include "render/pdf.h"
#include "solution/compose.h"
#include "store/store.h"

#include <hpdf.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

static const char *const PROBLEMS[] = {"two-cut-outs", "ramp-plate",     "unequal-flanges",
                                       "corner-plate", "five-part-link", "inverted-tee"};

static double seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

static bool add_paper(Pdf *pdf, Arena *arena, Library *library, long number, Error *error) {
    const Builder builder = {.arena = arena, .library = library};
    const char *student = arena_printf(arena, "Student %ld", number);
    Document document = {arena, .masthead = {"Moments of area", "Statics", .student = student}};
    for (size_t i = 0; i < COUNT_OF(PROBLEMS); i++) {
        Entry entry;
        if (!library_require(library, PROBLEMS[i], NO_SPAN, "problem", &entry, error))
            return false;
        const Problem *problem = problem_solve(&builder, entry.block, (Draw){0}, error);
        document_add(&document, ELEMENT_HEADING, rich_words(arena, PROBLEMS[i]));
        if (!problem ||
            !compose_problem(&document, &builder, problem, STYLE_DEFAULT, FORM_SOLVED, error))
            return false;
    }
    return pdf_add_document(pdf, &document, student, NULL, error);
}

static bool print_class(Arena *arena, long papers, PdfCounts *counts, Error *error) {
    Notices notices = {0};
    Blocks blocks = {0};
    const Source *source = file_read_text(arena, "tests/course/areas.sbk", NULL, NULL, error);
    if (!source || !syntax_parse(arena, source, &blocks, error))
        return false;
    Store *store = store_open(arena, "build/never-written.db", &notices, error);
    Pdf *pdf = store ? pdf_new((PdfOptions){.duplex = true}, error) : NULL;
    Library *library = pdf ? library_of_blocks(arena, blocks, store_library(store)) : NULL;
    Arena paper = {0};
    bool done = pdf != NULL;
    for (long number = 1; done && number <= papers; number++) {
        done = add_paper(pdf, &paper, library, number, error);
        arena_reset(&paper);
    }
    done = done && pdf_finish(pdf, &(Buffer){.arena = arena}, error);
    if (done)
        *counts = pdf_counts(pdf);
    arena_free(&paper);
    pdf_free(pdf);
    store_close(store);
    return done;
}

/* Every path is one straight line and every run four letters, which flatters the baseline. */
static bool print_bare(PdfCounts counts) {
    static const char *const FILES[] = {FONT_FOLDER "/LiberationSerif-Regular.ttf",
                                        FONT_FOLDER "/LiberationSerif-Italic.ttf",
                                        FONT_FOLDER "/LiberationSerif-Bold.ttf"};
    HPDF_Doc document = HPDF_New(NULL, NULL);
    HPDF_SetCompressionMode(document, HPDF_COMP_ALL);
    HPDF_UseUTFEncodings(document);
    HPDF_Font fonts[COUNT_OF(FILES)];
    for (size_t i = 0; i < COUNT_OF(FILES); i++)
        fonts[i] =
            HPDF_GetFont(document, HPDF_LoadTTFontFromFile(document, FILES[i], HPDF_TRUE), "UTF-8");
    for (size_t i = 0; i < counts.pages; i++) {
        HPDF_Page page = HPDF_AddPage(document);
        for (size_t k = 0; k < counts.paths / counts.pages; k++) {
            HPDF_Page_MoveTo(page, 60, 60 + 1.37F * (float)k);
            HPDF_Page_LineTo(page, 500, 70 + 1.37F * (float)k);
            HPDF_Page_Stroke(page);
        }
        HPDF_Page_BeginText(page);
        HPDF_Page_SetFontAndSize(page, fonts[i % COUNT_OF(fonts)], 11);
        for (size_t k = 0; k < counts.text_runs / counts.pages; k++)
            HPDF_Page_TextOut(page, 60 + 41.3F * (float)(k % 11), 60 + 1.37F * (float)k, "area");
        HPDF_Page_EndText(page);
    }
    const bool done = HPDF_SaveToStream(document) == HPDF_OK;
    HPDF_Free(document);
    return done;
}

int main(int count, char **arguments) {
    const long papers = count > 1 ? strtol(arguments[1], NULL, 10) : 300;
    /* As in the program's main. */
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
    Arena arena = {0};
    Error error = {0};
    PdfCounts counts = {0};
    const double start = seconds();
    if (!print_class(&arena, papers, &counts, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    const double ours = seconds() - start;
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    arena_free(&arena);
    if (!print_bare(counts))
        return 1;
    const double bare = seconds() - start - ours;
    printf("%ld papers: %zu pages, %zu paths, %zu text runs\n", papers, counts.pages, counts.paths,
           counts.text_runs);
    printf("%.2f s, %ld MiB; bare libharu %.2f s; ratio %.2f (target 2)\n", ours,
           usage.ru_maxrss / 1024, bare, ours / bare);
    return 0;
}
