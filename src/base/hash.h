/* A hash of bytes. */
#ifndef SECTIONBOOK_BASE_HASH_H
#define SECTIONBOOK_BASE_HASH_H

#include <stddef.h>
#include <stdint.h>

/* FNV-1a, the same on every machine. Start from TEXT_HASH_SEED, or chain from an earlier hash. */
#define TEXT_HASH_SEED UINT64_C(0xcbf29ce484222325)
uint64_t text_hash(uint64_t hash, const char *bytes, size_t length);

#endif
