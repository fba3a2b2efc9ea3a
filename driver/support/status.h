/* How a job ended: the engine's statuses, and one for other programs. */
#ifndef SUPPORT_STATUS_H
#define SUPPORT_STATUS_H

#include <shieldsynth.h>

/* What a status says about the specification. */
typedef enum {
    FINDS_NOTHING,
    FINDS_UNNAMED, /* an answer that only the program knows */
    FINDS_K,
    FINDS_REALIZABLE,
    FINDS_K_TOO_SMALL,
    FINDS_NO_K,
    FINDS_UNREALIZABLE,
} StatusFinding;

typedef enum {
#define STATUS(name, number, finding, circuit, precedence) STATUS_##name = (number),
#include "support/statuses.def"
#undef STATUS
    STATUS_DONE, /* a program ended well, and named no answer */
    STATUS_COUNT,
} Status;

/* By status, and ending in NULL. */
const char *const *status_names(void);
const char *status_name(Status status);

/* STATUS_COUNT when there is none of that name. */
Status status_from_name(const char *name);

StatusFinding finding_of(Status status);
int precedence_of(Status status);

/* Whether it says something about the specification, rather than about the job. */
bool is_answer(Status status);

/* Whether a circuit goes with it, or may. */
bool may_have_circuit(Status status);

#endif
