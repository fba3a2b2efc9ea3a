/* Running any circuit on a trace. */
#include "simulate/simulate.h"

#include "ports/wiring.h"
#include "request.h"

char *shieldsynth_simulate_with_warnings(const ShieldsynthCircuit *circuit, const char *name,
                                         const void *bytes, size_t size, char **warnings,
                                         char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(Source) source =
        has_distinct_ports(circuit->aig, &failure) ? source_new(name, bytes, size, &failure) : NULL;
    g_autoptr(Trace) trace = source ? read_trace(source, &failure) : NULL;
    g_autoptr(GString) found = g_string_new(NULL);
    if (trace)
        trace_warn_of_code_page(trace, found);
    *warnings = found->len ? g_strdup(found->str) : NULL;
    char *csv = trace ? simulate_trace(circuit->aig, trace, &failure) : NULL;
    if (!csv)
        *error = diagnostic_of(failure);
    return csv;
}

char *shieldsynth_simulate(const ShieldsynthCircuit *circuit, const char *name, const void *bytes,
                           size_t size, char **error)
{
    g_autofree char *warnings = NULL;
    return shieldsynth_simulate_with_warnings(circuit, name, bytes, size, &warnings, error);
}
