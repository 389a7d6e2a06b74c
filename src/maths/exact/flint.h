/* The calls that exact evaluation makes to FLINT (2.9 or 3), which is loaded on first use. */
#ifndef SECTIONBOOK_MATHS_EXACT_FLINT_H
#define SECTIONBOOK_MATHS_EXACT_FLINT_H

#include <flint/fmpq.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/fmpz_mpoly.h>
#include <stdbool.h>

#define FLINT_CALLS(CALL) \
    CALL(flint_cleanup) \
    CALL(fmpq_canonicalise) \
    CALL(fmpq_clear) \
    CALL(fmpq_get_d) \
    CALL(fmpq_init) \
    CALL(fmpq_mpoly_add) \
    CALL(fmpq_mpoly_clear) \
    CALL(fmpq_mpoly_content) \
    CALL(fmpq_mpoly_ctx_init) \
    CALL(fmpq_mpoly_degrees_si) \
    CALL(fmpq_mpoly_divides) \
    CALL(fmpq_mpoly_divrem) \
    CALL(fmpq_mpoly_equal) \
    CALL(fmpq_mpoly_factor) \
    CALL(fmpq_mpoly_factor_clear) \
    CALL(fmpq_mpoly_factor_init) \
    CALL(fmpq_mpoly_factor_squarefree) \
    CALL(fmpq_mpoly_gcd_cofactors) \
    CALL(fmpq_mpoly_get_term) \
    CALL(fmpq_mpoly_get_term_coeff_fmpq) \
    CALL(fmpq_mpoly_get_term_exp_si) \
    CALL(fmpq_mpoly_init) \
    CALL(fmpq_mpoly_is_fmpq) \
    CALL(fmpq_mpoly_mul) \
    CALL(fmpq_mpoly_scalar_div_fmpq) \
    CALL(fmpq_mpoly_set) \
    CALL(fmpq_mpoly_set_coeff_fmpq_ui) \
    CALL(fmpq_mpoly_set_fmpq) \
    CALL(fmpq_mpoly_set_fmpz) \
    CALL(fmpq_mpoly_set_si) \
    CALL(fmpq_mpoly_sub) \
    CALL(fmpq_mpoly_term_content) \
    CALL(fmpq_mpoly_total_degree_si) \
    CALL(fmpq_set_str) \
    CALL(fmpq_sgn) \
    CALL(fmpz_bits) \
    CALL(fmpz_factor) \
    CALL(fmpz_factor_clear) \
    CALL(fmpz_factor_init) \
    CALL(fmpz_factor_smooth) \
    CALL(fmpz_get_si) \
    CALL(fmpz_get_str) \
    CALL(fmpz_mpoly_max_bits)

/* Each member has the name and the type that FLINT's header gives the function. */
typedef struct Flint {
#define DECLARE_CALL(name) __typeof__(name) *name;
    FLINT_CALLS(DECLARE_CALL)
#undef DECLARE_CALL
    fmpq_mpoly_ctx_t context; /* of every ring */
} Flint;

/* NULL when the library cannot be loaded; any thread may call it. */
const Flint *exact_flint(void);
/* Why loading has failed, or NULL. It loads nothing. */
const char *exact_flint_failure(void);

#endif
