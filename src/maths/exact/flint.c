#include "maths/exact/flint.h"

#include "maths/exact/exact.h"

#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

static char load_failure[512];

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

const Flint *exact_flint(void) {
    static Flint flint;
    static bool tried;
    if (!tried && !load(&flint))
        snprintf(load_failure, sizeof load_failure,
                 "exact forms are left out, because the FLINT library cannot be loaded (%s)",
                 dlerror());
    tried = true;
    return load_failure[0] ? NULL : &flint;
}

const char *exact_load_failure(void) {
    return load_failure[0] ? load_failure : NULL;
}
