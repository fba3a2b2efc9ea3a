/* What a paper must state about a host, besides its processor. */
#ifndef WORKER_MACHINE_H
#define WORKER_MACHINE_H

#include <glib.h>

/* "kernel=Linux 6.1", and likewise memory_mb, and governor and turbo where they can be read,
 * between tabs. `root` is what comes before /sys. */
char *describe_machine(const char *root);

#endif
