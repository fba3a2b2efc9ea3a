#include "audit.h"

#include <stdlib.h>
#include <string.h>

#include "numbering.h"

typedef struct {
    LatchValues latches;
    guint state; /* it follows the shield's outputs */
    guint16 is_isolated;
    guint16 is_released; /* a plain shield is, from the first broken assumption on */
} Place;

static guint answer_to(const Audit *audit, const Reaction *reaction, guint letter)
{
    return shield_outputs(audit->circuit, &audit->scenario->problem, reaction->outputs[letter]);
}

/* The distances to all goals as the digits of one number, the first goal highest. */
static guint remoteness(const Scenario *scenario, guint outputs, guint design)
{
    guint digits = 0;
    for (const Wish *wish = scenario->wishes; wish < scenario->wishes + scenario->wish_count;
         wish++) {
        guint base = 1U << wish->width;
        int goal = wish->goal == THE_DESIGN ? (int)((design >> wish->first) % base) : wish->goal;
        digits = digits * base + (guint)abs((int)((outputs >> wish->first) % base) - goal);
    }
    return digits;
}

static guint flaws_of_correction(const Audit *audit, guint permitted, guint answer, guint design)
{
    const Scenario *scenario = audit->scenario;
    guint own = remoteness(scenario, answer, design);
    guint flaws = 0;
    for (guint other = 0; permitted >> other != 0; other++) {
        if (!has_bit(permitted, other))
            continue;
        if (remoteness(scenario, other, design) < own)
            flaws |= 1U << FLAW_PREFERENCE;
        if (audit->wants_fewest && remoteness(scenario, other, design) == own &&
            __builtin_popcount(other ^ design) < __builtin_popcount(answer ^ design))
            flaws |= 1U << FLAW_NOT_FEWEST;
    }
    return flaws;
}

/* Can a change in these signals alone change the answer? */
static bool depends_on(const Audit *audit, const Reaction *reaction, guint letter, guint signals)
{
    guint answer = answer_to(audit, reaction, letter);
    for (guint change = signals; change != 0; change = (change - 1) & signals)
        if (answer_to(audit, reaction, letter ^ change) != answer)
            return true;
    return false;
}

/* `truths` has a bit for the Flaw of each alarm that must be 1, and `causes` for each cause. */
static guint flaws_of_alarms(const Audit *audit, guint values, guint truths, guint causes)
{
    static const char *const names[] = {"shield_deviates", "shield_released", "shield_isolated"};
    const GPtrArray *outputs = audit->circuit->output_names;
    guint flaws = 0;
    for (guint i = audit->scenario->problem.outputs; i < outputs->len; i++) {
        guint alarm = 0;
        while (alarm < G_N_ELEMENTS(names) && strcmp(names[alarm], outputs->pdata[i]) != 0)
            alarm++;
        Flaw flaw = FLAW_DEVIATES_ALARM + alarm;
        bool truth = has_bit(truths, flaw);
        if (flaw == FLAW_CAUSE) {
            g_assert_true(g_str_has_prefix(outputs->pdata[i], "shield_cause_"));
            truth =
                has_bit(causes, (guint)strtoul(strrchr(outputs->pdata[i], '_') + 1, NULL, 10) - 1);
        }
        flaws |= (guint)(has_bit(values, i) != truth) << flaw;
    }
    return flaws;
}

/* Takes one step, and returns its flaws. */
static guint audit_step(const Audit *audit, Place *place, const Reaction *reaction, guint letter)
{
    const Scenario *scenario = audit->scenario;
    const Problem *problem = &scenario->problem;
    Place before = *place;
    guint design = letter >> problem->inputs;
    guint answer = answer_to(audit, reaction, letter);
    Move proposed = audit->machine->moves[before.state][letter];
    Move made = audit->machine->moves[before.state][with_outputs(problem, letter, answer)];
    place->latches = reaction->next[letter];
    place->state = made.next;
    if (!audit->mask) {
        place->is_released |= !made.env;
        guint causes = before.is_released || !proposed.env ? 0 : proposed.failed;
        return flaws_of_alarms(audit, reaction->outputs[letter], 0, causes) & 1U << FLAW_CAUSE;
    }

    Permit permit = audit->mask->permits[before.state][letter];
    bool corrects = before.is_isolated || !has_bit(permit.permitted, design);
    place->is_isolated = scenario->isolates && corrects;
    guint truths = (guint)(answer != design) << FLAW_DEVIATES_ALARM |
                   (guint)(!made.env || !permit.is_covered) << FLAW_RELEASED_ALARM |
                   (guint)before.is_isolated << FLAW_ISOLATED_ALARM;
    guint flaws = flaws_of_alarms(audit, reaction->outputs[letter], truths, proposed.failed);
    if (!has_bit(permit.permitted, answer))
        flaws |= 1U << FLAW_NOT_PERMITTED;
    if (corrects)
        flaws |= flaws_of_correction(audit, permit.permitted, answer, design);
    else if (answer != design)
        flaws |= 1U << FLAW_NEEDLESS_DEVIATION;
    if (depends_on(audit, reaction, letter, scenario->late))
        flaws |= 1U << FLAW_LATE_INPUT;
    guint outputs = letter_count(problem) - (1U << problem->inputs);
    if (before.is_isolated && depends_on(audit, reaction, letter, outputs | scenario->late))
        flaws |= has_bit(flaws, FLAW_LATE_INPUT) ? 0 : 1U << FLAW_ISOLATION;
    return flaws;
}

Finding earliest_flaws(const Audit *audit)
{
    const Problem *problem = &audit->scenario->problem;
    g_autoptr(Numbering) places = numbering_new(sizeof(Place));
    number_of(places, &(Place){.latches = circuit_start(audit->circuit)});
    Finding finding = {0, 0};
    for (guint at = 0; at < numbered(places); finding.step++) {
        for (guint end = numbered(places); at < end; at++) {
            const Place *from = value_of(places, at);
            Reaction reaction = circuit_react(audit->circuit, problem, from->latches);
            for (guint letter = 0; letter < letter_count(problem); letter++) {
                Place place = *from;
                finding.flaws |= audit_step(audit, &place, &reaction, letter);
                number_of(places, &place);
            }
        }
        if (finding.flaws != 0)
            return finding;
    }
    return (Finding){NO_FAULT, 0};
}

Finding flaws_on(const Audit *audit, const GArray *letters)
{
    Place place = {.latches = circuit_start(audit->circuit)};
    for (guint i = 0; i < letters->len; i++) {
        Reaction reaction = circuit_react(audit->circuit, &audit->scenario->problem, place.latches);
        guint flaws = audit_step(audit, &place, &reaction, g_array_index(letters, guint, i));
        if (flaws != 0)
            return (Finding){(int)i, flaws};
    }
    return (Finding){NO_FAULT, 0};
}

int earliest_alarm_with_rivals(const Problem *problem, const Circuit *miter)
{
    bool has_rival = miter->input_names->len > problem->inputs + problem->outputs;
    g_autoptr(Numbering) states = numbering_new(sizeof(LatchValues));
    LatchValues start = circuit_start(miter);
    number_of(states, &start);
    int step = 0;
    for (guint at = 0, end = 1; at < numbered(states); at++) {
        if (at == end) {
            end = numbered(states);
            step++;
        }
        for (guint rival = 0; rival < (has_rival ? letter_count(problem) : 1); rival++) {
            Reaction reaction = circuit_react_to_rival(
                miter, problem, *(const LatchValues *)value_of(states, at), rival);
            for (guint letter = 0; letter < letter_count(problem); letter++) {
                if (reaction.outputs[letter] != 0)
                    return step;
                number_of(states, &reaction.next[letter]);
            }
        }
    }
    return NO_FAULT;
}
