#include "app/check/check.h"

#include "app/session/json.h"
#include "base/name_map.h"
#include "base/text.h"

static const AuditDepth USUAL_DEPTH = {.solved = 1000, .composed = 30};

/* A list of its own, to which sheets can add. */
static bool gather_targets(Session *session, const CheckRequest *request, Targets *targets) {
    for (size_t i = 0; i < request->targets.count; i++)
        LIST_PUSH(session->arena, *targets, request->targets.items[i]);
    if (targets->count > 0)
        return true;
    const BankFilter filter = {.origin = request->built_in ? BANK_BUILT_IN : BANK_USERS_OWN};
    if (!targets_of_bank(session, &filter, targets))
        return false;
    if (targets->count == 0)
        session_note(session, NOTICE_WARNING,
                     "there are no items of your own in %s; %s checks the built-in ones",
                     store_path(session->store), session_control(session, CONTROL_CHECK_BUILT_IN));
    return true;
}

static void add_audit(Arena *arena, CheckResult *result, const Audit *audit) {
    LIST_PUSH(arena, result->audits, *audit);
    result->variants += audit->tried;
    if (!audit->complete && audit->tried > 0)
        result->sampled++;
    for (size_t i = 0; i < audit->findings.count; i++)
        result->counts[audit->findings.items[i].gravity]++;
}

/* Sheets add their problems to the targets, and none is tried twice. */
static bool audit_all(Session *session, const CheckRequest *request, Targets *targets,
                      CheckResult *result) {
    const AuditDepth depth =
        request->variants > 0 ? (AuditDepth){request->variants, request->variants} : USUAL_DEPTH;
    NameMap done = {.arena = session->arena};
    for (size_t i = 0; i < targets->count; i++) {
        const Target target = targets->items[i];
        if (!progress_step(session, request->progress, PROGRESS_ITEMS, i, targets->count))
            return false;
        const char *key =
            arena_printf(session->arena, "%p %s", (const void *)target.block, target.name);
        if (!name_map_add(&done, key, 0) && !target.drawing)
            continue;
        Audit audit;
        if (!audit_target(session, &target, depth, request->progress, &audit, targets))
            return false;
        add_audit(session->arena, result, &audit);
    }
    return true;
}

bool app_check(Session *session, const CheckRequest *request, CheckResult *result) {
    Targets targets = {0};
    *result = (CheckResult){0};
    if (!session_store(session) || !gather_targets(session, request, &targets))
        return false;
    const bool finished = audit_all(session, request, &targets, result);
    progress_end(request->progress, PROGRESS_ITEMS, targets.count);
    return finished;
}

static bool has_none(Session *session, const CheckResult *result, Gravity gravity) {
    const size_t count = result->counts[gravity];
    return count == 0 || fail(&session->error, NO_SPAN, "the check found %s",
                              text_counted(session->arena, count, gravity_name(gravity)));
}

bool check_passes(Session *session, const CheckResult *result, bool strict) {
    return has_none(session, result, GRAVITY_FAULT) &&
           (!strict || has_none(session, result, GRAVITY_WARNING));
}

/* A message that was cut short, or a file's name, may not be valid text. */
static json_t *text_json(Arena *arena, const char *text) {
    Buffer valid = {.arena = arena};
    for (int32_t code = 0; (code = text_next(&text)) != 0;)
        text_add_code_point(&valid, code);
    return valid.length > 0 ? json_string(valid.bytes) : json_null();
}

static json_t *finding_json(Arena *arena, const Finding *finding) {
    const Error *error = &finding->error;
    return json_pack("{s:s, s:o, s:o, s:o, s:i, s:i, s:o, s:I}", "level",
                     gravity_name(finding->gravity), "message", text_json(arena, error->message),
                     "hint", text_json(arena, error->hint), "file", text_json(arena, error->file),
                     "line", error->line, "column", error->column, "drawn",
                     text_json(arena, finding->values), "variants", (json_int_t)finding->variants);
}

Reply check_json(Session *session, const CheckResult *result) {
    json_t *items = json_array();
    for (size_t i = 0; i < result->audits.count; i++) {
        const Audit *audit = &result->audits.items[i];
        json_t *findings = json_array();
        for (size_t k = 0; k < audit->findings.count; k++)
            json_array_append_new(findings,
                                  finding_json(session->arena, &audit->findings.items[k]));
        json_array_append_new(items, json_pack("{s:o, s:s, s:I, s:b, s:o}", "name",
                                               text_json(session->arena, audit->name), "kind",
                                               audit->kind, "variants", (json_int_t)audit->tried,
                                               "complete", audit->complete, "findings", findings));
    }
    return reply_of_json(session->arena,
                         json_pack("{s:I, s:I, s:I, s:o}", "faults",
                                   (json_int_t)result->counts[GRAVITY_FAULT], "warnings",
                                   (json_int_t)result->counts[GRAVITY_WARNING], "remarks",
                                   (json_int_t)result->counts[GRAVITY_REMARK], "items", items));
}
