#include "timer.h"

#include <string.h>
#include <time.h>
#include <unistd.h>

static struct timespec as_timespec(double seconds)
{
    time_t whole = (time_t)seconds;
    return (struct timespec){whole, (long)((seconds - (double)whole) * 1e9)};
}

bool start_timer(int signal_number, void (*handler)(int), double first_s, double period_s)
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigaction(signal_number, &action, NULL);
    sigaddset(&action.sa_mask, signal_number);
    sigprocmask(SIG_UNBLOCK, &action.sa_mask, NULL);

    timer_t timer;
    struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = signal_number};
    struct itimerspec times = {as_timespec(period_s), as_timespec(MAX(first_s, 1e-6))};
    return timer_create(CLOCK_MONOTONIC, &event, &timer) == 0 &&
           timer_settime(timer, 0, &times, NULL) == 0;
}

bool write_text(int descriptor, const char *text)
{
    return write(descriptor, text, strlen(text)) == (ssize_t)strlen(text);
}
