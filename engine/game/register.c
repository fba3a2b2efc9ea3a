#include "game/register.h"

Register *register_new(void)
{
    Register *bits = g_new(Register, 1);
    *bits = (Register){.now = g_array_new(FALSE, FALSE, sizeof(Variable)),
                       .next = g_array_new(FALSE, FALSE, sizeof(Variable)),
                       .now_set = BDD_TRUE,
                       .next_set = BDD_TRUE,
                       .exchange = substitution_new()};
    return bits;
}

void register_free(Register *bits)
{
    g_array_unref(bits->now);
    g_array_unref(bits->next);
    dd_unref(bits->now_set);
    dd_unref(bits->next_set);
    substitution_free(bits->exchange);
    g_free(bits);
}

void register_add(Register *bits, Variable now, Variable next)
{
    g_array_append_val(bits->now, now);
    g_array_append_val(bits->next, next);
    dd_and_with(&bits->now_set, dd_literal(now, true));
    dd_and_with(&bits->next_set, dd_literal(next, true));
    substitution_add(bits->exchange, now, dd_literal(next, true));
    substitution_add(bits->exchange, next, dd_literal(now, true));
}

void register_add_bit_of(Register *bits, const Register *source, guint index)
{
    register_add(bits, g_array_index(source->now, Variable, index),
                 g_array_index(source->next, Variable, index));
}

void register_add_all(Register *bits, const Register *source)
{
    for (guint i = 0; i < source->now->len; i++)
        register_add_bit_of(bits, source, i);
}

void register_widen(Register *bits, guint most, guint roots_before)
{
    while ((guint64)most >> bits->now->len != 0) {
        guint root = 2 * (roots_before + bits->now->len);
        Variable now = root + 1 < ROOT_VARIABLES ? dd_root_variable(root) : dd_new_block(2);
        register_add(bits, now, now + 1);
    }
}

static Bdd cube_of(const GArray *digits, guint value)
{
    Bdd cube = BDD_TRUE;
    for (guint i = digits->len; i-- > 0;)
        dd_and_with(&cube, dd_literal(g_array_index(digits, Variable, i),
                                      i < sizeof value * CHAR_BIT && (value >> i & 1U)));
    return cube;
}

Bdd register_is(const Register *bits, guint value)
{
    return cube_of(bits->now, value);
}

Bdd register_becomes(const Register *bits, guint value)
{
    return cube_of(bits->next, value);
}

Bdd register_exchanged(const Register *bits, Bdd f)
{
    return dd_compose(bits->exchange, f);
}
