#include "monitor/builder.h"

#include "aig/copy.h"
#include "aig/diagram.h"
#include "monitor/history.h"
#include "ports/identifiers.h"
#include "ports/names.h"
#include "support/limits.h"

static void declared_signal_free(gpointer data)
{
    DeclaredSignal *signal = data;
    g_free(signal->name);
    g_free(signal->declared_at);
    g_free(signal);
}

static void property_free(gpointer data)
{
    Property *property = data;
    g_free(property->name);
    g_free(property->label);
    g_array_unref(property->factors);
    g_free(property);
}

MonitorBuilder *monitor_builder_new(void)
{
    MonitorBuilder *builder = g_new(MonitorBuilder, 1);
    *builder = (MonitorBuilder){
        .aig = aig_new(0, 0),
        .signals = g_ptr_array_new_with_free_func(declared_signal_free),
        .signal_by_name = g_hash_table_new(g_str_hash, g_str_equal),
        .next_of = g_hash_table_new(NULL, NULL),
        .name_of = g_hash_table_new_full(NULL, NULL, NULL, g_free),
        .placeholders = g_array_new(FALSE, FALSE, sizeof(Placeholder)),
        .properties = g_ptr_array_new_with_free_func(property_free),
        .labels = g_hash_table_new(g_str_hash, g_str_equal),
        .premises = g_ptr_array_new_with_free_func(g_free),
        .histories = {history_new(builder), history_new(builder)},
        .lit_of = g_array_new(FALSE, TRUE, sizeof(Lit)),
        .cone_variables = g_array_new(FALSE, FALSE, sizeof(Variable)),
    };
    return builder;
}

void monitor_builder_free(MonitorBuilder *builder)
{
    if (!builder)
        return;
    aig_free(builder->aig);
    g_hash_table_unref(builder->signal_by_name);
    g_ptr_array_unref(builder->signals);
    g_hash_table_unref(builder->next_of);
    g_hash_table_unref(builder->name_of);
    g_array_unref(builder->placeholders);
    g_ptr_array_unref(builder->properties);
    g_hash_table_unref(builder->labels);
    g_ptr_array_unref(builder->premises);
    history_free(builder->histories[false]);
    history_free(builder->histories[true]);
    g_array_unref(builder->lit_of);
    g_array_unref(builder->cone_variables);
    g_free(builder);
}

static Lit add_leaf(MonitorBuilder *builder)
{
    Gate leaf = {LIT_FALSE, LIT_FALSE};
    g_array_append_val(builder->aig->gates, leaf);
    return aig_gate(builder->aig, builder->aig->gates->len - 1);
}

static const char *direction(bool is_output)
{
    return is_output ? "output" : "input";
}

DeclaredSignal *monitor_declare(MonitorBuilder *builder, const char *name, bool is_output,
                                const Source *source, gsize offset, GError **error)
{
    DeclaredSignal *signal = g_hash_table_lookup(builder->signal_by_name, name);
    if (signal && signal->is_output != is_output) {
        source_error(
            source, offset, error,
            "'%s' is an %s here, but an %s at %s; a signal cannot be both input and output", name,
            direction(is_output), direction(signal->is_output), signal->declared_at);
        return NULL;
    }
    if (signal)
        return signal;
    if (builder->signals->len >= MAX_SIGNALS) {
        source_error(source, offset, error, "more signals than the limit of %d", MAX_SIGNALS);
        return NULL;
    }
    signal = g_new(DeclaredSignal, 1);
    *signal = (DeclaredSignal){
        .name = g_strdup(name),
        .is_output = is_output,
        .declared_at = g_strdup_printf("%s:%u", source->name, source_line(source, offset)),
        .offset = offset,
        .lit = add_leaf(builder),
        .variable = NO_VARIABLE,
    };
    g_ptr_array_add(builder->signals, signal);
    g_hash_table_insert(builder->signal_by_name, signal->name, signal);
    return signal;
}

GHashTable *monitor_output_set(const MonitorBuilder *builder)
{
    GHashTable *outputs = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < builder->signals->len; i++) {
        const DeclaredSignal *signal = builder->signals->pdata[i];
        if (signal->is_output)
            g_hash_table_add(outputs, GUINT_TO_POINTER(signal->lit));
    }
    return outputs;
}

Bdd signal_literal(DeclaredSignal *signal)
{
    if (signal->variable == NO_VARIABLE)
        signal->variable = dd_new_variable();
    return dd_literal(signal->variable, true);
}

Variable pooled_variable(GArray *pool, guint index)
{
    while (pool->len <= index)
        g_array_append_val(pool, (Variable){dd_new_variable()});
    return g_array_index(pool, Variable, index);
}

void monitor_bind_variable(MonitorBuilder *builder, Variable variable, Lit lit)
{
    g_array_set_size(builder->lit_of, (guint)dd_variable_count());
    lit_at(builder->lit_of, variable) = lit;
}

Lit monitor_add_function(MonitorBuilder *builder, Bdd f)
{
    return aig_diagram(builder->aig, f, (const Lit *)builder->lit_of->data);
}

bool monitor_is_latch(const MonitorBuilder *builder, guint node)
{
    return g_hash_table_contains(builder->next_of, GUINT_TO_POINTER(2 * node));
}

Lit monitor_next(const MonitorBuilder *builder, guint node)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(builder->next_of, GUINT_TO_POINTER(2 * node)));
}

Lit monitor_add_placeholder(MonitorBuilder *builder, Lit lit)
{
    Lit leaf = add_leaf(builder);
    g_array_append_val(builder->placeholders, ((Placeholder){leaf, lit}));
    return leaf;
}

Lit monitor_add_latch(MonitorBuilder *builder)
{
    Lit latch = add_leaf(builder);
    g_hash_table_insert(builder->next_of, GUINT_TO_POINTER(latch), GUINT_TO_POINTER(LIT_FALSE));
    return latch;
}

void monitor_set_next(MonitorBuilder *builder, Lit latch, Lit next)
{
    Lit negation = lit_is_negated(latch);
    g_assert(g_hash_table_contains(builder->next_of, GUINT_TO_POINTER(latch ^ negation)));
    g_hash_table_insert(builder->next_of, GUINT_TO_POINTER(latch ^ negation),
                        GUINT_TO_POINTER(next ^ negation));
}

/* All latches start at 0, so one that starts at 1 becomes the negation of a new latch. */
static Lit add_named_latch(MonitorBuilder *builder, const char *name, bool initial)
{
    Lit latch = monitor_add_latch(builder);
    bool is_negated = name != register_name(name);
    if (name)
        g_hash_table_insert(
            builder->name_of, GUINT_TO_POINTER(latch),
            g_strconcat(initial != is_negated ? NEGATED_LATCH : "", register_name(name), NULL));
    return latch ^ initial;
}

Lit *monitor_add_circuit(MonitorBuilder *builder, const Aig *circuit, const GPtrArray *signals)
{
    g_autofree Lit *image = image_new(circuit);
    for (guint i = 0; i < circuit->input_count; i++)
        image[1 + i] = ((const DeclaredSignal *)signals->pdata[i])->lit;
    for (guint i = 0; i < circuit->latches->len; i++)
        image[lit_node(aig_latch(circuit, i))] =
            add_named_latch(builder, circuit->latch_names->pdata[i],
                            g_array_index(circuit->latches, Latch, i).initial);
    netlist_copy_gates(circuit, NULL, builder->aig, image);
    for (guint i = 0; i < circuit->latches->len; i++)
        monitor_set_next(builder, image_of(image, aig_latch(circuit, i)),
                         image_of(image, aig_next(circuit, i)));

    return image_of_outputs(circuit, image);
}

const Premise *monitor_add_premise(MonitorBuilder *builder, Factor assumed, bool is_valid)
{
    if (assumed.holds == LIT_TRUE)
        return NULL;
    Lit was_broken = monitor_add_latch(builder);
    Lit is_broken =
        builder->runs_on ? was_broken : aig_or(builder->aig, was_broken, lit_not(assumed.holds));
    monitor_set_next(builder, was_broken, is_broken);
    Lit had_failed = builder->runs_on ? monitor_add_latch(builder) : was_broken;
    if (builder->runs_on)
        monitor_set_next(builder, had_failed,
                         aig_or(builder->aig, had_failed, lit_not(assumed.holds)));
    Premise *premise = g_new(Premise, 1);
    *premise =
        (Premise){assumed.holds, assumed.invariant, was_broken, is_broken, had_failed, is_valid};
    g_ptr_array_add(builder->premises, premise);
    return premise;
}

Property *monitor_add_property(MonitorBuilder *builder, const char *name, bool is_valid,
                               const Premise *premise)
{
    Property *property = g_new(Property, 1);
    *property = (Property){
        .name = g_strdup(name), .is_valid = is_valid, .factors = factors_new(), .premise = premise};
    g_ptr_array_add(builder->properties, property);
    return property;
}

/* A label names an alarm, which must not look like a corrected output. So such labels count as
 * taken. */
static bool is_taken(const MonitorBuilder *builder, const char *label)
{
    g_autofree char *alarm = g_strconcat(CAUSE_PREFIX, label, NULL);
    return !is_alarm(alarm) || g_hash_table_contains(builder->labels, label);
}

void monitor_label_property(MonitorBuilder *builder, Property *property, const char *wanted)
{
    g_autofree char *plain = plain_name(wanted, "rule");
    GString *label = g_string_new(plain);
    for (guint number = 2; is_taken(builder, label->str); number++)
        g_string_printf(label, "%s_%u", plain, number);
    property->label = g_string_free(label, FALSE);
    g_hash_table_add(builder->labels, property->label);
}

void monitor_add_conjuncts(MonitorBuilder *builder, Property *property, Lit holds)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GQueue pending = G_QUEUE_INIT;
    g_queue_push_head(&pending, GUINT_TO_POINTER(holds));
    while (pending.length > 0) {
        Lit lit = GPOINTER_TO_UINT(g_queue_pop_head(&pending));
        if (lit == LIT_TRUE || !g_hash_table_add(seen, GUINT_TO_POINTER(lit)))
            continue;
        if (lit_is_negated(lit) || !monitor_is_gate(builder, lit_node(lit))) {
            factors_add(property->factors, lit, LIT_TRUE);
            continue;
        }
        g_queue_push_head(&pending, GUINT_TO_POINTER(monitor_gate(builder, lit_node(lit)).left));
        g_queue_push_head(&pending, GUINT_TO_POINTER(monitor_gate(builder, lit_node(lit)).right));
    }
}
