#include "monitor/history.h"

#include "support/limits.h"
#include "support/options.h"

typedef enum {
    TIMER_SINCE,
    TIMER_RECENT,
    TIMER_DEADLINE,
} TimerKind;

typedef struct {
    TimerKind kind;
    Trigger trigger;
    Lit stop;
    guint steps;
} TimerKey;

History *history_new(MonitorBuilder *builder)
{
    History *history = g_new(History, 1);
    *history = (History){
        builder, g_hash_table_new(NULL, NULL), g_hash_table_new(NULL, NULL),
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, g_free)};
    return history;
}

void history_free(History *history)
{
    g_hash_table_unref(history->previous);
    g_hash_table_unref(history->guarded);
    g_hash_table_unref(history->timers);
    g_free(history);
}

static Lit known_latch(const History *history, Lit lit)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(history->previous, GUINT_TO_POINTER(lit)));
}

static Lit latch_after(History *history, Lit lit)
{
    Lit latch = known_latch(history, lit);
    if (latch != LIT_FALSE)
        return latch;
    latch = monitor_add_latch(history->builder);
    monitor_set_next(history->builder, latch, lit);
    g_hash_table_insert(history->previous, GUINT_TO_POINTER(lit), GUINT_TO_POINTER(latch));
    return latch;
}

Lit history_previous(History *history, Lit lit, guint steps)
{
    for (; steps > 0 && lit != LIT_FALSE; steps--) {
        lit = latch_after(history, lit);
        g_hash_table_add(history->guarded, GUINT_TO_POINTER(lit));
    }
    return lit;
}

Lit history_last(History *history, Lit lit, guint steps)
{
    for (; steps > 0 && lit_node(lit) != 0; steps--) {
        Lit held = lit ^ lit_is_negated(lit);
        if (known_latch(history, lit_not(held)) != LIT_FALSE)
            held = lit_not(held);
        lit = latch_after(history, held) ^ (held != lit);
    }
    return lit;
}

Lit history_first(History *history)
{
    return lit_not(history_previous(history, LIT_TRUE, 1));
}

Lit history_begins(History *history, Trigger trigger)
{
    if (trigger.now == LIT_TRUE)
        return LIT_TRUE;
    return aig_or(history->builder->aig, trigger.now, history_previous(history, trigger.next, 1));
}

typedef Timer TimerMaker(History *history, TimerKey key);

static Timer shared_timer(History *history, TimerMaker *make, TimerKey key)
{
    g_autoptr(GBytes) bytes = g_bytes_new(&key, sizeof key);
    const Timer *known = g_hash_table_lookup(history->timers, bytes);
    if (known)
        return *known;
    Timer timer = make(history, key);
    g_hash_table_insert(history->timers, g_bytes_ref(bytes), g_memdup2(&timer, sizeof timer));
    return timer;
}

static bool is_first(const History *history, Lit lit)
{
    return lit != LIT_TRUE && lit == lit_not(known_latch(history, LIT_TRUE));
}

/* active = now ∨ carried;  carried' = next ∨ (active ∧ ¬stop) */
static Timer since(History *history, TimerKey key)
{
    Aig *aig = history->builder->aig;
    bool starts_set = is_first(history, key.trigger.now);
    if (starts_set && key.stop == LIT_FALSE)
        return (Timer){LIT_TRUE, LIT_TRUE};
    Lit carried = monitor_add_latch(history->builder) ^ starts_set;
    Lit active = starts_set ? carried : aig_or(aig, key.trigger.now, carried);
    Lit goes_on = aig_and(aig, active, lit_not(key.stop));
    monitor_set_next(history->builder, carried, aig_or(aig, key.trigger.next, goes_on));
    return (Timer){active, LIT_TRUE};
}

Lit history_since(History *history, Trigger trigger, Lit stop)
{
    if (trigger.now == LIT_FALSE && trigger.next == LIT_FALSE)
        return LIT_FALSE;
    return shared_timer(history, since, (TimerKey){TIMER_SINCE, trigger, stop, 0}).value;
}

/* A number from 0 to `top`, the least significant bit first. */
typedef struct {
    guint width;
    Lit bits[32];
    Lit is_zero;
    Lit is_top;
    Lit is_in_range;
} BinaryCounter;

static BinaryCounter counter_new(MonitorBuilder *builder, guint top, guint initial)
{
    Aig *aig = builder->aig;
    BinaryCounter counter = {g_bit_storage(top), {0}, LIT_TRUE, LIT_TRUE, LIT_TRUE};
    for (guint i = 0; i < counter.width; i++) {
        Lit bit = counter.bits[i] = monitor_add_latch(builder) ^ ((initial >> i) & 1U);
        bool is_set = ((top >> i) & 1U) != 0;
        counter.is_zero = aig_and(aig, counter.is_zero, lit_not(bit));
        counter.is_top = aig_and(aig, counter.is_top, is_set ? bit : LIT_TRUE);
        counter.is_in_range = (is_set ? aig_or : aig_and)(aig, lit_not(bit), counter.is_in_range);
    }
    return counter;
}

/* count' = reset ? 0 : (count + carry) | loaded, where `loaded` is 0 unless `loads` is true. */
static void counter_step(MonitorBuilder *builder, const BinaryCounter *counter, Lit carry,
                         Lit reset, Lit loads, guint loaded)
{
    Aig *aig = builder->aig;
    for (guint i = 0; i < counter->width; i++) {
        Lit either = aig_or(aig, counter->bits[i], carry);
        carry = aig_and(aig, counter->bits[i], carry);
        Lit sum =
            aig_or(aig, aig_and(aig, either, lit_not(carry)), loaded >> i & 1U ? loads : LIT_FALSE);
        monitor_set_next(builder, counter->bits[i], aig_and(aig, sum, lit_not(reset)));
    }
}

/* Whether trigger.next was true in one of the last `steps` steps. In unary there is a latch for
 * each number of steps, which windows of other lengths share. */
static Timer recent(History *history, TimerKey key)
{
    Aig *aig = history->builder->aig;
    Lit event = key.trigger.next;
    if (key.steps > options.longest_unary_count) {
        BinaryCounter age = counter_new(history->builder, key.steps, key.steps);
        counter_step(history->builder, &age, lit_not(age.is_top), event, LIT_FALSE, 0);
        return (Timer){lit_not(age.is_top), age.is_in_range};
    }
    Timer timer = {LIT_FALSE, LIT_TRUE};
    for (guint i = 0; i < key.steps; i++) {
        Lit longer = history_previous(history, aig_or(aig, event, timer.value), 1);
        timer.invariant = aig_and(aig, timer.invariant, aig_or(aig, lit_not(timer.value), longer));
        timer.value = longer;
    }
    return timer;
}

Timer history_window(History *history, Trigger trigger, guint steps)
{
    if (trigger.now == LIT_FALSE)
        return shared_timer(history, recent, (TimerKey){TIMER_RECENT, trigger, 0, steps + 1});
    Lit begins = history_begins(history, trigger);
    Timer timer =
        shared_timer(history, recent, (TimerKey){TIMER_RECENT, {.next = begins}, 0, steps});
    timer.value = aig_or(history->builder->aig, begins, timer.value);
    return timer;
}

/* Whether a deadline is open and is not met in this step. Only the oldest open one counts. Its age
 * is 0 while none is open, so `has_waited` usually tells whether one is. A deadline that begins
 * from a trigger in the step before, or in the first step, needs a latch for that. */
static Lit waiting(History *history, TimerKey key, Lit has_waited, Lit *invariant)
{
    Aig *aig = history->builder->aig;
    Lit is_open = aig_or(aig, key.trigger.now, has_waited);
    if (key.trigger.next != LIT_FALSE || is_first(history, key.trigger.now)) {
        is_open = history_since(history, key.trigger, key.stop);
        if (key.trigger.now == LIT_FALSE || is_first(history, key.trigger.now))
            *invariant = aig_and(aig, *invariant, aig_or(aig, lit_not(has_waited), is_open));
    }
    return aig_and(aig, is_open, lit_not(key.stop));
}

/* The age counts through the highest values that its bits can hold, and is 0 while no deadline is
 * open. So its few top bits tell whether one is open, which spares a latch or a long test for 0. */
static Timer binary_deadline(History *history, TimerKey key)
{
    Aig *aig = history->builder->aig;
    guint top = (1U << g_bit_storage(key.steps)) - 1;
    guint first = top - key.steps + 1;
    BinaryCounter age = counter_new(history->builder, top, 0);
    Lit has_waited = LIT_FALSE;
    Lit is_from_first = LIT_TRUE;
    for (guint i = 0; i < age.width; i++) {
        is_from_first = (first >> i & 1U ? aig_and : aig_or)(aig, age.bits[i], is_from_first);
        if (i + 1 >= g_bit_storage(first))
            has_waited = aig_or(aig, has_waited, age.bits[i]);
    }
    Lit invariant = aig_or(aig, age.is_zero, is_from_first);
    Lit waits = waiting(history, key, has_waited, &invariant);
    counter_step(history->builder, &age, has_waited, lit_not(waits), lit_not(has_waited), first);
    return (Timer){aig_and(aig, waits, age.is_top), invariant};
}

static Timer deadline(History *history, TimerKey key)
{
    MonitorBuilder *builder = history->builder;
    if (key.steps > options.longest_unary_count)
        return binary_deadline(history, key);
    Lit invariant = LIT_TRUE;
    Lit has_waited = monitor_add_latch(builder);
    monitor_set_next(builder, has_waited, waiting(history, key, has_waited, &invariant));
    for (guint i = 1; i < key.steps; i++) {
        Lit longer = monitor_add_latch(builder);
        monitor_set_next(builder, longer, aig_and(builder->aig, has_waited, lit_not(key.stop)));
        invariant =
            aig_and(builder->aig, invariant, aig_or(builder->aig, lit_not(longer), has_waited));
        has_waited = longer;
    }
    return (Timer){aig_and(builder->aig, has_waited, lit_not(key.stop)), invariant};
}

Timer history_deadline(History *history, Trigger trigger, guint steps, Lit met)
{
    return shared_timer(history, deadline, (TimerKey){TIMER_DEADLINE, trigger, met, steps});
}

Timer history_shifted_deadlines(History *history, Trigger trigger, guint steps, Lit met)
{
    Aig *aig = history->builder->aig;
    Lit waits = aig_and(aig, history_begins(history, trigger), lit_not(met));
    for (; steps > 0 && g_hash_table_size(history->previous) <= MAX_TLSF_LATCHES; steps--)
        waits = aig_and(aig, history_previous(history, waits, 1), lit_not(met));
    return (Timer){waits, LIT_TRUE};
}

/* The step after a miss clears the counter. If every step begins a deadline, one is then missed in
 * each step until they are met. */
Timer history_counted_deadlines(History *history, Trigger trigger, guint steps, Lit met)
{
    Aig *aig = history->builder->aig;
    Lit was_missed = monitor_add_latch(history->builder);
    Timer missed = history_deadline(history, trigger, steps, aig_or(aig, met, was_missed));
    if (trigger.now == LIT_TRUE)
        missed.value = aig_or(aig, missed.value, aig_and(aig, was_missed, lit_not(met)));
    monitor_set_next(history->builder, was_missed, missed.value);
    return (Timer){missed.value, aig_or(aig, missed.invariant, was_missed)};
}
