/* A class set with full solutions, beside bare libharu drawing as many pages, paths and text runs
 * as the set's PDF holds. */
#include "measure.h"

#include <hpdf.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { ROUNDS = 3 };

static const char SHEET[] = "sheet homework \"Moments of area\"\n"
                            "  use lifting-lug\n  use gravity-dam\n  use concrete-tee\n"
                            "  use grooved-guide\n  use plated-bottom-flange\n  use footbridge\n";

static size_t paths, text_runs;

static Cost cost_to_print(int students) {
    FILE *file = create("roster.csv");
    fputs("id,name\n", file);
    for (int i = 1; i <= students; i++)
        fprintf(file, "%05d,Student %d\n", i, i);
    fclose(file);
    unlink("bank.db");
    return COST_OF(1, program(), "worksheet", "sheet.sbk", "--roster", "roster.csv", "--solutions",
                   "-o", "class.pdf");
}

/* Gives the pages, and sets the paths and runs. Each of their operators ends a line. */
static size_t count_marks(void) {
    COST_OF(1, "qpdf", "--qdf", "--normalize-content=n", "class.pdf", "plain.pdf");
    FILE *file = fopen("plain.pdf", "r");
    size_t pages = 0, room = 0;
    char *line = NULL;
    for (ssize_t length; file && (length = getline(&line, &room, file)) > 0;) {
        const char *end = line + (length > 4 ? length - 4 : 0);
        pages += strncmp(line, "%% Page ", 8) == 0;
        text_runs += strcmp(end, ")Tj\n") == 0;
        paths += strstr(end, " S\n") || strcmp(end, " B*\n") == 0 || strcmp(end, " f*\n") == 0;
    }
    free(line);
    require(file && fclose(file) == 0 && pages > 0 && paths > 0 && text_runs > 0,
            &(Error){.message = "the marks of the PDF cannot be counted"});
    return pages;
}

/* Every path is one straight line and every run four letters, which flatters the baseline. */
static void print_bare(size_t pages) {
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
    for (size_t i = 0; i < pages; i++) {
        HPDF_Page page = HPDF_AddPage(document);
        for (size_t k = 0; k < paths / pages; k++) {
            HPDF_Page_MoveTo(page, 60, 60 + 1.37F * (float)k);
            HPDF_Page_LineTo(page, 500, 70 + 1.37F * (float)k);
            HPDF_Page_Stroke(page);
        }
        HPDF_Page_BeginText(page);
        HPDF_Page_SetFontAndSize(page, fonts[i % COUNT_OF(fonts)], 11);
        for (size_t k = 0; k < text_runs / pages; k++)
            HPDF_Page_TextOut(page, 60 + 41.3F * (float)(k % 11), 60 + 1.37F * (float)k, "area");
        HPDF_Page_EndText(page);
    }
    require(HPDF_SaveToFile(document, "bare.pdf") == HPDF_OK,
            &(Error){.message = "libharu failed"});
    HPDF_Free(document);
}

int main(void) {
    report_heading("A class set of 6 problems with full solutions, whole processes");
    FILE *file = create("sheet.sbk");
    fputs(SHEET, file);
    fclose(file);
    Cost ours = cost_to_print(300);
    const size_t pages = count_marks();
    Cost bare = cost_of_call(1, print_bare, pages);
    for (int round = 1; round < ROUNDS; round++) {
        ours = cost_least(ours, cost_to_print(300));
        bare = cost_least(bare, cost_of_call(1, print_bare, pages));
    }
    report_ratio("300 students, to bare libharu", ours.seconds, bare.seconds, 2);
    report_amount("  memory", ours.mebibytes, "MiB", 200);
    report_amount("  pages", (double)pages, "", 0);
    report_amount("  paths", (double)paths, "", 0);
    report_amount("  text runs", (double)text_runs, "", 0);
    report_growth("3,000 students, to 300", ours, cost_to_print(3000));
    return report_status();
}
