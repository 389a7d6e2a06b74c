#include "app/keep/list.h"

#include "app/keep/bank_book.h"
#include "app/keep/items.h"
#include "app/session/target.h"
#include "base/text.h"
#include "store/catalog/profile.h"

#include <string.h>

/* Matches of a search that the screen shows unless told otherwise. */
enum { SEARCH_LIMIT = 200 };

void list_add_search(Arena *arena, const char *text, BankFilter *filter) {
    static const char BLANKS[] = " \t\n";
    for (text += strspn(text, BLANKS); *text; text += strspn(text, BLANKS)) {
        const bool quoted = *text == '"';
        if (quoted)
            text++;
        const size_t length = strcspn(text, quoted ? "\"" : BLANKS);
        LIST_PUSH(arena, filter->phrases, arena_strndup(arena, text, length));
        text += length;
        if (*text == '"')
            text++;
    }
}

static bool is_narrowed(const BankFilter *filter) {
    return filter->kinds || filter->tags.count || filter->topic || filter->least_difficulty ||
           filter->phrases.count || filter->removed || filter->limit;
}

static bool imported_profiles(Session *session, const BankFilter *filter, StringList *names) {
    return is_narrowed(filter) || filter->origin == BANK_BUILT_IN ||
           imported_profile_names(session, names);
}

static bool read_items(Session *session, const BankFilter *filter, BankItems *items) {
    Store *store = session_store(session);
    return store && bank_list(store, session->arena, filter, items, &session->error);
}

bool app_list_names(Session *session, const BankFilter *filter, StringList *names) {
    BankItems items = {0};
    if (!read_items(session, filter, &items))
        return false;
    for (size_t i = 0; i < items.count; i++)
        LIST_PUSH(session->arena, *names, items.items[i].name);
    if (!imported_profiles(session, filter, names))
        return false;
    return is_narrowed(filter) || filter->origin == BANK_USERS_OWN ||
           profile_names(store_built_in(session->store), session->arena, names, &session->error);
}

static bool note_what_is_left_out(Session *session, const ListRequest *request,
                                  const BankFilter *filter, BankItems items) {
    StringList profiles = {0};
    if (!imported_profiles(session, filter, &profiles))
        return false;
    if (profiles.count > 0)
        session_note(session, NOTICE_INFO, "you also have %s: see %s",
                     text_counted(session->arena, profiles.count, "imported profile"),
                     session_control(session, CONTROL_FIND));
    else if (items.count == 0)
        session_note(session, NOTICE_INFO, "no item matches");
    if (!request->limit.given && filter->limit && items.count == filter->limit)
        session_note(session, NOTICE_INFO, "these are the newest %zu matches; %s shows every one",
                     items.count, session_control(session, CONTROL_NO_LIMIT));
    return true;
}

static size_t row_limit(const ListRequest *request) {
    if (request->limit.given)
        return request->limit.most;
    return request->medium == MEDIUM_SCREEN && request->filter.phrases.count > 0 ? SEARCH_LIMIT : 0;
}

bool app_list(Session *session, const ListRequest *request, ListResult *result) {
    BankFilter filter = request->filter;
    filter.limit = row_limit(request);
    *result = (ListResult){0};
    if (!read_items(session, &filter, &result->items))
        return false;
    switch (request->medium) {
    case MEDIUM_SCREEN:
        result->reply = items_on_screen(session, result->items);
        return note_what_is_left_out(session, request, &filter, result->items);
    case MEDIUM_JSON:
        result->reply = items_json(session, result->items);
        break;
    case MEDIUM_CSV:
        result->reply = items_csv(session, result->items);
        break;
    case MEDIUM_PDF:
        return bank_book_print(session, result->items, request->paper, request->solutions,
                               request->progress, &result->reply);
    }
    return true;
}
