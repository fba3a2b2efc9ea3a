/* Checking circuits from anywhere. */
#include "instance.h"
#include "ports/names.h"
#include "readers/aiger_parser.h"
#include "verify/full_miter.h"
#include "verify/verify.h"
#include "writers/verilog.h"

ShieldsynthCircuit *circuit_of(Aig *aig)
{
    if (!aig)
        return NULL;
    ShieldsynthCircuit *circuit = g_new0(ShieldsynthCircuit, 1);
    circuit->aig = aig;
    return circuit;
}

ShieldsynthCircuit *shieldsynth_circuit_read(const char *name, const void *bytes, size_t size,
                                             char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(Source) source = source_new(name, bytes, size, &failure);
    Aig *aig = source ? parse_aiger(source, &failure) : NULL;
    if (!aig)
        *error = g_strdup(failure->message);
    return circuit_of(aig);
}

ShieldsynthResult *shieldsynth_circuit_measure(const ShieldsynthCircuit *circuit)
{
    ShieldsynthResult *result = shieldsynth_result_new(SHIELDSYNTH_SHIELD, NULL);
    result_measure(result, circuit->aig);
    return result;
}

void shieldsynth_circuit_free(ShieldsynthCircuit *circuit)
{
    if (!circuit)
        return;
    aig_free(circuit->aig);
    shieldsynth_request_free(circuit->request);
    g_free(circuit);
}

/* What a circuit is held to. `circuit` may be NULL. */
static Instance *read_obligation(const ShieldsynthRequest *request,
                                 const ShieldsynthCircuit *circuit, GString *warnings,
                                 GError **error)
{
    Settings settings = request_settings(request);
    if (settings.k_wanted != K_GIVEN && settings.promise.kind != PROMISE_RESILIENT) {
        input_error(error, "a circuit is checked for one k, which must be a number; 0 checks a "
                           "best-effort shield");
        return NULL;
    }
    return instance_read(request, circuit && has_alarm(circuit->aig->output_names, CAUSE_PREFIX),
                         warnings, error);
}

static Aig *named_as_in(const Monitor *monitor, const ShieldsynthCircuit *circuit)
{
    return with_signal_names(circuit->aig, monitor->aig->input_names, monitor->input_count);
}

static ShieldsynthResult *result_of_verdict(const Instance *obligation, const Verdict *verdict)
{
    Promise promise = obligation->settings.promise;
    if (verdict->fault)
        return shieldsynth_result_new(verdict->is_unrealizable ? SHIELDSYNTH_UNREALIZABLE
                                                               : SHIELDSYNTH_WRONG,
                                      verdict->fault);
    if (verdict->is_unrealizable)
        return shieldsynth_result_new(
            SHIELDSYNTH_HOLDS_OUT,
            "the start is losing, and the circuit holds out as a resilient shield must");
    if (obligation->monitor->runs_on)
        return shieldsynth_result_new(SHIELDSYNTH_BEST_EFFORT, "the circuit is a resilient shield");
    if (promise.kind == PROMISE_BEST_EFFORT)
        return shieldsynth_result_new(SHIELDSYNTH_BEST_EFFORT,
                                      "the circuit is a best-effort shield");
    g_autofree char *message = g_strdup_printf("the circuit is a %d-stabilizing shield", promise.k);
    return shieldsynth_result_new(SHIELDSYNTH_SHIELD, message);
}

static void add_figures(ShieldsynthResult *result, const Instance *obligation, const Aig *aig)
{
    if (obligation->settings.promise.kind == PROMISE_STABILIZING)
        result->k = obligation->settings.promise.k;
    result->inputs = obligation->monitor->input_count;
    result->outputs = obligation->monitor->output_count;
    result_measure(result, aig);
    result->peak_bdd_nodes = dd_peak_nodes();
}

static ShieldsynthResult *check_realizability(const Instance *instance)
{
    if (!is_realizable(instance->monitor, instance->settings.promise))
        return shieldsynth_result_new(SHIELDSYNTH_UNREALIZABLE,
                                      "the specification is unrealizable");
    return shieldsynth_result_new(SHIELDSYNTH_BEST_EFFORT, "the specification is realizable");
}

ShieldsynthResult *check_circuit(const ShieldsynthRequest *request,
                                 const ShieldsynthCircuit *circuit, GString *warnings,
                                 Statistics *statistics)
{
    g_autoptr(GError) failure = NULL;
    stage_begin(statistics, "read");
    g_autoptr(Instance) obligation = read_obligation(request, circuit, warnings, &failure);
    if (!obligation)
        return result_from_error(failure);

    stage_begin(statistics, "verify");
    if (!circuit)
        return check_realizability(obligation);
    g_autoptr(Aig) named = named_as_in(obligation->monitor, circuit);
    g_autoptr(Verdict) verdict =
        verify_shield(named, obligation->monitor, obligation->settings.promise, NULL, &failure);
    ShieldsynthResult *result =
        verdict ? result_of_verdict(obligation, verdict) : result_from_error(failure);
    if (verdict) {
        stage_note(statistics, "%s", verdict->method);
        result->verified = !verdict->fault;
        result->explanation = g_steal_pointer(&verdict->trace);
        add_figures(result, obligation, circuit->aig);
    }
    return result;
}

ShieldsynthCircuit *make_miter(const ShieldsynthRequest *request, const ShieldsynthCircuit *circuit,
                               GError **error)
{
    g_autoptr(GString) warnings = g_string_new(NULL);
    g_autoptr(Instance) obligation = read_obligation(request, circuit, warnings, error);
    if (!obligation)
        return NULL;
    g_autoptr(Aig) named = named_as_in(obligation->monitor, circuit);
    return circuit_of(full_miter(named, obligation->monitor, obligation->settings.promise, error));
}
