/* With e, s for the environment's and the system's parts, TLSF's formula is
 *     θe -> θs && (G ψe && φe -> G ψs && φs)                      or, under Strict,
 *     θe -> θs && (ψs W !ψe) && (G ψe && φe -> φs).
 * Each guarantee is owed until an assumption on the left of it has been broken. */
#include "meaning.h"

#include "debts.h"
#include "numbering.h"

enum {
    MOST_PLEDGES = 12
};

typedef struct {
    Debt assumed;
    Debt guaranteed;
} Pledge;

typedef struct {
    Debt required; /* θe and every ψe so far, while steps still begin a strict ψs */
    guint count;
    Pledge pledges[MOST_PLEDGES]; /* by increasing `assumed` */
} Pledges;

typedef struct {
    Ledger *ledger;
    Strictness strictness;
    Numbering *states; /* Pledges */
    Debt requirement, assertion;
    bool is_full;
} Unfolding;

static bool is_broken(const Unfolding *unfolding, Debt assumed)
{
    return unfolding->strictness == LENIENT ? is_hopeless(unfolding->ledger, assumed)
                                            : assumed == DEBT_FALSE;
}

static bool is_violated(const Unfolding *unfolding, Debt guaranteed)
{
    return unfolding->strictness == SEVERE ? is_hopeless(unfolding->ledger, guaranteed)
                                           : guaranteed == DEBT_FALSE;
}

static void add_pledge(Unfolding *unfolding, Pledges *state, Pledge pledge)
{
    if (pledge.guaranteed == DEBT_TRUE)
        return;
    Pledge *place = state->pledges;
    while (place < state->pledges + state->count && place->assumed < pledge.assumed)
        place++;
    if (place < state->pledges + state->count && place->assumed == pledge.assumed) {
        place->guaranteed = both_debts(unfolding->ledger, place->guaranteed, pledge.guaranteed);
    } else if (state->count == MOST_PLEDGES) {
        unfolding->is_full = true;
    } else {
        for (Pledge *last = state->pledges + state->count++; last > place; last--)
            last[0] = last[-1];
        *place = pledge;
    }
}

/* ψs W !ψe: each step begins a ψs, unless a ψe up to that step is broken. One that turns out to be
 * broken later releases it on the lenient reading; on the severe one, only θe does. */
static void begin_assertion(Unfolding *unfolding, Pledges *state, Debt initially, guint letter)
{
    Debt required = both_debts(unfolding->ledger, state->required, unfolding->requirement);
    state->required = debt_after(unfolding->ledger, required, letter);
    if (is_broken(unfolding, state->required))
        state->required = DEBT_FALSE;
    else
        add_pledge(unfolding, state,
                   (Pledge){unfolding->strictness == LENIENT ? required : initially,
                            unfolding->assertion});
}

/* A state is what θe still asks, and the pledges. */
typedef struct {
    Debt initially;
    Pledges pledges;
} Standing;

static int pledges_step(void *data, int number, guint letter)
{
    Unfolding *unfolding = data;
    Ledger *ledger = unfolding->ledger;
    Standing now = *(const Standing *)value_of(unfolding->states, (guint)number);
    begin_assertion(unfolding, &now.pledges, now.initially, letter);
    Standing next = {debt_after(ledger, now.initially, letter), {.required = now.pledges.required}};
    for (guint i = 0; i < now.pledges.count; i++) {
        Pledge pledge = {debt_after(ledger, now.pledges.pledges[i].assumed, letter),
                         debt_after(ledger, now.pledges.pledges[i].guaranteed, letter)};
        if (!is_broken(unfolding, pledge.assumed))
            add_pledge(unfolding, &next.pledges, pledge);
    }
    for (guint i = 0; i < next.pledges.count; i++)
        if (is_violated(unfolding, next.pledges.pledges[i].guaranteed))
            return REFUSED;
    return (int)number_of(unfolding->states, &next);
}

static Debt all_assumptions(Ledger *ledger)
{
    Debt initially = section_debt(ledger, IN_INITIALLY, false);
    Debt required = section_debt(ledger, IN_REQUIRE, true);
    Debt assumed = section_debt(ledger, IN_ASSUME, false);
    return both_debts(ledger, initially, both_debts(ledger, required, assumed));
}

static Standing first_standing(Unfolding *unfolding, bool is_strict)
{
    Ledger *ledger = unfolding->ledger;
    Standing first = {.initially = section_debt(ledger, IN_INITIALLY, false)};
    Debt assumed = all_assumptions(ledger);
    add_pledge(unfolding, &first.pledges,
               (Pledge){first.initially, section_debt(ledger, IN_PRESET, false)});
    add_pledge(unfolding, &first.pledges,
               (Pledge){assumed, section_debt(ledger, IN_GUARANTEE, false)});
    /* Without a ψe, ψs W !ψe is G ψs. */
    if (is_strict && unfolding->requirement != DEBT_TRUE)
        first.pledges.required = first.initially;
    else
        add_pledge(
            unfolding, &first.pledges,
            (Pledge){is_strict ? first.initially : assumed, section_debt(ledger, IN_ASSERT, true)});
    return first;
}

static Table *unless_full(Table *table, const Unfolding *unfolding)
{
    if (unfolding->is_full || ledger_is_full(unfolding->ledger))
        g_clear_pointer(&table, g_array_unref);
    return table;
}

Table *tlsf_table(const Problem *problem, const TlsfSample *file, Strictness strictness)
{
    g_autoptr(Ledger) ledger = ledger_new(problem, file);
    g_autoptr(Numbering) states = numbering_new(sizeof(Standing));
    Unfolding unfolding = {.ledger = ledger, .strictness = strictness, .states = states};
    unfolding.requirement = section_debt(ledger, IN_REQUIRE, false);
    unfolding.assertion = section_debt(ledger, IN_ASSERT, false);
    Standing first = first_standing(&unfolding, file->is_strict);
    number_of(states, &first);
    return unless_full(explore_small(problem, 0, pledges_step, &unfolding), &unfolding);
}

static int assumptions_step(void *data, int debt, guint letter)
{
    const Unfolding *unfolding = data;
    Debt next = debt_after(unfolding->ledger, (Debt)debt, letter);
    return is_broken(unfolding, next) ? REFUSED : (int)next;
}

Table *tlsf_assumptions(const Problem *problem, const TlsfSample *file, Strictness strictness)
{
    g_autoptr(Ledger) ledger = ledger_new(problem, file);
    Unfolding unfolding = {.ledger = ledger, .strictness = strictness};
    return unless_full(
        explore_small(problem, (int)all_assumptions(ledger), assumptions_step, &unfolding),
        &unfolding);
}

/* AIGER: a state is the latches' values. */

enum {
    UNCONSTRAINED = 1 << MOST_SAMPLE_LATCHES
};

typedef struct {
    const Problem *problem;
    bool of_constraints;
} AigerRun;

static bool literal_holds(guint64 nodes, guint literal)
{
    return has_bit(nodes, literal / 2) != (literal & 1U);
}

static guint64 node_values(const Problem *problem, guint latches, guint letter)
{
    const AigerSample *file = &problem->aiger;
    guint first_latch = 1 + problem->inputs + problem->outputs;
    guint64 nodes = (guint64)letter << 1 | (guint64)latches << first_latch;
    for (guint i = 0; i < file->gate_count; i++)
        if (literal_holds(nodes, file->gates[i][0]) && literal_holds(nodes, file->gates[i][1]))
            nodes |= G_GUINT64_CONSTANT(1) << (first_latch + file->latch_count + i);
    return nodes;
}

static int aiger_step(void *data, int latches, guint letter)
{
    const AigerRun *run = data;
    const AigerSample *file = &run->problem->aiger;
    if (latches == UNCONSTRAINED)
        return UNCONSTRAINED;
    guint64 nodes = node_values(run->problem, (guint)latches, letter);
    for (guint i = 0; i < file->constraint_count; i++)
        if (!literal_holds(nodes, file->constraints[i]))
            return run->of_constraints ? REFUSED : UNCONSTRAINED;
    for (guint i = 0; i < file->bad_count && !run->of_constraints; i++)
        if (literal_holds(nodes, file->bads[i]))
            return REFUSED;
    int next = 0;
    for (guint i = 0; i < file->latch_count; i++)
        next |= literal_holds(nodes, file->next[i]) << i;
    return next;
}

Table *aiger_table(const Problem *problem)
{
    return explore_small(problem, (int)problem->aiger.initial, aiger_step,
                         &(AigerRun){problem, false});
}

Table *aiger_assumptions(const Problem *problem)
{
    return explore_small(problem, (int)problem->aiger.initial, aiger_step,
                         &(AigerRun){problem, true});
}
