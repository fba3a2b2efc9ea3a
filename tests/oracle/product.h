/* The product, through its public header alone. */
#ifndef ORACLE_PRODUCT_H
#define ORACLE_PRODUCT_H

#include <shieldsynth.h>

#include "checker.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthRequest, shieldsynth_request_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthResult, shieldsynth_result_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthCircuit, shieldsynth_circuit_free)

/* The setting `tune` of every request that is made here; NULL for none. */
extern const char *product_tuning;

void set_setting(ShieldsynthRequest *request, const char *key, const char *value);
void set_number(ShieldsynthRequest *request, const char *key, guint value);

/* With `verify` on. */
ShieldsynthRequest *synthesis_request(const Problem *problem);
ShieldsynthRequest *check_request(const Problem *problem, Contract contract);

Circuit *from_product(const ShieldsynthCircuit *circuit);
ShieldsynthCircuit *to_product(const Circuit *circuit);

/* The letters of a counter-trace, as a GArray of guint. */
GArray *letters_of_trace(const Problem *problem, const char *table);

#endif
