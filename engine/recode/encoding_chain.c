/* A deadline is a chain of states. A binary counter spends about four gates a bit on it, and a
 * shift register with linear feedback two: one to reset the bit, and one to recognise the end. */
#include "recode/encoding.h"

#include "support/options.h"

enum {
    GATES_PER_TAP = 3 /* an exclusive or */
};

/* A run of a shift register. */
typedef struct {
    guint taps;
    guint start;
    bool idles;  /* the chain's first class is the code 0 instead, which shifts into itself */
    guint price; /* a guess at the gates that depend on these choices */
} ShiftRun;

/* The longest of the shortest paths from the initial class. */
static GArray *longest_chain(const Classes *classes)
{
    g_autoptr(Encoding) parents = encoding_new(classes->bits);
    g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(guint));
    g_array_append_val(queue, classes->initial);
    class_at(parents, classes->initial) = classes->initial;
    for (guint i = 0; i < queue->len; i++) {
        const GArray *targets = classes->successors->pdata[class_at(queue, i)];
        for (guint j = 0; j < targets->len; j++)
            if (class_at(parents, class_at(targets, j)) == NO_CLASS) {
                class_at(parents, class_at(targets, j)) = class_at(queue, i);
                g_array_append_val(queue, class_at(targets, j));
            }
    }
    GArray *chain = g_array_new(FALSE, FALSE, sizeof(guint));
    guint number = class_at(queue, queue->len - 1);
    for (; number != classes->initial; number = class_at(parents, number))
        g_array_prepend_val(chain, number);
    return g_array_prepend_val(chain, number);
}

/* Whether the chain is left only for a few classes, as a deadline is when it is met or renewed. */
static bool has_few_exits(const Classes *classes, const GArray *chain)
{
    g_autoptr(GHashTable) exits = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i + 1 < chain->len && g_hash_table_size(exits) <= options.most_off_chain;
         i++) {
        const GArray *targets = classes->successors->pdata[class_at(chain, i)];
        for (guint j = 0; j < targets->len; j++)
            if (class_at(targets, j) != class_at(chain, i) &&
                class_at(targets, j) != class_at(chain, i + 1))
                g_hash_table_add(exits, GUINT_TO_POINTER(class_at(targets, j)));
    }
    return g_hash_table_size(exits) <= options.most_off_chain;
}

static guint shifted(const Classes *classes, guint code, guint taps)
{
    return (code << 1U & ((1U << classes->bits) - 1)) | (guint)__builtin_parity(code & taps);
}

static guint weight(guint code)
{
    return (guint)__builtin_popcount(code);
}

/* Adds the run of `length` codes, on the cycle through 1, whose ends are nearest to 0. */
static void add_run(const Classes *classes, GArray *runs, guint taps, guint length, bool idles)
{
    guint end = 1;
    for (guint i = 1; i < length; i++) {
        end = shifted(classes, end, taps);
        if (end == 1)
            return;
    }
    ShiftRun best = {taps, 1, idles, G_MAXUINT};
    guint start = 1;
    do {
        guint price = GATES_PER_TAP * weight(taps) + weight(start) + weight(end);
        if (price < best.price)
            best = (ShiftRun){taps, start, idles, price};
        start = shifted(classes, start, taps);
        end = shifted(classes, end, taps);
    } while (start != 1);
    g_array_append_val(runs, best);
}

static int compare_prices(gconstpointer a, gconstpointer b)
{
    return (int)((const ShiftRun *)a)->price - (int)((const ShiftRun *)b)->price;
}

static bool initial_class_waits(const Classes *classes)
{
    const GArray *targets = classes->successors->pdata[classes->initial];
    for (guint i = 0; i < targets->len; i++)
        if (class_at(targets, i) == classes->initial)
            return true;
    return false;
}

/* The cheapest first. The code 0 is wasted on an initial class that is left at once. */
static GArray *find_runs(const Classes *classes, guint length, guint most)
{
    GArray *runs = g_array_new(FALSE, FALSE, sizeof(ShiftRun));
    bool waits = initial_class_waits(classes);
    guint top = 1U << (classes->bits - 1);
    for (guint count = 2; count <= 4 && runs->len == 0; count++)
        for (guint taps = top; taps < 2 * top && runs->len < 4 * most; taps++)
            if (weight(taps) == count) {
                add_run(classes, runs, taps, length - 1, true);
                add_run(classes, runs, taps, length, false);
            }
    for (guint i = 0; i < runs->len; i++)
        if (g_array_index(runs, ShiftRun, i).idles && !waits)
            g_array_index(runs, ShiftRun, i).price += GATES_PER_TAP;
    g_array_sort(runs, compare_prices);
    return g_array_set_size(runs, MIN(runs->len, most));
}

static guint lightest_unused_code(const Encoding *encoding)
{
    guint best = G_MAXUINT;
    for (guint code = 0; code < encoding->len; code++)
        if (class_at(encoding, code) == NO_CLASS && weight(code) < weight(best))
            best = code;
    return best;
}

static Encoding *encoding_of_run(const Classes *classes, const GArray *chain, ShiftRun run)
{
    Encoding *encoding = encoding_new(classes->bits);
    g_autofree bool *placed = g_new0(bool, classes->count);
    guint code = run.start;
    for (guint i = 0; i < chain->len; i++) {
        bool idle = i == 0 && run.idles;
        class_at(encoding, idle ? 0 : code) = class_at(chain, i);
        placed[class_at(chain, i)] = true;
        if (!idle)
            code = shifted(classes, code, run.taps);
    }
    for (guint number = 0; number < classes->count; number++)
        if (!placed[number])
            class_at(encoding, lightest_unused_code(encoding)) = number;
    return encoding;
}

GPtrArray *encodings_of_chain(const Classes *classes, guint most)
{
    GPtrArray *encodings = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autoptr(GArray) chain = longest_chain(classes);
    if (classes->bits < 2 || chain->len < 3 ||
        classes->count - chain->len > options.most_off_chain || !has_few_exits(classes, chain))
        return encodings;
    g_autoptr(GArray) runs = find_runs(classes, chain->len, most);
    for (guint i = 0; i < runs->len; i++)
        g_ptr_array_add(encodings,
                        encoding_of_run(classes, chain, g_array_index(runs, ShiftRun, i)));
    return encodings;
}
