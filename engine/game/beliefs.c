#include "game/beliefs.h"

#include "automaton/inclusion.h"
#include "support/options.h"

/* Each state of `sets` replaced by its representatives in R and in V. */
static Bdd by_representatives(const Arena *arena, Bdd sets)
{
    g_auto(Bdd) critical = represented(arena->specification->critical, sets);
    return represented(arena->specification->valid, critical);
}

/* covering(u, q) = ∀s ∈ u. q covers s */
static void note_found(Beliefs *beliefs)
{
    const Arena *arena = beliefs->arena;
    dd_assign(&beliefs->members, families_members(beliefs->families));
    g_auto(Bdd) found = dd_exists(arena->design->state_set, beliefs->members);
    dd_assign(&beliefs->unexplored, dd_and_not(found, beliefs->found));
    dd_assign(&beliefs->found, dd_steal(&found));
    g_auto(Bdd) fresh = dd_and(beliefs->members, beliefs->unexplored);
    g_auto(Bdd) covering = related_to_all(arena->combined, fresh, arena->covering);
    dd_and_with(&covering, beliefs->unexplored);
    dd_or_with(&beliefs->covering, covering);
}

/* Only the beliefs of one state are known. */
static Beliefs first_beliefs(const Arena *arena, int least_k, Indexing indexing,
                             guint most_families)
{
    g_auto(Bdd) states = dd_and(representatives(arena->specification->critical),
                                representatives(arena->specification->valid));
    Families *families = families_new(arena->design, states, indexing, most_families);
    Beliefs beliefs = {arena, least_k, families, families->code, .found = BDD_FALSE};
    note_found(&beliefs);
    beliefs.late = dd_ref(beliefs.found);
    return beliefs;
}

Beliefs *beliefs_new(const Arena *arena, int least_k)
{
    Beliefs beliefs = first_beliefs(arena, least_k, BY_BITS, (guint)options.most_families_by_bits);
    return g_memdup2(&beliefs, sizeof beliefs);
}

static void beliefs_clear(Beliefs *beliefs)
{
    families_free(beliefs->families);
    dd_unref(beliefs->found);
    dd_unref(beliefs->unexplored);
    dd_unref(beliefs->late);
    dd_unref(beliefs->members);
    dd_unref(beliefs->covering);
    dd_unref(beliefs->violations);
    dd_unref(beliefs->proper);
    dd_unref(beliefs->violating);
}

void beliefs_free(Beliefs *beliefs)
{
    beliefs_clear(beliefs);
    g_free(beliefs);
}

/* (∃s ∈ u. V allows the letter) ∧ ¬∃s ∈ u. R allows it */
static Bdd violations_of(const Arena *arena, Bdd members)
{
    Bdd state_set = arena->design->state_set;
    g_auto(Bdd) valid = dd_and_exists(state_set, members, arena->specification->valid->allowed);
    g_auto(Bdd) proper = dd_and_exists(state_set, members, arena->specification->critical->allowed);
    return dd_and_not(valid, proper);
}

/* Over u, the inputs and R's next state on any outputs. */
static Bdd meant_successors(const Arena *arena, Bdd members)
{
    const Automaton *critical = arena->specification->critical;
    if (arena->promise.resume_all)
        return dd_ref(critical->states);
    g_auto(Bdd) states = dd_exists(arena->specification->valid->state_set, members);
    g_auto(Bdd) by_letter = successors_by_letter(critical, states);
    return dd_exists(arena->alphabet->output_set, by_letter);
}

/* Over u, the letter and a state of u'. R steps on what the design may have meant, and V on what
 * it did. */
static Bdd after_violations(const Arena *arena, Bdd members, Bdd violations)
{
    const Specification *specification = arena->specification;
    g_auto(Bdd) violable = dd_exists(arena->alphabet->letter_set, violations);
    g_auto(Bdd) sources = dd_and(members, violable);
    g_auto(Bdd) valid_state = dd_exists(specification->critical->state_set, sources);
    g_auto(Bdd) meant = meant_successors(arena, sources);
    Bdd targets = successors_by_letter(specification->valid, valid_state);
    dd_and_with(&targets, violations);
    dd_and_with(&targets, meant);
    return targets;
}

/* From u, the letter and a state of u', to u, the letter and u', as families_sort() gives it. */
static BddArray *coded(Beliefs *beliefs, Bdd targets)
{
    const Arena *arena = beliefs->arena;
    g_auto(Bdd) canonical = by_representatives(arena, targets);
    g_auto(Bdd) antichains = greatest_states(arena->specification->critical, canonical);
    g_auto(Bdd) parameters = dd_and(beliefs->code->now_set, arena->alphabet->letter_set);
    return families_sort(beliefs->families, antichains, parameters);
}

/* The bits from `width` on are 0 in every code that was given out before them. */
static void pad_codes(Beliefs *beliefs, guint width, Bdd *steps)
{
    for (guint i = width; i < beliefs->code->now->len; i++) {
        Bdd now = dd_literal(g_array_index(beliefs->code->now, Variable, i), false);
        g_auto(Bdd) both =
            dd_and(now, dd_literal(g_array_index(beliefs->code->next, Variable, i), false));
        dd_and_with(steps, now);
        dd_and_with(&beliefs->found, now);
        dd_and_with(&beliefs->late, now);
        dd_and_with(&beliefs->covering, now);
        dd_and_with(&beliefs->violations, now);
        dd_and_with(&beliefs->proper, both);
        dd_and_with(&beliefs->violating, both);
    }
}

/* Tells whether the families sufficed. */
static bool explore(Beliefs *beliefs, bool with_violations)
{
    const Arena *arena = beliefs->arena;
    g_auto(Bdd) members = dd_and(beliefs->members, beliefs->unexplored);
    g_auto(Bdd) violations = with_violations ? violations_of(arena, members) : BDD_FALSE;
    dd_or_with(&beliefs->violations, violations);
    if (!arena->promise.restart)
        dd_and_with(&violations, beliefs->late);
    g_auto(Bdd) targets = successors_by_letter(arena->design, members);
    g_auto(Bdd) resumed = after_violations(arena, members, violations);
    dd_or_with(&targets, resumed);

    guint width = beliefs->code->now->len;
    g_autoptr(BddArray) by_family = coded(beliefs, targets);
    if (!by_family)
        return false;
    g_auto(Bdd) steps = families_numbered(beliefs->families, by_family);
    pad_codes(beliefs, width, &steps);
    g_auto(Bdd) violating = dd_and(steps, beliefs->violations);
    g_auto(Bdd) proper = dd_and_not(steps, beliefs->violations);
    dd_or_with(&beliefs->violating, violating);
    dd_or_with(&beliefs->proper, proper);
    note_found(beliefs);
    return true;
}

static Bdd beliefs_after(const Beliefs *beliefs, Bdd steps, Bdd sources)
{
    g_auto(Bdd) past = dd_and(beliefs->code->now_set, beliefs->arena->alphabet->letter_set);
    g_auto(Bdd) targets = dd_and_exists(past, steps, sources);
    return register_exchanged(beliefs->code, targets);
}

/* The beliefs in which a recovery can have ended: the covered ones that follow a violation after
 * least_k - 1 proper letters or more. */
static Bdd late_beliefs(const Beliefs *beliefs)
{
    g_auto(Bdd) fresh = beliefs_after(beliefs, beliefs->violating, BDD_TRUE);
    g_auto(Bdd) late = BDD_FALSE;
    for (int age = 0; fresh != BDD_FALSE; age++) {
        if (age >= beliefs->least_k - 1)
            dd_or_with(&late, fresh);
        dd_assign(&fresh, beliefs_after(beliefs, beliefs->proper, fresh));
        dd_and_not_with(&fresh, late);
        dd_and_not_with(&fresh, beliefs->late);
    }
    return dd_and_exists(beliefs->arena->combined->state_set, late, beliefs->covering);
}

/* The violations of a belief wait until it is known to be late. It is then explored once more. */
void beliefs_explore(Beliefs *beliefs)
{
    if (!explore(beliefs, true)) {
        beliefs_clear(beliefs);
        *beliefs = first_beliefs(beliefs->arena, beliefs->least_k, BY_EXTREMES, G_MAXUINT);
    }
    if (beliefs->unexplored != BDD_FALSE || beliefs->arena->promise.restart)
        return;
    beliefs->unexplored = late_beliefs(beliefs);
    dd_and_not_with(&beliefs->unexplored, beliefs->late);
    dd_or_with(&beliefs->late, beliefs->unexplored);
}

Beliefs *beliefs_after_one_violation(const Arena *arena)
{
    Beliefs beliefs = first_beliefs(arena, 1, BY_BITS, G_MAXUINT);
    explore(&beliefs, true);
    while (beliefs.unexplored != BDD_FALSE)
        explore(&beliefs, false);
    return g_memdup2(&beliefs, sizeof beliefs);
}

Bdd beliefs_of_states(const Beliefs *beliefs)
{
    const Specification *specification = beliefs->arena->specification;
    g_auto(Bdd) single = register_is(beliefs->families->family, 0);
    dd_and_with(&single, beliefs->members);
    g_auto(Bdd) critical = with_equivalents(specification->critical, single);
    g_auto(Bdd) both = with_equivalents(specification->valid, critical);
    return dd_and(both, specification->combined->states);
}
