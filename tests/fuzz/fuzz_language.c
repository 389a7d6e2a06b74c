/* An .sbk file, from its bytes to the printed page. */
#include "trial.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const LATER[] = {
        "solve input.sbk",
        "solve input.sbk -o -",
        "solve input.sbk -o -",
        "show input.sbk --json",
        "draw input.sbk --figure principal --format svg -o -",
        "draw input.sbk --format dxf -o -",
    };
    trial_write("input.sbk", data, size);
    /* One of the costlier commands for each input keeps the runs quick. */
    if (trial_run("solve input.sbk --json"))
        trial_run(LATER[size % (sizeof LATER / sizeof *LATER)]);
    return 0;
}
