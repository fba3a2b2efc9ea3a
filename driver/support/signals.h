/* The names of POSIX signals, and which thread gets them. */
#ifndef SUPPORT_SIGNALS_H
#define SUPPORT_SIGNALS_H

#include <glib.h>

/* "SIGSEGV", or "unnamed". The C library has such a function only from glibc 2.32 on. */
const char *signal_name(int signal_number);

/* A thread that leaves every signal to the others; NULL when none can be started. */
GThread *thread_without_signals(const char *name, GThreadFunc work, void *data);

#endif
