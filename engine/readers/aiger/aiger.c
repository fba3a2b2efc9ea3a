/* AIGER as in the synthesis competition's safety track. The circuit stays symbolic. */
#include "readers/aiger/cone.h"
#include "readers/aiger/syntax.h"
#include "readers/readers.h"
#include "support/limits.h"

/* Allows the steps in which the `count` outputs from `first` on all have the value `wanted`. */
static BddFactor *factor_of(const Aig *aig, const GPtrArray *signals, guint first, guint count,
                            bool wanted)
{
    g_autoptr(GArray) conditions = g_array_new(FALSE, FALSE, sizeof(Lit));
    for (guint i = first; i < first + count; i++) {
        Lit output = g_array_index(aig->outputs, Lit, i);
        Lit condition = wanted ? output : lit_not(output);
        g_array_append_val(conditions, condition);
    }
    return cone_factor(aig, signals, conditions);
}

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

static void add_flags(MonitorBuilder *builder, const Aig *aig, const GPtrArray *signals,
                      guint constraints, guint flags, const char *name, bool is_valid)
{
    g_autofree Lit *inputs = g_new0(Lit, signals->len + 1);
    for (guint i = 0; i < signals->len; i++)
        inputs[i] = ((const DeclaredSignal *)signals->pdata[i])->lit;
    g_autofree Lit *outputs = monitor_add_circuit(builder, aig, inputs);
    guint first_constraint = aig->outputs->len - constraints;
    Lit kept = LIT_TRUE;
    for (guint i = first_constraint; i < aig->outputs->len; i++)
        kept = aig_and(builder->aig, kept, outputs[i]);
    Lit released = monitor_add_release(builder, kept, is_valid);
    Property *property = monitor_add_property(builder, name, is_valid);
    for (guint i = first_constraint - flags; i < first_constraint; i++)
        monitor_add_conjuncts(builder, property, lit_not(outputs[i]), released);
}

bool read_aiger(Reading *reading, const Source *source, Contract *contract, GError **error)
{
    g_autoptr(AigerFile) file = parse_aiger_file(source, error);
    if (!file || !check_counts(file, reading->warnings, error))
        return false;
    g_autoptr(Aig) aig = aiger_file_circuit(file, error);
    if (!aig)
        return false;
    g_autoptr(GPtrArray) signals = aiger_signals(reading, file, aig, error);
    if (!signals)
        return false;

    guint constraints = file->counts[AIGER_CONSTRAINTS];
    guint flags = MAX(file->counts[AIGER_BAD], 1);
    guint first_constraint = aig->outputs->len - constraints;
    if (reading->wants_gates) {
        add_flags(reading->builder, aig, signals, constraints, flags, source->name,
                  contract->is_valid);
        return true;
    }
    g_ptr_array_add(property_add(contract->guarantees, source->name)->factors,
                    factor_of(aig, signals, first_constraint - flags, flags, false));
    if (constraints > 0)
        g_ptr_array_add(property_add(contract->assumptions, source->name)->factors,
                        factor_of(aig, signals, first_constraint, constraints, true));
    return true;
}
