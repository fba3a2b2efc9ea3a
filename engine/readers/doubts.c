#include "readers/doubts.h"

#include <string.h>

#include "monitor/conjunction.h"
#include "readers/directions.h"
#include "support/words.h"

bool warn_if_vacuous(const Reading *reading, const Source *source, gsize offset, const char *what,
                     const GArray *factors)
{
    if (!allows_every_trace(reading->builder, factors))
        return false;
    source_warning(source, offset, reading->warnings,
                   "%s allows every trace, so it has no effect; is a signal or a negation wrong?",
                   what);
    return true;
}

bool warn_if_unsatisfiable(const Reading *reading, const Source *source, gsize offset,
                           const char *what, const GArray *assumed)
{
    if (!allows_no_trace(reading->builder, assumed))
        return false;
    source_warning(source, offset, reading->warnings,
                   "no trace can keep %s, and the shield enforces nothing that a broken assumption "
                   "releases; assume less",
                   what);
    return true;
}

void warn_of_twin_signals(const Reading *reading, const Source *source, guint first)
{
    const MonitorBuilder *builder = reading->builder;
    for (guint i = first; i < builder->signals->len; i++) {
        const DeclaredSignal *signal = builder->signals->pdata[i];
        g_autofree char *name = g_str_has_prefix(signal->name, OUTPUT_PREFIX)
                                    ? g_strdup(signal->name + strlen(OUTPUT_PREFIX))
                                    : g_strconcat(OUTPUT_PREFIX, signal->name, NULL);
        const DeclaredSignal *twin = g_hash_table_lookup(builder->signal_by_name, name);
        if (!twin || twin->lit > signal->lit)
            continue;
        g_autofree char *shown = shortened(signal->name, strlen(signal->name));
        g_autofree char *other = shortened(name, strlen(name));
        source_warning(source, signal->offset, reading->warnings,
                       "'%s' here and '%s' at %s are two signals, since the prefix is part of the "
                       "name; if they are meant as one, write it the same way in both places",
                       shown, other, twin->declared_at);
        return;
    }
}
