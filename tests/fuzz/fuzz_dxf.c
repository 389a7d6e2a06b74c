/* A DXF drawing, to its properties and then to a figure or to the bank. */
#include "trial.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const LATER[] = {"draw input.dxf --format svg -o -",
                                        "draw input.dxf --format dxf -o -", "solve input.dxf",
                                        "import input.dxf"};
    trial_write("input.dxf", data, size);
    if (trial_run("show input.dxf --json"))
        trial_run(LATER[size % (sizeof LATER / sizeof *LATER)]);
    return 0;
}
