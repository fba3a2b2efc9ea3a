#include "checker.h"

#include "game.h"
#include "numbering.h"

typedef struct {
    LatchValues latches;
    Watch watch;
    guint64 q;
} Position;

typedef enum {
    GOES_ON,
    ENDS_WELL,
    ENDS_BADLY,
} Outcome;

/* Without automata, the circuit is a miter and judges itself. */
typedef struct {
    const Problem *problem;
    const Automata *automata;
    Promise promise;
    const Circuit *circuit;
} Subject;

static Position first_position(const Subject *subject)
{
    Watch watch = subject->promise.k > 0 ? FIRST_WATCH : (Watch){0};
    return (Position){circuit_start(subject->circuit), watch, 0};
}

static Outcome step(const Subject *subject, Position *position, const Reaction *reaction,
                    guint letter)
{
    const Automata *automata = subject->automata;
    Promise promise = subject->promise;
    position->latches = reaction->next[letter];
    if (!automata)
        return reaction->outputs[letter] ? ENDS_BADLY : GOES_ON;
    if (watch_step(automata, promise.variations, promise.k, &position->watch, letter) ==
        STEP_RELEASES)
        return ENDS_WELL;

    guint outputs = shield_outputs(subject->circuit, subject->problem, reaction->outputs[letter]);
    guint answer = with_outputs(subject->problem, letter, outputs);
    int q = table_next(automata->whole, (guint)position->q, answer);
    bool is_bound = promise.k > 0
                        ? must_copy(position->watch)
                        : table_next(automata->whole, (guint)position->q, letter) != REFUSED;
    position->q = (guint64)q;
    return q == REFUSED || (is_bound && answer != letter) ? ENDS_BADLY : GOES_ON;
}

static int search(const Subject *subject)
{
    g_autoptr(Numbering) positions = numbering_new(sizeof(Position));
    Position first = first_position(subject);
    number_of(positions, &first);
    int depth = 0;
    for (guint i = 0, next_level = 1; i < numbered(positions); i++) {
        if (i == next_level) {
            depth++;
            next_level = numbered(positions);
        }
        const Position *from = value_of(positions, i);
        Reaction reaction = circuit_react(subject->circuit, subject->problem, from->latches);
        for (guint letter = 0; letter < letter_count(subject->problem); letter++) {
            Position position = *from;
            Outcome outcome = step(subject, &position, &reaction, letter);
            if (outcome == ENDS_BADLY)
                return depth;
            if (outcome == GOES_ON)
                number_of(positions, &position);
        }
    }
    return NO_FAULT;
}

int earliest_fault(const Automata *automata, Promise promise, const Circuit *circuit)
{
    return search(&(Subject){automata->problem, automata, promise, circuit});
}

int earliest_alarm(const Problem *problem, const Circuit *miter)
{
    return search(&(Subject){.problem = problem, .circuit = miter});
}

int fault_on(const Automata *automata, Promise promise, const Circuit *circuit,
             const GArray *letters)
{
    Subject subject = {automata->problem, automata, promise, circuit};
    Position position = first_position(&subject);
    for (guint i = 0; i < letters->len; i++) {
        Reaction reaction = circuit_react(circuit, automata->problem, position.latches);
        Outcome outcome = step(&subject, &position, &reaction, g_array_index(letters, guint, i));
        if (outcome != GOES_ON)
            return outcome == ENDS_BADLY ? (int)i : NO_FAULT;
    }
    return NO_FAULT;
}
