#include "game/beliefs.h"

#include "automaton/inclusion.h"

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

Beliefs *beliefs_new(const Arena *arena)
{
    g_auto(Bdd) states = dd_and(representatives(arena->specification->critical),
                                representatives(arena->specification->valid));
    Beliefs *beliefs = g_new(Beliefs, 1);
    *beliefs = (Beliefs){.arena = arena, .families = families_new(arena->design, states)};
    beliefs->code = beliefs->families->code;
    note_found(beliefs);
    return beliefs;
}

void beliefs_free(Beliefs *beliefs)
{
    families_free(beliefs->families);
    dd_unref(beliefs->found);
    dd_unref(beliefs->unexplored);
    dd_unref(beliefs->members);
    dd_unref(beliefs->covering);
    dd_unref(beliefs->violations);
    dd_unref(beliefs->proper);
    dd_unref(beliefs->violating);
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

/* From u, the letter and a state of u', to u, the letter and u'. */
static Bdd coded(Beliefs *beliefs, Bdd targets)
{
    const Arena *arena = beliefs->arena;
    g_auto(Bdd) canonical = by_representatives(arena, targets);
    g_auto(Bdd) antichains = greatest_states(arena->specification->critical, canonical);
    g_auto(Bdd) parameters = dd_and(beliefs->code->now_set, arena->alphabet->letter_set);
    g_autoptr(BddArray) by_family = families_sort(beliefs->families, antichains, parameters);
    return families_numbered(beliefs->families, by_family);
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
        dd_and_with(&beliefs->covering, now);
        dd_and_with(&beliefs->violations, now);
        dd_and_with(&beliefs->proper, both);
        dd_and_with(&beliefs->violating, both);
    }
}

static void explore(Beliefs *beliefs, bool with_violations)
{
    const Arena *arena = beliefs->arena;
    g_auto(Bdd) members = dd_and(beliefs->members, beliefs->unexplored);
    g_auto(Bdd) violations = with_violations ? violations_of(arena, members) : BDD_FALSE;
    dd_or_with(&beliefs->violations, violations);
    if (!arena->promise.restart) {
        g_auto(Bdd) covered = dd_exists(arena->combined->state_set, beliefs->covering);
        dd_and_with(&violations, covered);
    }
    g_auto(Bdd) targets = successors_by_letter(arena->design, members);
    g_auto(Bdd) resumed = after_violations(arena, members, violations);
    dd_or_with(&targets, resumed);

    guint width = beliefs->code->now->len;
    g_auto(Bdd) steps = coded(beliefs, targets);
    pad_codes(beliefs, width, &steps);
    g_auto(Bdd) violating = dd_and(steps, beliefs->violations);
    g_auto(Bdd) proper = dd_and_not(steps, beliefs->violations);
    dd_or_with(&beliefs->violating, violating);
    dd_or_with(&beliefs->proper, proper);
    note_found(beliefs);
}

void beliefs_explore(Beliefs *beliefs)
{
    explore(beliefs, true);
}

void beliefs_explore_proper(Beliefs *beliefs)
{
    explore(beliefs, false);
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
