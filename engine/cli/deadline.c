/* A result so far is kept by a standby: a forked copy of the process that sleeps until the time
 * runs out. Unlike a signal handler it may allocate, so it can write any format. */
#include "deadline.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "conclusion.h"
#include "progress.h"
#include "report.h"
#include "support/quantity.h"
#include "timer.h"

typedef struct {
    pid_t pid; /* 0 for none */
    int alarm; /* the pipe by which it is told the message */
} Standby;

/* The signal's handler reads this, so it changes only while the signal is held. */
static struct {
    const CommandLine *line; /* NULL without --timeout */
    Outputs *outputs;
    double seconds;
    char *message;
    char *report;  /* for standard output */
    char *remarks; /* for standard error */
    bool is_answered;
    int exit_status;
    Standby standby;
} deadline;

static void hold_signal(int how)
{
    sigset_t alarm;
    sigemptyset(&alarm);
    sigaddset(&alarm, SIGALRM);
    sigprocmask(how, &alarm, NULL);
}

void deadline_hold(void)
{
    hold_signal(SIG_BLOCK);
}

void deadline_release(void)
{
    hold_signal(SIG_UNBLOCK);
}

static void on_deadline(int signal_number G_GNUC_UNUSED)
{
    progress_end();
    signal(SIGPIPE, SIG_IGN);
    Standby standby = deadline.standby;
    int status = 0;
    if (standby.pid && write_text(standby.alarm, deadline.message) &&
        waitpid(standby.pid, &status, 0) == standby.pid && WIFEXITED(status))
        _exit(WEXITSTATUS(status));
    write_text(STDOUT_FILENO, deadline.report);
    write_text(STDERR_FILENO, deadline.remarks);
    _exit(deadline.is_answered ? deadline.exit_status : EXIT_FAILED);
}

static char *timeout_message(const Findings *findings)
{
    g_autofree char *known = findings_in_full(findings);
    return g_strdup_printf("timed out after %g s in the stage '%s'%s", deadline.seconds,
                           findings->stage, known);
}

/* The findings are left out of such a warning, since the answer says more. */
static char *late_warning(const char *message)
{
    return g_strdup_printf("shieldsynth: warning: %.*s, when the answer was already known\n",
                           (int)strcspn(message, ";"), message);
}

void deadline_prepare(const Findings *findings)
{
    if (!deadline.line)
        return;
    g_autofree char *message = timeout_message(findings);
    g_autoptr(ShieldsynthResult) result = shieldsynth_result_new(SHIELDSYNTH_TIMEOUT, message);
    result->explanation = findings_advice(findings);
    if (!*result->explanation)
        g_clear_pointer(&result->explanation, g_free);
    bool has_remarks = result->explanation && has_option(deadline.line->arguments, "json");
    deadline_hold();
    g_free(deadline.report);
    g_free(deadline.remarks);
    g_free(deadline.message);
    deadline.report = deadline.is_answered ? g_strdup("") : result_text(deadline.line, result);
    deadline.remarks = deadline.is_answered ? late_warning(message)
                                            : g_strdup(has_remarks ? result->explanation : "");
    deadline.message = g_steal_pointer(&message);
    deadline_release();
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
        deadline_prepare(&(Findings){"read", false, SHIELDSYNTH_UNKNOWN, SHIELDSYNTH_UNKNOWN});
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
    char message[PIPE_BUF] = "";
    if (read(alarm, message, sizeof message - 1) <= 0)
        return EXIT_FAILED;
    ShieldsynthResult result = *progress->result;
    g_autofree char *warning = late_warning(message);
    if (progress->event == SHIELDSYNTH_FALLBACK)
        result.message = message;
    else
        fputs(warning, stderr);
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
    deadline_hold();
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
    deadline_release();
}

void deadline_pass_answer(int exit_status)
{
    if (!deadline.line)
        return;
    dismiss_standby();
    deadline.is_answered = true;
    deadline.exit_status = exit_status;
    *deadline.report = '\0';
    g_free(deadline.remarks);
    deadline.remarks = late_warning(deadline.message);
}

void deadline_cancel(void)
{
    if (!deadline.line)
        return;
    signal(SIGALRM, SIG_IGN);
    dismiss_standby();
}
