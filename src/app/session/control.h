/* The commands and settings of a front that messages point the user to. Each front has its own
 * names for them: an option on the command line, a button or a field on a page. */
#ifndef SECTIONBOOK_APP_SESSION_CONTROL_H
#define SECTIONBOOK_APP_SESSION_CONTROL_H

typedef enum Control {
    /* Commands */
    CONTROL_SHOW,
    CONTROL_SOLVE,
    CONTROL_WORKSHEET,
    CONTROL_CHECK,
    CONTROL_FIND,
    CONTROL_ADD,
    CONTROL_IMPORT,
    CONTROL_RESTORE,
    /* Settings */
    CONTROL_DATABASE,
    CONTROL_UNITS,
    CONTROL_ABOUT,
    CONTROL_ANGLE,
    CONTROL_NAME,
    CONTROL_FIGURE_SIZE,
    /* Particular choices */
    CONTROL_PLAIN_FIGURE,
    CONTROL_NO_LIMIT,
    CONTROL_SHOW_IN_UNITS,
    CONTROL_CHECK_BUILT_IN,
    CONTROL_EXPORT_CSV,
    CONTROL_EXPORT_PROFILES,
    CONTROL_ONE_SHAPE,
    CONTROL_PRINT_PDF,
    CONTROL_COUNT
} Control;

/* For a front that gives no name of its own. */
const char *control_plain_name(Control control);

#endif
