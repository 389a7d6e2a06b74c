/* Profile names as people type them.
 *
 * A key is a name's letters, folded, then ":" and its numbers as decimals between "x"s. So spaces,
 * case and the place of the letters do not count: "HE 200 B" and "heb200" are both "heb:200", and
 * "L3-1/2X3X1/4" and "L 3.5 × 3 × ¼" are both "l:3.5x3x0.25". */
#ifndef SECTIONBOOK_MODEL_PROFILES_KEY_H
#define SECTIONBOOK_MODEL_PROFILES_KEY_H

#include "base/arena.h"

/* How closely a key names a profile: profile_name.rank in schema/. */
typedef enum NameRank { RANK_DESIGNATION, RANK_ALIAS, RANK_SHORT, RANK_LOOSE } NameRank;

const char *profile_key(Arena *arena, const char *name);
/* The key with the letters of another name in place of its own. */
const char *profile_key_relettered(Arena *arena, const char *key, const char *letters);
/* The key with a side that is written twice written once ("l:100x10"); NULL if it has none. */
const char *profile_key_shortened(Arena *arena, const char *key);

/* How unlikely it is that someone who typed the one meant the other: 0 for equal keys, about 1
 * for a wrong letter, and less for a size that is near. */
double profile_key_distance(const char *typed, const char *known);

#endif
