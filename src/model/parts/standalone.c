#include "model/parts/standalone.h"

#include "model/parts/nested.h"
#include "model/parts/part.h"
#include "model/parts/subject.h"

const Section *section_of_profile(const Builder *builder, const Profile *profile, Error *error) {
    Assembly *assembly = section_start_bare(builder, (Units){profile->unit, units_default().force});
    Piece piece;
    return piece_of_profile(assembly, profile, NO_SPAN, &piece, error)
               ? part_alone(assembly, piece, error)
               : NULL;
}

const Section *section_of_region(const Builder *builder, const char *name, Region region,
                                 Point origin, Units units, Error *error) {
    const Piece piece = {.kind = PIECE_CLIPPED,
                         .title = name,
                         .region = region,
                         .base = origin,
                         .own = values_of_moments(builder->arena, region_moments(region), origin)};
    return part_alone(section_start_bare(builder, units), piece, error);
}
