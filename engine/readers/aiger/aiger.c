/* AIGER as in the synthesis competition's safety track. The circuit stays symbolic. */
#include "readers/aiger/syntax.h"
#include "readers/common.h"
#include "readers/readers.h"
#include "support/limits.h"

#define OUTPUT_PREFIX "controllable_"

/* The part of the circuit that some of its outputs depend on, as BDDs. */
typedef struct {
    const Aig *aig;
    const GPtrArray *signals; /* DeclaredSignal, for each input */
    GArray *leaves; /* guint: its input and latch nodes, in the order of their variables */
    guint *readers; /* for each node, how many have yet to use its function */
    Bdd *functions; /* for each node */
} Cone;

static guint first_latch(const Aig *aig)
{
    return 1 + aig->input_count;
}

static guint first_gate(const Aig *aig)
{
    return first_latch(aig) + aig->latches->len;
}

static const Latch *latch_at(const Aig *aig, guint node)
{
    return &g_array_index(aig->latches, Latch, node - first_latch(aig));
}

static const Gate *gate_at(const Aig *aig, guint node)
{
    return &g_array_index(aig->gates, Gate, node - first_gate(aig));
}

/* Depth first, and straight on through each latch, so that a latch lands beside what it reads. */
static void explore(Cone *cone, const Lit *roots, guint count)
{
    const Aig *aig = cone->aig;
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Lit));
    for (guint i = count; i-- > 0;)
        g_array_append_val(stack, roots[i]);
    while (stack->len > 0) {
        guint node = lit_node(g_array_index(stack, Lit, stack->len - 1));
        g_array_set_size(stack, stack->len - 1);
        if (cone->readers[node]++ > 0 || node == 0)
            continue;
        if (node >= first_gate(aig)) {
            g_array_append_val(stack, gate_at(aig, node)->left);
            g_array_append_val(stack, gate_at(aig, node)->right);
            continue;
        }
        g_array_append_val(cone->leaves, node);
        if (node >= first_latch(aig))
            g_array_append_val(stack, latch_at(aig, node)->next);
    }
}

/* The literal's function. The last reader takes the node's reference with it. */
static Bdd use(Cone *cone, Lit lit)
{
    Bdd *function = &cone->functions[lit_node(lit)];
    g_auto(Bdd) positive = --cone->readers[lit_node(lit)] == 0 ? take(function) : keep(*function);
    return lit_is_negated(lit) ? negation(positive) : take(&positive);
}

static void build_functions(Cone *cone, Factor *factor)
{
    const Aig *aig = cone->aig;
    g_autoptr(BddArray) resets = bdd_array_new();
    for (guint i = 0; i < cone->leaves->len; i++) {
        guint node = g_array_index(cone->leaves, guint, i);
        if (node < first_latch(aig)) {
            cone->functions[node] = signal_literal(g_ptr_array_index(cone->signals, node - 1));
            continue;
        }
        Variable bit = new_variable();
        g_array_append_val(factor->bits, bit);
        cone->functions[node] = literal(bit, true);
        bdd_array_add(resets, literal(bit, latch_at(aig, node)->initial));
    }
    factor->initial = joined(both, resets, BDD_TRUE);
    for (guint node = first_gate(aig); node < aig_node_count(aig); node++)
        if (cone->readers[node] > 0) {
            g_auto(Bdd) left = use(cone, gate_at(aig, node)->left);
            g_auto(Bdd) right = use(cone, gate_at(aig, node)->right);
            cone->functions[node] = both(left, right);
        }
    for (guint i = 0; i < cone->leaves->len; i++) {
        guint node = g_array_index(cone->leaves, guint, i);
        if (node >= first_latch(aig))
            bdd_array_add(factor->next, use(cone, latch_at(aig, node)->next));
    }
}

/* Allows the steps in which the `count` outputs from `first` on all have the value `wanted`. */
static Factor *factor_of(const Aig *aig, const GPtrArray *signals, guint first, guint count,
                         bool wanted)
{
    g_autoptr(GArray) leaves = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autofree guint *readers = g_new0(guint, aig_node_count(aig));
    g_autofree Bdd *functions = g_new0(Bdd, aig_node_count(aig));
    Cone cone = {aig, signals, leaves, readers, functions};
    const Lit *roots = &g_array_index(aig->outputs, Lit, first);
    explore(&cone, roots, count);

    Factor *factor = factor_new();
    build_functions(&cone, factor);
    g_autoptr(BddArray) conditions = bdd_array_new();
    for (guint i = 0; i < count; i++)
        bdd_array_add(conditions, use(&cone, wanted ? roots[i] : lit_not(roots[i])));
    factor->allowed = joined(both, conditions, BDD_TRUE);
    return factor;
}

static GPtrArray *declare_signals(Reading *reading, const AigerFile *file, const Aig *aig,
                                  GError **error)
{
    g_autoptr(GPtrArray) signals = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    bool has_output = false;
    for (guint i = 0; i < aig->input_count; i++) {
        const AigerItem *item = &file->items[AIGER_INPUTS][i];
        gsize offset = item->name_offset ? item->name_offset : item->offset;
        const char *given = g_ptr_array_index(aig->input_names, i);
        g_autofree char *name = given && *given ? g_strdup(given) : g_strdup_printf("i%u", i);
        DeclaredSignal *signal =
            description_declare(reading->description, name, g_str_has_prefix(name, OUTPUT_PREFIX),
                                file->source, offset, error);
        if (!signal)
            return NULL;
        if (!g_hash_table_add(seen, signal)) {
            source_error(file->source, offset, error,
                         "two inputs are called '%s'; each needs a name of its own", name);
            return NULL;
        }
        has_output |= signal->is_output;
        g_ptr_array_add(signals, signal);
    }
    if (!has_output)
        source_warning(file->source, file->count_offsets[AIGER_INPUTS], reading->warnings,
                       "no input is called " OUTPUT_PREFIX
                       "NAME, so this file has no outputs to shield");
    return g_steal_pointer(&signals);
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

bool read_aiger(Reading *reading, const Source *source, Contract *contract, GError **error)
{
    g_autoptr(AigerFile) file = parse_aiger_file(source, error);
    if (!file || !check_counts(file, reading->warnings, error))
        return false;
    g_autoptr(Aig) aig = aiger_file_circuit(file, error);
    if (!aig)
        return false;
    g_autoptr(GPtrArray) signals = declare_signals(reading, file, aig, error);
    if (!signals)
        return false;

    guint constraints = file->counts[AIGER_CONSTRAINTS];
    guint flags = MAX(file->counts[AIGER_BAD], 1);
    guint first_constraint = aig->outputs->len - constraints;
    g_ptr_array_add(property_add(contract->guarantees, source->name)->factors,
                    factor_of(aig, signals, first_constraint - flags, flags, false));
    if (constraints > 0)
        g_ptr_array_add(property_add(contract->assumptions, source->name)->factors,
                        factor_of(aig, signals, first_constraint, constraints, true));
    return true;
}
