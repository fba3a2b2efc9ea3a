#include "support/signals.h"

#include <pthread.h>
#include <signal.h>

enum {
    STACK_BYTES = 1 << 20
};

#define NAMED(signal) [signal] = #signal

const char *signal_name(int signal_number)
{
    static const char *const names[NSIG] = {
        NAMED(SIGHUP),  NAMED(SIGINT),  NAMED(SIGQUIT),   NAMED(SIGILL),  NAMED(SIGTRAP),
        NAMED(SIGABRT), NAMED(SIGBUS),  NAMED(SIGFPE),    NAMED(SIGKILL), NAMED(SIGUSR1),
        NAMED(SIGSEGV), NAMED(SIGUSR2), NAMED(SIGPIPE),   NAMED(SIGALRM), NAMED(SIGTERM),
        NAMED(SIGXCPU), NAMED(SIGXFSZ), NAMED(SIGVTALRM), NAMED(SIGPROF), NAMED(SIGSYS),
    };
    return names[signal_number] ? names[signal_number] : "unnamed";
}

GThread *thread_without_signals(const char *name, GThreadFunc work, void *data)
{
    pthread_attr_t small; /* so that threads fit under a low `ulimit -v` */
    pthread_attr_init(&small);
    pthread_attr_setstacksize(&small, STACK_BYTES);
    pthread_setattr_default_np(&small);
    pthread_attr_destroy(&small);

    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    GThread *thread = g_thread_try_new(name, work, data, NULL);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return thread;
}
