#include "reports/tables/pairings.h"

#include "reports/published.h"

static const struct {
    const char *heading;
    const char *column;
    bool only_beside_published;
} FIGURES[] = {
    {"|Q|", "states", false},
    {"winning", "winning_states", true},
    {"|I|", "inputs", false},
    {"|O|", "outputs", false},
    {"k", "k", false},
    {"time [s]", "solve_s", false},
    {"latches", "latches", false},
    {"gates", "gates", false},
    {"depth", "depth", true},
    {"memory [MiB]", "peak_rss_mb", true},
};

GArray *pair_figures(GPtrArray *published_keys)
{
    g_autoptr(GPtrArray) unpaired = g_ptr_array_new();
    g_ptr_array_extend(unpaired, published_keys, NULL, NULL);
    GArray *pairings = g_array_new(false, false, sizeof(Pairing));
    for (size_t i = 0; i < G_N_ELEMENTS(FIGURES); i++) {
        Pairing pairing = {FIGURES[i].heading, FIGURES[i].column,
                           published_key_for(unpaired, FIGURES[i].column)};
        g_ptr_array_remove(unpaired, (gpointer)pairing.key);
        if (pairing.key || !FIGURES[i].only_beside_published)
            g_array_append_val(pairings, pairing);
    }
    for (guint i = 0; i < unpaired->len; i++) {
        Pairing pairing = {unpaired->pdata[i], NULL, unpaired->pdata[i]};
        g_array_append_val(pairings, pairing);
    }
    return pairings;
}
