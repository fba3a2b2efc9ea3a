#include "support/words.h"

#include <string.h>

#include "support/blame.h"

enum {
    LONGEST_WORD = 100, /* longer ones are neither compared nor shown in full */
    SHORTEST_PREFIX = 3,
};

static bool alike(char a, char b)
{
    return g_ascii_tolower(a) == g_ascii_tolower(b) || (strchr("-_ ", a) && strchr("-_ ", b));
}

/* Insertions, deletions, changes and swaps of neighbours. Case and - for _ are free. */
static gsize edit_distance(const char *a, gsize a_size, const char *b, gsize b_size)
{
    gsize rows[3][LONGEST_WORD + 1] = {0};
    for (gsize i = 0; i <= a_size; i++) {
        gsize *row = rows[i % 3];
        const gsize *above = rows[(i + 2) % 3];
        const gsize *two_above = rows[(i + 1) % 3];
        for (gsize j = 0; j <= b_size; j++) {
            if (i == 0 || j == 0) {
                row[j] = i + j;
                continue;
            }
            gsize changed = above[j - 1] + !alike(a[i - 1], b[j - 1]);
            gsize added = MIN(above[j], row[j - 1]) + 1;
            row[j] = MIN(changed, added);
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                row[j] = MIN(row[j], two_above[j - 2] + 1);
        }
    }
    return rows[a_size % 3][b_size];
}

const char *shieldsynth_nearest_word(const char *word, const char *const *words)
{
    gsize size = strlen(word);
    const char *nearest = NULL;
    gsize least = G_MAXSIZE;
    for (; *words && size <= LONGEST_WORD; words++) {
        gsize other = strlen(*words);
        gsize shorter = MIN(size, other);
        gsize longer = MAX(size, other);
        bool is_prefix = shorter >= SHORTEST_PREFIX && !g_ascii_strncasecmp(word, *words, shorter);
        gsize most_edits = is_prefix ? longer : (longer + 1) / 3;
        if (other > LONGEST_WORD || longer - shorter > most_edits)
            continue;
        gsize distance = edit_distance(word, size, *words, other);
        if (distance <= most_edits && distance < least) {
            nearest = *words;
            least = distance;
        }
    }
    return nearest;
}

char *suggestion(const char *word, const char *const *words)
{
    const char *nearest = shieldsynth_nearest_word(word, words);
    return nearest ? g_strdup_printf("; did you mean '%s'?", nearest) : g_strdup("");
}

bool shieldsynth_parse_switch(const char *text, bool *value)
{
    static const char *const spellings[] = {"0", "1", "false", "true", "no", "yes", "off", "on"};
    g_autofree char *word = g_strstrip(g_strdup(text));
    for (gsize i = 0; i < G_N_ELEMENTS(spellings); i++)
        if (g_ascii_strcasecmp(word, spellings[i]) == 0) {
            *value = i % 2 == 1;
            return true;
        }
    return false;
}

char *shortened(const char *text, gsize size)
{
    const char *end =
        size > LONGEST_WORD ? g_utf8_find_prev_char(text, text + LONGEST_WORD) : text + size;
    g_autofree char *start = g_strndup(text, end ? (gsize)(end - text) : 0);
    g_autofree char *shown = printable(start);
    return g_strconcat(shown, size > LONGEST_WORD ? "..." : "", NULL);
}
