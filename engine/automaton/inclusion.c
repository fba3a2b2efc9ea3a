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
    release(step->allowed);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PairStep, pair_step_clear)

static PairStep pair_step(const Automaton *on_now, const Automaton *on_other)
{
    PairStep step = {g_array_new(FALSE, FALSE, sizeof(Variable)), bdd_array_new(),
                     exchanged(on_other, on_other->allowed)};
    narrow(&step.allowed, on_now->allowed);
    for (guint i = 0; i < on_now->bits->len; i++) {
        g_array_append_val(step.variables, state_bit(on_now, i).now);
        bdd_array_add(step.next, keep(bdd_at(on_now->next, i)));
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
                             cofactor(step->allowed, letter)};
    for (guint i = 0; i < step->next->len; i++)
        bdd_array_add(leap.next, cofactor(bdd_at(step->next, i), letter));
    Bdd reaching = keep(targets);
    for (int nodes = 0; nodes < MOST_LEAP_NODES;) {
        g_autoptr(Substitution) later = substitution_for(&leap);
        g_auto(Bdd) gained = substitute(later, reaching);
        narrow(&gained, leap.allowed);
        if (within(gained, reaching))
            break;
        widen(&reaching, gained);
        g_auto(Bdd) allowed_later = substitute(later, leap.allowed);
        narrow(&leap.allowed, allowed_later);
        nodes = node_count(reaching);
        for (guint i = 0; i < leap.next->len; i++) {
            assign(&bdd_at(leap.next, i), substitute(later, bdd_at(leap.next, i)));
            nodes += node_count(bdd_at(leap.next, i));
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
    g_auto(Bdd) pairs = both(smaller->states, other_states);
    g_auto(Bdd) only_smaller = without(smaller->allowed, step.allowed);
    g_auto(Bdd) refuted = exists_both(letter_set, only_smaller, other_states);
    g_auto(Bdd) included = without(pairs, refuted);
    for (guint round = 1; refuted != BDD_FALSE; round++) {
        g_auto(Bdd) target = simplified(refuted, pairs);
        g_auto(Bdd) entering = substitute(later, target);
        assign(&refuted, exists_both(letter_set, step.allowed, entering));
        narrow(&refuted, included);
        if (refuted != BDD_FALSE && round >= ROUNDS_BEFORE_LEAPING && (round & (round - 1)) == 0) {
            g_auto(Bdd) steps = both(refuted, step.allowed);
            g_auto(Bdd) both_states = both(smaller->state_set, larger->other_set);
            g_auto(Bdd) letters = exists_both(both_states, steps, entering);
            g_auto(Bdd) letter = pick(letter_set, letters);
            assign(&refuted, leap_back(&step, letter, refuted));
            narrow(&refuted, included);
        }
        subtract(&included, refuted);
    }
    return take(&included);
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
        cache->equivalence = both(inclusion(automaton), converse);
    }
    return cache->equivalence;
}

static Bdd other_has_lower_code(const Automaton *automaton)
{
    Bdd lower = BDD_FALSE;
    for (guint i = automaton->bits->len; i-- > 0;) {
        Bdd now = literal(state_bit(automaton, i).now, true);
        g_auto(Bdd) differs = difference(now, literal(state_bit(automaton, i).other, true));
        assign(&lower, if_then_else(differs, now, lower));
    }
    return lower;
}

Bdd representatives(const Automaton *automaton)
{
    AutomatonCache *cache = automaton->cache;
    if (cache->representatives == BDD_FALSE) {
        g_auto(Bdd) lower = other_has_lower_code(automaton);
        g_auto(Bdd) stood_for = exists_both(automaton->other_set, equivalence(automaton), lower);
        cache->representatives = without(automaton->states, stood_for);
    }
    return cache->representatives;
}

Bdd with_equivalents(const Automaton *automaton, Bdd states)
{
    if (representatives(automaton) == automaton->states)
        return keep(states);
    g_auto(Bdd) as_other = exchanged(automaton, states);
    return exists_both(automaton->other_set, as_other, equivalence(automaton));
}
