/* What rank 0 says on standard error during a run: progress, and notices above it. */
#ifndef DISPATCH_CONSOLE_H
#define DISPATCH_CONSOLE_H

#include <glib.h>
#include <stdbool.h>

typedef struct {
    guint total;
    guint done;
    guint running;
    guint failed;
    double seconds_left; /* NAN when there is nothing to go by */
} Progress;

typedef struct Console Console;

Console *console_new(void);
void console_free(Console *console);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Console, console_free)

/* Whether it is time for console_show(): often on a terminal, and ever more rarely in a log. */
bool console_is_due(const Console *console);
void console_show(Console *console, const Progress *progress);

/* Removes the live line, if there is one. */
void console_clear(Console *console);

typedef enum {
    NOTICE_WARNING,
    NOTICE_FAILURE,
    NOTICE_HOST, /* that one is retired or lost */
    NOTICE_KINDS,
} NoticeKind;

/* Prints each distinct text once, until there have been too many of its kind to read. */
void console_notice(Console *console, NoticeKind kind, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* "0.25 s", "12 s", "3 min 20 s", "2 h 5 min", "3 d 4 h" */
char *spell_duration(double seconds);

#endif
