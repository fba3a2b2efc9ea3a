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

/* What f requires once its X's have passed and its conditions are met, as they are when it fails.
 */
static const Formula *innermost(const Formula *f)
{
    if (is_next(f))
        return innermost(f->right);
    if (f->kind == FORMULA_OR && f->left->is_boolean != f->right->is_boolean)
        return innermost(f->left->is_boolean ? f->right : f->left);
    return f;
}

/* What is still owed after the automaton of the pieces has failed. */
static const Formula *lasting_part(Formulas *formulas, const GPtrArray *pieces)
{
    g_autoptr(GPtrArray) lasting = g_ptr_array_new();
    for (guint i = 0; i < pieces->len; i++) {
        const Formula *f = pieces->len == 1 ? innermost(pieces->pdata[i]) : pieces->pdata[i];
        if (is_globally(f))
            g_ptr_array_add(lasting, (gpointer)f);
    }
    return ltl_all(formulas, lasting);
}

static bool add_closure(Translator *translator, const GPtrArray *pieces, GArray *destination)
{
    g_autoptr(Graph) graph = closure_of_all(translator, pieces);
    return graph && add_automaton(translator, graph, ltl_all(translator->formulas, pieces),
                                  lasting_part(translator->formulas, pieces),
                                  add_conjunct(translator, NULL, destination));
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
    /* Each piece goes on by itself after a failure, which the automaton of all cannot do. */
    if (formulas_run_on(translator->builder) && !add_pieces(translator, group, destination))
        return false;
    return add_closure(translator, group, destination);
}

bool ltl_translate(Translator *translator, const Formula *f, GArray *destination)
{
    if (!f->is_plainly_safe)
        translator_take_variables(translator, f);
    g_autoptr(GPtrArray) pieces =
        (formulas_run_on(translator->builder) ? split_into_obligations
                                              : split_into_pieces)(translator->formulas, f);
    g_autoptr(GPtrArray) groups = independent_groups(pieces);
    for (guint i = 0; i < groups->len; i++)
        if (!add_group(translator, groups->pdata[i], destination))
            return false;
    return true;
}
