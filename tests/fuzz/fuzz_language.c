/* An .sbk file, from its bytes to the printed page. */
#include "trial.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const LATER[] = {
        "solve input.sbk",
        "check input.sbk --variants 3",
        "worksheet input.sbk --variants 2 --tables --draft -o -",
        "solve input.sbk -o -",
        "show input.sbk --json",
        "draw input.sbk --figure principal --format svg -o -",
        "draw input.sbk --format dxf -o -",
    };
    trial_write("input.sbk", data, size);
    /* One of the costlier commands for each input keeps the runs quick. */
    if (trial_run("solve input.sbk --json"))
        trial_run(LATER[size % (sizeof LATER / sizeof *LATER)]);
    else if (size >= 6 && memcmp(data, "sheet ", 6) == 0)
        trial_run("worksheet input.sbk --draft -o -");
    return 0;
}
