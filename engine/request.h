/* A request as the pipeline reads it. */
#ifndef REQUEST_H
#define REQUEST_H

#include <shieldsynth.h>

#include "aig/aig.h"
#include "readers/readers.h"
#include "support/rules.h"

enum {
    K_LEAST = -1,
    K_ANY = -2,
    NO_MAX_K = -1,
};

typedef struct {
    int k; /* K_LEAST, K_ANY or a number; K_BEST_EFFORT is for checking only */
    int max_k;
    bool best_effort;
    Rules rules;
    int bound;
    bool ignore_liveness;
    bool verify;
    int effort;
} Settings;

struct ShieldsynthCircuit {
    Aig *aig;
};

Settings request_settings(const ShieldsynthRequest *request);

/* Reads every specification of the request. Call dd_begin() first. */
Description *request_read(const ShieldsynthRequest *request, GString *warnings, GError **error);

/* Likewise. The monitor holds no BDD, so dd_restart() may follow. */
Monitor *request_monitor(const ShieldsynthRequest *request, GString *warnings, GError **error);

/* A result with the status error, the message's first line apart from the rest. */
ShieldsynthResult *result_from_error(const GError *error);

/* Gives the result its circuit, which it then owns, and counts latches, gates and depth. */
void result_set_circuit(ShieldsynthResult *result, Aig *aig);

#endif
