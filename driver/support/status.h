/* How a job ended: the engine's statuses, and one for other programs. */
#ifndef SUPPORT_STATUS_H
#define SUPPORT_STATUS_H

#include <shieldsynth.h>

typedef enum {
    STATUS_SHIELD = SHIELDSYNTH_SHIELD,
    STATUS_BEST_EFFORT = SHIELDSYNTH_BEST_EFFORT,
    STATUS_NO_SHIELD = SHIELDSYNTH_NO_SHIELD,
    STATUS_NO_K = SHIELDSYNTH_NO_K,
    STATUS_UNREALIZABLE = SHIELDSYNTH_UNREALIZABLE,
    STATUS_ERROR = SHIELDSYNTH_ERROR,
    STATUS_TIMEOUT = SHIELDSYNTH_TIMEOUT,
    STATUS_MEMOUT = SHIELDSYNTH_MEMOUT,
    STATUS_CRASHED = SHIELDSYNTH_CRASHED,
    STATUS_WRONG = SHIELDSYNTH_WRONG,
    STATUS_DONE, /* a program ended well, and named no answer */
    STATUS_COUNT,
} Status;

/* By status, and ending in NULL. */
const char *const *status_names(void);
const char *status_name(Status status);

/* STATUS_COUNT when there is none of that name. */
Status status_from_name(const char *name);

/* Whether it says something about the specification, rather than about the job. */
bool is_answer(Status status);

/* Whether a circuit goes with it, or may. */
bool may_have_circuit(Status status);

#endif
