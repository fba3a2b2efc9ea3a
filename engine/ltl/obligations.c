/* A literal, the trigger, says in which steps a formula is required. Each operator passes it on:
 *
 *     require(t, a)        holds = t → a, for Boolean a
 *     require(t, f ∧ g)    require(t, f), require(t, g)
 *     require(t, a ∨ f)    require(t ∧ ¬a, f)
 *     require(t, X f)      require(t a step ago, f)
 *     require(t, a R f)    require(t, with no a since, f)
 *     require(t, G[n] f)   require(t at most n steps ago, f)
 *     require(t, F[n] a)   holds = not (t n steps ago, and no a since)
 *
 * Where `a` is not Boolean but looks only n steps ahead, the whole is judged n steps later, when
 * it is. What is left has a choice between unbounded formulas, and becomes an automaton. */
#include "ltl/obligations.h"

#include "ltl/closure.h"
#include "support/limits.h"
#include "support/options.h"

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
} Obligations;

/* The deepest first, so that a formula has all its triggers when its turn comes. */
static int compare_formulas(gconstpointer a, gconstpointer b, gpointer unused G_GNUC_UNUSED)
{
    const Formula *f = a;
    const Formula *g = b;
    return f->depth != g->depth ? (int)g->depth - (int)f->depth : (int)f->number - (int)g->number;
}

static void require(const Obligations *obligations, const Formula *f, Trigger trigger,
                    Lit invariant)
{
    if (f->kind == FORMULA_TRUE || (trigger.now == LIT_FALSE && trigger.next == LIT_FALSE))
        return;
    Obligation *obligation = g_tree_lookup(obligations->pending, f);
    if (!obligation) {
        obligation = g_new(Obligation, 1);
        *obligation = (Obligation){.invariant = LIT_TRUE};
        g_tree_insert(obligations->pending, (gpointer)f, obligation);
    }
    obligation->trigger.now = aig_or(obligations->aig, obligation->trigger.now, trigger.now);
    obligation->trigger.next = aig_or(obligations->aig, obligation->trigger.next, trigger.next);
    obligation->invariant = aig_and(obligations->aig, obligation->invariant, invariant);
}

/* Wide Boolean operands stay gates, which the automaton reads as it would a signal. */
static const Formula *narrowed(Translator *translator, const Formula *f, GHashTable *known)
{
    if (!f || f->size <= options.widest_guard)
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

static bool require_as_automaton(const Obligations *obligations, const Formula *f, Trigger trigger)
{
    Translator *translator = obligations->translator;
    Formulas *formulas = translator->formulas;
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    f = narrowed(translator, f, known);
    const Formula *now =
        trigger.now == history_first(obligations->history)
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
        add_automaton(translator, graph, whole, obligations->factors);
    return graph != NULL;
}

static bool require_later(const Obligations *obligations, const Formula *f, Obligation obligation,
                          guint steps)
{
    if (steps == 0 || steps > MAX_TEMPORAL_BITS)
        return require_as_automaton(obligations, f, obligation.trigger);
    Lit begins = history_begins(obligations->history, obligation.trigger);
    require(obligations, ltl_delayed(obligations->translator, f, steps),
            (Trigger){.next = history_previous(obligations->history, begins, steps - 1)},
            obligation.invariant);
    return true;
}

static void require_unless(const Obligations *obligations, const Formula *excuse, const Formula *f,
                           Obligation obligation)
{
    Lit begins = history_begins(obligations->history, obligation.trigger);
    Lit is_required =
        aig_and(obligations->aig, begins, lit_not(ltl_gates(obligations->translator, excuse)));
    require(obligations, f, (Trigger){.now = is_required}, obligation.invariant);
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

static bool require_disjunction(const Obligations *obligations, const Formula *f,
                                Obligation obligation)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) boolean = g_ptr_array_new();
    g_autoptr(GPtrArray) temporal = g_ptr_array_new();
    add_disjuncts(f, seen, boolean, temporal);
    if (boolean->len == 0 && temporal->len > 1)
        return require_later(obligations, f, obligation, delay_to_decide(temporal));
    Formulas *formulas = obligations->translator->formulas;
    require_unless(obligations, ltl_any(formulas, boolean), ltl_any(formulas, temporal),
                   obligation);
    return true;
}

/* A Boolean side that waited for a window to close would take a latch for each step of it. */
static bool require_equivalence(const Obligations *obligations, const Formula *f,
                                Obligation obligation)
{
    const Formula *near = f->left->lookahead <= f->right->lookahead ? f->left : f->right;
    const Formula *far = near == f->left ? f->right : f->left;
    if (!near->is_boolean || far->window == 0)
        return require_later(obligations, f, obligation,
                             far->window > 0 ? near->lookahead : far->lookahead);
    far = f->kind == FORMULA_SAME ? far : far->negation;
    require_unless(obligations, near->negation, far, obligation);
    require_unless(obligations, near, far->negation, obligation);
    return true;
}

static bool require_release(const Obligations *obligations, const Formula *f, Obligation obligation)
{
    if (!f->left->is_boolean)
        return require_later(obligations, f, obligation, f->left->lookahead);
    Lit active = history_since(obligations->history, obligation.trigger,
                               ltl_gates(obligations->translator, f->left));
    require(obligations, f->right, (Trigger){.now = active}, obligation.invariant);
    return true;
}

static bool require_deadline(const Obligations *obligations, const Formula *f,
                             Obligation obligation)
{
    if (!f->right->is_boolean)
        return require_later(obligations, f, obligation, f->right->lookahead);
    Timer missed = history_deadline(obligations->history, obligation.trigger, f->steps,
                                    ltl_gates(obligations->translator, f->right));
    factors_add(obligations->factors, lit_not(missed.value),
                aig_and(obligations->aig, obligation.invariant, missed.invariant));
    return true;
}

static void require_window(const Obligations *obligations, const Formula *f, Obligation obligation)
{
    Timer open = history_window(obligations->history, obligation.trigger, f->steps);
    require(obligations, f->right, (Trigger){.now = open.value},
            aig_and(obligations->aig, obligation.invariant, open.invariant));
}

static bool discharge(const Obligations *obligations, const Formula *f, Obligation obligation)
{
    if (f->kind == FORMULA_AND && (!f->is_boolean || obligation.trigger.now == LIT_TRUE)) {
        require(obligations, f->left, obligation.trigger, obligation.invariant);
        require(obligations, f->right, obligation.trigger, obligation.invariant);
        return true;
    }
    if (f->is_boolean) {
        Lit begins = history_begins(obligations->history, obligation.trigger);
        factors_add(
            obligations->factors,
            aig_or(obligations->aig, lit_not(begins), ltl_gates(obligations->translator, f)),
            obligation.invariant);
        return true;
    }
    switch (f->kind) {
    case FORMULA_OR:
        return require_disjunction(obligations, f, obligation);
    case FORMULA_SAME:
    case FORMULA_DIFFERENT:
        return require_equivalence(obligations, f, obligation);
    case FORMULA_RELEASE:
        return require_release(obligations, f, obligation);
    case FORMULA_WITHIN:
        return require_deadline(obligations, f, obligation);
    case FORMULA_THROUGHOUT:
        require_window(obligations, f, obligation);
        return true;
    default:
        return require_later(obligations, f, obligation, leading_nexts(f));
    }
}

bool translate_obligations(Translator *translator, const GPtrArray *pieces, GArray *factors)
{
    g_autoptr(GTree) pending = g_tree_new_full(compare_formulas, NULL, NULL, g_free);
    Obligations obligations = {translator, translator->history, translator->builder->aig, pending,
                               factors};
    for (guint i = 0; i < pieces->len; i++)
        require(&obligations, pieces->pdata[i],
                (Trigger){.now = history_first(obligations.history)}, LIT_TRUE);
    for (GTreeNode *first = NULL; (first = g_tree_node_first(pending));) {
        const Formula *f = g_tree_node_key(first);
        Obligation obligation = *(const Obligation *)g_tree_node_value(first);
        g_tree_remove(pending, f);
        if (!discharge(&obligations, f, obligation) || translator_is_full(translator))
            return false;
    }
    return true;
}
