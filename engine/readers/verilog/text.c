#include "readers/verilog/text.h"

#include <string.h>

#include "readers/readers.h"

/* Of the comment or string that starts here, or 0. */
static gsize prose_size(const char *text)
{
    if (text[0] == '/' && text[1] == '/')
        return strcspn(text, "\n");
    if (text[0] == '/' && text[1] == '*') {
        const char *end = strstr(text + 2, "*/");
        return end ? (gsize)(end - text) + 2 : strlen(text);
    }
    gsize size = *text == '"';
    while (size && !strchr("\"\n", text[size]))
        size += text[size] == '\\' && text[size + 1] ? 2 : 1;
    return size + (size && text[size] == '"');
}

VerilogText *verilog_text_new(const Source *source)
{
    VerilogText *text = g_new(VerilogText, 1);
    *text = (VerilogText){source, g_strdup(source->text), g_array_new(FALSE, FALSE, sizeof(gsize))};
    for (char *at = text->code; *at;) {
        gsize size = prose_size(at);
        memset(at, ' ', size);
        at += size ? size : *at == '\\' ? strcspn(at, " \t\n") : 1;
    }
    for (gsize at = 0; at < source->size; at += strcspn(source->text + at, "\n") + 1)
        g_array_append_val(text->lines, at);
    return text;
}

void verilog_text_free(VerilogText *text)
{
    g_free(text->code);
    g_array_unref(text->lines);
    g_free(text);
}

static gssize first_match(const char *text, const char *pattern, gsize start, gsize end)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int found = -1;
    if (regex && g_regex_match_full(regex, text, (gssize)end, (int)start, 0, &match, NULL))
        g_match_info_fetch_pos(match, 0, &found, NULL);
    return found;
}

gssize verilog_find(const VerilogText *text, const char *pattern, gsize start, gsize end)
{
    return first_match(text->code, pattern, start, end);
}

gssize verilog_find_in_comments(const VerilogText *text, const char *pattern)
{
    return first_match(text->source->text, pattern, 0, text->source->size);
}

gsize verilog_line_offset(const VerilogText *text, guint64 line)
{
    if (line == 0 || line > text->lines->len)
        return line ? text->source->size : 0;
    gsize start = g_array_index(text->lines, gsize, line - 1);
    return start + strspn(text->source->text + start, " \t");
}

gsize verilog_place(const VerilogText *text, const char *src, const char *pattern)
{
    static const char prefix[] = YOSYS_FILE ":";
    guint64 last = 0;
    for (const char *span = src; span && (span = strstr(span, prefix));) {
        char *end = NULL; /* "FILE:FIRST.COLUMN-LAST.COLUMN|..." */
        span += strlen(prefix);
        guint64 first = g_ascii_strtoull(span, &end, 10);
        end += strspn(end, "." G_CSET_DIGITS);
        if (first == 0)
            continue;
        last = *end == '-' ? g_ascii_strtoull(end + 1, NULL, 10) : first;
        for (guint64 line = MIN(last, text->lines->len); line >= first; line--) {
            gssize found = verilog_find(text, pattern, verilog_line_offset(text, line),
                                        verilog_line_offset(text, line + 1));
            if (found >= 0)
                return (gsize)found;
        }
    }
    gssize found = last ? -1 : verilog_find(text, pattern, 0, text->source->size);
    return found < 0 ? verilog_line_offset(text, last) : (gsize)found;
}

gsize verilog_name_place(const VerilogText *text, const char *src, const char *name)
{
    const char *dot = strrchr(name, '.');
    const char *own = dot ? dot + 1 : name;
    g_autofree char *escaped = g_regex_escape_string(own, (int)strcspn(own, "["));
    g_autofree char *pattern = g_strdup_printf("(?<!\\w)%s(?!\\w)", escaped);
    return verilog_place(text, src, pattern);
}

bool starts_like_verilog(const Source *source)
{
    g_autoptr(VerilogText) text = source->is_binary ? NULL : verilog_text_new(source);
    return text && verilog_find(text,
                                "^\\s*(`\\w|\\(\\*|(module|macromodule|package|interface|typedef|"
                                "import|function|parameter|localparam|timeunit|checker)\\b)",
                                0, source->size) >= 0;
}
