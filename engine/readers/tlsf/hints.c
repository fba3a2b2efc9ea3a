#include "readers/tlsf/hints.h"

#include <string.h>

#include "support/words.h"

#define PREFIX_OPERATORS "XFG"

/* Each list's spellings end in a space. */
static const struct {
    const char *spellings, *advice;
} foreign[] = {
    {"[] □ ", "'always' is written G"},
    {"<> ◇ ", "'eventually' is written F"},
    {"() ○ ", "'next' is written X"},
    {"<=> <--> ↔ ", "'equivalent' is written <->"},
    {"=> --> → ", "'implies' is written ->"},
    {"/\\ & ∧ ", "'and' is written &&"},
    {"\\/ | ∨ ", "'or' is written ||"},
    {"~ ¬ ", "'not' is written !"},
    {"= ", "'implies' is written ->, 'equivalent' <->, and 'equal' =="},
    {"xor ^ ⊕ ", "'a xor b' is written !(a <-> b)"},
    {"V ", "'release' is written R"},
    {"M ", "'a M b' is written b U (a && b)"},
    {"Y H O S T ", "the past-time operators Y, H, O, S and T are not part of TLSF 1.1"},
};

/* A foreign symbol may be several tokens, but it is never part of one. */
static char *foreign_hint(Token token)
{
    for (gsize i = 0; token.text && i < G_N_ELEMENTS(foreign); i++)
        for (const char *at = foreign[i].spellings; *at; at += strcspn(at, " ") + 1) {
            gsize size = strcspn(at, " ");
            if (size >= token.size && strncmp(token.text, at, size) == 0)
                return g_strconcat("; ", foreign[i].advice, NULL);
        }
    return NULL;
}

/* GFa as G F a, where the first `count` letters are operators. */
static char *spacing_hint(const char *word, gsize count, const char *operand)
{
    g_autoptr(GString) spaced = g_string_new(NULL);
    for (gsize i = 0; i < count; i++)
        g_string_append_printf(spaced, "%c ", word[i]);
    g_string_append(spaced, operand);
    g_autofree char *shown = shortened(spaced->str, spaced->len);
    return g_strdup_printf("; X, F and G each need a space and an operand after them, as in '%s'",
                           shown);
}

char *spelling_hint(Token previous, Token token)
{
    if (previous.size > 1 && strspn(previous.text, PREFIX_OPERATORS) == previous.size)
        return spacing_hint(previous.text, previous.size, "a");
    char *hint = foreign_hint(token);
    hint = hint ? hint : foreign_hint(previous);
    return hint ? hint : g_strdup("");
}

char *unknown_name_hint(const char *name, const char *const *names)
{
    gsize operators = strspn(name, PREFIX_OPERATORS);
    for (gsize count = 1; count <= operators; count++)
        if (!name[count] || g_strv_contains(names, name + count))
            return spacing_hint(name, count, name[count] ? name + count : "a");
    char *hint = foreign_hint((Token){TOKEN_WORD, name, strlen(name)});
    return hint ? hint : suggestion(name, names);
}
