#include "readers/verilog/messages.h"

#include <string.h>

#include "support/blame.h"
#include "support/file.h"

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

static bool refuse(const VerilogText *text, guint64 line, const char *message, GError **error)
{
    static const char concurrent[] =
        "\\|->|\\|=>|##|\\bproperty\\b|\\bsequence\\b|\\bdisable\\s+iff\\b|\\bclocking\\b";
    if (line == 0)
        return file_error(text->source->name, error, "Yosys: %s", message);
    gsize start = verilog_line_offset(text, line);
    gsize statement = start;
    while (statement > 0 && text->code[statement - 1] != ';')
        statement--;
    bool is_concurrent =
        verilog_find(text, concurrent, statement, verilog_line_offset(text, line + 1)) >= 0;
    return source_error(text->source, start, error, "Yosys: %s%s", message,
                        is_concurrent ? "; it reads no concurrent assertions, so write 'a |=> b' "
                                        "as 'always @(posedge clk) if ($past(a)) assert (b);'"
                                      : "");
}

bool relay_yosys_log(const VerilogText *text, const char *log, GString *warnings, GError **error)
{
    g_autoptr(GRegex) form =
        g_regex_new("^(?:" YOSYS_FILE ":(\\d+)[-.\\d]*: )?(ERROR|Warning): (.*)",
                    G_REGEX_RAW | G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(form, log, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_auto(GStrv) parts = g_match_info_fetch_all(match);
        guint64 line = g_ascii_strtoull(parts[1], NULL, 10);
        g_autofree char *message = in_users_words(parts[3]);
        if (g_str_equal(parts[2], "ERROR"))
            return refuse(text, line, message, error);
        if (warnings && line && g_hash_table_add(seen, g_strdup(parts[0])))
            source_warning(text->source, verilog_line_offset(text, line), warnings, "Yosys: %s",
                           message);
    }
    return true;
}
