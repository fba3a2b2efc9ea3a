/* A request as the pipeline reads it. */
#ifndef REQUEST_H
#define REQUEST_H

#include <shieldsynth.h>

#include "aig/aig.h"
#include "aig/cost.h"
#include "readers/readers.h"
#include "settings.h"
#include "support/options.h"
#include "support/promise.h"
#include "support/statistics.h"

typedef struct {
    ShieldsynthRole role;
    char *name;
    GBytes *bytes;
} Spec;

struct ShieldsynthRequest {
    bool is_for_check;
    char *values[SETTING_COUNT]; /* canonical; NULL when unset */
    char **items[SETTING_COUNT]; /* of those that are lists */
    Options options;
    Listener listener;
    GArray *specs;      /* Spec */
    GArray *parameters; /* Parameter */
};

bool is_set_to(const ShieldsynthRequest *request, SettingId id, const char *word);
/* The items of a list, ending in NULL. It is NULL itself when the setting is unset. */
#define request_list(request, id) ((const char *const *)(request)->items[id])

/* For a stabilizing promise. */
typedef enum {
    K_GIVEN, /* the promise has it */
    K_LEAST,
    K_ANY,
} KWanted;

enum {
    NO_MAX_K = -1
};

/* What the solver is asked for. The promise lacks what depends on the signals, which instance.h
 * adds. */
typedef struct {
    Promise promise;
    KWanted k_wanted;
    int max_k;
    bool best_effort;
    bool verify;
    int effort;
    Goal goal;
    bool alarms;
    bool causes;
} Settings;

struct ShieldsynthCircuit {
    Aig *aig;
    ShieldsynthRequest *request; /* a copy of the one that it answers, or NULL */
    Promise promise;             /* of a shield that was synthesized here, without its arrays */
};

/* Takes the gates; NULL for NULL. */
ShieldsynthCircuit *circuit_of(Aig *aig);

ShieldsynthRequest *request_copy(const ShieldsynthRequest *request);

/* Its files and options, as lines of a Verilog comment. */
char *request_origin(const ShieldsynthRequest *request);

/* Of a value of the setting k, which may be NULL. */
bool means_best_effort(const char *k);
Settings request_settings(const ShieldsynthRequest *request);

/* Of settings that others leave without effect. */
void warn_of_idle_settings(const ShieldsynthRequest *request, GString *warnings);

/* The public functions' work, in a BDD table that is open. entry.c adds the warnings and the
 * statistics to the result. */
ShieldsynthResult *synthesize(const ShieldsynthRequest *request, GString *warnings,
                              Statistics *statistics);
ShieldsynthResult *check_circuit(const ShieldsynthRequest *request,
                                 const ShieldsynthCircuit *circuit, GString *warnings,
                                 Statistics *statistics);
ShieldsynthCircuit *make_miter(const ShieldsynthRequest *request, const ShieldsynthCircuit *circuit,
                               GError **error);

/* Reads every specification of the request. Call dd_begin() first. The monitor holds no BDD, so
 * dd_restart() may follow. */
Monitor *request_monitor(const ShieldsynthRequest *request, GString *warnings, GError **error);

/* The same, into a builder whose form the caller has chosen. */
bool request_read(const ShieldsynthRequest *request, MonitorBuilder *builder, GString *warnings,
                  GError **error);

/* A result with the status error, the message's first line apart from the rest. */
ShieldsynthResult *result_from_error(const GError *error);

/* Counts latches, gates and depth. */
void result_measure(ShieldsynthResult *result, const Aig *aig);
/* Gives the result its circuit, which it then owns, and measures it. */
void result_set_circuit(ShieldsynthResult *result, Aig *aig, Promise promise);

/* The status of a circuit that keeps it. */
ShieldsynthStatus status_of_promise(Promise promise);

#endif
