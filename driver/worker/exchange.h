/* Memory that a rank shares with its spawner and its jobs. What a job has put there outlasts it,
 * so a job that is killed still tells how far it got. */
#ifndef WORKER_EXCHANGE_H
#define WORKER_EXCHANGE_H

#include "plan/plan.h"
#include "worker/outcome.h"

typedef enum {
    SLOT_REQUEST, /* putting one empties the others, and the stage */
    SLOT_COMMAND, /* a program's folder, arguments and variables */
    SLOT_READING, /* what its watcher needs to know: its grace, and its Reading */
    SLOT_NAMED,   /* the files that it names, as they were before it started */
    SLOT_DRAFT,   /* an answer that lacks only what comes after the solve */
    SLOT_ANSWER,
    SLOT_COUNT,
} Slot;

typedef struct Exchange Exchange;

/* NULL, with errno set, when it cannot be made. Children share it. */
Exchange *exchange_new(void);
void exchange_free(Exchange *exchange);

/* A process that is killed meanwhile leaves the slot as it was. */
bool exchange_put(Exchange *exchange, Slot slot, const GString *bytes);

bool exchange_has(const Exchange *exchange, Slot slot);

/* NULL when the slot is empty. */
GString *exchange_get(const Exchange *exchange, Slot slot);

/* In a job's process, which this ends if it fails. */
void exchange_put_outcome(Exchange *exchange, Slot slot, const Outcome *outcome);
Outcome *exchange_get_outcome(const Exchange *exchange, Slot slot);

/* In a job's process: the job of the request. Its memory is never freed. */
Job exchange_job(const Exchange *exchange);

void exchange_set_stage(Exchange *exchange, const char *stage);
const char *exchange_stage(const Exchange *exchange);

#endif
