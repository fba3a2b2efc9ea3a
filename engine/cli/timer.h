/* Timers that interrupt the library wherever it is, and what their handlers may call. */
#ifndef CLI_TIMER_H
#define CLI_TIMER_H

#include <errno.h>
#include <glib.h>
#include <signal.h>
#include <stdbool.h>

/* With a period of 0 it fires once. A forked child has no timers. */
bool start_timer(int signal_number, void (*handler)(int), double first_s, double period_s);

/* Without stdio or malloc(); whether all of it was written. */
bool write_text(int descriptor, const char *text);

#endif
