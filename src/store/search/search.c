/* A search reads only the columns that choose and order, and the others just for what is left.
 * Torsion is solved last, for as few as will do. */
#include "store/search/search.h"

#include "base/text.h"
#include "model/problem/problem.h"
#include "store/bank/bank.h"
#include "store/bank/cache_section.h"
#include "store/catalog/profile.h"
#include "store/database/engine.h"

#include <stdlib.h>
#include <string.h>

/* As a share of the bound. */
static const double EQUAL_WITHIN = 1e-9;

/* Positions beyond any id. */
static const int64_t FIRST_IMPORTED = INT64_C(1) << 48, FIRST_SECTION = INT64_C(2) << 48;

typedef struct Candidate {
    Match match;
    int64_t id;         /* of a profile */
    const Block *block; /* of a section */
    bool complete;      /* it has every field but those of torsion */
    double rank;
    int64_t position; /* the built-in profiles, the imported ones, then the sections */
} Candidate;

typedef struct Refreshed {
    int64_t id;
    double properties[PROPERTY_COUNT];
} Refreshed;

typedef struct Searcher {
    Store *store;
    const Builder *builder;
    Arena *arena;
    Arena scratch;
    CacheBatch computed;
    const Search *search;
    double *values;     /* of the row at hand */
    BankItems sections; /* the user's */
    LIST(Candidate) candidates;
    LIST(Refreshed) refreshed;
} Searcher;

static bool meets(double value, const Criterion *criterion) {
    if (isnan(value))
        return false;
    const double excess = value - criterion->bound;
    const bool equal = fabs(excess) <= EQUAL_WITHIN * fabs(criterion->bound);
    switch (criterion->relation) {
    case EXPR_LESS:
        return !equal && excess < 0;
    case EXPR_LESS_EQUAL:
        return equal || excess < 0;
    case EXPR_GREATER:
        return !equal && excess > 0;
    case EXPR_GREATER_EQUAL:
        return equal || excess > 0;
    case EXPR_NOT_EQUAL:
        return !equal;
    default:
        return equal;
    }
}

/* Those criteria that need torsion, or else all the others. */
static bool passes(const Search *search, const double *values, bool torsion) {
    for (size_t i = 0; i < search->criteria.count; i++) {
        const Criterion *criterion = &search->criteria.items[i];
        if (field_needs_torsion(search->fields.items[criterion->field]) == torsion &&
            !meets(values[criterion->field], criterion))
            return false;
    }
    return true;
}

static bool is_criterion(const Search *search, size_t field) {
    for (size_t i = 0; i < search->criteria.count; i++)
        if (search->criteria.items[i].field == field)
            return true;
    return false;
}

static void keep(Searcher *searcher, Candidate candidate) {
    candidate.match.values = arena_copy(searcher->arena, searcher->values,
                                        searcher->search->fields.count, sizeof(double));
    if (candidate.block)
        candidate.position = FIRST_SECTION + (int64_t)searcher->candidates.count;
    else
        candidate.position = (candidate.match.shelf->imported ? FIRST_IMPORTED : 0) + candidate.id;
    LIST_PUSH(searcher->arena, searcher->candidates, candidate);
}

static void take_values(const Search *search, const double properties[PROPERTY_COUNT],
                        const ProfileRecord *record, const Unit *unit, double *values) {
    for (size_t i = 0; i < search->fields.count; i++) {
        const Field field = search->fields.items[i];
        values[i] =
            field_value(field, properties, record) * field_factor(field, unit, search->units);
    }
}

/* It lives until the next is built. *record is NULL for a section. */
static const Section *build(Searcher *searcher, const Candidate *candidate,
                            const ProfileRecord **record, Error *error) {
    arena_reset(&searcher->scratch);
    Notices unshown = {0};
    const Builder builder = {&searcher->scratch, searcher->builder->library, &unshown};
    *record = NULL;
    if (candidate->block)
        return problem_section(&builder, candidate->block, error);
    *record = profile_read(candidate->match.shelf->database, builder.arena, candidate->id, error);
    return *record ? section_of_profile(&builder, &(*record)->profile, error) : NULL;
}

/* A profile lies about its centroid. */
static bool is_zero_in_profiles(Property property) {
    const PropertyFamily family = property_info(property)->family;
    return family == FAMILY_CENTROID || family == FAMILY_FIRST_MOMENT;
}

/* Whether the field has no column, so that a profile must be built to give it. */
static bool needs_outline(Field field) {
    return !field.is_size && !property_info(field.property)->in_catalog &&
           !is_zero_in_profiles(field.property) && !field_needs_torsion(field);
}

/* The SQL for field_value. */
static const char *field_sql(Field field) {
    if (field.from_edge)
        return field.property == PROPERTY_CX ? "width * Wel_right / (Wel_left + Wel_right)"
                                             : "depth * Wel_x / (Wel_top + Wel_bottom)";
    if (!field.is_size && !property_info(field.property)->in_catalog)
        return is_zero_in_profiles(field.property) ? "0" : "NULL";
    if (!field.is_size)
        return field_name(field);
    switch (field.size) {
    case SIZE_B:
        return "ifnull(b, width)";
    case SIZE_TW:
        return "ifnull(tw, t)";
    case SIZE_TF:
        return "ifnull(tf, t)";
    default:
        return field_name(field);
    }
}

/* Takes the row at hand from the profile's outline. If it is `stale`, another engine stored its
 * properties, and these will replace them. */
static bool measure(Searcher *searcher, Candidate *candidate, bool stale, Error *error) {
    const ProfileRecord *record;
    const Section *section = build(searcher, candidate, &record, error);
    if (!section || !record)
        return false;
    Refreshed refreshed = {.id = candidate->id};
    profile_properties(&record->profile, &section->lamina, refreshed.properties);
    if (stale)
        LIST_PUSH(searcher->arena, searcher->refreshed, refreshed);
    take_values(searcher->search, refreshed.properties, record, record->profile.unit,
                searcher->values);
    candidate->match.name = arena_strdup(searcher->arena, record->profile.designation);
    candidate->complete = true;
    return true;
}

/* The fields that choose and order, and where each family's rows go. */
typedef struct Scan {
    LIST(size_t) fields;
    bool needs_outlines;
    const StoredFamily *shelf; /* of the row before; NULL if its family is not chosen */
    int64_t family_id;
    double *factors; /* for that shelf */
} Scan;

static void scan_enter_family(Scan *scan, const Search *search, const Database *database,
                              int64_t family_id) {
    scan->family_id = family_id;
    scan->shelf = NULL;
    for (size_t i = 0; i < search->selection.shelves.count; i++) {
        const StoredFamily *shelf = &search->selection.shelves.items[i];
        if (shelf->database == database && shelf->family->id == family_id)
            scan->shelf = shelf;
    }
    for (size_t i = 0; scan->shelf && i < scan->fields.count; i++)
        scan->factors[i] = field_factor(search->fields.items[scan->fields.items[i]],
                                        scan->shelf->family->unit, search->units);
}

static bool scan_profiles(Searcher *searcher, Database *database, bool imported, Error *error) {
    enum { FAMILY, ID, FIELDS };
    const Search *search = searcher->search;
    Scan scan = {.factors = NEW_ARRAY(searcher->arena, double, search->fields.count)};
    Buffer sql = {.arena = searcher->arena};
    buffer_add(&sql, "SELECT family_id, id");
    for (size_t i = 0; i < search->fields.count; i++) {
        if (is_criterion(search, i) || (search->sorted && search->order == i)) {
            LIST_PUSH(searcher->arena, scan.fields, i);
            scan.needs_outlines |= needs_outline(search->fields.items[i]);
            buffer_printf(&sql, ", %s", field_sql(search->fields.items[i]));
        }
    }
    buffer_add(&sql, imported ? ", engine IS NOT ? FROM profile" : " FROM profile");
    Query query = database_query(database, buffer_text(&sql),
                                 imported ? SQL(sql_text(engine_checksum())) : NO_VALUES);
    bool sound = true;
    while (sound && query_next(&query)) {
        const int64_t family_id = query_integer(&query, FAMILY);
        if (family_id != scan.family_id)
            scan_enter_family(&scan, search, database, family_id);
        if (!scan.shelf)
            continue;
        Candidate candidate = {.match.shelf = scan.shelf, .id = query_integer(&query, ID)};
        for (size_t i = 0; i < scan.fields.count; i++)
            searcher->values[scan.fields.items[i]] =
                query_real(&query, FIELDS + (int)i) * scan.factors[i];
        const bool stale = imported && query_integer(&query, FIELDS + (int)scan.fields.count);
        if (stale || scan.needs_outlines)
            sound = measure(searcher, &candidate, stale, error);
        if (sound && passes(search, searcher->values, false))
            keep(searcher, candidate);
    }
    return query_finish(&query, error) && sound;
}

static void store_refreshed(const Searcher *searcher) {
    Database *database = store_user(searcher->store);
    if (searcher->refreshed.count == 0 || !cache_begin(database))
        return;
    Error ignored;
    bool written = true;
    for (size_t i = 0; written && i < searcher->refreshed.count; i++)
        written = profile_write_properties(database, searcher->refreshed.items[i].id,
                                           searcher->refreshed.items[i].properties, &ignored);
    cache_end(database, written);
}

/* An imported profile shadows every spelling of its name, but a section only its own. */
static bool mark_shadowed(Searcher *searcher, bool *shadowed, Error *error) {
    Database *built_in = store_built_in(searcher->store);
    StringList names = {0};
    if (!profile_names(store_user(searcher->store), searcher->arena, &names, error))
        return false;
    const size_t imported = names.count;
    for (size_t i = 0; i < searcher->sections.count; i++)
        LIST_PUSH(searcher->arena, names, searcher->sections.items[i].name);
    for (size_t i = 0; i < names.count; i++) {
        int64_t id;
        if (!profile_id(built_in, names.items[i], &id, error))
            return false;
        if (id == 0 || i < imported) {
            shadowed[id] = true;
            continue;
        }
        const ProfileRecord *record = profile_read(built_in, searcher->arena, id, error);
        if (!record)
            return false;
        shadowed[id] |= text_same_word(record->profile.designation, names.items[i]);
    }
    return true;
}

/* Leaves out the built-in profiles whose designations lead to something of the user's. */
static bool drop_shadowed(Searcher *searcher, Error *error) {
    int64_t last_id;
    if (!database_integer(store_built_in(searcher->store), "SELECT max(id) FROM profile", NO_VALUES,
                          &last_id, error))
        return false;
    bool *shadowed = NEW_ARRAY(searcher->arena, bool, (size_t)last_id + 1);
    if (!mark_shadowed(searcher, shadowed, error))
        return false;
    size_t kept = 0;
    for (size_t i = 0; i < searcher->candidates.count; i++)
        if (!shadowed[searcher->candidates.items[i].id])
            searcher->candidates.items[kept++] = searcher->candidates.items[i];
    searcher->candidates.count = kept;
    return true;
}

/* In the section's own unit. */
static const double *section_properties(Searcher *searcher, const Candidate *candidate,
                                        Error *error) {
    double *properties = NEW_ARRAY(searcher->arena, double, PROPERTY_COUNT);
    CacheKey key;
    if (!cache_section_key(searcher->builder->library, candidate->block, &key, error))
        return NULL;
    if (cache_read(searcher->store, key, properties, PROPERTY_COUNT))
        return properties;
    const ProfileRecord *record;
    const Section *section = build(searcher, candidate, &record, error);
    if (!section)
        return NULL;
    lamina_properties(&section->lamina, (Axes){0}, NULL, properties);
    cache_add(&searcher->computed, key, properties, PROPERTY_COUNT);
    return properties;
}

static bool scan_sections(Searcher *searcher, Error *error) {
    const BankItems items = searcher->sections;
    Library *library = searcher->builder->library;
    for (size_t i = 0; i < items.count; i++) {
        Entry entry = {0};
        if (!library->find(library, items.items[i].name, REACH_ALL, &entry, error))
            return false;
        if (!entry.block)
            continue;
        const Candidate candidate = {
            .match.name = items.items[i].name, .block = entry.block, .complete = true};
        Error fault;
        const double *properties = section_properties(searcher, &candidate, &fault);
        if (!properties) {
            notice_add(searcher->arena, searcher->builder->notices, NOTICE_WARNING, NO_SPAN,
                       "section %s is left out: %s", candidate.match.name, fault.message);
            continue;
        }
        take_values(searcher->search, properties, NULL, entry.block->units.length,
                    searcher->values);
        if (passes(searcher->search, searcher->values, false))
            keep(searcher, candidate);
    }
    return true;
}

static bool gather(Searcher *searcher, Error *error) {
    Database *user = store_user(searcher->store);
    if (!scan_profiles(searcher, store_built_in(searcher->store), false, error))
        return false;
    if (!user)
        return true;
    const BankFilter filter = {.origin = BANK_USERS_OWN, .kinds = 1U << BLOCK_SECTION};
    if (!bank_list(searcher->store, searcher->arena, &filter, &searcher->sections, error) ||
        !drop_shadowed(searcher, error) || !scan_profiles(searcher, user, true, error))
        return false;
    store_refreshed(searcher);
    return !searcher->search->selection.sections || scan_sections(searcher, error);
}

static int compare_candidates(const void *left, const void *right) {
    const Candidate *a = left, *b = right;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return a->position < b->position ? -1 : 1;
}

/* Moves the first few into order at the front, which for a short list is quicker than sorting. */
static void bring_first(Candidate *items, size_t count, size_t few) {
    for (size_t i = 1; i < count; i++) {
        size_t place = i < few ? i : few;
        const Candidate item = items[i];
        if (compare_candidates(&item, &items[place - 1]) > 0)
            continue;
        items[i] = items[place];
        for (; place > 0 && compare_candidates(&item, &items[place - 1]) < 0; place--)
            items[place] = items[place - 1];
        items[place] = item;
    }
}

/* Puts at least the first `wanted` in order; all of them for 0. */
static void sort_candidates(Searcher *searcher, size_t wanted) {
    enum { FEW = 32 };
    const Search *search = searcher->search;
    for (size_t i = 0; i < searcher->candidates.count; i++) {
        Candidate *candidate = &searcher->candidates.items[i];
        const double value =
            search->sorted ? candidate->match.values[search->order] : (double)candidate->position;
        const double rank = search->reverse ? -value : value;
        candidate->rank = isnan(rank) ? INFINITY : rank;
    }
    if (wanted > 0 && wanted <= FEW)
        bring_first(searcher->candidates.items, searcher->candidates.count, wanted);
    else if (searcher->candidates.count > 1)
        qsort(searcher->candidates.items, searcher->candidates.count, sizeof(Candidate),
              compare_candidates);
}

static bool solve_torsion(Searcher *searcher, Candidate *candidate, Error *error) {
    const ProfileRecord *record;
    const Section *section = build(searcher, candidate, &record, error);
    if (!section)
        return false;
    const Torsion torsion = cache_torsion_in_batch(&searcher->computed, section->lamina.region);
    if (torsion.status != TORSION_ACCURATE)
        notice_add(searcher->arena, searcher->builder->notices, NOTICE_WARNING, NO_SPAN,
                   "the torsion values of %s are %s",
                   record ? record->profile.designation : candidate->match.name,
                   torsion.status == TORSION_ROUGH
                       ? "less accurate than usual; `show --torsion` says by how much"
                       : "unknown: its outline is too large");
    const Search *search = searcher->search;
    for (size_t i = 0; i < search->fields.count; i++) {
        const Field field = search->fields.items[i];
        if (field_needs_torsion(field))
            candidate->match.values[i] =
                lamina_property(&section->lamina, field.property, (Axes){0}, &torsion) *
                field_factor(field, section->lamina.unit, search->units);
    }
    return true;
}

/* Keeps the candidates that pass, in their order, and stops at `enough` unless that is 0. */
static bool sift_by_torsion(Searcher *searcher, size_t enough, bool *stopped, Error *error) {
    static const char WHAT[] = "solving torsion";
    const Search *search = searcher->search;
    const size_t count = searcher->candidates.count;
    size_t kept = 0, done = 0;
    bool sound = true;
    for (; sound && done < count && (enough == 0 || kept < enough); done++) {
        if (search->progress)
            search->progress(WHAT, done, count);
        Candidate *candidate = &searcher->candidates.items[done];
        sound = solve_torsion(searcher, candidate, error);
        if (sound && passes(search, candidate->match.values, true))
            searcher->candidates.items[kept++] = *candidate;
    }
    if (search->progress)
        search->progress(WHAT, count, count);
    searcher->candidates.count = kept;
    *stopped = done < count;
    return sound;
}

static bool rank_candidates(Searcher *searcher, Matches *matches, Error *error) {
    const Search *search = searcher->search;
    bool shown = false, tested = false;
    for (size_t i = 0; i < search->fields.count; i++) {
        shown |= field_needs_torsion(search->fields.items[i]);
        tested |= field_needs_torsion(search->fields.items[i]) && is_criterion(search, i);
    }
    const bool orders = search->sorted && field_needs_torsion(search->fields.items[search->order]);
    bool stopped = false;
    if (orders && !sift_by_torsion(searcher, 0, &stopped, error))
        return false;
    sort_candidates(searcher, tested && !orders ? 0 : search->limit);
    matches->total = searcher->candidates.count;
    if (shown && !orders && !sift_by_torsion(searcher, search->limit, &stopped, error))
        return false;
    if (tested) {
        matches->total = searcher->candidates.count;
        matches->at_least = stopped;
    }
    return true;
}

static bool complete_from_row(const Searcher *searcher, const char *sql, Candidate *candidate,
                              Error *error) {
    const Search *search = searcher->search;
    const StoredFamily *shelf = candidate->match.shelf;
    Query query = database_query(shelf->database, sql, SQL(sql_integer(candidate->id)));
    const bool there = query_next(&query);
    candidate->match.name = there ? query_copy(&query, 0, searcher->arena) : NULL;
    for (size_t i = 0; there && i < search->fields.count; i++) {
        const Field field = search->fields.items[i];
        if (!field_needs_torsion(field))
            candidate->match.values[i] = query_real(&query, 1 + (int)i) *
                                         field_factor(field, shelf->family->unit, search->units);
    }
    return query_finish(&query, error) &&
           (there || fail(error, NO_SPAN, "a profile was removed during the search; try again"));
}

static bool complete_from_outline(Searcher *searcher, Candidate *candidate, Error *error) {
    const Fields fields = searcher->search->fields;
    if (!measure(searcher, candidate, false, error))
        return false;
    for (size_t i = 0; i < fields.count; i++)
        if (!field_needs_torsion(fields.items[i]))
            candidate->match.values[i] = searcher->values[i];
    return true;
}

static bool list_matches(Searcher *searcher, Matches *matches, Error *error) {
    const Search *search = searcher->search;
    Buffer sql = {.arena = searcher->arena};
    buffer_add(&sql, "SELECT designation");
    bool needs_outlines = false;
    for (size_t i = 0; i < search->fields.count; i++) {
        buffer_printf(&sql, ", %s", field_sql(search->fields.items[i]));
        needs_outlines |= needs_outline(search->fields.items[i]);
    }
    buffer_add(&sql, " FROM profile WHERE id = ?");
    for (size_t i = 0; i < searcher->candidates.count && (i < search->limit || !search->limit);
         i++) {
        Candidate *candidate = &searcher->candidates.items[i];
        if (!candidate->complete) {
            const bool completed =
                needs_outlines ? complete_from_outline(searcher, candidate, error)
                               : complete_from_row(searcher, buffer_text(&sql), candidate, error);
            if (!completed)
                return false;
        }
        LIST_PUSH(searcher->arena, matches->list, candidate->match);
    }
    return true;
}

bool search_run(Store *store, const Builder *builder, const Search *search, Matches *matches,
                Error *error) {
    Searcher searcher = {.store = store,
                         .builder = builder,
                         .computed = {.store = store},
                         .arena = builder->arena,
                         .search = search,
                         .values = NEW_ARRAY(builder->arena, double, search->fields.count)};
    *matches = (Matches){0};
    const bool found = gather(&searcher, error) && rank_candidates(&searcher, matches, error) &&
                       list_matches(&searcher, matches, error);
    cache_flush(&searcher.computed);
    arena_free(&searcher.scratch);
    return found;
}
