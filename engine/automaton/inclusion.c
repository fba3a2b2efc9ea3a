#include "automaton/inclusion.h"

#include "automaton/cache.h"

enum {
    ROUNDS_BEFORE_LEAPING = 16,
    MOST_LEAP_NODES = 20000,
};

/* Both states of a pair, some steps later on the same letters. */
typedef struct {
    GArray *variables;
    BddArray *next;
    Bdd allowed; /* to both, all the way */
} PairStep;

static void pair_step_clear(PairStep *step)
{
    g_array_unref(step->variables);
    g_array_unref(step->next);
    dd_unref(step->allowed);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PairStep, pair_step_clear)

static PairStep pair_step(const Automaton *on_now, const Automaton *on_other)
{
    PairStep step = {g_array_new(FALSE, FALSE, sizeof(Variable)), bdd_array_new(),
                     exchanged(on_other, on_other->allowed)};
    dd_and_with(&step.allowed, on_now->allowed);
    for (guint i = 0; i < on_now->bits->len; i++) {
        g_array_append_val(step.variables, state_bit(on_now, i).now);
        bdd_array_add(step.next, dd_ref(bdd_at(on_now->next, i)));
    }
    for (guint i = 0; i < on_other->bits->len; i++) {
        g_array_append_val(step.variables, state_bit(on_other, i).other);
        bdd_array_add(step.next, exchanged(on_other, bdd_at(on_other->next, i)));
    }
    return step;
}

static Substitution *substitution_for(const PairStep *step)
{
    Substitution *substitution = substitution_new();
    for (guint i = 0; i < step->variables->len; i++)
        substitution_add(substitution, g_array_index(step->variables, Variable, i),
                         bdd_at(step->next, i));
    return substitution;
}

/* The pairs that reach `targets` by repeating one letter, found by repeated squaring. A deadline
 * of b steps then costs log b rounds and not b. May stop early with only some of them. */
static Bdd leap_back(const PairStep *step, Bdd letter, Bdd targets)
{
    g_auto(PairStep) leap = {g_array_ref(step->variables), bdd_array_new(),
                             dd_cofactor(step->allowed, letter)};
    for (guint i = 0; i < step->next->len; i++)
        bdd_array_add(leap.next, dd_cofactor(bdd_at(step->next, i), letter));
    Bdd reaching = dd_ref(targets);
    for (int nodes = 0; nodes < MOST_LEAP_NODES;) {
        g_autoptr(Substitution) later = substitution_for(&leap);
        g_auto(Bdd) gained = dd_compose(later, reaching);
        dd_and_with(&gained, leap.allowed);
        if (dd_leq(gained, reaching))
            break;
        dd_or_with(&reaching, gained);
        g_auto(Bdd) allowed_later = dd_compose(later, leap.allowed);
        dd_and_with(&leap.allowed, allowed_later);
        nodes = dd_size(reaching);
        for (guint i = 0; i < leap.next->len; i++) {
            dd_assign(&bdd_at(leap.next, i), dd_compose(later, bdd_at(leap.next, i)));
            nodes += dd_size(bdd_at(leap.next, i));
        }
    }
    return reaching;
}

/* Works backwards from the pairs that one letter tells apart. */
Bdd inclusion_between(const Automaton *smaller, const Automaton *larger)
{
    Bdd letter_set = smaller->alphabet->letter_set;
    g_auto(PairStep) step = pair_step(smaller, larger);
    g_autoptr(Substitution) later = substitution_for(&step);
    g_auto(Bdd) other_states = exchanged(larger, larger->states);
    g_auto(Bdd) pairs = dd_and(smaller->states, other_states);
    g_auto(Bdd) only_smaller = dd_and_not(smaller->allowed, step.allowed);
    g_auto(Bdd) refuted = dd_and_exists(letter_set, only_smaller, other_states);
    g_auto(Bdd) included = dd_and_not(pairs, refuted);
    for (guint round = 1; refuted != BDD_FALSE; round++) {
        g_auto(Bdd) target = dd_restrict(refuted, pairs);
        g_auto(Bdd) entering = dd_compose(later, target);
        dd_assign(&refuted, dd_and_exists(letter_set, step.allowed, entering));
        dd_and_with(&refuted, included);
        if (refuted != BDD_FALSE && round >= ROUNDS_BEFORE_LEAPING && (round & (round - 1)) == 0) {
            g_auto(Bdd) steps = dd_and(refuted, step.allowed);
            g_auto(Bdd) both_states = dd_and(smaller->state_set, larger->other_set);
            g_auto(Bdd) letters = dd_and_exists(both_states, steps, entering);
            g_auto(Bdd) letter = dd_pick(letter_set, letters);
            dd_assign(&refuted, leap_back(&step, letter, refuted));
            dd_and_with(&refuted, included);
        }
        dd_and_not_with(&included, refuted);
    }
    return dd_steal(&included);
}

Bdd inclusion(const Automaton *automaton)
{
    AutomatonCache *cache = automaton->cache;
    if (cache->inclusion == BDD_FALSE)
        cache->inclusion = inclusion_between(automaton, automaton);
    return cache->inclusion;
}

Bdd equivalence(const Automaton *automaton)
{
    AutomatonCache *cache = automaton->cache;
    if (cache->equivalence == BDD_FALSE) {
        g_auto(Bdd) converse = exchanged(automaton, inclusion(automaton));
        cache->equivalence = dd_and(inclusion(automaton), converse);
    }
    return cache->equivalence;
}

static Bdd other_has_lower_code(const Automaton *automaton)
{
    Bdd lower = BDD_FALSE;
    for (guint i = automaton->bits->len; i-- > 0;) {
        Bdd now = dd_literal(state_bit(automaton, i).now, true);
        g_auto(Bdd) differs = dd_xor(now, dd_literal(state_bit(automaton, i).other, true));
        dd_assign(&lower, dd_ite(differs, now, lower));
    }
    return lower;
}

Bdd least_of_each_class(const Automaton *automaton, Bdd alike)
{
    g_auto(Bdd) lower = other_has_lower_code(automaton);
    g_auto(Bdd) stood_for = dd_and_exists(automaton->other_set, alike, lower);
    return dd_and_not(automaton->states, stood_for);
}

Bdd representatives(const Automaton *automaton)
{
    AutomatonCache *cache = automaton->cache;
    if (cache->representatives == BDD_FALSE)
        cache->representatives = least_of_each_class(automaton, equivalence(automaton));
    return cache->representatives;
}

void declare_minimal(const Automaton *automaton)
{
    g_auto(Bdd) equal = BDD_TRUE;
    for (guint i = automaton->bits->len; i-- > 0;) {
        StateBit bit = state_bit(automaton, i);
        g_auto(Bdd) same = dd_iff(dd_literal(bit.now, true), dd_literal(bit.other, true));
        dd_and_with(&equal, same);
    }
    dd_assign(&automaton->cache->equivalence, dd_and(equal, automaton->states));
    dd_assign(&automaton->cache->representatives, dd_ref(automaton->states));
}

Bdd with_equivalents(const Automaton *automaton, Bdd states)
{
    if (representatives(automaton) == automaton->states)
        return dd_ref(states);
    g_auto(Bdd) as_other = exchanged(automaton, states);
    return dd_and_exists(automaton->other_set, as_other, equivalence(automaton));
}
