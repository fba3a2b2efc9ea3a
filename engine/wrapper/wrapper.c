#include "wrapper/wrapper.h"

#include "aig/minimise.h"
#include "automaton/functions.h"
#include "strategy/corrections.h"
#include "support/attempt.h"
#include "support/heuristics.h"
#include "wrapper/choices.h"

/* How a draft tells that the design's outputs are safe. */
typedef enum {
    TEST_NONE, /* the moves copy them anyway */
    TEST_BY_MONITOR,
    TEST_BY_DIAGRAM,
} SafetyTest;

typedef struct {
    Chooser *choose;
    SafetyTest test;
    Bdd moves;
    Bdd states;
    const Region *region;     /* for a test */
    const Strategy *strategy; /* for a mode */
} Recipe;

typedef struct {
    Aig *aig;
    Lit care;
    guint gates; /* that something reads; after a trial, those that it left */
    guint hope;  /* what is left if it shrinks once more as it did in the trial */
} ClosedDraft;

typedef struct {
    const Layout *layout;
    Wrappers *closed; /* ClosedDraft */
    bool has_run_out; /* of work for a draft, and the later ones take no less */
} Drafts;

static Lit passing_lit(Draft *draft, const Recipe *recipe)
{
    if (recipe->test != TEST_BY_DIAGRAM)
        return recipe->test == TEST_NONE ? LIT_FALSE : draft_is_safe(draft, recipe->region);
    g_auto(Bdd) safe = dd_and(recipe->states, recipe->region->safe);
    g_auto(Bdd) unsafe = dd_and_not(recipe->states, safe);
    Built built = draft_function(draft, safe, unsafe);
    dd_unref(built.function);
    return built.lit;
}

/* The moves choose the mode's first bits, and the others follow their updates. */
static Lit *choose_with_mode(Draft *draft, const Recipe *recipe, Lit passing)
{
    const Strategy *strategy = recipe->strategy;
    g_autoptr(GArray) chosen = g_array_copy(strategy->next_mode);
    g_array_set_size(chosen, chosen->len - strategy->updates->len);
    guint first = draft->layout->monitor->output_count + chosen->len;
    Lit *lits = recipe->choose(draft, recipe->moves, chosen, passing);
    lits = g_renew(Lit, lits, first + strategy->updates->len + 1);
    for (guint i = 0; i < strategy->updates->len; i++)
        lits[first + i] = choose_bit(draft, bdd_at(strategy->updates, i),
                                     g_array_index(strategy->next_mode, Variable, chosen->len + i));
    return lits;
}

static guint fewest_gates(const Wrappers *wrappers)
{
    guint fewest = G_MAXUINT;
    for (guint i = 0; i < wrappers->len; i++)
        fewest = MIN(fewest, g_array_index(wrappers, ClosedDraft, i).gates);
    return fewest;
}

/* A small draft costs little, and may shrink to a fraction. */
guint most_gates_of_a_rival(const Wrappers *wrappers)
{
    return TYPICAL_GATES + MOST_DRAFT_RATIO * fewest_gates(wrappers);
}

/* The first must succeed. */
static gint64 draft_work(const Drafts *drafts)
{
    if (drafts->closed->len == 0)
        return G_MAXINT64;
    gint64 outputs = drafts->layout->monitor->output_count;
    return MAX(RIVAL_DRAFT_WORK, RIVAL_WORK_PER_OUTPUT * outputs);
}

/* A test by diagram with more nodes than a whole draft has gates cannot beat it. Without a mode, a
 * path takes a gate or more for each node of the moves, and copying a function for each output. */
static bool is_hopeless(const Drafts *drafts, const Recipe *recipe)
{
    if (drafts->closed->len == 0 || recipe->strategy)
        return false;
    gint64 nodes = dd_size(recipe->moves);
    gint64 outputs = drafts->layout->monitor->output_count;
    if (recipe->test == TEST_BY_DIAGRAM &&
        (guint)(dd_size(recipe->region->safe) + dd_size(recipe->states)) >
            fewest_gates(drafts->closed))
        return true;
    if (recipe->choose == choose_along_a_path)
        return nodes > most_gates_of_a_rival(drafts->closed);
    return recipe->choose == choose_by_copying &&
           nodes * outputs * FORM_WORK_PER_NODE > draft_work(drafts);
}

static void add_draft(Drafts *drafts, Recipe recipe)
{
    const Strategy *strategy = recipe.strategy;
    if (drafts->has_run_out || is_hopeless(drafts, &recipe))
        return;
    attempt_begin(draft_work(drafts));
    g_autoptr(Draft) draft = draft_new(drafts->layout, strategy ? strategy->mode : NULL);
    Lit passing = passing_lit(draft, &recipe);
    if (strategy)
        draft->offer = (Built){draft_is_safe(draft, recipe.region), recipe.region->safe};
    g_autofree Lit *choices = strategy ? choose_with_mode(draft, &recipe, passing)
                                       : recipe.choose(draft, recipe.moves, NULL, passing);
    draft_close(draft, choices, recipe.states);
    if (strategy && strategy->adopted != BDD_TRUE)
        choose_next_state(draft, strategy, choices);
    if (!attempt_end_old()) {
        drafts->has_run_out = recipe.test != TEST_BY_DIAGRAM;
        return;
    }
    g_autoptr(Aig) swept = aig_minimise(draft->aig, LIT_TRUE, 0);
    ClosedDraft one = {g_steal_pointer(&draft->aig), draft->care, swept->gates->len, 0};
    g_array_append_val(drafts->closed, one);
}

static void closed_draft_clear(gpointer one)
{
    aig_free(((ClosedDraft *)one)->aig);
}

static Drafts drafts_new(const Layout *layout)
{
    Drafts drafts = {layout, g_array_new(FALSE, FALSE, sizeof(ClosedDraft)), false};
    g_array_set_clear_func(drafts.closed, closed_draft_clear);
    attempt_begin((gint64)2 * RIVAL_DRAFT_WORK);
    dd_sift_now();
    attempt_end_old();
    return drafts;
}

static int compare_sizes(gconstpointer a, gconstpointer b)
{
    return (int)((const ClosedDraft *)a)->gates - (int)((const ClosedDraft *)b)->gates;
}

/* A draft's size says little of what is left of it, so each that is not far behind gets a trial at
 * the least effort. Leaves those, the smallest first. */
static void hold_trials(Wrappers *wrappers, int effort)
{
    g_array_sort(wrappers, compare_sizes);
    ClosedDraft *all = (ClosedDraft *)wrappers->data;
    guint count = wrappers->len;
    while (all[count - 1].gates > all[0].gates * MOST_DRAFT_RATIO)
        count--;
    for (guint i = 0; i < count && count > 1; i++) {
        g_autoptr(Aig) trial = aig_minimise(all[i].aig, all[i].care, MIN(effort, 1));
        guint64 left = trial->gates->len;
        all[i].hope = (guint)(left * left / MAX(all[i].gates, 1));
        all[i].gates = trial->gates->len;
    }
    g_array_set_size(wrappers, count);
    g_array_sort(wrappers, compare_sizes);
}

/* The trial of a large draft ends long before its gains do. So a rival that may still pass the
 * leader gets the full effort too. */
Aig *smallest_wrapper(Wrappers *wrappers, int effort)
{
    hold_trials(wrappers, effort);
    const ClosedDraft *all = (const ClosedDraft *)wrappers->data;
    const ClosedDraft *rival = all;
    for (guint i = 1; i < wrappers->len; i++)
        if (all[i].hope < rival->hope)
            rival = &all[i];
    g_autoptr(Aig) leader = aig_minimise(all[0].aig, all[0].care, effort);
    g_autoptr(Aig) other = rival != all && rival->hope < leader->gates->len
                               ? aig_minimise(rival->aig, rival->care, effort)
                               : NULL;
    return other && other->gates->len < leader->gates->len ? g_steal_pointer(&other)
                                                           : g_steal_pointer(&leader);
}

/* Do the outputs that the moves read form one group? Otherwise a correction that replaces them all
 * would touch some that had no part in the violation. */
static bool is_one_group(const Alphabet *alphabet, Bdd moves)
{
    g_autoptr(GArray) support = dd_support(moves);
    g_autofree bool *is_read = g_new0(bool, (gsize)dd_variable_count());
    for (guint i = 0; i < support->len; i++)
        is_read[g_array_index(support, Variable, i)] = true;
    const Signal *first = NULL;
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        const Signal *output = &g_array_index(alphabet->outputs, Signal, i);
        if (!is_read[output->shield])
            continue;
        if (first && first->group != output->group)
            return false;
        first = output;
    }
    return true;
}

/* Over state, input and the shield's outputs; with `fewest`, over the design's too. */
static Bdd preferred_corrections(const Passing *passing, Bdd steps)
{
    const Layout *layout = passing->layout;
    g_auto(Bdd) corrections = passing_corrections(passing);
    dd_and_with(&corrections, steps);
    if (passing->rules.fewest)
        dd_assign(&corrections, fewest_changes(layout->alphabet, corrections));
    g_auto(Bdd) excused = parts_excused(layout, layout->parts);
    return keeping_assumptions(layout->alphabet, excused, corrections);
}

/* Is every safe letter a correction of itself? Then copying passes it without a test. */
static bool copying_passes(const Passing *passing, Bdd steps, Bdd corrections)
{
    const Alphabet *alphabet = passing->layout->alphabet;
    g_auto(Bdd) passed = dd_and_exists(alphabet->shield_set, corrections, alphabet->copying);
    g_auto(Bdd) safe = dd_and(steps, passing->region->safe);
    return passed == safe;
}

Wrappers *wrap_passing(const Passing *passing)
{
    g_auto(Bdd) steps = violation_possible(passing->layout, passing->region);
    dd_and_with(&steps, passing->states);
    g_auto(Bdd) corrections = preferred_corrections(passing, steps);
    Drafts drafts = drafts_new(passing->layout);
    Recipe recipe = {choose_freely, TEST_NONE, corrections, passing->states, passing->region, NULL};
    if (passing->rules.fewest || is_one_group(passing->layout->alphabet, corrections))
        for (recipe.test = TEST_BY_MONITOR; recipe.test <= TEST_BY_DIAGRAM; recipe.test++)
            add_draft(&drafts, recipe);
    bool needs_test = !copying_passes(passing, steps, corrections);
    g_auto(Bdd) harmless = dd_and_not(passing->states, steps);
    g_auto(Bdd) moves = needs_test ? dd_ref(corrections) : dd_or(corrections, harmless);
    Recipe copying = {choose_along_a_path,
                      needs_test ? TEST_BY_MONITOR : TEST_NONE,
                      moves,
                      passing->states,
                      passing->region,
                      NULL};
    add_draft(&drafts, copying);
    copying.choose = choose_by_copying;
    add_draft(&drafts, copying);
    copying.moves = corrections;
    copying.test = needs_test ? TEST_BY_DIAGRAM : TEST_BY_MONITOR;
    add_draft(&drafts, copying);
    return drafts.closed;
}

Wrappers *wrap_strategy(const Layout *layout, const Region *region, const Strategy *strategy)
{
    Drafts drafts = drafts_new(layout);
    Recipe recipe = {choose_freely, TEST_NONE, strategy->moves, strategy->memory, region, strategy};
    add_draft(&drafts, recipe);
    recipe.choose = choose_by_copying;
    add_draft(&drafts, recipe);
    return drafts.closed;
}
