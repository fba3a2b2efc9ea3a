#include "debts.h"

#include "numbering.h"

enum {
    MOST_DUTIES = 64, /* a conjunction is one word */
    MOST_WAYS = 24,
    MOST_DEBTS = 4000,
};

/* A subformula or its negation, to hold from now. */
typedef struct {
    guint term;
    guint holds;
    guint elapsed; /* of a bounded operator's steps */
    guint always;  /* as under a G */
} Duty;

/* Conjunctions of duties, in increasing order, none of which includes another. */
typedef struct {
    guint64 count;
    guint64 ways[MOST_WAYS];
} Ways;

struct Ledger {
    const Problem *problem;
    const TlsfSample *file;
    Numbering *duties;
    Numbering *debts; /* Ways */
    enum {
        UNASKED,
        PAYABLE,
        HOPELESS
    } prospects[MOST_DEBTS];
    guint16 successors[MOST_DEBTS][MOST_LETTERS]; /* plus one; 0 until it is asked */
    bool is_full;
};

static Debt numbered_debt(Ledger *ledger, const Ways *ways)
{
    Debt debt = number_of(ledger->debts, ways);
    ledger->is_full |= debt >= MOST_DEBTS;
    return debt < MOST_DEBTS ? debt : DEBT_FALSE;
}

Ledger *ledger_new(const Problem *problem, const TlsfSample *file)
{
    Ledger *ledger = g_new0(Ledger, 1);
    ledger->problem = problem;
    ledger->file = file;
    ledger->duties = numbering_new(sizeof(Duty));
    ledger->debts = numbering_new(sizeof(Ways));
    numbered_debt(ledger, &(Ways){.count = 0});
    numbered_debt(ledger, &(Ways){.count = 1});
    return ledger;
}

void ledger_free(Ledger *ledger)
{
    numbering_free(ledger->duties);
    numbering_free(ledger->debts);
    g_free(ledger);
}

bool ledger_is_full(const Ledger *ledger)
{
    return ledger->is_full;
}

static void add_way(Ledger *ledger, Ways *ways, guint64 way)
{
    for (guint i = 0; i < ways->count; i++)
        if ((ways->ways[i] & ~way) == 0)
            return;
    if (ways->count == MOST_WAYS) {
        ledger->is_full = true;
        return;
    }
    Ways kept = {0};
    for (guint i = 0; i < ways->count && ways->ways[i] < way; i++)
        kept.ways[kept.count++] = ways->ways[i];
    kept.ways[kept.count++] = way;
    for (guint i = 0; i < ways->count; i++)
        if (ways->ways[i] > way && (way & ~ways->ways[i]) != 0)
            kept.ways[kept.count++] = ways->ways[i];
    *ways = kept;
}

static Debt either_debt(Ledger *ledger, Debt left, Debt right)
{
    if (left == DEBT_FALSE || right == DEBT_FALSE)
        return left + right;
    Ways ways = *(const Ways *)value_of(ledger->debts, left);
    const Ways *more = value_of(ledger->debts, right);
    for (guint i = 0; i < more->count; i++)
        add_way(ledger, &ways, more->ways[i]);
    return numbered_debt(ledger, &ways);
}

Debt both_debts(Ledger *ledger, Debt left, Debt right)
{
    if (left <= DEBT_TRUE || right <= DEBT_TRUE)
        return left * right;
    const Ways *lefts = value_of(ledger->debts, left);
    const Ways *rights = value_of(ledger->debts, right);
    Ways ways = {0};
    for (guint i = 0; i < lefts->count; i++)
        for (guint j = 0; j < rights->count; j++)
            add_way(ledger, &ways, lefts->ways[i] | rights->ways[j]);
    return numbered_debt(ledger, &ways);
}

static Debt join(Ledger *ledger, bool needs_both, Debt left, Debt right)
{
    return needs_both ? both_debts(ledger, left, right) : either_debt(ledger, left, right);
}

static Debt owe(Ledger *ledger, Duty duty)
{
    guint number = number_of(ledger->duties, &duty);
    ledger->is_full |= number >= MOST_DUTIES;
    return numbered_debt(ledger, &(Ways){1, {G_GUINT64_CONSTANT(1) << number % MOST_DUTIES}});
}

static bool atom_holds(const Problem *problem, const SampleTerm *term, guint letter)
{
    guint outputs = letter >> problem->inputs;
    return term->kind == SAMPLE_SIGNAL        ? has_bit(letter, term->first)
           : term->kind == SAMPLE_BUSES_AGREE ? outputs == with_outputs(problem, letter, 0)
           : term->kind == SAMPLE_SOME_OUTPUT ? outputs != 0
                                              : true;
}

static Debt expand(Ledger *ledger, Duty duty, guint letter);

static Debt operand(Ledger *ledger, guint term, bool holds, guint letter)
{
    return expand(ledger, (Duty){.term = term, .holds = holds}, letter);
}

static Debt expand_bounded(Ledger *ledger, Duty duty, guint letter)
{
    const SampleTerm *term = &ledger->file->terms[duty.term];
    Duty later = duty;
    later.elapsed++;
    if (duty.elapsed < term->first)
        return owe(ledger, later);
    Debt now = operand(ledger, term->left, duty.holds, letter);
    if (term->kind == SAMPLE_DELAY || duty.elapsed == term->last)
        return now;
    return join(ledger, (term->kind == SAMPLE_THROUGHOUT) == duty.holds, now, owe(ledger, later));
}

/* Negation swaps "both" and "either". A denied F or U is a G or an R, so nothing is owed that
 * would have to come in the end. */
static Debt expand_binary(Ledger *ledger, Duty duty, guint letter)
{
    const SampleTerm *term = &ledger->file->terms[duty.term];
    bool holds = duty.holds;
    Debt left = operand(ledger, term->left, holds != (term->kind == SAMPLE_IMPLIES), letter);
    Debt right = operand(ledger, term->right, holds, letter);
    switch (term->kind) {
    case SAMPLE_AND:
        return join(ledger, holds, left, right);
    case SAMPLE_OR:
    case SAMPLE_IMPLIES:
        return join(ledger, !holds, left, right);
    case SAMPLE_RELEASE: /* a R b = b && (a || X (a R b)) */
        return join(ledger, holds, right, join(ledger, !holds, left, owe(ledger, duty)));
    default: /* a W b = b || (a && X (a W b)), and U alike */
        return join(ledger, !holds, right, join(ledger, holds, left, owe(ledger, duty)));
    }
}

static Debt expand_same(Ledger *ledger, const SampleTerm *term, bool holds, guint letter)
{
    Debt ways = DEBT_FALSE;
    for (guint value = 0; value < 2; value++) {
        Debt left = operand(ledger, term->left, value, letter);
        Debt right = operand(ledger, term->right, value == holds, letter);
        ways = either_debt(ledger, ways, both_debts(ledger, left, right));
    }
    return ways;
}

/* What the duty asks from the next step on. */
static Debt expand(Ledger *ledger, Duty duty, guint letter)
{
    const SampleTerm *term = &ledger->file->terms[duty.term];
    if (duty.always || term->kind == SAMPLE_GLOBALLY || term->kind == SAMPLE_FINALLY) {
        Debt now = operand(ledger, duty.always ? duty.term : term->left, duty.holds, letter);
        return both_debts(ledger, now, owe(ledger, duty));
    }
    if (term->kind < SAMPLE_NOT)
        return atom_holds(ledger->problem, term, letter) == duty.holds ? DEBT_TRUE : DEBT_FALSE;
    if (term->kind == SAMPLE_NOT)
        return operand(ledger, term->left, !duty.holds, letter);
    if (term->kind == SAMPLE_SAME)
        return expand_same(ledger, term, duty.holds, letter);
    return (term->kind < SAMPLE_AND ? expand_bounded : expand_binary)(ledger, duty, letter);
}

Debt section_debt(Ledger *ledger, SampleSection section, bool always)
{
    Debt debt = DEBT_TRUE;
    for (guint i = 0; i < ledger->file->entry_count; i++) {
        SampleEntry entry = ledger->file->entries[i];
        if (entry.section == section)
            debt = both_debts(ledger, debt, owe(ledger, (Duty){entry.term, true, 0, always}));
    }
    return debt;
}

Debt debt_after(Ledger *ledger, Debt debt, guint letter)
{
    if (ledger->successors[debt][letter])
        return ledger->successors[debt][letter] - 1U;
    const Ways *ways = value_of(ledger->debts, debt);
    Debt after = DEBT_FALSE;
    for (guint i = 0; i < ways->count; i++) {
        Debt way = DEBT_TRUE;
        for (guint number = 0; number < MOST_DUTIES && way != DEBT_FALSE; number++)
            if (has_bit(ways->ways[i], number))
                way = both_debts(
                    ledger, way,
                    expand(ledger, *(const Duty *)value_of(ledger->duties, number), letter));
        after = either_debt(ledger, after, way);
    }
    ledger->successors[debt][letter] = (guint16)(after + 1);
    return after;
}

/* A search that comes back to a debt on its own path has found a lasso. */
bool is_hopeless(Ledger *ledger, Debt debt)
{
    if (debt == DEBT_FALSE || ledger->prospects[debt] != UNASKED)
        return ledger->prospects[debt] != PAYABLE;
    ledger->prospects[debt] = PAYABLE;
    for (guint letter = 0; letter < letter_count(ledger->problem); letter++)
        if (!is_hopeless(ledger, debt_after(ledger, debt, letter)))
            return false;
    ledger->prospects[debt] = HOPELESS;
    return true;
}
