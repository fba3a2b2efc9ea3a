#include "readers/common.h"

#include <string.h>

#include "readers/doubts.h"
#include "support/file.h"
#include "support/limits.h"
#include "support/words.h"

bool scan_number(const Source *source, gsize *offset, guint64 *value)
{
    gsize start = *offset;
    for (*value = 0; g_ascii_isdigit(source->text[*offset]); ++*offset)
        if (!g_uint64_checked_mul(value, *value, 10) ||
            !g_uint64_checked_add(value, *value, (guint64)(source->text[*offset] - '0')))
            *value = G_MAXUINT64;
    return *offset > start;
}

const char *after_nested_comment(const char *text)
{
    gsize depth = 0;
    do {
        if (*text == '\0')
            return NULL;
        bool opens = text[0] == '/' && text[1] == '*';
        bool closes = text[0] == '*' && text[1] == '/';
        depth = depth + opens - closes;
        text += opens || closes ? 2 : 1;
    } while (depth > 0);
    return text;
}

bool skip_nested_comment(const Source *source, gsize *offset)
{
    const char *end = after_nested_comment(source->text + *offset);
    if (end)
        *offset = (gsize)(end - source->text);
    return end != NULL;
}

bool expected_at(const Source *source, gsize offset, GError **error, const char *what)
{
    if (offset >= source->size)
        return source_error(source, offset, error, "expected %s, but the file ends", what);
    const char *text = source->text + offset;
    if (*text == '\n')
        return source_error(source, offset, error, "expected %s, but the line ends", what);
    g_autofree char *found = shortened(text, strcspn(text, " \t\n"));
    return source_error(source, offset, error, "expected %s, but found '%s'", what, found);
}

bool guarantee_graph(Reading *reading, const Graph *graph, const Source *source, GError **error)
{
    g_autoptr(Graph) minimal = graph_minimal(graph);
    if (!minimal)
        return file_error(source->name, error,
                          "once deterministic, the automaton passes the limit of %d states or %d "
                          "edges; split it into several files",
                          MAX_STATES, MAX_EXPANSION);
    if (graph_edges(minimal, 0)->len == 0)
        source_warning(source, 0, reading->warnings,
                       "this automaton allows no endless trace at all");
    MonitorBuilder *builder = reading->builder;
    Property *property = monitor_add_property(builder, source->name, reading->is_valid, NULL);
    Factor factor =
        graph_encode(minimal, builder->runs_on ? 0 : NO_STATE, builder, builder->signals);
    g_array_append_val(property->factors, factor);
    warn_if_vacuous(reading, source, 0, "this automaton", property->factors);
    return true;
}
