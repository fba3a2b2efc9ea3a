/* Every way in which BuDDy and GLib give up for want of memory leads to the caller's handler. */
#include <errno.h>
#include <shieldsynth.h>
#include <signal.h>

#include "support/bdds.h"

static void (*out_of_memory)(void);

static void on_glib_error(const char *domain, GLogLevelFlags level, const char *message, void *data)
{
    if (out_of_memory && errno == ENOMEM)
        out_of_memory();
    g_log_default_handler(domain, level, message, data);
}

/* GLib aborts without logging when it lacks even the memory to format its message. */
static void on_abort(int signal_number)
{
    if (out_of_memory && errno == ENOMEM)
        out_of_memory();
    raise(signal_number); /* the default action is back in place */
}

void shieldsynth_on_out_of_memory(void (*handler)(void))
{
    static bool is_watching;
    out_of_memory = handler;
    dd_on_out_of_memory(handler);
    if (is_watching)
        return;
    is_watching = true;
    g_log_set_handler("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL | G_LOG_FLAG_RECURSION,
                      on_glib_error, NULL);
    struct sigaction action = {.sa_handler = on_abort, .sa_flags = (int)SA_RESETHAND};
    sigaction(SIGABRT, &action, NULL);
}
