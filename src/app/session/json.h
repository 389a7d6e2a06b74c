/* What all replies in JSON share. */
#ifndef SECTIONBOOK_APP_SESSION_JSON_H
#define SECTIONBOOK_APP_SESSION_JSON_H

#include "app/session/reply.h"

#include <jansson.h>

/* Takes over the reference. */
Reply reply_of_json(Arena *arena, json_t *value);
/* The texts of the notices, as an array for a "warnings" key. */
json_t *json_warnings(const Notices *notices);
/* Without the noise of a change of unit; null for NaN. */
json_t *json_measure(double value);

#endif
