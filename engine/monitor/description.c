#include "monitor/description.h"

#include "aig/diagram.h"

BddFactor *bdd_factor_new(void)
{
    BddFactor *factor = g_new(BddFactor, 1);
    *factor = (BddFactor){
        .bits = g_array_new(FALSE, FALSE, sizeof(Variable)),
        .next = bdd_array_new(),
        .initial = BDD_TRUE,
        .allowed = BDD_TRUE,
        .states = BDD_TRUE,
    };
    return factor;
}

void bdd_factor_free(BddFactor *factor)
{
    if (!factor)
        return;
    g_array_unref(factor->bits);
    g_array_unref(factor->next);
    dd_unref(factor->initial);
    dd_unref(factor->allowed);
    dd_unref(factor->states);
    g_free(factor);
}

static void property_free(BddProperty *property)
{
    g_free(property->name);
    g_ptr_array_unref(property->factors);
    g_free(property);
}

BddProperty *property_add(GPtrArray *properties, const char *name)
{
    BddProperty *property = g_new(BddProperty, 1);
    property->name = g_strdup(name);
    property->factors = g_ptr_array_new_with_free_func((GDestroyNotify)bdd_factor_free);
    g_ptr_array_add(properties, property);
    return property;
}

static void contract_free(Contract *contract)
{
    g_ptr_array_unref(contract->assumptions);
    g_ptr_array_unref(contract->guarantees);
    g_free(contract);
}

Contract *description_add_contract(Description *description, bool is_valid)
{
    Contract *contract = g_new(Contract, 1);
    contract->is_valid = is_valid;
    contract->assumptions = g_ptr_array_new_with_free_func((GDestroyNotify)property_free);
    contract->guarantees = g_ptr_array_new_with_free_func((GDestroyNotify)property_free);
    g_ptr_array_add(description->contracts, contract);
    return contract;
}

Description *description_new(void)
{
    Description *description = g_new(Description, 1);
    description->builder = monitor_builder_new();
    description->signals = description->builder->signals;
    description->contracts = g_ptr_array_new_with_free_func((GDestroyNotify)contract_free);
    return description;
}

void description_free(Description *description)
{
    if (!description)
        return;
    monitor_builder_free(description->builder);
    g_ptr_array_unref(description->contracts);
    g_free(description);
}

static void add_support(Bdd *set, Bdd f)
{
    g_autoptr(GArray) support = dd_support(f);
    g_auto(Bdd) read = dd_set((const Variable *)support->data, support->len);
    dd_and_with(set, read);
}

static Factor as_gates(const BddFactor *factor, MonitorBuilder *builder, Lit *lits)
{
    for (guint i = 0; i < factor->bits->len; i++) {
        Variable bit = g_array_index(factor->bits, Variable, i);
        lits[bit] = monitor_add_latch(builder) ^ dd_leq(factor->initial, dd_literal(bit, true));
    }
    g_auto(Bdd) read = dd_set((const Variable *)factor->bits->data, factor->bits->len);
    add_support(&read, factor->allowed);
    for (guint i = 0; i < factor->bits->len; i++) {
        add_support(&read, bdd_at(factor->next, i));
        monitor_set_next(builder, lits[g_array_index(factor->bits, Variable, i)],
                         aig_diagram_upwards(builder->aig, bdd_at(factor->next, i), lits));
    }
    GArray *order = g_array_new(FALSE, FALSE, sizeof(guint));
    for (Bdd rest = read; !dd_is_constant(rest); rest = dd_high(rest))
        g_array_append_val(order, (guint){lit_node(lits[dd_top(rest)])});
    Lit holds = aig_diagram_upwards(builder->aig, factor->allowed, lits);
    return (Factor){holds, aig_diagram_upwards(builder->aig, factor->states, lits),
                    factor->is_minimal, order};
}

void contract_into_monitor(const Contract *contract, MonitorBuilder *builder)
{
    g_autofree Lit *lits = g_new0(Lit, (gsize)dd_variable_count() + 1);
    for (guint i = 0; i < builder->signals->len; i++) {
        const DeclaredSignal *signal = builder->signals->pdata[i];
        if (signal->variable != NO_VARIABLE)
            lits[signal->variable] = signal->lit;
    }
    Lit kept = LIT_TRUE;
    for (guint i = 0; i < contract->assumptions->len; i++) {
        const BddProperty *assumption = contract->assumptions->pdata[i];
        for (guint j = 0; j < assumption->factors->len; j++) {
            Factor factor = as_gates(assumption->factors->pdata[j], builder, lits);
            kept = aig_and(builder->aig, kept, factor.holds);
            g_array_unref(factor.order);
        }
    }
    Lit released = monitor_add_release(builder, kept, contract->is_valid);
    for (guint i = 0; i < contract->guarantees->len; i++) {
        const BddProperty *guarantee = contract->guarantees->pdata[i];
        Property *property = monitor_add_property(builder, guarantee->name, contract->is_valid);
        for (guint j = 0; j < guarantee->factors->len; j++) {
            Factor factor = as_gates(guarantee->factors->pdata[j], builder, lits);
            factor.holds = aig_or(builder->aig, released, factor.holds);
            factor.is_minimal &= released == LIT_FALSE;
            g_array_append_val(property->factors, factor);
        }
    }
}
