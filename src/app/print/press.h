/* Turns papers into files: the part that a worksheet and a reprint share. */
#ifndef SECTIONBOOK_APP_PRINT_PRESS_H
#define SECTIONBOOK_APP_PRINT_PRESS_H

#include "app/session/progress.h"
#include "app/session/reply.h"
#include "model/papers/sheet.h"
#include "solution/compose/compose.h"

/* Takes files one by one, so that a class set need not be held in memory. A front embeds this as a
 * first member. `open` and `close` may be NULL. */
typedef struct FileSink FileSink;
struct FileSink {
    bool (*open)(FileSink *sink, Error *error);
    /* The bytes last only for the call. */
    bool (*put)(FileSink *sink, NamedBytes file, Error *error);
    /* Follows a successful open. Without `keep` it discards the files and leaves the error alone.
     * True if they were kept. */
    bool (*close)(FileSink *sink, bool keep, Error *error);
};

typedef enum PrintFormat {
    PRINT_ONE_PDF,
    PRINT_PDF_EACH, /* a file for each paper */
    PRINT_KEY_CSV,  /* these two are the key, whatever the form */
    PRINT_KEY_JSON
} PrintFormat;

typedef struct PrintJob {
    Form form;
    PrintFormat format;
    bool sets_paper; /* `paper` then replaces the sheet's own */
    PaperSize paper;
    int figures; /* 0 for the sheet's own */
    Detail detail;
    bool single_sided;    /* no blank backs for papers with an odd number of pages */
    bool for_spreadsheet; /* CSV that is not all ASCII gets a byte-order mark */
    FileSink *sink;       /* NULL to have the files in the result */
    Progress *progress;   /* or NULL */
} PrintJob;

typedef struct PrintResult {
    Papers papers;    /* with their codes and the digests of their answers */
    NamedFiles files; /* none if the job has a sink */
} PrintResult;

/* Puts the job's detail, and its paper and figures where it sets them, in place of the sheet's own.
 */
void print_job_adjust(const PrintJob *job, Sheet *sheet);
/* Delivers all the papers or nothing; there must be some. A file has the size of paper of its
 * first. */
bool print_job_run(Session *session, const PrintJob *job, Papers papers, PrintResult *result);

#endif
