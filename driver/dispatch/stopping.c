#include "dispatch/stopping.h"

#include "support/failure.h"
#include "support/signals.h"

#include <signal.h>

static _Atomic int received;

static void note_signal(int signal_number)
{
    received = signal_number;
}

void catch_stop_signals(void)
{
    struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGUSR1, &action, NULL);
    if (signal(SIGHUP, SIG_IGN) != SIG_IGN) /* under nohup, it stays ignored */
        sigaction(SIGHUP, &action, NULL);
    action.sa_flags |= (int)SA_RESETHAND; /* a second Ctrl-C does not wait */
    sigaction(SIGINT, &action, NULL);
    signal(SIGPIPE, SIG_IGN); /* a reader of the log that goes away does not end the study */
}

bool check_not_stopped(GError **error)
{
    return !received || fail_with_message(error, g_strdup_printf("shieldbench: stopped by %s",
                                                                 signal_name(received)));
}
