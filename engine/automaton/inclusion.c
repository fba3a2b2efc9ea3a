#include "automaton/inclusion.h"

#include "automaton/cache.h"
#include "support/heuristics.h"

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

/* μX. targets ∨ (allowed ∧ X ∘ next) for one letter, by iterative squaring: each round doubles the
 * steps that `next` takes. A deadline of b steps then costs log b rounds and not b. It may stop
 * early, with only some of the pairs. */
static Bdd reaching_by_squaring(const PairStep *step, Bdd letter, Bdd targets)
{
    g_auto(PairStep) power = {g_array_ref(step->variables), bdd_array_new(),
                              dd_cofactor(step->allowed, letter)};
    for (guint i = 0; i < step->next->len; i++)
        bdd_array_add(power.next, dd_cofactor(bdd_at(step->next, i), letter));
    Bdd reaching = dd_ref(targets);
    for (int nodes = 0; nodes < MOST_SQUARING_NODES;) {
        g_autoptr(Substitution) later = substitution_for(&power);
        g_auto(Bdd) gained = dd_compose(later, reaching);
        dd_and_with(&gained, power.allowed);
        if (dd_leq(gained, reaching))
            break;
        dd_or_with(&reaching, gained);
        g_auto(Bdd) allowed_later = dd_compose(later, power.allowed);
        dd_and_with(&power.allowed, allowed_later);
        nodes = dd_size(reaching);
        for (guint i = 0; i < power.next->len; i++) {
            dd_assign(&bdd_at(power.next, i), dd_compose(later, bdd_at(power.next, i)));
            nodes += dd_size(bdd_at(power.next, i));
        }
    }
    return reaching;
}

/* The pairs (s, t) outside
 *     μX. ∃letter. allowed(s) ∧ (¬allowed(t) ∨ X(next(s), next(t))) */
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
        if (refuted != BDD_FALSE && round >= ROUNDS_BEFORE_SQUARING && (round & (round - 1)) == 0) {
            g_auto(Bdd) steps = dd_and(refuted, step.allowed);
            g_auto(Bdd) both_states = dd_and(smaller->state_set, larger->other_set);
            g_auto(Bdd) letters = dd_and_exists(both_states, steps, entering);
            g_auto(Bdd) letter = dd_pick(letter_set, letters);
            dd_assign(&refuted, reaching_by_squaring(&step, letter, refuted));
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
