/* What a program says, by its exit status and its output. */
#ifndef WORKER_PROGRAM_ANSWER_H
#define WORKER_PROGRAM_ANSWER_H

#include "worker/outcome.h"
#include "worker/watch.h"

/* For a program that has exited. `output` is its standard output, and `log` has both streams. */
Outcome *read_answer(const Program *program, const Ending *ending, const GString *output,
                     const GString *log);

#endif
