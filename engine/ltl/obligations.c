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
 * it is. What is left has a choice between unbounded formulas, and becomes an automaton.
 *
 * In a monitor that runs on, each obligation fails once, in the step that refutes it, and is then
 * dropped. So the whole is not delayed but progressed, one step at a time. */
#include "ltl/obligations.h"

#include "ltl/closure.h"
#include "support/limits.h"
#include "support/options.h"

typedef struct {
    Trigger trigger;
    Lit invariant; /* of the counters that the trigger has passed */
    bool is_once;  /* the trigger fires in one step at most */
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

static void require(const Obligations *obligations, const Formula *f, Obligation added)
{
    Trigger trigger = added.trigger;
    if (f->kind == FORMULA_TRUE || (trigger.now == LIT_FALSE && trigger.next == LIT_FALSE))
        return;
    Obligation *obligation = g_tree_lookup(obligations->pending, f);
    if (!obligation) {
        g_tree_insert(obligations->pending, (gpointer)f, g_memdup2(&added, sizeof added));
        return;
    }
    obligation->trigger.now = aig_or(obligations->aig, obligation->trigger.now, trigger.now);
    obligation->trigger.next = aig_or(obligations->aig, obligation->trigger.next, trigger.next);
    obligation->invariant = aig_and(obligations->aig, obligation->invariant, added.invariant);
    obligation->is_once = false;
}

/* For a trigger that fires no more often than the obligation's own. */
static Obligation passed_on(Obligation obligation, Trigger trigger)
{
    obligation.trigger = trigger;
    return obligation;
}

static bool runs_on(const Obligations *obligations)
{
    return formulas_run_on(obligations->translator->builder);
}

/* Whether the present letter leaves f a chance, as far as its syntax shows. */
static Lit first_step_holds(const Obligations *obligations, const Formula *f)
{
    Translator *translator = obligations->translator;
    return ltl_gates(translator, ltl_first_step(translator->formulas, f));
}

/* Wide Boolean operands stay gates, which the automaton reads as it would a signal. In a monitor
 * that runs on they all do, since that bears on the step in which it sees a failure. */
static const Formula *narrowed(Translator *translator, const Formula *f, GHashTable *known)
{
    if (!f || f->size <= (formulas_run_on(translator->builder) ? 1 : options.widest_guard))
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
    /* The automaton must not lose a trigger by starting again. */
    if (runs_on(obligations))
        trigger = (Trigger){.now = history_begins(obligations->history, trigger)};
    bool is_first = trigger.now == history_first(obligations->history);
    const Formula *now =
        is_first ? f
                 : ltl_globally(formulas,
                                ltl_or(formulas, ltl_tap(translator, lit_not(trigger.now)), f));
    const Formula *next =
        ltl_globally(formulas, ltl_or(formulas, ltl_tap(translator, lit_not(trigger.next)),
                                      ltl_next(formulas, 1, f)));
    const Formula *whole = ltl_and(formulas, now, next);
    translator_take_variables(translator, whole);
    g_autoptr(Graph) graph = closure_of(translator, whole);
    return graph &&
           add_automaton(translator, graph, whole, is_first ? next : whole, obligations->factors);
}

/* Whether progressing f would unfold a release whose end takes more than a step to decide. That
 * leaves a choice like the one before it, for ever. */
static bool unfolds_slow_release(const Formula *f, GHashTable *seen)
{
    if (!f || f->lookahead < UNBOUNDED || is_next(f) || !g_hash_table_add(seen, (gpointer)f))
        return false;
    return (f->kind == FORMULA_RELEASE && f->left->lookahead > 1) ||
           unfolds_slow_release(f->left, seen) || unfolds_slow_release(f->right, seen);
}

static bool require_progressed(const Obligations *obligations, const Formula *f,
                               Obligation obligation)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    if (unfolds_slow_release(f, seen))
        return require_as_automaton(obligations, f, obligation.trigger);
    Lit begins = history_begins(obligations->history, obligation.trigger);
    Lit holds = first_step_holds(obligations, f);
    factors_add(obligations->factors, aig_or(obligations->aig, lit_not(begins), holds),
                obligation.invariant);
    require(obligations, ltl_progressed(obligations->translator, f),
            passed_on(obligation, (Trigger){.next = aig_and(obligations->aig, begins, holds)}));
    return true;
}

static bool require_later(const Obligations *obligations, const Formula *f, Obligation obligation,
                          guint steps)
{
    if (steps == 0 || steps > MAX_TEMPORAL_BITS)
        return require_as_automaton(obligations, f, obligation.trigger);
    if (runs_on(obligations) && !is_next(f))
        return require_progressed(obligations, f, obligation);
    Lit begins = history_begins(obligations->history, obligation.trigger);
    Trigger later = {.next = history_previous(obligations->history, begins, steps - 1)};
    require(obligations, ltl_delayed(obligations->translator, f, steps),
            passed_on(obligation, later));
    return true;
}

static void require_unless(const Obligations *obligations, const Formula *excuse, const Formula *f,
                           Obligation obligation)
{
    Lit begins = history_begins(obligations->history, obligation.trigger);
    Lit is_required =
        aig_and(obligations->aig, begins, lit_not(ltl_gates(obligations->translator, excuse)));
    require(obligations, f, passed_on(obligation, (Trigger){.now = is_required}));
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

/* A release whose left side is known a step later: active = begins ∨ (carried ∧ ¬left), where
 * `carried` says that it was active and did not fail. */
static Lit active_until_next(const Obligations *obligations, const Formula *f, Trigger trigger)
{
    Translator *translator = obligations->translator;
    Lit has_ended = ltl_gates(translator, ltl_progressed(translator, f->left));
    Lit carried = monitor_add_latch(translator->builder);
    Lit active = aig_or(obligations->aig, history_begins(obligations->history, trigger),
                        aig_and(obligations->aig, carried, lit_not(has_ended)));
    monitor_set_next(translator->builder, carried,
                     aig_and(obligations->aig, active, first_step_holds(obligations, f->right)));
    return active;
}

static bool require_release(const Obligations *obligations, const Formula *f, Obligation obligation)
{
    Lit active = LIT_FALSE;
    if (f->left->is_boolean) {
        Lit stop = ltl_gates(obligations->translator, f->left);
        if (runs_on(obligations) && !is_globally(f))
            stop = aig_or(obligations->aig, stop, lit_not(first_step_holds(obligations, f->right)));
        active = history_since(obligations->history, obligation.trigger, stop);
    } else if (!runs_on(obligations)) {
        return require_later(obligations, f, obligation, f->left->lookahead);
    } else if (f->left->lookahead == 1) {
        active = active_until_next(obligations, f, obligation.trigger);
    } else {
        return require_as_automaton(obligations, f, obligation.trigger);
    }
    require(obligations, f->right, (Obligation){{.now = active}, obligation.invariant, false});
    return true;
}

static bool require_deadline(const Obligations *obligations, const Formula *f,
                             Obligation obligation)
{
    if (!f->right->is_boolean)
        return require_later(obligations, f, obligation, f->right->lookahead);
    Timer (*timer)(History *, Trigger, guint, Lit) = history_deadline;
    if (runs_on(obligations))
        timer = obligation.is_once || obligation.trigger.now == LIT_TRUE
                    ? history_counted_deadlines
                    : history_shifted_deadlines;
    Timer missed = timer(obligations->history, obligation.trigger, f->steps,
                         ltl_gates(obligations->translator, f->right));
    factors_add(obligations->factors, lit_not(missed.value),
                aig_and(obligations->aig, obligation.invariant, missed.invariant));
    return true;
}

static void require_window(const Obligations *obligations, const Formula *f, Obligation obligation)
{
    Timer open = history_window(obligations->history, obligation.trigger, f->steps);
    Lit invariant = aig_and(obligations->aig, obligation.invariant, open.invariant);
    require(obligations, f->right, (Obligation){{.now = open.value}, invariant, false});
}

static bool discharge(const Obligations *obligations, const Formula *f, Obligation obligation)
{
    if (f->kind == FORMULA_AND && (!f->is_boolean || obligation.trigger.now == LIT_TRUE)) {
        require(obligations, f->left, obligation);
        require(obligations, f->right, obligation);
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
                (Obligation){{.now = history_first(obligations.history)}, LIT_TRUE, true});
    for (GTreeNode *first = NULL; (first = g_tree_node_first(pending));) {
        const Formula *f = g_tree_node_key(first);
        Obligation obligation = *(const Obligation *)g_tree_node_value(first);
        g_tree_remove(pending, f);
        if (!discharge(&obligations, f, obligation) || translator_is_full(translator))
            return false;
    }
    return true;
}
