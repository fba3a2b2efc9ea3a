/* A formula's pieces into factors. */
#include "ltl/closure.h"
#include "ltl/obligations.h"
#include "ltl/split.h"

/* Returns the array for its factors. */
static GArray *add_conjunct(Translator *translator, const Formula *f, GArray *destination)
{
    Conjunct conjunct = {f, factors_new(), destination};
    g_array_append_val(translator->unfinished, conjunct);
    return conjunct.factors;
}

static bool add_closure(Translator *translator, const GPtrArray *pieces, GArray *destination)
{
    g_autoptr(Graph) graph = closure_of_all(translator, pieces);
    if (graph)
        add_automaton(translator, graph, ltl_all(translator->formulas, pieces),
                      add_conjunct(translator, NULL, destination));
    return graph != NULL;
}

static bool add_pieces(Translator *translator, const GPtrArray *pieces, GArray *destination)
{
    g_autoptr(GPtrArray) plain = plainly_safe_ones(pieces);
    GArray *structure = add_conjunct(translator, ltl_all(translator->formulas, plain), destination);
    if (!translate_obligations(translator, plain, structure))
        return false;
    for (guint i = 0; i < pieces->len; i++) {
        if (((const Formula *)pieces->pdata[i])->is_plainly_safe)
            continue;
        g_autoptr(GPtrArray) alone = g_ptr_array_new();
        g_ptr_array_add(alone, pieces->pdata[i]);
        if (!add_closure(translator, alone, destination))
            return false;
    }
    return true;
}

static bool add_group(Translator *translator, const GPtrArray *group, GArray *destination)
{
    if (group->len == 1 || ltl_each_is_safety(translator, group) ||
        closure_splits(translator, group))
        return add_pieces(translator, group, destination);
    return add_closure(translator, group, destination);
}

bool ltl_translate(Translator *translator, const Formula *f, GArray *destination)
{
    if (!f->is_plainly_safe)
        translator_take_variables(translator, f);
    g_autoptr(GPtrArray) pieces = split_into_pieces(translator->formulas, f);
    g_autoptr(GPtrArray) groups = independent_groups(pieces);
    for (guint i = 0; i < groups->len; i++)
        if (!add_group(translator, groups->pdata[i], destination))
            return false;
    return true;
}
