/* Mode codes with a bit for each fact about the difference that tells some modes apart. */
#include "strategy/modes.h"

enum {
    MOST_WIDTH = 24
};

typedef struct {
    guint count;
    guint *codes;
    guint width;
    guint different; /* how many codes are */
} Spelling;

/* Adds the facts as one more bit, unless that tells nothing new. */
static void add_fact(Spelling *spelling, const bool *holds)
{
    g_autofree guint *longer = g_new(guint, spelling->count);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < spelling->count; i++) {
        longer[i] = 2 * spelling->codes[i] + (holds[i] != holds[0]);
        g_hash_table_add(seen, GUINT_TO_POINTER(longer[i]));
    }
    if (spelling->width == MOST_WIDTH || g_hash_table_size(seen) == spelling->different)
        return;
    g_free(spelling->codes);
    *spelling = (Spelling){spelling->count, g_steal_pointer(&longer), spelling->width + 1,
                           g_hash_table_size(seen)};
}

guint *spelled_codes(const Modes *modes, const Automaton *combined, guint *width)
{
    guint count = modes->list->len;
    Spelling spelling = {count, g_new0(guint, count), 0, 1};
    g_autofree bool *holds = g_new(bool, count);
    for (guint bit = 0; bit < MOST_WIDTH; bit++) {
        for (guint i = 0; i < count; i++)
            holds[i] = ((guint)g_array_index(modes->list, Mode, i).recovery - 1) >> bit & 1U;
        add_fact(&spelling, holds);
    }
    for (guint fact = 0; fact < 2 * combined->bits->len; fact++) {
        StateBit bit = state_bit(combined, fact / 2);
        g_auto(Bdd) differing =
            dd_and(dd_literal(bit.now, fact % 2 == 0), dd_literal(bit.other, false));
        for (guint i = 0; i < count; i++)
            holds[i] = dd_intersects(bdd_at(modes->differences, i), differing);
        add_fact(&spelling, holds);
    }
    for (guint bit = 0; bit < modes->number_bits->len; bit++) {
        for (guint i = 0; i < count; i++)
            holds[i] = i >> bit & 1U;
        add_fact(&spelling, holds);
    }
    if (spelling.different < count)
        g_clear_pointer(&spelling.codes, g_free);
    *width = spelling.width;
    return spelling.codes;
}
