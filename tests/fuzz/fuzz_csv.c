/* A CSV file, as a table of profiles and as a roster. */
#include "trial.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    trial_write("input.csv", data, size);
    if (trial_run(size % 2 ? "import input.csv" : "import input.csv --kind I --units mm"))
        trial_run("find imported --json");
    else
        trial_run("worksheet IPE300 --roster input.csv --key --csv --draft");
    return 0;
}
