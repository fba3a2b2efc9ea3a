/* Which of an AIGER monitor's inputs are signals, and who drives them. */
#include "aig/copy.h"
#include "aig/reading.h"
#include "readers/aiger/syntax.h"
#include "readers/directions.h"

/* Yosys's `write_aiger -zinit` gives an uninitialised latch such an input. */
#define INITIAL_VALUE_PREFIX "init:"

static bool marks_outputs(const Aig *aig)
{
    for (guint i = 0; i < aig->input_count; i++)
        if (aig->input_names->pdata[i] &&
            g_str_has_prefix(aig->input_names->pdata[i], OUTPUT_PREFIX))
            return true;
    return false;
}

static DeclaredSignal *declare_compiled(Reading *reading, const char *name, const Source *source,
                                        gsize offset, GError **error)
{
    if (!g_str_has_prefix(name, INITIAL_VALUE_PREFIX) || is_listed(reading, name))
        return declare_by_lists(reading, name, false, source, offset, error);
    source_error(source, offset, error, "the latch '%s' is uninitialised; " INITIAL_VALUE_ADVICE,
                 name + sizeof INITIAL_VALUE_PREFIX - 1);
    return NULL;
}

GPtrArray *aiger_signals(Reading *reading, const AigerFile *file, const Aig *aig, GError **error)
{
    static DeclaredSignal clock = {.lit = LIT_FALSE};
    g_autoptr(GPtrArray) signals = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autofree bool *is_read = netlist_behind(aig, (Lit *)aig->outputs->data, aig->outputs->len);
    bool has_marks = marks_outputs(aig);
    bool follows_lists = !has_marks && has_direction_lists(reading);
    for (guint i = 0; i < aig->input_count; i++) {
        const AigerItem *item = &file->items[AIGER_INPUTS][i];
        gsize offset = item->name_offset ? item->name_offset : item->offset;
        const char *given = aig->input_names->pdata[i];
        g_autofree char *name = given && *given ? g_strdup(given) : g_strdup_printf("i%u", i);
        if (follows_lists && !is_read[lit_node(aig_input(aig, i))] && !is_listed(reading, name) &&
            sounds_like_clock(name)) {
            g_ptr_array_add(signals, &clock);
            continue;
        }
        DeclaredSignal *signal =
            follows_lists
                ? declare_compiled(reading, name, file->source, offset, error)
                : monitor_declare(reading->builder, name, g_str_has_prefix(name, OUTPUT_PREFIX),
                                  file->source, offset, error);
        if (!signal)
            return NULL;
        if (!g_hash_table_add(seen, signal)) {
            source_error(file->source, offset, error,
                         "two inputs are called '%s'; each needs a name of its own", name);
            return NULL;
        }
        g_ptr_array_add(signals, signal);
    }
    if (!has_marks && !follows_lists)
        source_warning(file->source, file->count_offsets[AIGER_INPUTS], reading->warnings,
                       "no input is called " OUTPUT_PREFIX "NAME, so this file has no outputs to "
                       "shield; name them with --outs");
    return g_steal_pointer(&signals);
}
