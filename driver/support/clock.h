/* Moments and durations. GLib counts both in microseconds. */
#ifndef SUPPORT_CLOCK_H
#define SUPPORT_CLOCK_H

#include <glib.h>
#include <sys/resource.h>

/* `start` is from g_get_monotonic_time(). */
double seconds_since(gint64 start);

/* In the program and in the kernel. */
double cpu_seconds_of(const struct rusage *usage);

/* 2026-12-21T06:34:18.123Z, from microseconds since 1970. */
char *iso_time(gint64 microseconds);

#endif
