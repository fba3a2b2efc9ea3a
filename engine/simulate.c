/* Running any circuit on a trace. */
#include "simulate/simulate.h"

#include "request.h"

char *shieldsynth_simulate(const ShieldsynthCircuit *circuit, const char *name, const void *bytes,
                           size_t size, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(Source) source = source_new(name, bytes, size, &failure);
    g_autoptr(Trace) trace = source ? read_trace(source, &failure) : NULL;
    char *csv = trace ? simulate_trace(circuit->aig, trace, &failure) : NULL;
    if (!csv)
        *error = g_strdup(failure->message);
    return csv;
}
