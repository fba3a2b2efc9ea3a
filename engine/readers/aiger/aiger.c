/* AIGER as in the synthesis competition's safety track. The circuit stays symbolic. */
#include "readers/aiger/syntax.h"
#include "readers/doubts.h"
#include "readers/self_release.h"
#include "support/limits.h"

static bool check_counts(const AigerFile *file, GString *warnings, GError **error)
{
    const guint *counts = file->counts;
    const gsize *offsets = file->count_offsets;
    if (counts[AIGER_INPUTS] > MAX_SIGNALS)
        return source_error(file->source, offsets[AIGER_INPUTS], error,
                            "more signals than the limit of %d", MAX_SIGNALS);
    if (counts[AIGER_LATCHES] > MAX_SPECIFICATION_LATCHES)
        return source_error(file->source, offsets[AIGER_LATCHES], error,
                            "more latches than the limit of %d for a specification",
                            MAX_SPECIFICATION_LATCHES);
    if (counts[AIGER_BAD] == 0 && counts[AIGER_OUTPUTS] != 1)
        return source_error(file->source, offsets[AIGER_OUTPUTS], error,
                            "a specification flags a violation with one output or with bad "
                            "properties, but this circuit has %u outputs",
                            counts[AIGER_OUTPUTS]);
    if (counts[AIGER_BAD] > 0 && counts[AIGER_OUTPUTS] > 0)
        source_warning(file->source, offsets[AIGER_OUTPUTS], warnings,
                       "the outputs are ignored, since bad properties flag the violations");
    return true;
}

/* The circuit's outputs end with the flags of violations, and then the constraints. */
static void add_property(Reading *reading, const AigerFile *file, const Aig *aig,
                         const GPtrArray *signals)
{
    MonitorBuilder *builder = reading->builder;
    g_autofree Lit *outputs = monitor_add_circuit(builder, aig, signals);
    guint first_constraint = aig->outputs->len - file->counts[AIGER_CONSTRAINTS];
    g_autoptr(GArray) constraints = factors_new();
    for (guint i = first_constraint; i < aig->outputs->len; i++) {
        factors_add(constraints, outputs[i], LIT_TRUE);
        warn_if_outputs_break(reading, file->source,
                              file->items[AIGER_CONSTRAINTS][i - first_constraint].offset,
                              (Factor){.holds = outputs[i], .invariant = LIT_TRUE});
    }
    const Premise *premise = monitor_add_premise(
        builder, factors_conjunction(builder->aig, constraints), reading->is_valid);

    AigerField flags = file->counts[AIGER_BAD] > 0 ? AIGER_BAD : AIGER_OUTPUTS;
    Property *property =
        monitor_add_property(builder, file->source->name, reading->is_valid, premise);
    for (guint i = first_constraint - file->counts[flags]; i < first_constraint; i++)
        monitor_add_conjuncts(builder, property, lit_not(outputs[i]));
    if (constraints->len == 0 ||
        !warn_if_unsatisfiable(reading, file->source, file->items[AIGER_CONSTRAINTS]->offset,
                               "the constraints", constraints))
        warn_if_vacuous(reading, file->source, file->items[flags]->offset, "this monitor",
                        property->factors);
}

bool read_aiger(Reading *reading, const Source *source, GError **error)
{
    g_autoptr(AigerFile) file = parse_aiger_file(source, error);
    if (!file || !check_counts(file, reading->warnings, error))
        return false;
    g_autoptr(Aig) aig = aiger_file_circuit(file, error);
    if (!aig)
        return false;
    g_autoptr(GPtrArray) signals = aiger_signals(reading, file, aig, error);
    if (signals)
        add_property(reading, file, aig, signals);
    return signals != NULL;
}
