#include "readers/verilog/arithmetic.h"

enum {
    FOLDS_PER_GATE = 16
};

typedef GArray Word;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Word, g_array_unref)

bool is_arithmetic(const char *type)
{
    return g_strv_contains((const char *const[]){"$add", "$sub", "$mul", "$div", "$mod", NULL},
                           type);
}

static Lit bit_of(const Word *word, guint index)
{
    return index < word->len ? lit_at(word, index) : LIT_FALSE;
}

static Lit sign_of(const Word *word, bool is_signed)
{
    return is_signed && word->len > 0 ? lit_at(word, word->len - 1) : LIT_FALSE;
}

static Word *resized(const Word *word, guint width, bool is_signed)
{
    Word *result = lit_array_new();
    for (guint i = 0; i < width; i++)
        g_array_append_vals(result,
                            &(Lit){i < word->len ? lit_at(word, i) : sign_of(word, is_signed)}, 1);
    return result;
}

/* Adds one bit and the carry to *sum, and returns the next carry. */
static Lit add_bit(Aig *aig, Lit *sum, Lit addend, Lit carry)
{
    Lit both = aig_and(aig, *sum, addend);
    Lit either = aig_or(aig, *sum, addend);
    Lit one = aig_and(aig, either, lit_not(both));
    Lit passed = aig_and(aig, one, carry);
    *sum = aig_and(aig, aig_or(aig, one, carry), lit_not(passed));
    return carry == LIT_TRUE ? either : aig_or(aig, both, passed);
}

/* In place and modulo its width. Returns the carry, which after a subtraction says sum >= addend.
 */
static Lit add(Aig *aig, Word *sum, const Word *addend, bool subtracts)
{
    Lit carry = subtracts ? LIT_TRUE : LIT_FALSE;
    for (guint i = 0; i < sum->len; i++)
        carry = add_bit(aig, &lit_at(sum, i), bit_of(addend, i) ^ subtracts, carry);
    return carry;
}

/* Each bit above the least one that is set flips. */
static void negate_if(Aig *aig, Word *word, Lit condition)
{
    Lit flips = LIT_FALSE;
    for (guint i = 0; i < word->len; i++) {
        Lit bit = lit_at(word, i);
        lit_at(word, i) = aig_xor(aig, bit, flips);
        flips = aig_or(aig, flips, aig_and(aig, condition, bit));
    }
}

static Word *zeros(guint width)
{
    return g_array_set_size(g_array_new(FALSE, TRUE, sizeof(Lit)), width);
}

/* Wallace's tree: the three oldest rows become their sums and their carries, until two are left. */
static Word *product(Aig *aig, const Word *a, const Word *b, guint most_gates)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (guint shift = 0; shift < b->len && aig->gates->len <= most_gates; shift++) {
        if (lit_at(b, shift) == LIT_FALSE)
            continue;
        Word *row = zeros(a->len);
        for (guint i = shift; i < a->len; i++)
            lit_at(row, i) = aig_and(aig, lit_at(a, i - shift), lit_at(b, shift));
        g_ptr_array_add(rows, row);
    }
    while (rows->len > 2 && aig->gates->len <= most_gates) {
        Word *sums = g_ptr_array_steal_index(rows, 0);
        Word *carries = zeros(a->len + 1);
        for (guint i = 0; i < a->len; i++)
            lit_at(carries, i + 1) = add_bit(aig, &lit_at(sums, i), bit_of(rows->pdata[0], i),
                                             bit_of(rows->pdata[1], i));
        g_ptr_array_remove_range(rows, 0, 2);
        g_ptr_array_add(rows, sums);
        g_ptr_array_add(rows, carries);
    }
    Word *result = zeros(a->len);
    for (guint i = 0; i < MIN(rows->len, 2); i++)
        add(aig, result, rows->pdata[i], false);
    return result;
}

/* The bits that a remainder can need. It is less than the divisor, unless that is 0. */
static guint remainder_width(const Word *divisor)
{
    guint width = 0;
    bool may_be_zero = true;
    for (guint i = 0; i < divisor->len; i++) {
        width = lit_at(divisor, i) == LIT_FALSE ? width : i + 1;
        may_be_zero &= lit_at(divisor, i) != LIT_TRUE;
    }
    return may_be_zero ? divisor->len : width;
}

/* Long division. Leaves the quotient in `word`, and returns the remainder. As in Yosys, dividing by
 * 0 sets every bit of the quotient and leaves the dividend over. */
static Word *divide(Aig *aig, Word *word, const Word *divisor, guint most_gates)
{
    guint width = remainder_width(divisor);
    guint taken = 0; /* of the dividend's bits, past its leading zeros; the rest has no more */
    Word *rest = zeros(width);
    for (guint i = word->len; i-- > 0 && aig->gates->len <= most_gates;) {
        g_array_prepend_val(rest, lit_at(word, i));
        taken += taken > 0 || lit_at(word, i) != LIT_FALSE;
        g_autoptr(Word) less = resized(rest, rest->len, false);
        lit_at(word, i) = add(aig, less, divisor, true);
        g_array_set_size(rest, width);
        for (guint bit = 0; bit < MIN(width, taken); bit++)
            lit_at(rest, bit) = aig_mux(aig, lit_at(word, i), lit_at(less, bit), lit_at(rest, bit));
    }
    return rest;
}

/* It rounds towards 0, so the remainder has the dividend's sign. */
static Word *division(Aig *aig, bool wants_remainder, Word *a, Word *b, bool is_signed,
                      guint most_gates)
{
    Lit a_sign = sign_of(a, is_signed);
    Lit b_sign = sign_of(b, is_signed);
    negate_if(aig, a, a_sign);
    negate_if(aig, b, b_sign);
    g_autoptr(Word) remainder = divide(aig, a, b, most_gates);
    Word *result = resized(wants_remainder ? remainder : a, a->len, false);
    negate_if(aig, result, wants_remainder ? a_sign : aig_xor(aig, a_sign, b_sign));
    return result;
}

GArray *arithmetic_gates(Aig *aig, const char *type, const GArray *a, const GArray *b,
                         bool is_signed, guint width, guint most_gates)
{
    bool divides = g_str_equal(type, "$div") || g_str_equal(type, "$mod");
    guint inner_width = divides ? MAX(width, MAX(a->len, b->len)) : width;
    /* These take time by the square of the width, even where constants leave no gate. */
    if ((divides || g_str_equal(type, "$mul")) &&
        (guint64)inner_width * inner_width / FOLDS_PER_GATE > most_gates)
        return NULL;
    g_autoptr(Word) left = resized(a, inner_width, is_signed);
    g_autoptr(Word) right = resized(b, inner_width, is_signed);
    g_autoptr(Word) result = NULL;
    if (divides) {
        result = division(aig, g_str_equal(type, "$mod"), left, right, is_signed, most_gates);
    } else if (g_str_equal(type, "$mul")) {
        result = product(aig, left, right, most_gates);
    } else {
        add(aig, left, right, g_str_equal(type, "$sub"));
        result = g_steal_pointer(&left);
    }
    return aig->gates->len <= most_gates ? resized(result, width, false) : NULL;
}
