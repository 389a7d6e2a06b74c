#include "model/split/split.h"

#include "base/text.h"
#include "maths/exact/exact.h"
#include "model/parts/recognise.h"
#include "model/parts/subject.h"
#include "model/section/landmark.h"
#include "model/section/totals.h"
#include "model/split/carry.h"
#include "model/split/search.h"
#include "model/split/tile_piece.h"

#include <string.h>

/* A figure numbers no more parts, and no more pieces are searched. */
enum { MOST_PARTS = 40 };

typedef enum Splitting {
    SPLIT_NEVER,
    SPLIT_TO_ONE, /* only to rid a right or isosceles triangle of its offset */
    SPLIT_ALWAYS
} Splitting;

typedef struct SignedPiece {
    Piece piece;
    bool cut;
} SignedPiece;

typedef LIST(SignedPiece) SignedPieces;

typedef struct Splitter {
    const Builder *builder;
    Arena *arena;
    const Assembly *user; /* in the units of the section that is split */
    bool in_letters;
    size_t *tries_left;
} Splitter;

/* Standard shapes whose formulas a student does not have, or has only if they are the subject. */
static const struct {
    const char *name;
    Splitting alone, among_others;
} SPLIT_SHAPES[] = {
    {"triangle", SPLIT_TO_ONE, SPLIT_TO_ONE}, {"parallelogram", SPLIT_NEVER, SPLIT_ALWAYS},
    {"trapezoid", SPLIT_NEVER, SPLIT_ALWAYS}, {"i-section", SPLIT_ALWAYS, SPLIT_ALWAYS},
    {"channel", SPLIT_ALWAYS, SPLIT_ALWAYS},  {"tee", SPLIT_ALWAYS, SPLIT_ALWAYS},
    {"angle", SPLIT_ALWAYS, SPLIT_ALWAYS},    {"z-section", SPLIT_ALWAYS, SPLIT_ALWAYS},
    {"box", SPLIT_ALWAYS, SPLIT_ALWAYS}};

static SectionSplit split_section(Splitter splitter, const Section *section, bool outermost);

static bool is_oblique(const Piece *piece) {
    const Expr *degrees = piece->placement.degrees;
    return degrees && (fmod(degrees->value, 90) != 0 || expr_has(degrees, EXPR_HAS_SYMBOL));
}

static bool is_built_in(const Splitter *splitter, const Piece *piece) {
    Library *library = splitter->builder->library;
    Entry entry = {0};
    Error ignored;
    return piece->kind == PIECE_SHAPE &&
           library->find(library, piece->shape->name, REACH_BUILT_IN, &entry, &ignored) &&
           entry.block == piece->shape;
}

/* Whether the author named the shape, rather than that its outline turned out to be one. */
static bool is_as_written(const Part *part) {
    return part->effect == EFFECT_WHOLE &&
           !(part->statement && text_same_word(part->statement->name, "polygon"));
}

/* Whether the figure gives it along axes of its own, which are turned. */
static bool is_turned(const Part *part) {
    return part->effect == EFFECT_WHOLE && is_oblique(&part->piece) &&
           (part->piece.kind != PIECE_SHAPE || is_as_written(part) ||
            statement_find(part->statement, "rotate"));
}

static bool has_offset(const Piece *triangle) {
    for (size_t i = 0; i < triangle->arguments.count; i++)
        if (strcmp(triangle->arguments.items[i].name, "c") == 0)
            return triangle->arguments.items[i].value->value != 0;
    return false;
}

static Splitting splitting_of(const Splitter *splitter, const Part *part, bool alone) {
    const Piece *piece = part->effective;
    if (!piece || piece->kind == PIECE_PROFILE || piece->kind == PIECE_REGION)
        return SPLIT_NEVER;
    if (!piece->has_formulas)
        return SPLIT_ALWAYS;
    const bool drawn = !is_as_written(part) && piece->circles.count == 0;
    if (drawn && is_oblique(piece) && !is_turned(part))
        return SPLIT_ALWAYS;
    for (size_t i = 0; i < COUNT_OF(SPLIT_SHAPES); i++) {
        if (strcmp(piece->shape->name, SPLIT_SHAPES[i].name) != 0 || !is_built_in(splitter, piece))
            continue;
        const Splitting named = alone ? SPLIT_SHAPES[i].alone : SPLIT_SHAPES[i].among_others;
        if (drawn)
            return SPLIT_ALWAYS;
        return named == SPLIT_TO_ONE && !has_offset(piece) ? SPLIT_NEVER : named;
    }
    return SPLIT_NEVER;
}

static Part part_of_piece(Arena *arena, const Part *written, const SignedPiece *piece) {
    Piece *effective = arena_copy(arena, &piece->piece, 1, sizeof *effective);
    return (Part){.statement = written->statement,
                  .cut = written->cut != piece->cut,
                  .piece = *effective,
                  .effect = EFFECT_WHOLE,
                  .effective = effective};
}

/* The angles of sectors and segments are only measured, so they need a check to hold in letters. */
static bool has_measured_angle(SignedPieces pieces) {
    for (size_t i = 0; i < pieces.count; i++) {
        const Piece *piece = &pieces.items[i].piece;
        for (size_t k = 0; k < piece->arguments.count; k++)
            if (piece->arguments.items[k].kind == PARAMETER_ANGLE)
                return true;
        if (piece->circles.count > 0 && is_oblique(piece))
            return true;
    }
    return false;
}

/* Whether their sums are the true region's integrals, and in letters the piece's forms. */
static bool add_up_to(const Splitter *splitter, SignedPieces pieces, const Piece *whole) {
    Arena *arena = splitter->arena;
    if (pieces.count == 0)
        return false;
    Section sum = {.lamina =
                       lamina_of(whole->region, whole->base, splitter->user->scope.units.length)};
    for (size_t i = 0; i < pieces.count; i++)
        LIST_PUSH(arena, sum.parts,
                  (Part){.cut = pieces.items[i].cut, .effective = &pieces.items[i].piece});
    if (section_sum(arena, &sum) ||
        values_reconcile(arena, &sum.totals, whole->placed, box_size(sum.lamina.bounds)))
        return false;
    const Expr *const forms[] = {whole->placed.area, whole->placed.cx, whole->placed.cy};
    const Expr *const sums[] = {sum.totals.area, sum.totals.cx, sum.totals.cy};
    for (size_t i = 0; splitter->in_letters && i < COUNT_OF(forms); i++) {
        if (!expr_has(forms[i], EXPR_HAS_SYMBOL) || expr_has(forms[i], EXPR_HAS_INEXACT))
            continue;
        if (exact_simplify(arena, forms[i]) ? !exact_equal(forms[i], sums[i])
                                            : has_measured_angle(pieces))
            return false;
    }
    return true;
}

/* Along the axes that the piece is given in. */
static SignedPieces tiled(const Splitter *splitter, const Piece *piece) {
    SignedPieces pieces = {0};
    const Contour *contour = contour_of(splitter->arena, piece, splitter->in_letters);
    const Tiling tiling = contour ? contour_split(contour) : (Tiling){0};
    for (size_t i = 0; i < tiling.count; i++) {
        SignedPiece tile = {.cut = tiling.tiles[i].cut};
        if (!piece_of_tile(splitter->user, contour, &tiling.tiles[i], piece->base, &tile.piece))
            return (SignedPieces){0};
        tile.piece.density = piece->density;
        LIST_PUSH(splitter->arena, pieces, tile);
    }
    return add_up_to(splitter, pieces, piece) ? pieces : (SignedPieces){0};
}

static SignedPieces carried(const Splitter *splitter, SignedPieces pieces, const Piece *outer) {
    for (size_t i = 0; i < pieces.count; i++)
        pieces.items[i].piece = piece_carried(splitter->arena, &pieces.items[i].piece, outer);
    Splitter in_numbers = *splitter;
    in_numbers.in_letters = false;
    return add_up_to(&in_numbers, pieces, outer) ? pieces : (SignedPieces){0};
}

/* The parts of the block that the piece is, themselves split. */
static SignedPieces own_parts(const Splitter *splitter, const Piece *piece) {
    Arena *arena = splitter->arena;
    const Units units = splitter->user->scope.units;
    const Section *inner = split_section(*splitter, piece->inner, false).section;
    const bool converts = inner->units.length != units.length;
    SignedPieces pieces = {0};
    for (size_t i = 0; i < inner->parts.count; i++) {
        const Part *part = &inner->parts.items[i];
        if (!part->effective)
            continue;
        SignedPiece own = {*part->effective, part->cut};
        if (pieces.count == MOST_PARTS ||
            (converts &&
             !shape_rescaled(splitter->user, part->effective,
                             units_factor(arena, inner->units, units, LENGTH), &own.piece)))
            return (SignedPieces){0};
        LIST_PUSH(arena, pieces, own);
    }
    const Piece *only = pieces.count == 1 ? &pieces.items[0].piece : NULL;
    if (only && !only->has_formulas && only->kind != PIECE_PROFILE && only->kind != PIECE_REGION)
        return (SignedPieces){0};
    return carried(splitter, pieces, piece);
}

static SignedPieces split_piece(const Splitter *splitter, const Piece *piece, bool turned) {
    if (turned && piece->kind == PIECE_POLYGON) {
        const Piece unplaced = polygon_unplaced(splitter->arena, piece, splitter->in_letters);
        return carried(splitter, tiled(splitter, &unplaced), piece);
    }
    SignedPieces pieces = {0};
    if (piece->inner && (turned || !is_built_in(splitter, piece)))
        pieces = own_parts(splitter, piece);
    return pieces.count > 0 || turned ? pieces : tiled(splitter, piece);
}

/* A turned shape that is clipped has no sizes of its own left. So it counts whole, and what was
 * clipped off counts against it. */
static SignedPieces whole_less_overlap(const Splitter *splitter, const Section *section,
                                       const Part *part) {
    Arena *arena = splitter->arena;
    const SignedPieces none = {0};
    Region lost;
    Error ignored;
    if (splitter->in_letters || !part->piece.has_formulas || !is_oblique(&part->piece) ||
        !clip_regions(arena, part->piece.region, part->effective->region, CLIP_DIFFERENCE, &lost,
                      &ignored) ||
        lost.count == 0)
        return none;
    const Piece *overlap = piece_recognise(section_adopt(splitter->builder, section), lost);
    SignedPieces against = tiled(splitter, overlap);
    if (overlap->has_formulas && !is_oblique(overlap) && against.count != 1) {
        against = none;
        LIST_PUSH(arena, against, (SignedPiece){*overlap, false});
    }
    SignedPieces pieces = {0};
    LIST_PUSH(arena, pieces, (SignedPiece){part->piece, false});
    for (size_t i = 0; i < against.count; i++)
        LIST_PUSH(arena, pieces, (SignedPiece){against.items[i].piece, !against.items[i].cut});
    return add_up_to(splitter, pieces, part->effective) ? pieces : none;
}

/* None if the part stays as it is. */
static SignedPieces split_part(const Splitter *splitter, const Section *section, bool alone,
                               SplitPart *outcome) {
    const Part *part = outcome->written;
    const Splitting splitting = splitting_of(splitter, part, alone);
    if (splitting == SPLIT_NEVER || *splitter->tries_left == 0)
        return (SignedPieces){0};
    --*splitter->tries_left;
    SignedPieces pieces = split_piece(splitter, part->effective, is_turned(part));
    if (splitting == SPLIT_TO_ONE && pieces.count > 1)
        pieces.count = 0;
    if (part->effect != EFFECT_PARTIAL)
        return pieces;
    const SignedPieces other = whole_less_overlap(splitter, section, part);
    outcome->less_overlap = other.count > 0 && (pieces.count == 0 || other.count < pieces.count);
    return outcome->less_overlap ? other : pieces;
}

/* The section's exact forms are still those of the landmarks that it was written with. */
static void append_pieces(Arena *arena, Section *section, const Part *written,
                          SignedPieces pieces) {
    for (size_t i = 0; i < pieces.count; i++) {
        Part part = part_of_piece(arena, written, &pieces.items[i]);
        if (pieces.count == 1 && written->effect == EFFECT_PARTIAL) {
            part.piece = written->piece;
            part.effect = written->effect;
        }
        part.piece.landmarks = written->piece.landmarks;
        part.piece.circles = written->piece.circles;
        if (i > 0)
            part.piece.landmarks.count = part.piece.circles.count = 0;
        LIST_PUSH(arena, section->parts, part);
    }
}

static Section *without_parts(Arena *arena, const Section *section) {
    Section *copy = arena_copy(arena, section, 1, sizeof *section);
    copy->parts.items = NULL;
    copy->parts.count = copy->parts.capacity = 0;
    return copy;
}

static SectionSplit split_section(Splitter splitter, const Section *section, bool outermost) {
    Arena *arena = splitter.arena;
    if (section->parts.count > MOST_PARTS)
        return section_unsplit(arena, section);
    splitter.user = section_start_bare(splitter.builder, section->units);
    Section *divided = without_parts(arena, section);
    SectionSplit split = {.section = divided};
    for (size_t i = 0; i < section->parts.count; i++) {
        SplitPart outcome = {.written = &section->parts.items[i], .first = divided->parts.count};
        const SignedPieces pieces =
            split_part(&splitter, section, outermost && section->parts.count == 1, &outcome);
        const size_t others = divided->parts.count + section->parts.count - i - 1;
        if (pieces.count > 0 && others + pieces.count <= MOST_PARTS)
            append_pieces(arena, divided, outcome.written, pieces);
        else
            LIST_PUSH(arena, divided->parts, *outcome.written);
        outcome.count = divided->parts.count - outcome.first;
        LIST_PUSH(arena, split.parts, outcome);
    }
    for (size_t i = 0; i < split.parts.count; i++) {
        const Part *written = split.parts.items[i].written;
        Part *part = &divided->parts.items[split.parts.items[i].first];
        if (part->effective == &written->piece)
            part->effective = &part->piece;
    }
    return split;
}

SectionSplit section_split(const Builder *builder, const Section *section, bool in_letters) {
    const Builder quiet = {builder->arena, builder->library, NULL};
    size_t tries = MOST_PARTS;
    const Splitter splitter = {&quiet, builder->arena, NULL, in_letters, &tries};
    return split_section(splitter, section, true);
}

SectionSplit section_unsplit(Arena *arena, const Section *section) {
    SectionSplit split = {.section = section};
    for (size_t i = 0; i < section->parts.count; i++)
        LIST_PUSH(arena, split.parts, (SplitPart){&section->parts.items[i], i, 1, false});
    return split;
}

static bool has_profile(const Section *section) {
    for (size_t i = 0; i < section->parts.count; i++) {
        const Piece *piece = &section->parts.items[i].piece;
        if (piece->kind == PIECE_PROFILE)
            return true;
    }
    return false;
}

SectionSplit section_as_polygon(const Builder *builder, const Section *section, bool in_letters) {
    Arena *arena = builder->arena;
    Assembly *user = section_adopt(builder, section);
    user->exact = in_letters;
    const Piece *polygon = piece_as_polygon(user, section->lamina.region);
    if (!polygon || has_profile(section))
        return section_unsplit(arena, section);
    Section *whole = without_parts(arena, section);
    LIST_PUSH(arena, whole->parts, (Part){.piece = *polygon, .effect = EFFECT_WHOLE});
    whole->parts.items[0].effective = &whole->parts.items[0].piece;
    return (SectionSplit){.section = whole};
}

bool part_hides_sides(const Part *part, Coordinate coordinate) {
    const Piece *piece = &part->piece;
    if (piece->kind != PIECE_SHAPE || !is_as_written(part) || is_oblique(piece))
        return false;
    const Argument *anchor = part->statement ? statement_find(part->statement, "anchor") : NULL;
    const Box box = region_bounds(piece->region);
    const double tolerance = SAME_PLACE_WITHIN * box_size(box);
    const Point centroid =
        landmark_from((ExprPoint){piece->placed.cx, piece->placed.cy}, piece->base);
    const Point middle = {(box.left + box.right) / 2, (box.bottom + box.top) / 2};
    const bool by_centroid =
        anchor ? text_same_word(anchor->word, "centroid")
               : point_distance(centroid, landmark_from(piece->placement.origin, piece->base)) <=
                     tolerance;
    return by_centroid &&
           fabs(point_coordinate(point_subtract(centroid, middle), coordinate)) > tolerance;
}

const Section *section_from_sides(Arena *arena, const Section *section) {
    const Part *part = &section->parts.items[0];
    const bool hides_x = part_hides_sides(part, COORDINATE_X);
    const bool hides_y = part_hides_sides(part, COORDINATE_Y);
    if (section->parts.count != 1 || section->places.count > 0 || (!hides_x && !hides_y))
        return section;
    const Box box = section->lamina.bounds;
    const ExprPoint datum = {hides_x ? section_x(arena, section, box.left) : section->totals.cx,
                             hides_y ? section_y(arena, section, box.bottom) : section->totals.cy};
    const ExprPoint by = expr_point_subtract(arena, expr_point_zero(arena), datum);
    Section *moved = without_parts(arena, section);
    LIST_PUSH(arena, moved->parts, *part);
    Part *only = moved->parts.items;
    only->piece = piece_moved(arena, &part->piece, by, (Point){0, 0});
    only->effective = &only->piece;
    moved->lamina = lamina_of(only->piece.region, only->piece.base, section->units.length);
    moved->lamina.density = section->lamina.density;
    moved->totals = only->piece.placed;
    return moved;
}
