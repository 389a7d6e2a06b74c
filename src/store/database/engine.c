#include "store/database/engine.h"

const char *engine_checksum(void) {
    return SECTIONBOOK_ENGINE;
}
