#include "app/transfer/export_text.h"

#include "exchange/tables/profile_csv.h"
#include "store/bank/bundle.h"

static bool refuse_without_text(Session *session, const Target *target) {
    Error *error = &session->error;
    fail(error, NO_SPAN, "'%s' is a %s, which has no .sbk text", target->name,
         target->profile ? "profile" : "drawing");
    if (target->profile)
        return error_hint(error, "%s gives its properties",
                          session_control(session, CONTROL_EXPORT_CSV));
    return error_hint(error, "store it with %s first", session_control(session, CONTROL_IMPORT));
}

/* These two give the imported profiles that the text may need. */
static bool write_targets(Session *session, Targets targets, Buffer *out, StringList *profiles) {
    Bundle bundle = {.store = session->store};
    for (size_t i = 0; i < targets.count; i++) {
        const Target *target = &targets.items[i];
        if (!target->block)
            return refuse_without_text(session, target);
        if (!bundle_add(&bundle, target->block, target->library, &session->error))
            return false;
    }
    bundle_write(&bundle, out);
    *profiles = bundle.profiles;
    return true;
}

static bool write_bank(Session *session, Buffer *out, StringList *profiles) {
    return bundle_write_bank(session->store, out, &session->error) &&
           imported_profile_names(session, profiles);
}

static void warn_of_profiles(Session *session, StringList profiles) {
    const char *others = profiles.count > 1
                             ? arena_printf(session->arena, " (with %zu more)", profiles.count - 1)
                             : "";
    session_note(session, NOTICE_WARNING,
                 ".sbk cannot hold imported profiles, so '%s'%s is left out; write them with "
                 "%s, and import that file before you add this one",
                 profiles.items[0], others, session_control(session, CONTROL_EXPORT_PROFILES));
}

bool app_export_sbk(Session *session, const SbkExportRequest *request, Reply *reply) {
    if (!session_store(session))
        return false;
    *reply = reply_empty(session->arena);
    StringList profiles = {0};
    const bool written = request->targets.count > 0
                             ? write_targets(session, request->targets, &reply->bytes, &profiles)
                             : write_bank(session, &reply->bytes, &profiles);
    if (written && profiles.count > 0 && !request->profiles_apart)
        warn_of_profiles(session, profiles);
    return written;
}

bool app_export_profiles(Session *session, Reply *reply) {
    Store *store = session_store(session);
    if (!store)
        return false;
    *reply = reply_empty(session->arena);
    Database *user = store_user(store);
    return !user || profiles_write_csv(user, &reply->bytes, &session->error);
}
