/* Fair runs of a tableau, by the fixpoint of Emerson and Lei. Forwards it finds the states that
 * follow a fair cycle, and a step is one substitution. Backwards it finds those that lead to one,
 * and needs a relation. */
#include "ltl/tableau.h"
#include "support/clusters.h"

typedef struct {
    const Tableau *tableau;
    Bdd letter_set;
    Substitution *step;
    /* For going backwards: the relation, as a conjunction that is never multiplied out. */
    BddArray *clusters;
    BddArray *last_used;  /* for each cluster, the variables that no later one reads */
    Substitution *to_now; /* each claim's `variable` in place of its `before` */
} Steps;

/* Returns the states of `among` that are one step from `states`. Only steps in `kind` count, which
 * is a function of the letter and the target. */
typedef Bdd Move(const Steps *steps, Bdd states, Bdd kind, Bdd among);

static const Claim *claim_at(const Steps *steps, guint index)
{
    return &g_array_index(steps->tableau->claims, Claim, index);
}

static Steps steps_of(const Places *places, const Tableau *tableau)
{
    Steps steps = {.tableau = tableau,
                   .letter_set = places_letter_set(places),
                   .step = substitution_new(),
                   .to_now = substitution_new()};
    for (guint i = 0; i < tableau->claims->len; i++)
        substitution_add(steps.step, claim_at(&steps, i)->variable, claim_at(&steps, i)->meaning);
    return steps;
}

static void steps_clear(Steps *steps)
{
    dd_unref(steps->letter_set);
    substitution_free(steps->step);
    g_clear_pointer(&steps->clusters, g_array_unref);
    g_clear_pointer(&steps->last_used, g_array_unref);
    substitution_free(steps->to_now);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Steps, steps_clear)

/* A claim is only held to its meaning in the direction by which the formula gains. That keeps the
 * BDDs far smaller. */
static Bdd claim_is_kept(const Claim *claim)
{
    Bdd before = dd_literal(claim->before, true);
    if (claim->is_positive == claim->is_negative)
        return dd_iff(before, claim->meaning);
    return claim->is_positive ? dd_implies(before, claim->meaning)
                              : dd_implies(claim->meaning, before);
}

/* The relation is right for steps from `states`. */
static void add_relation(Steps *steps, Bdd states)
{
    g_autoptr(Substitution) to_before = substitution_new();
    g_auto(Bdd) quantified = dd_ref(steps->letter_set);
    for (guint i = 0; i < steps->tableau->claims->len; i++) {
        const Claim *claim = claim_at(steps, i);
        substitution_add(steps->to_now, claim->before, dd_literal(claim->variable, true));
        substitution_add(to_before, claim->variable, dd_literal(claim->before, true));
        dd_and_with(&quantified, dd_literal(claim->variable, true));
    }
    g_auto(Bdd) sources = dd_compose(to_before, states);
    g_autoptr(BddArray) kept = bdd_array_new();
    for (guint i = 0; i < steps->tableau->claims->len; i++) {
        g_auto(Bdd) is_kept = claim_is_kept(claim_at(steps, i));
        bdd_array_add(kept, dd_restrict(is_kept, sources));
    }
    steps->clusters = clusters_of(kept);
    steps->last_used = last_uses(steps->clusters, quantified);
}

static Bdd forwards(const Steps *steps, Bdd states, Bdd kind, Bdd among)
{
    g_auto(Bdd) stepped = dd_compose(steps->step, states);
    g_auto(Bdd) targets = dd_and_exists(steps->letter_set, stepped, kind);
    return dd_and(targets, among);
}

static Bdd backwards(const Steps *steps, Bdd states, Bdd kind, Bdd among)
{
    g_auto(Bdd) product = dd_and(states, kind);
    dd_assign(&product, and_exists_by_clusters(steps->clusters, steps->last_used, product));
    g_auto(Bdd) sources = dd_compose(steps->to_now, product);
    return dd_and(sources, among);
}

/* μX. start ∨ (among ∧ move(X)) */
static Bdd spread(const Steps *steps, Move *move, Bdd start, Bdd among)
{
    Bdd found = dd_ref(start);
    g_auto(Bdd) frontier = dd_ref(start);
    while (frontier != BDD_FALSE && found != among) {
        g_auto(Bdd) others = dd_and_not(among, found);
        dd_assign(&frontier, move(steps, frontier, BDD_TRUE, others));
        dd_or_with(&found, frontier);
    }
    return found;
}

static Bdd reachable_states(const Steps *steps, Bdd inside)
{
    g_auto(Bdd) initial = dd_and(steps->tableau->initial, inside);
    return spread(steps, forwards, initial, inside);
}

/* νZ. states ∧ move(Z) ∧ ⋀ promise. μX. Z ∧ (move(Z, promise) ∨ move(X)) */
static Bdd fair_part(const Steps *steps, Move *move, Bdd states)
{
    const BddArray *promises = steps->tableau->promises;
    Bdd fair = dd_ref(states);
    g_auto(Bdd) earlier = BDD_FALSE;
    while (earlier != fair) {
        while (earlier != fair) {
            dd_assign(&earlier, dd_steal(&fair));
            fair = move(steps, earlier, BDD_TRUE, earlier);
        }
        for (guint i = 0; i < promises->len; i++) {
            g_auto(Bdd) keeping = move(steps, fair, bdd_at(promises, i), fair);
            dd_assign(&fair, spread(steps, move, keeping, fair));
        }
    }
    return fair;
}

Bdd fair_states(const Places *places, const Tableau *tableau)
{
    g_auto(Steps) steps = steps_of(places, tableau);
    g_auto(Bdd) reachable = reachable_states(&steps, BDD_TRUE);
    add_relation(&steps, reachable);
    return fair_part(&steps, backwards, reachable);
}

bool has_fair_run(const Places *places, const Tableau *tableau, Bdd inside)
{
    g_auto(Steps) steps = steps_of(places, tableau);
    g_auto(Bdd) reachable = reachable_states(&steps, inside);
    g_auto(Bdd) fair = fair_part(&steps, forwards, reachable);
    return fair != BDD_FALSE;
}
