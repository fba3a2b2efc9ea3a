#include "verify/ports.h"

#include <string.h>

#include "support/source.h"
#include "support/words.h"
#include "verify/netlist.h"

/* In order of preference. */
static const char *const SUFFIXES[] = {"_shield", "__1"};

guint letter_size(const Alphabet *alphabet)
{
    return alphabet->inputs->len + alphabet->outputs->len;
}

const Signal *letter_signal(const Alphabet *alphabet, guint index)
{
    guint inputs = alphabet->inputs->len;
    return index < inputs ? &g_array_index(alphabet->inputs, Signal, index)
                          : &g_array_index(alphabet->outputs, Signal, index - inputs);
}

gssize shielded_name_length(const char *output_name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(SUFFIXES); i++)
        if (g_str_has_suffix(output_name, SUFFIXES[i]))
            return (gssize)(strlen(output_name) - strlen(SUFFIXES[i]));
    return -1;
}

bool is_clock_or_reset(const char *name)
{
    return g_strv_contains((const char *const[]){"clock", "clk", "rst", NULL}, name);
}

/* From a name to its last place among `names`. */
static GHashTable *places_of(const GPtrArray *names)
{
    GHashTable *places = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < names->len; i++)
        if (names->pdata[i])
            g_hash_table_insert(places, names->pdata[i], GUINT_TO_POINTER(i));
    return places;
}

static bool find_place(GHashTable *places, const char *name, guint *place)
{
    gpointer found = NULL;
    bool is_known = g_hash_table_lookup_extended(places, name, NULL, &found);
    *place = GPOINTER_TO_UINT(found);
    return is_known;
}

static char *suggest_signal(const char *name, const GPtrArray *signals)
{
    g_autofree const char **words = g_new0(const char *, signals->len + 1);
    for (guint i = 0; i < signals->len; i++)
        words[i] = signals->pdata[i];
    return suggestion(name, words);
}

static bool refuse_input(guint index, const char *name, const GPtrArray *signals, GError **error)
{
    if (!name) {
        g_set_error(error, INPUT_ERROR, 0,
                    "the circuit's input %u has no name; ports are matched to signals by the "
                    "names in AIGER's symbol table",
                    index);
        return false;
    }
    g_autofree char *hint = suggest_signal(name, signals);
    g_autofree char *shown = shortened(name, strlen(name));
    g_set_error(error, INPUT_ERROR, 0,
                "the circuit's input '%s' is no signal of the specification%s", shown, hint);
    return false;
}

static bool wire_inputs(const Aig *circuit, const Aig *wired, Lit *image, GError **error)
{
    g_autoptr(GHashTable) signals = places_of(wired->input_names);
    for (guint i = 0; i < circuit->input_count; i++) {
        const char *name = circuit->input_names->pdata[i];
        guint place = 0;
        if (name && find_place(signals, name, &place))
            image[lit_node(aig_input(circuit, i))] = aig_input(wired, place);
        else if (!name || !is_clock_or_reset(name))
            return refuse_input(i, name, wired->input_names, error);
    }
    return true;
}

static bool find_output(const Aig *circuit, GHashTable *outputs, const char *signal, Lit *lit)
{
    for (gsize i = 0; i < G_N_ELEMENTS(SUFFIXES); i++) {
        g_autofree char *name = g_strconcat(signal, SUFFIXES[i], NULL);
        guint place = 0;
        if (find_place(outputs, name, &place)) {
            *lit = g_array_index(circuit->outputs, Lit, place);
            return true;
        }
    }
    return false;
}

static bool wire_outputs(const Aig *circuit, const Alphabet *alphabet, Aig *wired, const Lit *image,
                         GError **error)
{
    g_autoptr(GHashTable) outputs = places_of(circuit->output_names);
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        const char *signal = g_array_index(alphabet->outputs, Signal, i).name;
        g_autofree char *name = g_strconcat(signal, SUFFIXES[0], NULL);
        Lit lit = LIT_FALSE;
        if (!find_output(circuit, outputs, signal, &lit)) {
            g_set_error(error, INPUT_ERROR, 0,
                        "the circuit has no output '%s' for the specification's output '%s'", name,
                        signal);
            return false;
        }
        aig_add_output(wired, image_of(image, lit), name);
    }
    return true;
}

Aig *wire_to_alphabet(const Aig *circuit, const Alphabet *alphabet, GError **error)
{
    g_autoptr(Aig) wired = aig_new(letter_size(alphabet), circuit->latches->len);
    for (guint i = 0; i < wired->input_count; i++)
        aig_name_input(wired, i, letter_signal(alphabet, i)->name);
    g_autofree Lit *image = g_new0(Lit, aig_node_count(circuit));
    if (!wire_inputs(circuit, wired, image, error))
        return NULL;
    netlist_copy(circuit, NULL, wired, image);
    if (!wire_outputs(circuit, alphabet, wired, image, error))
        return NULL;
    return netlist_cone(wired);
}
