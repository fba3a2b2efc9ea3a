/* The states of a tableau that are true of some trace: the fixpoint of Emerson and Lei. */
#include "readers/ltl/tableau.h"

enum {
    CLUSTER_NODES = 1000
};

/* The steps between reachable states, as a conjunction that is never multiplied out. */
typedef struct {
    BddArray *clusters;
    BddArray *last_used;  /* for each cluster, the variables that no later one reads */
    Substitution *to_now; /* each claim's `variable` in place of its `before` */
} Steps;

static void steps_clear(Steps *steps)
{
    g_array_unref(steps->clusters);
    g_array_unref(steps->last_used);
    substitution_free(steps->to_now);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Steps, steps_clear)

static Bdd reachable_states(const Tableau *tableau, Bdd letter_set, Bdd inside)
{
    g_autoptr(Substitution) step = substitution_new();
    for (guint i = 0; i < tableau->claims->len; i++) {
        const Claim *claim = &g_array_index(tableau->claims, Claim, i);
        substitution_add(step, claim->variable, claim->meaning);
    }
    Bdd reached = both(tableau->initial, inside);
    g_auto(Bdd) frontier = keep(reached);
    while (frontier != BDD_FALSE) {
        g_auto(Bdd) stepped = substitute(step, frontier);
        assign(&frontier, exists_both(letter_set, stepped, inside));
        subtract(&frontier, reached);
        widen(&reached, frontier);
    }
    return reached;
}

static BddArray *clusters_of(const Tableau *tableau, Bdd sources)
{
    BddArray *clusters = bdd_array_new();
    g_auto(Bdd) cluster = keep(sources);
    for (guint i = 0; i < tableau->claims->len; i++) {
        const Claim *claim = &g_array_index(tableau->claims, Claim, i);
        g_auto(Bdd) is_true = agreement(literal(claim->before, true), claim->meaning);
        g_auto(Bdd) larger = both(cluster, is_true);
        if (node_count(larger) > CLUSTER_NODES) {
            bdd_array_add(clusters, take(&cluster));
            assign(&larger, take(&is_true));
        }
        assign(&cluster, take(&larger));
    }
    bdd_array_add(clusters, take(&cluster));
    return clusters;
}

static BddArray *schedule(const BddArray *clusters, Bdd quantified)
{
    BddArray *last_used = g_array_set_size(bdd_array_new(), clusters->len);
    g_auto(Bdd) left = keep(quantified);
    for (guint i = clusters->len; i-- > 1;) {
        g_autoptr(GArray) support = support_of(bdd_at(clusters, i));
        g_auto(Bdd) used = variable_set((const Variable *)support->data, support->len);
        g_auto(Bdd) unused = exists(used, left);
        bdd_at(last_used, i) = exists(unused, left);
        assign(&left, take(&unused));
    }
    bdd_at(last_used, 0) = take(&left);
    return last_used;
}

static Steps steps_from(const Tableau *tableau, Bdd letter_set, Bdd states)
{
    Steps steps = {.to_now = substitution_new()};
    g_autoptr(Substitution) to_before = substitution_new();
    g_auto(Bdd) quantified = keep(letter_set);
    for (guint i = 0; i < tableau->claims->len; i++) {
        const Claim *claim = &g_array_index(tableau->claims, Claim, i);
        substitution_add(steps.to_now, claim->before, literal(claim->variable, true));
        substitution_add(to_before, claim->variable, literal(claim->before, true));
        narrow(&quantified, literal(claim->variable, true));
    }
    g_auto(Bdd) sources = substitute(to_before, states);
    steps.clusters = clusters_of(tableau, sources);
    steps.last_used = schedule(steps.clusters, quantified);
    return steps;
}

/* The states of `among` with a step in `arrivals`, which is over the letter and the target. */
static Bdd predecessors(const Steps *steps, Bdd among, Bdd arrivals)
{
    g_auto(Bdd) product = keep(arrivals);
    for (guint i = 0; i < steps->clusters->len; i++)
        assign(&product,
               exists_both(bdd_at(steps->last_used, i), product, bdd_at(steps->clusters, i)));
    g_auto(Bdd) sources = substitute(steps->to_now, product);
    return both(sources, among);
}

static void drop_dead_ends(const Steps *steps, Bdd *states)
{
    g_auto(Bdd) earlier = BDD_FALSE;
    while (earlier != *states) {
        assign(&earlier, take(states));
        *states = predecessors(steps, earlier, earlier);
    }
}

/* The states from which a run inside `states` keeps the promise once. */
static Bdd states_that_keep(const Steps *steps, Bdd states, Bdd promise)
{
    g_auto(Bdd) keeping = both(states, promise);
    Bdd found = predecessors(steps, states, keeping);
    g_auto(Bdd) frontier = keep(found);
    while (frontier != BDD_FALSE && found != states) {
        g_auto(Bdd) others = without(states, found);
        assign(&frontier, predecessors(steps, others, frontier));
        widen(&found, frontier);
    }
    return found;
}

Bdd fair_states(const Places *places, const Tableau *tableau, Bdd inside)
{
    g_auto(Bdd) letter_set = places_letter_set(places);
    Bdd fair = reachable_states(tableau, letter_set, inside);
    g_auto(Steps) steps = steps_from(tableau, letter_set, fair);
    g_auto(Bdd) earlier = BDD_FALSE;
    while (earlier != fair) {
        drop_dead_ends(&steps, &fair);
        assign(&earlier, keep(fair));
        for (guint i = 0; i < tableau->promises->len; i++)
            assign(&fair, states_that_keep(&steps, fair, bdd_at(tableau->promises, i)));
    }
    return fair;
}
