/* One tree of boxes finds the loops around the point, and one for each loop follows its strands.
 * A tree over n items has 2n - 1 boxes: the root, the tree of the first n/2, then that of the rest.
 */
#include "mechanics/outlines/winding.h"

#include <stdlib.h>

typedef struct IndexedLoop {
    const Strand *strands;
    size_t count;
    const Box *tree;
    uint64_t rank; /* along a Z-order curve, which keeps neighbours together */
} IndexedLoop;

struct WindingIndex {
    LIST(IndexedLoop) loops;
    const Box *tree;
};

static void fill_tree(Box *tree, const Box *leaves, size_t count) {
    if (count == 1) {
        tree[0] = leaves[0];
        return;
    }
    const size_t half = count / 2;
    fill_tree(tree + 1, leaves, half);
    fill_tree(tree + 2 * half, leaves + half, count - half);
    tree[0] = box_union(tree[1], tree[2 * half]);
}

static const Box *make_tree(Arena *arena, const Box *leaves, size_t count) {
    Box *tree = NEW_ARRAY(arena, Box, 2 * count);
    if (count > 0)
        fill_tree(tree, leaves, count);
    return tree;
}

static uint64_t z_order(Box box, Box whole) {
    enum { BITS = 30 };
    const double scale = (1 << BITS) / box_size(whole);
    const uint64_t x = (uint64_t)((box.left - whole.left) * scale);
    const uint64_t y = (uint64_t)((box.bottom - whole.bottom) * scale);
    uint64_t rank = 0;
    for (int bit = BITS; bit >= 0; bit--)
        rank = rank << 2 | (x >> bit & 1) << 1 | (y >> bit & 1);
    return rank;
}

static int compare_ranks(const void *first, const void *second) {
    const IndexedLoop *a = first, *b = second;
    return (a->rank > b->rank) - (a->rank < b->rank);
}

const WindingIndex *winding_index(Arena *arena, Strands strands) {
    WindingIndex *index = NEW(arena, WindingIndex);
    Box *leaves = NEW_ARRAY(arena, Box, strands.count), whole = BOX_EMPTY;
    for (size_t first = 0, count = 0; first < strands.count; first += count) {
        const Strand *run = strands.items + first;
        for (count = 0; first + count < strands.count && run[count].loop == run->loop; count++)
            leaves[count] = box_around(run[count].stretch.from, run[count].stretch.to);
        const Box *tree = make_tree(arena, leaves, count);
        LIST_PUSH(arena, index->loops, (IndexedLoop){run, count, tree, 0});
        whole = box_union(whole, tree[0]);
    }
    IndexedLoop *loops = index->loops.items;
    for (size_t i = 0; i < index->loops.count; i++)
        loops[i].rank = z_order(loops[i].tree[0], whole);
    if (index->loops.count > 0)
        qsort(loops, index->loops.count, sizeof *loops, compare_ranks);
    for (size_t i = 0; i < index->loops.count; i++)
        leaves[i] = loops[i].tree[0];
    index->tree = make_tree(arena, leaves, index->loops.count);
    return index;
}

/* A chain wholly to the right of the point crosses the ray just as its chord does. */
static int chain_winding(const Strand *strands, size_t count, const Box *tree, Point point) {
    if (point.y < tree->bottom || point.y > tree->top || point.x > tree->right)
        return 0;
    if (point.x < tree->left)
        return (strands[count - 1].stretch.to.y > point.y) - (strands->stretch.from.y > point.y);
    if (count == 1)
        return stretch_winding(&strands->stretch, point);
    const size_t half = count / 2;
    return chain_winding(strands, half, tree + 1, point) +
           chain_winding(strands + half, count - half, tree + 2 * half, point);
}

static void gather(Arena *arena, const IndexedLoop *loops, size_t count, const Box *tree,
                   Point point, Windings *windings) {
    if (!box_meets(*tree, box_around(point, point)))
        return;
    if (count == 1) {
        const int turns = chain_winding(loops->strands, loops->count, loops->tree, point);
        LIST_PUSH(arena, *windings, (Winding){loops->strands->region, turns});
        return;
    }
    const size_t half = count / 2;
    gather(arena, loops, half, tree + 1, point, windings);
    gather(arena, loops + half, count - half, tree + 2 * half, point, windings);
}

static int compare_regions(const void *first, const void *second) {
    const Winding *a = first, *b = second;
    return (a->region > b->region) - (a->region < b->region);
}

void windings_at(Arena *arena, const WindingIndex *index, Point point, Windings *windings) {
    windings->count = 0;
    if (index->loops.count > 0)
        gather(arena, index->loops.items, index->loops.count, index->tree, point, windings);
    Winding *items = windings->items;
    if (windings->count > 1)
        qsort(items, windings->count, sizeof *items, compare_regions);
    size_t kept = 0;
    for (size_t i = 0; i < windings->count; i++) {
        if (i + 1 < windings->count && items[i + 1].region == items[i].region)
            items[i + 1].turns += items[i].turns;
        else if (items[i].turns != 0)
            items[kept++] = items[i];
    }
    windings->count = kept;
}
