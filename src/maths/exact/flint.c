#include "maths/exact/flint.h"

#include "maths/exact/limits.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

/* Written once, by start. */
static Flint loaded;
static pthread_key_t thread_has_used_it;
static char failure[512];
static atomic_bool has_failed;

/* ISO C has no cast from an object pointer to a function pointer; POSIX makes them alike. */
static bool find_call(void *library, const char *name, void *member) {
    void *address = dlsym(library, name);
    memcpy(member, &address, sizeof address);
    return address != NULL;
}

static bool load(Flint *flint) {
    void *library = dlopen(FLINT_SONAME, RTLD_LAZY | RTLD_LOCAL);
#define FIND_CALL(name) &&find_call(library, #name, &flint->name)
    return library FLINT_CALLS(FIND_CALL);
#undef FIND_CALL
}

/* FLINT keeps spare integers for each thread, which would be lost when it ends. */
static void end_thread(void *flint) {
    ((const Flint *)flint)->flint_cleanup();
}

static void start(void) {
    const char *reason = NULL;
    if (!load(&loaded))
        reason = dlerror();
    else if (pthread_key_create(&thread_has_used_it, end_thread) != 0)
        reason = "no key for thread data is left";
    else {
        loaded.fmpq_mpoly_ctx_init(loaded.context, EXACT_GENERATOR_LIMIT, ORD_LEX);
        return;
    }
    snprintf(failure, sizeof failure,
             "exact forms are left out, because the FLINT library cannot be loaded (%s)", reason);
    has_failed = true;
}

const Flint *exact_flint(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, start);
    if (has_failed)
        return NULL;
    pthread_setspecific(thread_has_used_it, &loaded);
    return &loaded;
}

const char *exact_flint_failure(void) {
    return has_failed ? failure : NULL;
}
