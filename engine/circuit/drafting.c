#include "circuit/drafting.h"

#include "aig/copy.h"
#include "aig/reading.h"
#include "circuit/cases.h"
#include "ports/names.h"
#include "strategy/corrections.h"
#include "support/attempt.h"

/* Gates under construction. Their first leaves are those of a step: signals, state and mode. */
typedef struct {
    Aig *aig;
    Lit *nodes;       /* by node of the monitor: the copy that reads the design's outputs */
    Builder *builder; /* it reads the strategy's variables */
    Cases cases;
} Workbench;

static void workbench_clear(Workbench *bench)
{
    dd_unref(bench->cases.is_violation.function);
    builder_free(bench->builder);
    aig_free(bench->aig);
    g_free(bench->nodes);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Workbench, workbench_clear)

static guint latch_count(const Strategy *strategy)
{
    return strategy->monitor->latches->len + strategy->mode->len +
           (strategy->watcher ? strategy->watcher->latches->len : 0);
}

static guint step_size(const Strategy *strategy)
{
    return strategy->monitor->input_count + latch_count(strategy);
}

/* A copy of the monitor's gates on the first leaves of `aig`, but for the design's outputs where
 * `choices` gives others. */
static Lit *monitor_gates(const Strategy *strategy, Aig *aig, const GArray *choices)
{
    const Aig *monitor = strategy->monitor;
    Lit *nodes = image_new(monitor);
    for (guint i = 0; choices && i < strategy->alphabet->outputs->len; i++)
        nodes[1 + strategy->alphabet->inputs->len + i] = g_array_index(choices, Choice, i).lit;
    netlist_copy_gates(monitor, NULL, aig, nodes);
    return nodes;
}

/* A copy of the watcher's gates. Its latches are the last of a step. */
static Lit *watcher_gates(const Strategy *strategy, Aig *aig)
{
    const Aig *watcher = strategy->watcher;
    Lit *nodes = image_new(watcher);
    for (guint i = 0; i < watcher->latches->len; i++)
        nodes[lit_node(aig_latch(watcher, i))] =
            2 * (1 + step_size(strategy) - watcher->latches->len + i);
    netlist_copy_gates(watcher, NULL, aig, nodes);
    return nodes;
}

/* Takes `aig`. */
static Workbench workbench(const Strategy *strategy, Aig *aig)
{
    Workbench bench = {aig, monitor_gates(strategy, aig, NULL), .builder = builder_new(aig)};
    for (guint i = 0; i < strategy->mode->len; i++)
        builder_bind(bench.builder, g_array_index(strategy->mode, Variable, i),
                     aig_latch(strategy->monitor, strategy->monitor->latches->len + i));
    /* The latches are bound before the signals, so that the builder drops them first. */
    for (guint node = strategy->variables->len; node-- > 1;)
        if (g_array_index(strategy->variables, Variable, node) != NO_VARIABLE)
            builder_bind(bench.builder, g_array_index(strategy->variables, Variable, node),
                         bench.nodes[node]);
    if (strategy->watcher) {
        g_autofree Lit *watching = watcher_gates(strategy, aig);
        builder_bind(bench.builder, dd_top(strategy->violating),
                     image_of(watching, lit_at(strategy->watcher->outputs, 0)));
    }
    bench.cases =
        (Cases){strategy, bench.builder,
                builder_add(bench.builder, strategy->violating, strategy->proper), LIT_FALSE};
    if (!strategy->passes_safe)
        builder_offer(bench.builder,
                      (Built){image_of(bench.nodes, strategy->is_safe), strategy->safe});
    return bench;
}

/* What a move chooses: the outputs, and then the mode's first bits. */
static GArray *move_choices(const Strategy *strategy)
{
    const Alphabet *alphabet = strategy->alphabet;
    GArray *choices = g_array_new(FALSE, FALSE, sizeof(Choice));
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        const Signal *output = &g_array_index(alphabet->outputs, Signal, i);
        Lit design = aig_input(strategy->monitor, alphabet->inputs->len + i);
        g_array_append_val(choices, ((Choice){output->shield, output->design, design}));
    }
    for (guint i = 0; i < strategy->mode->len - strategy->updates->len; i++)
        g_array_append_val(choices, ((Choice){g_array_index(strategy->next_mode, Variable, i),
                                              NO_VARIABLE, LIT_FALSE}));
    return choices;
}

static GArray *chosen_bits(const Workbench *bench, Bdd relation, const Variable *bits, guint count)
{
    GArray *choices = g_array_new(FALSE, FALSE, sizeof(Choice));
    for (guint i = 0; i < count; i++)
        g_array_append_val(choices, ((Choice){bits[i], NO_VARIABLE, LIT_FALSE}));
    choose_by_cases(&bench->cases, choose_freely, relation, choices, LIT_FALSE);
    return choices;
}

static void add_next_state(const Workbench *bench, const Strategy *strategy, const GArray *move)
{
    g_autoptr(GArray) adopted = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint i = 0; i < strategy->bits->len; i++)
        if (is_adopted(strategy, g_array_index(strategy->bits, StateBit, i)))
            g_array_append_val(adopted, g_array_index(strategy->bits, StateBit, i).after);
    g_autoptr(GArray) chosen =
        chosen_bits(bench, strategy->next_states, (const Variable *)adopted->data, adopted->len);
    g_autofree Lit *stepping = monitor_gates(strategy, bench->aig, move);
    for (guint i = 0, taken = 0; i < strategy->bits->len; i++) {
        Lit next = is_adopted(strategy, g_array_index(strategy->bits, StateBit, i))
                       ? g_array_index(chosen, Choice, taken++).lit
                       : image_of(stepping, aig_next(strategy->monitor, i));
        aig_add_output(bench->aig, next, NULL);
    }
}

static void add_next_mode(const Workbench *bench, const Strategy *strategy, const GArray *move)
{
    for (guint i = strategy->alphabet->outputs->len; i < move->len; i++)
        aig_add_output(bench->aig, g_array_index(move, Choice, i).lit, NULL);
    guint first = strategy->mode->len - strategy->updates->len;
    for (guint i = 0; i < strategy->updates->len; i++) {
        g_autoptr(GArray) bit =
            chosen_bits(bench, bdd_at(strategy->updates, i),
                        &g_array_index(strategy->next_mode, Variable, first + i), 1);
        aig_add_output(bench->aig, g_array_index(bit, Choice, 0).lit, NULL);
    }
    g_autofree Lit *watching = strategy->watcher ? watcher_gates(strategy, bench->aig) : NULL;
    for (guint i = 0; watching && i < strategy->watcher->latches->len; i++)
        aig_add_output(bench->aig, image_of(watching, aig_next(strategy->watcher, i)), NULL);
}

/* The steps in which the logic must be right. That merely offers don't-cares, and a large set is
 * left out, since it slows each proof by more than those gain. */
static Lit care_gates(Builder *builder, const Strategy *strategy)
{
    if (dd_size(strategy->memory) > options.most_care_nodes)
        return LIT_TRUE;
    g_auto(Bdd) impossible = dd_not(strategy->memory);
    return builder_gates(builder, strategy->memory, impossible);
}

/* The sequel is a graph without latches. From a step and a move, however that was chosen, it
 * computes the next values of the latches, and last the care set. */
static Aig *sequel_of(const Strategy *strategy)
{
    g_autoptr(GArray) move = move_choices(strategy);
    g_auto(Workbench) bench = workbench(strategy, aig_new(step_size(strategy) + move->len, 0));
    for (guint i = 0; i < move->len; i++) {
        Choice *choice = &g_array_index(move, Choice, i);
        choice->lit = aig_input(bench.aig, step_size(strategy) + i);
        builder_bind(bench.builder, choice->variable, choice->lit);
    }
    add_next_state(&bench, strategy, move);
    add_next_mode(&bench, strategy, move);

    aig_add_output(bench.aig, care_gates(bench.builder, strategy), NULL);
    return aig_swept(bench.aig);
}

/* The outputs of the sequel, on the first leaves of `aig` and a move. */
static Lit *add_sequel(Aig *aig, const Aig *sequel, const GArray *move)
{
    guint first_choice = sequel->input_count - move->len;
    g_autofree Lit *image = image_new(sequel);
    for (guint i = 0; i < move->len; i++)
        image[1 + first_choice + i] = g_array_index(move, Choice, i).lit;
    return aig_instantiate(aig, sequel, image + 1);
}

typedef struct {
    Chooser *choose;
    Bdd moves;
    bool tests; /* a gate passes the safe outputs; without it, the moves must copy them */
    /* The moves may change a group without need, so each group is also tried unchanged. */
    bool spares_by_trial;
    bool splits_by_safety; /* as Cases describes */
} Recipe;

/* Gives each group the design's outputs again, wherever that is a move too. */
static void spare_by_trial(const Workbench *bench, const Strategy *strategy, GArray *move)
{
    const GArray *outputs = strategy->alphabet->outputs;
    for (guint group = 0; group < outputs->len; group++) {
        if (g_array_index(outputs, Signal, group).group != group)
            continue;
        g_autoptr(GArray) trial = g_array_copy(move);
        for (guint i = group; i < outputs->len; i++)
            if (g_array_index(outputs, Signal, i).group == group)
                g_array_index(trial, Choice, i).lit =
                    aig_input(bench->aig, strategy->alphabet->inputs->len + i);
        g_autofree Lit *nodes = monitor_gates(strategy, bench->aig, trial);
        Lit is_spared = aig_or(bench->aig, image_of(bench->nodes, strategy->is_safe),
                               image_of(nodes, strategy->is_a_move));
        for (guint i = group; i < outputs->len; i++) {
            Lit *lit = &g_array_index(move, Choice, i).lit;
            Lit tried = g_array_index(trial, Choice, i).lit;
            *lit = tried == *lit ? tried : aig_mux(bench->aig, is_spared, tried, *lit);
        }
    }
}

static Draft *draft_by(Recipe recipe, const Strategy *strategy, const Aig *sequel)
{
    const Aig *monitor = strategy->monitor;
    g_auto(Workbench) bench =
        workbench(strategy, aig_new_named(monitor->input_names, latch_count(strategy)));
    g_autoptr(GArray) move = move_choices(strategy);
    if (recipe.splits_by_safety)
        bench.cases.is_safe = image_of(bench.nodes, strategy->is_safe);
    for (guint i = 0; strategy->answers && i < move->len; i++)
        g_array_index(move, Choice, i).lit = image_of(bench.nodes, strategy->answers[i]);
    if (!strategy->answers)
        choose_by_cases(&bench.cases, recipe.choose, recipe.moves, move,
                        recipe.tests ? image_of(bench.nodes, strategy->is_safe) : LIT_FALSE);
    if (recipe.spares_by_trial)
        spare_by_trial(&bench, strategy, move);

    g_autofree Lit *follows = add_sequel(bench.aig, sequel, move);
    for (guint i = 0; i < latch_count(strategy); i++)
        aig_set_latch(bench.aig, i, follows[i], false);
    if (strategy->isolates)
        aig_set_latch(bench.aig, monitor->latches->len - 1,
                      lit_not(image_of(bench.nodes, strategy->is_safe)), false);
    for (guint i = 0; i < monitor->latches->len; i++)
        aig_name_latch(bench.aig, i, monitor->latch_names->pdata[i]);
    for (guint i = 0; i < strategy->alphabet->outputs->len; i++) {
        g_autofree char *name = g_strconcat(
            g_array_index(strategy->alphabet->outputs, Signal, i).name, SHIELD_SUFFIX, NULL);
        aig_add_output(bench.aig, g_array_index(move, Choice, i).lit, name);
    }
    return draft_new(bench.aig, follows[latch_count(strategy)]);
}

/* Is every safe letter a move of itself? Then a chooser that copies needs no test. */
static bool moves_copy_safe_steps(const Strategy *strategy)
{
    g_auto(Bdd) copied =
        dd_and_exists(strategy->alphabet->shield_set, strategy->moves, strategy->alphabet->copying);
    g_auto(Bdd) safe = dd_and(strategy->care, strategy->safe);
    return copied == safe;
}

/* Adds the recipe's draft, unless that takes too long or another has the same cost. The first draft
 * must succeed. Tells whether there was work enough. */
static bool add_draft(GPtrArray *drafts, Recipe recipe, const Strategy *strategy, const Aig *sequel)
{
    gint64 work = drafts->len == 0
                      ? UNLIMITED
                      : options.draft_work_per_output * strategy->alphabet->outputs->len;
    /* Large moves have had the variables sifted for them, and more sifting costs more than it
     * saves. */
    bool was_sifting = dd_sift(false);
    dd_sift(was_sifting && dd_size(recipe.moves) < options.first_sift_nodes);
    g_autoptr(Draft) draft = attempt(work, draft_free, draft_by(recipe, strategy, sequel));
    dd_sift(was_sifting);
    if (!draft)
        return false;
    for (guint i = 0; i < drafts->len; i++)
        if (cost_area(draft_cost(draft)) == cost_area(draft_cost(drafts->pdata[i])))
            return true;
    g_ptr_array_add(drafts, g_steal_pointer(&draft));
    return true;
}

/* A chooser that copies takes a gate or more for each node of the moves. */
static bool copying_may_win(const GPtrArray *drafts, const Strategy *strategy)
{
    return drafts->len == 0 || dd_size(strategy->moves) <=
                                   options.most_draft_ratio * draft_cost(drafts->pdata[0]).gates;
}

static void add_copying_drafts(GPtrArray *drafts, const Strategy *strategy, const Aig *sequel)
{
    bool needs_test = strategy->isolates || !moves_copy_safe_steps(strategy);
    g_auto(Bdd) moves = needs_test ? BDD_FALSE : dd_and_not(strategy->memory, strategy->care);
    dd_or_with(&moves, strategy->moves);
    if (add_draft(drafts, (Recipe){choose_by_copying, moves, .tests = needs_test}, strategy,
                  sequel) &&
        !needs_test)
        add_draft(drafts, (Recipe){choose_by_copying, strategy->moves, .tests = true}, strategy,
                  sequel);
}

static bool trials_may_win(const Strategy *strategy)
{
    g_autofree bool *is_read = netlist_behind(strategy->monitor, &strategy->is_a_move, 1);
    gint64 gates = 0, groups = 0;
    for (guint node = 0; node < aig_node_count(strategy->monitor); node++)
        gates += is_read[node];
    for (guint i = 0; i < strategy->alphabet->outputs->len; i++)
        groups += g_array_index(strategy->alphabet->outputs, Signal, i).group == i;
    return strategy->is_a_move != LIT_FALSE &&
           groups * gates <= options.most_draft_ratio * dd_size(strategy->moves);
}

static void add_draft_that_reads_less(GPtrArray *drafts, const Strategy *strategy,
                                      const Aig *sequel)
{
    g_auto(Bdd) moves = BDD_FALSE;
    if (dd_size(strategy->moves) >= options.least_narrowed_nodes &&
        (strategy->is_sparing || trials_may_win(strategy)) &&
        attempt_bdd(options.draft_work_per_output * strategy->alphabet->outputs->len, &moves,
                    reading_less(strategy->alphabet, strategy->moves)) &&
        2 * dd_size(moves) <= dd_size(strategy->moves))
        add_draft(drafts,
                  (Recipe){choose_freely, moves, strategy->is_sparing,
                           .spares_by_trial = !strategy->is_sparing},
                  strategy, sequel);
}

GPtrArray *draft_strategy(const Strategy *strategy)
{
    g_assert(strategy_is_complete(strategy));
    g_assert(strategy->passes_safe || strategy->is_sparing);
    g_autoptr(Aig) sequel = sequel_of(strategy);
    GPtrArray *drafts = g_ptr_array_new_with_free_func((GDestroyNotify)draft_free);
    if (strategy->passes_safe)
        add_draft_that_reads_less(drafts, strategy, sequel);
    if (strategy->is_sparing)
        add_draft(drafts, (Recipe){choose_freely, strategy->moves, .tests = strategy->passes_safe},
                  strategy, sequel);
    if (strategy->proper != BDD_FALSE)
        add_draft(drafts, (Recipe){choose_freely, strategy->moves, .splits_by_safety = true},
                  strategy, sequel);
    if (strategy->passes_safe && !strategy->answers && copying_may_win(drafts, strategy))
        add_copying_drafts(drafts, strategy, sequel);

    return drafts;
}
