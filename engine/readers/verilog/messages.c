#include "readers/verilog/messages.h"

#include <string.h>

#include "support/blame.h"
#include "support/file.h"
#include "support/limits.h"
#include "support/words.h"

/* Yosys's own file name goes, and its backslash before each name. */
static char *in_users_words(const char *message)
{
    g_autoptr(GString) words = g_string_new(message);
    g_string_replace(words, YOSYS_FILE ":", "line ", 0);
    g_string_replace(words, "`\\", "'", 0);
    if (g_str_has_suffix(words->str, "."))
        g_string_truncate(words, words->len - 1);
    return printable(words->str);
}

/* What to write instead, if the statement that ends on this line is of a kind that Yosys lacks. */
static const char *advice_for(const VerilogText *text, guint64 line)
{
    gsize start = verilog_line_offset(text, line);
    gsize end = verilog_line_offset(text, line + 1);
    while (start > 0 && text->code[start - 1] != ';')
        start--;
    if (verilog_find(text, "\\|->|\\|=>|##|\\b(property|sequence|disable\\s+iff|clocking)\\b",
                     start, end) >= 0)
        return "; it reads no concurrent assertions, so write 'a |=> b' as 'always @(posedge clk) "
               "if ($past(a)) assert (b);'";
    if (verilog_find(text, "\\b(assert|assume)\\s*\\([^;]*\\)\\s*(else\\b|\\$\\w)", start, end) >=
        0)
        return "; it reads no action after an assertion, so end that with ';'";
    return "";
}

static bool refuse(const VerilogText *text, guint64 line, const char *message, GError **error)
{
    if (line == 0)
        return file_error(text->source->name, error, "Yosys: %s", message);
    return source_error(text->source, verilog_line_offset(text, line), error, "Yosys: %s%s",
                        message, advice_for(text, line));
}

/* The scripts of compile.c assert that no input is too wide, and Yosys then lists MODULE/PORT. */
static bool check_ports(const VerilogText *text, const char *log, GError **error)
{
    g_autoptr(GRegex) form = g_regex_new("^Selection contains:\\n\\S*/(\\S+)$",
                                         G_REGEX_RAW | G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(form, log, 0, &match))
        return true;
    g_autofree char *port = g_match_info_fetch(match, 1);
    g_autofree char *shown = shortened(port, strlen(port));
    return source_error(text->source, verilog_name_place(text, NULL, port), error,
                        "more signals than the limit of %d in the port '%s'", MAX_SIGNALS, shown);
}

/* The first that is named, be it only in the name of a cell; 0 for none. */
static guint64 line_in(const char *entry)
{
    const char *place = strstr(entry, YOSYS_FILE ":");
    return place ? g_ascii_strtoull(place + strlen(YOSYS_FILE ":"), NULL, 10) : 0;
}

bool relay_yosys_log(const VerilogText *text, const char *log, GString *warnings, GError **error)
{
    if (!check_ports(text, log, error))
        return false;
    g_autoptr(GRegex) form = g_regex_new("^(?:" YOSYS_FILE ":[-.\\d]*: )?(ERROR|Warning): (.*)",
                                         G_REGEX_RAW | G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(form, log, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_auto(GStrv) parts = g_match_info_fetch_all(match);
        guint64 line = line_in(parts[0]);
        g_autofree char *message = in_users_words(parts[2]);
        if (g_str_equal(parts[1], "ERROR"))
            return refuse(text, line, message, error);
        if (warnings && line && g_hash_table_add(seen, g_strdup(parts[0])))
            source_warning(text->source, verilog_line_offset(text, line), warnings, "Yosys: %s",
                           message);
    }
    return true;
}
