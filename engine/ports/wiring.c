#include "ports/wiring.h"

#include <string.h>

#include "aig/copy.h"
#include "ports/names.h"
#include "support/source.h"
#include "support/words.h"

/* From a name to its place. */
typedef GHashTable PortPlaces;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PortPlaces, g_hash_table_unref)

static bool find_place(PortPlaces *places, const char *name, guint *place)
{
    gpointer found = NULL;
    bool is_known = g_hash_table_lookup_extended(places, name, NULL, &found);
    *place = GPOINTER_TO_UINT(found);
    return is_known;
}

/* d_shield[0] is d[0]_shield. */
static char *output_key(const char *name)
{
    g_autofree char *signal = shielded_signal(name);
    return signal && !g_str_has_suffix(name, AUTHORS_SUFFIX)
               ? g_strconcat(signal, SHIELD_SUFFIX, NULL)
               : g_strdup(name);
}

static bool refuse_twins(const char *kind, guint first, guint second, const char *name,
                         GError **error)
{
    g_autofree char *shown = shortened(name, strlen(name));
    return input_error(
        error, "the circuit's %s %u and %u are both '%s'; each port needs a name of its own", kind,
        first, second, shown);
}

static PortPlaces *places_of(const GPtrArray *names, char *(*key_of)(const char *),
                             const char *kind, GError **error)
{
    g_autoptr(PortPlaces) places = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *key = key_of(names->pdata[i]);
        guint earlier = 0;
        if (key && find_place(places, key, &earlier)) {
            refuse_twins(kind, earlier, i, key, error);
            return NULL;
        }
        if (key)
            g_hash_table_insert(places, g_steal_pointer(&key), GUINT_TO_POINTER(i));
    }
    return g_steal_pointer(&places);
}

bool has_distinct_ports(const Aig *circuit, GError **error)
{
    g_autoptr(PortPlaces) inputs = places_of(circuit->input_names, g_strdup, "inputs", error);
    g_autoptr(PortPlaces) outputs =
        inputs ? places_of(circuit->output_names, output_key, "outputs", error) : NULL;
    return outputs != NULL;
}

static bool refuse_input(guint index, const char *name, const GPtrArray *signals, GError **error)
{
    if (!name)
        return input_error(
            error,
            "the circuit's input %u has no name; ports are matched to signals by the "
            "names in AIGER's symbol table",
            index);
    g_autofree const char **words = g_new0(const char *, signals->len + 1);
    for (guint i = 0; i < signals->len; i++)
        words[i] = signals->pdata[i];
    g_autofree char *hint = suggestion(name, words);
    g_autofree char *shown = shortened(name, strlen(name));
    return input_error(error, "the circuit's input '%s' is no signal of the specification%s", shown,
                       hint);
}

static bool wire_inputs(const Aig *circuit, const Aig *wired, Lit *inputs, GError **error)
{
    g_autoptr(PortPlaces) signals = places_of(wired->input_names, g_strdup, "signals", NULL);
    for (guint i = 0; i < circuit->input_count; i++) {
        const char *name = circuit->input_names->pdata[i];
        guint place = 0;
        if (name && find_place(signals, name, &place))
            inputs[i] = aig_input(wired, place);
        else if (!name || !is_clock_or_reset(name))
            return refuse_input(i, name, wired->input_names, error);
    }
    return true;
}

static bool wire_outputs(const Aig *circuit, guint first, Aig *wired, const Lit *image,
                         GError **error)
{
    g_autoptr(PortPlaces) outputs = places_of(circuit->output_names, output_key, "outputs", NULL);
    guint place = 0;
    for (guint i = first; i < wired->input_count; i++) {
        const char *signal = wired->input_names->pdata[i];
        g_autofree char *name = g_strconcat(signal, SHIELD_SUFFIX, NULL);
        g_autofree char *authors_name = g_strconcat(signal, AUTHORS_SUFFIX, NULL);
        if (!find_place(outputs, name, &place) && !find_place(outputs, authors_name, &place))
            return input_error(error,
                               "the circuit has no output '%s' for the specification's output '%s'",
                               name, signal);
        aig_add_output(wired, image_of(image, lit_at(circuit->outputs, place)), name);
    }
    static const char *const alarms[] = {DEVIATES_ALARM, RELEASED_ALARM, ISOLATED_ALARM};
    for (gsize i = 0; i < G_N_ELEMENTS(alarms); i++)
        if (find_place(outputs, alarms[i], &place))
            aig_add_output(wired, image_of(image, lit_at(circuit->outputs, place)), alarms[i]);
    for (guint i = 0; i < circuit->outputs->len; i++) {
        const char *name = circuit->output_names->pdata[i];
        if (is_alarm(name) && g_str_has_prefix(name, CAUSE_PREFIX))
            aig_add_output(wired, image_of(image, lit_at(circuit->outputs, i)), name);
    }
    return true;
}

Aig *wire_to_signals(const Aig *circuit, const GPtrArray *signals, guint input_count,
                     GError **error)
{
    g_autoptr(Aig) wired = aig_new_named(signals, circuit->latches->len);
    g_autofree Lit *inputs = g_new0(Lit, circuit->input_count + 1);
    if (!has_distinct_ports(circuit, error) || !wire_inputs(circuit, wired, inputs, error))
        return NULL;
    g_autofree Lit *image = netlist_append(circuit, inputs, wired, 0);
    return wire_outputs(circuit, input_count, wired, image, error) ? aig_swept(wired) : NULL;
}

guint *find_proposals(const Aig *shield, GError **error)
{
    if (!has_distinct_ports(shield, error))
        return NULL;
    g_autoptr(PortPlaces) inputs = places_of(shield->input_names, g_strdup, "inputs", NULL);
    g_autofree guint *proposals = g_new(guint, shield->outputs->len + 1);
    for (guint i = 0; i < shield->outputs->len; i++) {
        const char *name = shield->output_names->pdata[i];
        g_autofree char *signal = shielded_signal(name);
        proposals[i] = NO_PORT;
        if (signal ? !find_place(inputs, signal, &proposals[i]) : !is_alarm(name)) {
            input_error(error,
                        "this format is for shields, and the circuit's output %u is not "
                        "NAME_shield for an input NAME",
                        i);
            return NULL;
        }
    }
    return g_steal_pointer(&proposals);
}
