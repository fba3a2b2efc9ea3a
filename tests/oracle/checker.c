#include "checker.h"

#include "game.h"
#include "numbering.h"

/* A judge moves the states that it follows, and leaves the others at 0. */
typedef struct {
    LatchValues latches;
    Watch watch;
    int q;
    int severe_q;
    int assumptions[2];
} PlayState;

typedef enum {
    GOES_ON,
    ENDS_WELL,
    ENDS_BADLY,
} StepOutcome;

typedef struct Subject Subject;
struct Subject {
    StepOutcome (*judge)(const Subject *subject, PlayState *state, guint letter, guint outputs);
    const Problem *problem;
    const Circuit *circuit;
    const Automata *automata;
    const Automata *severe;
    Contract contract;
    WonPositions *won;
};

static PlayState first_state(const Subject *subject)
{
    return (PlayState){.latches = circuit_start(subject->circuit),
                       .watch = subject->contract.k > 0 ? FIRST_WATCH : (Watch){0}};
}

static guint answer_to(const Subject *subject, guint letter, guint outputs)
{
    return with_outputs(subject->problem, letter,
                        shield_outputs(subject->circuit, subject->problem, outputs));
}

static int follow(const Table *table, int state, guint letter)
{
    return !table || state == REFUSED ? REFUSED : table_next(table, (guint)state, letter);
}

static StepOutcome judge_miter(const Subject *subject G_GNUC_UNUSED, PlayState *state G_GNUC_UNUSED,
                               guint letter G_GNUC_UNUSED, guint outputs)
{
    return outputs ? ENDS_BADLY : GOES_ON;
}

static StepOutcome judge_promise(const Subject *subject, PlayState *state, guint letter,
                                 guint outputs)
{
    const Automata *automata = subject->automata;
    Contract contract = subject->contract;
    if (watch_step(automata, contract.variations, contract.k, &state->watch, letter) ==
        STEP_RELEASES)
        return ENDS_WELL;
    guint answer = answer_to(subject, letter, outputs);
    bool is_bound = contract.k > 0 ? must_copy(state->watch)
                                   : follow(automata->whole, state->q, letter) != REFUSED;
    state->q = follow(automata->whole, state->q, answer);
    return state->q == REFUSED || (is_bound && answer != letter) ? ENDS_BADLY : GOES_ON;
}

static StepOutcome judge_changes(const Subject *subject, PlayState *state, guint letter,
                                 guint outputs)
{
    int q = state->q;
    StepOutcome outcome = judge_promise(subject, state, letter, outputs);
    int changes = __builtin_popcount(letter ^ answer_to(subject, letter, outputs));
    for (guint other = 0; outcome == GOES_ON && other < 1U << subject->problem->outputs; other++) {
        guint rival = with_outputs(subject->problem, letter, other);
        int next = follow(subject->automata->whole, q, rival);
        if (__builtin_popcount(letter ^ rival) < changes && next != REFUSED &&
            (!subject->won || is_won(subject->won, state->watch, (guint)next)))
            return ENDS_BADLY;
    }
    return outcome;
}

/* Assumptions are about what the shield lets out, and valid properties about the design. */
static StepOutcome judge_alarms(const Subject *subject, PlayState *state, guint letter,
                                guint outputs)
{
    const Automata *automata = subject->automata;
    guint answer = answer_to(subject, letter, outputs);
    state->q = follow(automata->valid, state->q, letter);
    for (Strictness reading = LENIENT; reading <= SEVERE; reading++)
        state->assumptions[reading] =
            follow(automata->assumptions[reading], state->assumptions[reading], answer);
    Strictness witness =
        output_named(subject->circuit, "shield_released", outputs) ? LENIENT : SEVERE;
    bool is_released = state->q == REFUSED || state->assumptions[witness] == REFUSED;
    return is_released == (witness == LENIENT) &&
                   output_named(subject->circuit, "shield_deviates", outputs) == (answer != letter)
               ? GOES_ON
               : ENDS_BADLY;
}

static StepOutcome judge_between(const Subject *subject, PlayState *state, guint letter,
                                 guint outputs)
{
    guint answer = answer_to(subject, letter, outputs);
    state->q = follow(subject->automata->whole, state->q, answer);
    state->severe_q = follow(subject->severe->whole, state->severe_q, letter);
    return state->q == REFUSED || (state->severe_q != REFUSED && answer != letter) ? ENDS_BADLY
                                                                                   : GOES_ON;
}

static StepOutcome step(const Subject *subject, PlayState *state, const Reaction *reaction,
                        guint letter)
{
    state->latches = reaction->next[letter];
    return subject->judge(subject, state, letter, reaction->outputs[letter]);
}

static int search(const Subject *subject)
{
    g_autoptr(Numbering) positions = numbering_new(sizeof(PlayState));
    PlayState first = first_state(subject);
    number_of(positions, &first);
    int depth = 0;
    for (guint i = 0, next_level = 1; i < numbered(positions); i++) {
        if (i == next_level) {
            depth++;
            next_level = numbered(positions);
        }
        const PlayState *from = value_of(positions, i);
        Reaction reaction = circuit_react(subject->circuit, subject->problem, from->latches);
        for (guint letter = 0; letter < letter_count(subject->problem); letter++) {
            PlayState position = *from;
            StepOutcome outcome = step(subject, &position, &reaction, letter);
            if (outcome == ENDS_BADLY)
                return depth;
            if (outcome == GOES_ON)
                number_of(positions, &position);
        }
    }
    return NO_FAULT;
}

static Subject shield_subject(const Automata *automata, Contract contract, const Circuit *circuit)
{
    return (Subject){judge_promise, automata->problem, circuit, automata, NULL, contract, NULL};
}

int earliest_fault(const Automata *automata, Contract contract, const Circuit *circuit)
{
    Subject subject = shield_subject(automata, contract, circuit);
    return search(&subject);
}

int earliest_excess(const Automata *automata, Contract contract, const Circuit *circuit)
{
    g_autoptr(WonPositions) won = contract.k > 0 ? won_positions(automata, contract.k) : NULL;
    Subject subject = shield_subject(automata, contract, circuit);
    subject.judge = judge_changes;
    subject.won = won;
    return search(&subject);
}

int earliest_false_alarm(const Automata *automata, Contract contract, const Circuit *circuit)
{
    Subject subject = shield_subject(automata, contract, circuit);
    subject.judge = judge_alarms;
    return search(&subject);
}

int earliest_fault_between(const Automata *lenient, const Automata *severe, const Circuit *circuit)
{
    Subject subject = shield_subject(lenient, (Contract){0}, circuit);
    subject.judge = judge_between;
    subject.severe = severe;
    return search(&subject);
}

int earliest_alarm(const Problem *problem, const Circuit *miter)
{
    return search(&(Subject){.judge = judge_miter, .problem = problem, .circuit = miter});
}

int fault_on(const Automata *automata, Contract contract, const Circuit *circuit,
             const GArray *letters)
{
    Subject subject = shield_subject(automata, contract, circuit);
    PlayState position = first_state(&subject);
    for (guint i = 0; i < letters->len; i++) {
        Reaction reaction = circuit_react(circuit, automata->problem, position.latches);
        StepOutcome outcome =
            step(&subject, &position, &reaction, g_array_index(letters, guint, i));
        if (outcome != GOES_ON)
            return outcome == ENDS_BADLY ? (int)i : NO_FAULT;
    }
    return NO_FAULT;
}
