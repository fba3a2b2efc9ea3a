/* The engine's work in a job's process. */
#ifndef WORKER_SOLVE_H
#define WORKER_SOLVE_H

#include "support/engine.h"
#include "worker/exchange.h"

/* Answers the exchange's job. It keeps the stage there current, and leaves a draft as soon as the
 * answer is known, if that is within the job's limits. */
void solve_job(Exchange *exchange);

/* The task's files, settings and parameters, with `k` in place of its own. For a program's task,
 * the parameters that the files lack are left out. */
bool fill_request(ShieldsynthRequest *request, const Task *task, const char *k, char **error);

/* Whether the task asks for that answer to be held against the checker's own game. */
bool needs_game(const Row *row, const Task *task);

/* Plays it, and notes who won and how long that took. */
void play_game(Outcome *outcome, const Task *task);

/* In the formats that the task asks for. One that refuses the circuit costs only that file. */
void add_circuit_files(Outcome *outcome, const ShieldsynthCircuit *circuit, const Task *task);

/* From now on, this process then exits with EXIT_OUT_OF_MEMORY. */
void exit_when_out_of_memory(void);

#endif
