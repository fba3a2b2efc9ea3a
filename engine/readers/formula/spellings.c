#include "readers/formula/spellings.h"

#include <string.h>

typedef struct {
    guint precedence;
    const char *spellings; /* each ends in a space, and comes before any that it starts with */
} Spelled;

/* Spot's manual has xor looser than |, but its parser does not, and ltlsynt's users get that. */
static const Spelled operators[] = {
    [SPOT_IMPLIES] = {1, "-> --> => → ⟶ ⇒ ⟹ "},
    [SPOT_EQUIVALENT] = {1, "<-> <--> <=> ↔ ⇔ "},
    [SPOT_OR] = {2, "|| | + \\/ ∨ ∪ "},
    [SPOT_XOR] = {3, "xor ^ ⊕ "},
    [SPOT_AND] = {4, "&& & * /\\ ∧ ∩ "},
    [SPOT_UNTIL] = {5, "U "},
    [SPOT_WEAK_UNTIL] = {5, "W "},
    [SPOT_RELEASE] = {5, "R V "},
    [SPOT_STRONG_RELEASE] = {5, "M "},
    [SPOT_NOT] = {0, "! ~ ¬ "},
    [SPOT_NEXT] = {0, "X[!] X () ○ ◯ Ⓧ "},
    [SPOT_FINALLY] = {0, "F <> ◇ ⋄ ♢ "},
    [SPOT_GLOBALLY] = {0, "G [] □ ⬜ ◻ "},
    [SPOT_IS_FALSE] = {0, "=0 \u0305 \u0304 "},
    [SPOT_IS_TRUE] = {0, "=1 "},
};

SpotOperator spot_operator_at(const char *text, SpotOperator first, SpotOperator last, gsize *size)
{
    for (SpotOperator each = first; each <= last; each++)
        for (const char *spelling = operators[each].spellings; *spelling; spelling += *size + 1) {
            *size = strcspn(spelling, " ");
            if (strncmp(text, spelling, *size) == 0)
                return each;
        }
    return SPOT_NONE;
}

guint spot_precedence(SpotOperator binary)
{
    return operators[binary].precedence;
}

gsize spot_word_size(const char *text)
{
    return strspn(text, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_.");
}
