/* The signals that ask a run to stop well: SIGTERM, SIGUSR1, SIGINT and SIGHUP. */
#ifndef DISPATCH_STOPPING_H
#define DISPATCH_STOPPING_H

#include <glib.h>
#include <stdbool.h>

void catch_stop_signals(void);

/* Fails, naming the signal, once one has come. */
bool check_not_stopped(GError **error);

#endif
