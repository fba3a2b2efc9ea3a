#include "dispatch/console.h"

#include "support/plain_text.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

enum {
    LIVE_INTERVAL_US = 200000,
    SHORTEST_LOG_INTERVAL_US = 2 * G_USEC_PER_SEC,
    LONGEST_LOG_INTERVAL_US = 600 * G_USEC_PER_SEC,
    MOST_NOTICES = 100,
};

struct Console {
    bool is_live;
    bool shows_line;
    gint64 start;
    gint64 due;
    GHashTable *said[NOTICE_KINDS];
};

/* Under mpirun, standard error is always a pipe. Rank 0 is then normally mpirun's own child, and
 * what counts is where mpirun writes. */
static bool writes_to_terminal(void)
{
    if (g_strcmp0(g_getenv("TERM"), "dumb") == 0)
        return false;
    if (!g_getenv("OMPI_COMM_WORLD_RANK"))
        return isatty(STDERR_FILENO);
    g_autofree char *link = g_strdup_printf("/proc/%d/fd/%d", getppid(), STDERR_FILENO);
    g_autofree char *target = g_file_read_link(link, NULL);
    return target &&
           (g_str_has_prefix(target, "/dev/pts/") || g_str_has_prefix(target, "/dev/tty"));
}

Console *console_new(void)
{
    Console *console = g_new0(Console, 1);
    console->is_live = writes_to_terminal();
    console->start = g_get_monotonic_time();
    for (int kind = 0; kind < NOTICE_KINDS; kind++)
        console->said[kind] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return console;
}

void console_free(Console *console)
{
    for (int kind = 0; kind < NOTICE_KINDS; kind++)
        g_hash_table_unref(console->said[kind]);
    g_free(console);
}

char *spell_duration(double seconds)
{
    long whole = lround(seconds);
    if (whole < 60)
        return g_strdup_printf("%.*f s", whole < 10 ? 2 : 0, seconds);
    if (whole < 3600)
        return g_strdup_printf("%ld min %ld s", whole / 60, whole % 60);
    if (whole < 86400)
        return g_strdup_printf("%ld h %ld min", whole / 3600, whole / 60 % 60);
    return g_strdup_printf("%ld d %ld h", whole / 86400, whole / 3600 % 24);
}

bool console_is_due(const Console *console)
{
    return g_get_monotonic_time() >= console->due;
}

static char *spell_time_left(double seconds)
{
    if (isnan(seconds))
        return g_strdup("time left unknown");
    if (seconds < 10)
        return g_strdup_printf("about %.0f s left", ceil(seconds));
    g_autofree char *duration = spell_duration(seconds);
    return g_strdup_printf("about %s left", duration);
}

void console_show(Console *console, const Progress *progress)
{
    g_autofree char *left = spell_time_left(progress->seconds_left);
    fprintf(stderr, "%s%u/%u done, %u running, %u failed, %s%s", console->is_live ? ERASE_LINE : "",
            progress->done, progress->total, progress->running, progress->failed, left,
            console->is_live ? "" : "\n");
    console->shows_line = console->is_live;
    gint64 now = g_get_monotonic_time();
    gint64 log_interval =
        CLAMP((now - console->start) / 4, SHORTEST_LOG_INTERVAL_US, LONGEST_LOG_INTERVAL_US);
    console->due = now + (console->is_live ? LIVE_INTERVAL_US : log_interval);
}

void console_clear(Console *console)
{
    if (console->shows_line)
        fputs(ERASE_LINE, stderr);
    console->shows_line = false;
}

void console_notice(Console *console, NoticeKind kind, const char *format, ...)
{
    static const char *const plurals[NOTICE_KINDS] = {"warnings", "failures", "hosts"};
    GHashTable *said = console->said[kind];
    if (g_hash_table_size(said) > MOST_NOTICES)
        return;
    va_list arguments;
    va_start(arguments, format);
    char *raw = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!g_hash_table_add(said, raw))
        return;
    g_autofree char *text = g_strchomp(plain_text(raw));
    console_clear(console);
    if (g_hash_table_size(said) <= MOST_NOTICES)
        fprintf(stderr, "%s\n", text);
    else
        fprintf(stderr, "shieldbench: further %s are not shown\n", plurals[kind]);
}
