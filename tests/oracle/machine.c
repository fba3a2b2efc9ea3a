#include "machine.h"

#include "numbering.h"

/* The latches of an AIGER file, the present states of each automaton, or each rule's debts. */
typedef struct {
    guint parts[MAX((int)MOST_FILES, (int)MOST_RULES)];
} MachineState;

static bool is_true(guint64 nodes, guint literal)
{
    return has_bit(nodes, literal / 2) != (literal % 2 == 1);
}

/* The whole file is one property. */
static Move aiger_move(const Problem *problem, guint *latches, guint letter)
{
    const AigerSample *file = &problem->aiger;
    guint first_latch = 1 + problem->inputs + problem->outputs;
    guint64 nodes = letter << 1 | *latches << first_latch;
    for (guint i = 0; i < file->gate_count; i++)
        if (is_true(nodes, file->gates[i][0]) && is_true(nodes, file->gates[i][1]))
            nodes |= (guint64)1 << (first_latch + file->latch_count + i);
    *latches = 0;
    for (guint i = 0; i < file->latch_count; i++)
        *latches |= (guint)is_true(nodes, file->next[i]) << i;
    Move move = {.env = true};
    for (guint i = 0; i < file->bad_count; i++)
        move.failed |= is_true(nodes, file->bads[i]);
    for (guint i = 0; i < file->constraint_count; i++)
        move.env &= is_true(nodes, file->constraints[i]);
    return move;
}

/* The states in which a safe run can go on for ever. */
static guint lasting_states(const DfaFile *file)
{
    guint states = ~file->unsafe;
    for (guint before = 0; states != before;) {
        before = states;
        guint sources = 0;
        for (const DfaEdge *edge = file->edges; edge < file->edges + file->edge_count; edge++)
            if ((edge->high & edge->low) == 0 && has_bit(states, edge->to))
                sources |= 1U << edge->from;
        states &= sources;
    }
    return states;
}

/* An automaton fails when it has no such run left, and then starts again. */
static bool automaton_step(const DfaFile *file, guint *states, guint letter)
{
    guint lasting = lasting_states(file);
    guint next = 0;
    for (const DfaEdge *edge = file->edges; edge < file->edges + file->edge_count; edge++)
        if (has_bit(*states & lasting, edge->from) && (edge->high & ~letter) == 0 &&
            (edge->low & letter) == 0)
            next |= 1U << edge->to & lasting;
    *states = next != 0 ? next : file->initial;
    return next != 0;
}

/* The guarantees are the first rules. */
static Move make_move(const Scenario *scenario, MachineState *state, guint letter)
{
    const Problem *problem = &scenario->problem;
    if (problem->has_aiger)
        return aiger_move(problem, &state->parts[0], letter);
    Move move = {.env = true};
    for (guint i = 0; i < problem->file_count; i++)
        move.failed |= (guint)!automaton_step(&problem->files[i], &state->parts[i], letter) << i;
    for (guint i = 0; i < scenario->rule_count; i++) {
        if (rule_step(&scenario->rules[i], &state->parts[i], letter))
            continue;
        if (scenario->rules[i].is_assumed)
            move.env = false;
        else
            move.failed |= 1U << i;
    }
    return move;
}

Machine *machine_new(const Scenario *scenario)
{
    const Problem *problem = &scenario->problem;
    g_autofree Machine *machine = g_new0(Machine, 1);
    machine->property_count = problem->has_aiger + problem->file_count;
    for (guint i = 0; i < scenario->rule_count; i++)
        machine->property_count += !scenario->rules[i].is_assumed;

    MachineState start = {{problem->aiger.initial}};
    for (guint i = 0; i < problem->file_count; i++)
        start.parts[i] = problem->files[i].initial;
    g_autoptr(Numbering) states = numbering_new(sizeof start);
    number_of(states, &start);
    for (guint from = 0; from < numbered(states); from++) {
        if (numbered(states) > MOST_MACHINE_STATES)
            return NULL;
        for (guint letter = 0; letter < letter_count(problem); letter++) {
            MachineState state = *(const MachineState *)value_of(states, from);
            machine->moves[from][letter] = make_move(scenario, &state, letter);
            machine->moves[from][letter].next = number_of(states, &state);
        }
    }
    machine->state_count = numbered(states);
    return g_steal_pointer(&machine);
}
