/* A result so far is kept by a standby: a forked copy of the process that sleeps until the time
 * runs out. Unlike a signal handler it may allocate, so it can write any format. */
#include "deadline.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "conclusion.h"
#include "progress.h"
#include "report.h"
#include "support/quantity.h"
#include "timer.h"

typedef struct {
    pid_t pid; /* 0 for none */
    int alarm; /* the pipe by which it is told the stage */
} Standby;

/* The signal's handler reads this, so it changes only while the signal is held. */
static struct {
    const CommandLine *line; /* NULL without --timeout */
    Outputs *outputs;
    double seconds;
    const char *stage;
    char *report;
    Standby standby;
} deadline;

static void hold_signal(int how)
{
    sigset_t alarm;
    sigemptyset(&alarm);
    sigaddset(&alarm, SIGALRM);
    sigprocmask(how, &alarm, NULL);
}

static void on_deadline(int signal_number G_GNUC_UNUSED)
{
    progress_end();
    signal(SIGPIPE, SIG_IGN);
    Standby standby = deadline.standby;
    int status = 0;
    if (standby.pid && write_text(standby.alarm, deadline.stage) &&
        waitpid(standby.pid, &status, 0) == standby.pid && WIFEXITED(status))
        _exit(WEXITSTATUS(status));
    write_text(STDOUT_FILENO, deadline.report);
    _exit(EXIT_FAILED);
}

static char *timeout_message(const char *stage)
{
    return g_strdup_printf("timed out after %g s in the stage '%s'", deadline.seconds, stage);
}

void deadline_enter_stage(const char *stage)
{
    if (!deadline.line)
        return;
    g_autofree char *message = timeout_message(stage);
    g_autoptr(ShieldsynthResult) result = shieldsynth_result_new(SHIELDSYNTH_TIMEOUT, message);
    hold_signal(SIG_BLOCK);
    g_free(deadline.report);
    deadline.report = result_text(deadline.line, result);
    deadline.stage = stage;
    hold_signal(SIG_UNBLOCK);
}

bool deadline_start(const CommandLine *line, Outputs *outputs, char **error)
{
    const char *time = option_value(line->arguments, "timeout");
    if (!time)
        return true;
    const char *fault = parse_seconds(time, &deadline.seconds);
    if (!fault) {
        deadline.line = line;
        deadline.outputs = outputs;
        deadline_enter_stage("read");
        signal(SIGCHLD, SIG_DFL); /* or the standby's exit status would be lost */
        if (!start_timer(SIGALRM, on_deadline, deadline.seconds, 0))
            fault = g_strerror(errno);
    }
    if (fault)
        *error = g_strdup_printf("--timeout '%s': %s", time, fault);
    return !fault;
}

static int stand_by(int alarm, const ShieldsynthProgress *progress)
{
    char stage[64] = "";
    if (read(alarm, stage, sizeof stage - 1) <= 0)
        return EXIT_FAILED;
    ShieldsynthResult result = *progress->result;
    g_autofree char *message = timeout_message(stage);
    g_autofree char *undecided = g_strconcat(message, "; k is undecided", NULL);
    if (progress->event == SHIELDSYNTH_FALLBACK)
        result.message = undecided;
    else
        fprintf(stderr, "shieldsynth: warning: %s, when the answer was already known\n", message);
    return conclude(deadline.line, deadline.outputs, &result);
}

static void dismiss_standby(void)
{
    if (!deadline.standby.pid)
        return;
    kill(deadline.standby.pid, SIGKILL);
    waitpid(deadline.standby.pid, NULL, 0);
    close(deadline.standby.alarm);
    deadline.standby.pid = 0;
}

void deadline_keep_result(const ShieldsynthProgress *progress)
{
    int ends[2];
    if (!deadline.line || pipe2(ends, O_CLOEXEC) != 0)
        return;
    hold_signal(SIG_BLOCK);
    dismiss_standby();
    pid_t pid = fork();
    if (pid == 0) {
        close(ends[1]);
        _exit(stand_by(ends[0], progress));
    }
    close(ends[0]);
    if (pid > 0)
        deadline.standby = (Standby){pid, ends[1]};
    else
        close(ends[1]);
    hold_signal(SIG_UNBLOCK);
}

void deadline_cancel(void)
{
    if (!deadline.line)
        return;
    signal(SIGALRM, SIG_IGN);
    dismiss_standby();
}
