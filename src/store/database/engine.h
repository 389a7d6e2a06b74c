/* Which build of the program computed a stored value. */
#ifndef SECTIONBOOK_STORE_DATABASE_ENGINE_H
#define SECTIONBOOK_STORE_DATABASE_ENGINE_H

/* A checksum of the sources that compute properties. Values stored under another are not used. */
const char *engine_checksum(void);

#endif
