#include "progress.h"

#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "timer.h"

#define QUIET_SECONDS 2.0
#define REDRAW_SECONDS 0.25

static const char erase_line[] = "\r\033[K";

enum {
    LINE_SIZE = 256
};

static const char *volatile shown_stage; /* NULL while nothing may be drawn */
static char *volatile shown_findings;    /* it changes only while that is NULL */
static volatile sig_atomic_t is_drawn;
static gint64 started_us;

/* A signal handler has no printf(). */
static char *append_number(char *end, long number)
{
    if (number >= 10)
        end = append_number(end, number / 10);
    *end = (char)('0' + number % 10);
    return end + 1;
}

/* A line that wraps could not be erased. */
static void cut_to_width(char *text)
{
    struct winsize size;
    if (ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 &&
        strlen(text) >= size.ws_col)
        text[size.ws_col - 1] = '\0';
}

static void draw(int signal_number G_GNUC_UNUSED)
{
    int earlier_errno = errno;
    pid_t foreground = tcgetpgrp(STDERR_FILENO);
    if (shown_stage && (foreground < 0 || foreground == getpgrp())) {
        char line[LINE_SIZE];
        char *end = stpcpy(stpcpy(stpcpy(line, erase_line), shown_stage), ": ");
        end = stpcpy(append_number(end, (g_get_monotonic_time() - started_us) / G_USEC_PER_SEC),
                     " s, ");
        stpcpy(stpcpy(append_number(end, shieldsynth_bdd_nodes()), " BDD nodes"), shown_findings);
        cut_to_width(line + strlen(erase_line));
        is_drawn = true;
        write_text(STDERR_FILENO, line);
    }
    errno = earlier_errno;
}

void progress_show(const Findings *findings)
{
    shown_stage = NULL;
    g_free(shown_findings);
    shown_findings = findings_in_brief(findings);
    g_assert(strlen(shown_findings) < LINE_SIZE / 2);
    shown_stage = findings->stage;
    if (started_us)
        return;
    started_us = g_get_monotonic_time();
    if (isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0)
        start_timer(SIGRTMIN, draw, QUIET_SECONDS, REDRAW_SECONDS);
}

void progress_end(void)
{
    shown_stage = NULL;
    if (is_drawn)
        write_text(STDERR_FILENO, erase_line);
    is_drawn = false;
}

void progress_show_statistics(const char *table)
{
    static size_t printed;
    const char *stage = shown_stage;
    progress_end();
    fputs(table + printed, stderr);
    printed = strlen(table);
    shown_stage = stage;
}
