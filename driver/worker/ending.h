/* From how a job's process ended to the job's outcome. */
#ifndef WORKER_ENDING_H
#define WORKER_ENDING_H

#include "worker/exchange.h"
#include "worker/watch.h"

#define STAGE_DONE "done"
#define STAGE_PROGRAM "program"
#define STAGE_VERIFY "verify"

/* Whether the row has an answer, but a limit struck in a later stage, such as verification. */
bool was_cut_short(const Row *row);

/* With the status and the message of a process that was stopped, or died. */
Outcome *outcome_without_answer(const Ending *ending, Limits limits);

/* With the answer in the exchange where it counts, the measurements, and any interruption. */
Outcome *outcome_of_ending(const Ending *ending, Limits limits, const Exchange *exchange,
                           bool is_program);

#endif
