#include "app/session/control.h"

const char *control_plain_name(Control control) {
    static const char *const NAMES[CONTROL_COUNT] = {
        [CONTROL_SHOW] = "Look up",
        [CONTROL_SOLVE] = "Solve",
        [CONTROL_WORKSHEET] = "Print",
        [CONTROL_CHECK] = "Check",
        [CONTROL_FIND] = "Find",
        [CONTROL_ADD] = "Add",
        [CONTROL_IMPORT] = "Import",
        [CONTROL_RESTORE] = "Restore",
        [CONTROL_DATABASE] = "database",
        [CONTROL_UNITS] = "Units",
        [CONTROL_ABOUT] = "About",
        [CONTROL_ANGLE] = "Angle",
        [CONTROL_NAME] = "Name",
        [CONTROL_FIGURE_SIZE] = "size",
        [CONTROL_PLAIN_FIGURE] = "the plain figure",
        [CONTROL_NO_LIMIT] = "lifting the limit",
        [CONTROL_SHOW_IN_UNITS] = "Look up with other units",
        [CONTROL_CHECK_BUILT_IN] = "Built in",
        [CONTROL_EXPORT_CSV] = "an export as CSV",
        [CONTROL_EXPORT_PROFILES] = "Export profiles",
        [CONTROL_ONE_SHAPE] = "Shape",
        [CONTROL_PRINT_PDF] = "Save as PDF",
    };
    return NAMES[control];
}
