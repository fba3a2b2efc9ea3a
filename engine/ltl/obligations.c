/* A literal, the trigger, says in which steps a formula is owed. Each operator passes it on:
 *
 *     owe(t, a)        holds = t → a, for Boolean a
 *     owe(t, f ∧ g)    owe(t, f), owe(t, g)
 *     owe(t, a ∨ f)    owe(t ∧ ¬a, f)
 *     owe(t, X f)      owe(t a step ago, f)
 *     owe(t, a R f)    owe(t, with no a since, f)
 *     owe(t, G[n] f)   owe(t at most n steps ago, f)
 *     owe(t, F[n] a)   holds = not (t n steps ago, and no a since)
 *
 * Where `a` is not Boolean but looks only n steps ahead, the whole is judged n steps later, when
 * it is. What is left has a choice between unbounded formulas, and becomes an automaton. */
#include "ltl/obligations.h"

#include "ltl/closure.h"
#include "support/heuristics.h"
#include "support/limits.h"

typedef struct {
    Trigger trigger;
    Lit invariant; /* of the counters that the trigger has passed */
} Obligation;

typedef struct {
    Translator *translator;
    History *history;
    Aig *aig;
    GTree *pending; /* Formula -> Obligation */
    GArray *factors;
} Owing;

/* The deepest first, so that a formula has all its triggers when its turn comes. */
static int compare_formulas(gconstpointer a, gconstpointer b, gpointer unused G_GNUC_UNUSED)
{
    const Formula *f = a;
    const Formula *g = b;
    return f->depth != g->depth ? (int)g->depth - (int)f->depth : (int)f->number - (int)g->number;
}

static void owe(const Owing *owing, const Formula *f, Trigger trigger, Lit invariant)
{
    if (f->kind == FORMULA_TRUE || (trigger.now == LIT_FALSE && trigger.next == LIT_FALSE))
        return;
    Obligation *owed = g_tree_lookup(owing->pending, f);
    if (!owed) {
        owed = g_new(Obligation, 1);
        *owed = (Obligation){.invariant = LIT_TRUE};
        g_tree_insert(owing->pending, (gpointer)f, owed);
    }
    owed->trigger.now = aig_or(owing->aig, owed->trigger.now, trigger.now);
    owed->trigger.next = aig_or(owing->aig, owed->trigger.next, trigger.next);
    owed->invariant = aig_and(owing->aig, owed->invariant, invariant);
}

/* Wide Boolean operands stay gates, which the automaton reads as it would a signal. */
static const Formula *narrowed(Translator *translator, const Formula *f, GHashTable *known)
{
    if (!f || f->size <= WIDEST_GUARD)
        return f;
    if (f->is_boolean)
        return ltl_tap(translator, ltl_gates(translator, f));
    const Formula *result = g_hash_table_lookup(known, f);
    if (!result) {
        const Formula *left = narrowed(translator, f->left, known);
        result = ltl_like(translator->formulas, f, left, narrowed(translator, f->right, known));
        g_hash_table_insert(known, (gpointer)f, (gpointer)result);
    }
    return result;
}

static bool owe_as_automaton(const Owing *owing, const Formula *f, Trigger trigger)
{
    Translator *translator = owing->translator;
    Formulas *formulas = translator->formulas;
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    f = narrowed(translator, f, known);
    const Formula *now =
        trigger.now == history_first(owing->history)
            ? f
            : ltl_globally(formulas,
                           ltl_or(formulas, ltl_tap(translator, lit_not(trigger.now)), f));
    const Formula *next =
        ltl_globally(formulas, ltl_or(formulas, ltl_tap(translator, lit_not(trigger.next)),
                                      ltl_next(formulas, 1, f)));
    const Formula *whole = ltl_and(formulas, now, next);
    translator_take_variables(translator, whole);
    g_autoptr(Graph) graph = closure_of(translator, whole);
    if (graph)
        add_automaton(translator, graph, whole, owing->factors);
    return graph != NULL;
}

static bool owe_later(const Owing *owing, const Formula *f, Obligation owed, guint steps)
{
    if (steps == 0 || steps > MAX_TEMPORAL_BITS)
        return owe_as_automaton(owing, f, owed.trigger);
    Lit begins = history_begins(owing->history, owed.trigger);
    owe(owing, ltl_delayed(owing->translator, f, steps),
        (Trigger){.next = history_previous(owing->history, begins, steps - 1)}, owed.invariant);
    return true;
}

static void owe_unless(const Owing *owing, const Formula *excuse, const Formula *f, Obligation owed)
{
    Lit begins = history_begins(owing->history, owed.trigger);
    Lit is_owed = aig_and(owing->aig, begins, lit_not(ltl_gates(owing->translator, excuse)));
    owe(owing, f, (Trigger){.now = is_owed}, owed.invariant);
}

static guint leading_nexts(const Formula *f)
{
    guint count = 0;
    for (; is_next(f); f = f->right)
        count++;
    return count;
}

static void add_disjuncts(const Formula *f, GHashTable *seen, GPtrArray *boolean,
                          GPtrArray *temporal)
{
    if (!g_hash_table_add(seen, (gpointer)f))
        return;
    if (f->is_boolean || f->kind != FORMULA_OR) {
        g_ptr_array_add(f->is_boolean ? boolean : temporal, (gpointer)f);
        return;
    }
    add_disjuncts(f->left, seen, boolean, temporal);
    add_disjuncts(f->right, seen, boolean, temporal);
}

/* The delay after which all but the farthest disjunct are Boolean, as far as they are bounded.
 * Failing that, the X's that all begin with. */
static guint delay_to_decide(const GPtrArray *disjuncts)
{
    const Formula *farthest = disjuncts->pdata[0];
    guint delay = 0;
    guint common = leading_nexts(farthest);
    for (guint i = 1; i < disjuncts->len; i++) {
        const Formula *f = disjuncts->pdata[i];
        guint nearer = MIN(f->lookahead, farthest->lookahead);
        delay = nearer <= MAX_TEMPORAL_BITS ? MAX(delay, nearer) : delay;
        farthest = f->lookahead > farthest->lookahead ? f : farthest;
        common = MIN(common, leading_nexts(f));
    }
    return delay > 0 ? delay : common;
}

static bool owe_disjunction(const Owing *owing, const Formula *f, Obligation owed)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) boolean = g_ptr_array_new();
    g_autoptr(GPtrArray) temporal = g_ptr_array_new();
    add_disjuncts(f, seen, boolean, temporal);
    if (boolean->len == 0 && temporal->len > 1)
        return owe_later(owing, f, owed, delay_to_decide(temporal));
    Formulas *formulas = owing->translator->formulas;
    owe_unless(owing, ltl_any(formulas, boolean), ltl_any(formulas, temporal), owed);
    return true;
}

/* A Boolean side that waited for a window to close would take a latch for each step of it. */
static bool owe_equivalence(const Owing *owing, const Formula *f, Obligation owed)
{
    const Formula *near = f->left->lookahead <= f->right->lookahead ? f->left : f->right;
    const Formula *far = near == f->left ? f->right : f->left;
    if (!near->is_boolean || far->window == 0)
        return owe_later(owing, f, owed, far->window > 0 ? near->lookahead : far->lookahead);
    far = f->kind == FORMULA_SAME ? far : far->negation;
    owe_unless(owing, near->negation, far, owed);
    owe_unless(owing, near, far->negation, owed);
    return true;
}

static bool owe_release(const Owing *owing, const Formula *f, Obligation owed)
{
    if (!f->left->is_boolean)
        return owe_later(owing, f, owed, f->left->lookahead);
    Lit active = history_since(owing->history, owed.trigger, ltl_gates(owing->translator, f->left));
    owe(owing, f->right, (Trigger){.now = active}, owed.invariant);
    return true;
}

static bool owe_deadline(const Owing *owing, const Formula *f, Obligation owed)
{
    if (!f->right->is_boolean)
        return owe_later(owing, f, owed, f->right->lookahead);
    Timer missed = history_deadline(owing->history, owed.trigger, f->steps,
                                    ltl_gates(owing->translator, f->right));
    factors_add(owing->factors, lit_not(missed.value),
                aig_and(owing->aig, owed.invariant, missed.invariant));
    return true;
}

static void owe_window(const Owing *owing, const Formula *f, Obligation owed)
{
    Timer open = history_window(owing->history, owed.trigger, f->steps);
    owe(owing, f->right, (Trigger){.now = open.value},
        aig_and(owing->aig, owed.invariant, open.invariant));
}

static bool discharge(const Owing *owing, const Formula *f, Obligation owed)
{
    if (f->kind == FORMULA_AND && (!f->is_boolean || owed.trigger.now == LIT_TRUE)) {
        owe(owing, f->left, owed.trigger, owed.invariant);
        owe(owing, f->right, owed.trigger, owed.invariant);
        return true;
    }
    if (f->is_boolean) {
        Lit begins = history_begins(owing->history, owed.trigger);
        factors_add(owing->factors,
                    aig_or(owing->aig, lit_not(begins), ltl_gates(owing->translator, f)),
                    owed.invariant);
        return true;
    }
    switch (f->kind) {
    case FORMULA_OR:
        return owe_disjunction(owing, f, owed);
    case FORMULA_SAME:
    case FORMULA_DIFFERENT:
        return owe_equivalence(owing, f, owed);
    case FORMULA_RELEASE:
        return owe_release(owing, f, owed);
    case FORMULA_WITHIN:
        return owe_deadline(owing, f, owed);
    case FORMULA_THROUGHOUT:
        owe_window(owing, f, owed);
        return true;
    default:
        return owe_later(owing, f, owed, leading_nexts(f));
    }
}

bool translate_obligations(Translator *translator, const GPtrArray *pieces, GArray *factors)
{
    g_autoptr(GTree) pending = g_tree_new_full(compare_formulas, NULL, NULL, g_free);
    Owing owing = {translator, translator->history, translator->builder->aig, pending, factors};
    for (guint i = 0; i < pieces->len; i++)
        owe(&owing, pieces->pdata[i], (Trigger){.now = history_first(owing.history)}, LIT_TRUE);
    for (GTreeNode *first = NULL; (first = g_tree_node_first(pending));) {
        const Formula *f = g_tree_node_key(first);
        Obligation owed = *(const Obligation *)g_tree_node_value(first);
        g_tree_remove(pending, f);
        if (!discharge(&owing, f, owed) || translator_is_full(translator))
            return false;
    }
    return true;
}
