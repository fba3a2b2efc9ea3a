#include "monitor/monitor.h"
#include "ports/names.h"

bool has_valid_factors(const Monitor *monitor)
{
    for (guint i = 0; i < monitor->properties->len; i++)
        if (property_at(monitor, i)->is_valid && property_at(monitor, i)->factors->len > 0)
            return true;
    return false;
}

void monitor_free(Monitor *monitor)
{
    if (!monitor)
        return;
    aig_free(monitor->aig);
    g_ptr_array_unref(monitor->properties);
    g_ptr_array_unref(monitor->premises);
    g_free(monitor);
}

Lit factor_is_kept(const Monitor *monitor, const Factor *factor)
{
    bool is_late = !monitor->runs_on && aig_is_latch(monitor->aig, factor->holds);
    return is_late ? aig_later(monitor->aig, factor->holds) : factor->holds;
}

char *cause_name(const Monitor *monitor, guint property)
{
    const char *label = property_at(monitor, property)->label;
    if (property_at(monitor, property)->is_remnant)
        return NULL;
    guint number = 1;
    for (guint i = 0; i < property; i++)
        number += !property_at(monitor, i)->is_remnant;
    return label ? g_strconcat(CAUSE_PREFIX, label, NULL)
                 : g_strdup_printf(CAUSE_PREFIX "%u", number);
}

GPtrArray *properties_of_kind(const GPtrArray *properties, bool is_valid)
{
    GPtrArray *chosen = g_ptr_array_new();
    for (guint i = 0; i < properties->len; i++)
        if (((const Property *)properties->pdata[i])->is_valid == is_valid)
            g_ptr_array_add(chosen, properties->pdata[i]);
    return chosen;
}

GArray *factors_under(const GPtrArray *properties, const Premise *premise)
{
    GArray *holds = lit_array_new();
    for (guint i = 0; i < properties->len; i++) {
        const Property *property = properties->pdata[i];
        for (guint j = 0; j < property->factors->len && property->premise == premise; j++)
            g_array_append_val(holds, factor_at(property, j).holds);
    }
    return holds;
}
