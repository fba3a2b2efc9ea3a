#include "monitor/description.h"

#include "support/limits.h"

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

static void declared_signal_free(DeclaredSignal *signal)
{
    g_free(signal->name);
    g_free(signal->declared_at);
    g_free(signal);
}

static const char *direction(bool is_output)
{
    return is_output ? "output" : "input";
}

DeclaredSignal *description_declare(Description *description, const char *name, bool is_output,
                                    const Source *source, gsize offset, GError **error)
{
    DeclaredSignal *signal = g_hash_table_lookup(description->signal_by_name, name);
    if (signal && signal->is_output != is_output) {
        source_error(
            source, offset, error,
            "'%s' is an %s here, but an %s at %s; a signal cannot be both input and output", name,
            direction(is_output), direction(signal->is_output), signal->declared_at);
        return NULL;
    }
    if (signal)
        return signal;
    if (description->signals->len >= MAX_SIGNALS) {
        source_error(source, offset, error, "more signals than the limit of %d", MAX_SIGNALS);
        return NULL;
    }
    signal = g_new(DeclaredSignal, 1);
    *signal = (DeclaredSignal){
        .name = g_strdup(name),
        .is_output = is_output,
        .declared_at = g_strdup_printf("%s:%u", source->name, source_line(source, offset)),
        .variable = NO_VARIABLE,
    };
    g_ptr_array_add(description->signals, signal);
    g_hash_table_insert(description->signal_by_name, signal->name, signal);
    return signal;
}

Bdd signal_literal(DeclaredSignal *signal)
{
    if (signal->variable == NO_VARIABLE)
        signal->variable = dd_new_variable();
    return dd_literal(signal->variable, true);
}

Description *description_new(void)
{
    Description *description = g_new(Description, 1);
    description->signals = g_ptr_array_new_with_free_func((GDestroyNotify)declared_signal_free);
    description->signal_by_name = g_hash_table_new(g_str_hash, g_str_equal);
    description->contracts = g_ptr_array_new_with_free_func((GDestroyNotify)contract_free);
    return description;
}

void description_free(Description *description)
{
    if (!description)
        return;
    g_hash_table_unref(description->signal_by_name);
    g_ptr_array_unref(description->signals);
    g_ptr_array_unref(description->contracts);
    g_free(description);
}
