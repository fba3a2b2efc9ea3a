/* Sets. */
#include <stdlib.h>

#include "readers/tlsf/evaluator.h"

enum {
    STEPS_PER_MEMBER = 4 /* a set is kept to the end, so this bounds their memory */
};

/* Sets are made once each, so like all other values they are told apart by a number. */
static gint64 identity_of(const Value *value)
{
    switch (value->kind) {
    case VALUE_NUMBER:
        return value->number;
    case VALUE_FORMULA:
        return value->formula->number;
    case VALUE_SET:
        return value->set->number;
    case VALUE_BUS:
        return value->bus->width > 0 ? value->bus->bits[0]->number : -(gint64)value->bus->offset;
    default:
        return value->enumerator->offset;
    }
}

int compare_values(const Value *a, const Value *b)
{
    if (a->kind != b->kind)
        return a->kind < b->kind ? -1 : 1;
    return (identity_of(a) > identity_of(b)) - (identity_of(a) < identity_of(b));
}

static guint hash_set(const Set *set)
{
    guint hash = 0;
    for (guint i = 0; i < set->size; i++)
        hash = hash * 0x9e3779b1U + (guint)identity_of(&set->members[i]) + 1;
    return hash;
}

static gboolean equal_sets(const Set *a, const Set *b)
{
    for (guint i = 0; i < a->size && a->size == b->size; i++)
        if (compare_values(&a->members[i], &b->members[i]) != 0)
            return FALSE;
    return a->size == b->size;
}

GHashTable *set_table_new(void)
{
    return g_hash_table_new_full((GHashFunc)hash_set, (GEqualFunc)equal_sets, g_free, NULL);
}

static GArray *values_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Value));
}

static bool make_set(Evaluator *evaluator, guint offset, GArray *members, Value *value)
{
    if (!spend(evaluator, offset, (guint64)STEPS_PER_MEMBER * (members->len + 1)))
        return false;
    g_array_sort(members, (GCompareFunc)compare_values);
    g_autofree Set *set = g_malloc(sizeof(Set) + members->len * sizeof(Value));
    set->number = g_hash_table_size(evaluator->sets);
    set->size = 0;
    for (guint i = 0; i < members->len; i++) {
        const Value *member = &g_array_index(members, Value, i);
        if (i == 0 || compare_values(member - 1, member) != 0)
            set->members[set->size++] = *member;
    }
    const Set *known = g_hash_table_lookup(evaluator->sets, set);
    *value = (Value){.kind = VALUE_SET, .set = known ? known : set};
    if (!known)
        g_hash_table_add(evaluator->sets, g_steal_pointer(&set));
    return true;
}

static bool contains(const Set *set, const Value *value)
{
    return bsearch(value, set->members, set->size, sizeof(Value), (GCompareFunc)compare_values);
}

bool evaluate_set(Evaluator *evaluator, const Expression *expression, Value *value)
{
    g_autoptr(GArray) members = values_new();
    for (const Expression *member = expression->list; member; member = member->next) {
        if (!evaluate(evaluator, member, value))
            return false;
        g_array_append_vals(members, value, 1);
    }
    return make_set(evaluator, expression->offset, members, value);
}

static guint64 distance(gint64 a, gint64 b)
{
    return (guint64)MAX(a, b) - (guint64)MIN(a, b);
}

bool evaluate_range(Evaluator *evaluator, const Expression *expression, Value *value)
{
    gint64 given[3] = {0};
    gsize count = 0;
    for (const Expression *member = expression->list; member; member = member->next) {
        if (!evaluate_as(evaluator, member, VALUE_NUMBER, value))
            return false;
        given[count++] = value->number;
    }
    gint64 first = given[0];
    gint64 second = given[1];
    gint64 last = given[2];
    if (first == second)
        return fail_at(evaluator, expression->offset, "a range's first two members must differ");
    g_autoptr(GArray) members = values_new();
    if (first == last || (first < second) == (first < last)) {
        guint64 strides = distance(first, last) / distance(first, second);
        if (!spend(evaluator, expression->offset, MIN(strides, G_MAXUINT) * STEPS_PER_MEMBER))
            return false;
        for (guint64 i = 0; i <= strides; i++) {
            Value member =
                number_value((gint64)((guint64)first + i * ((guint64)second - (guint64)first)));
            g_array_append_val(members, member);
        }
    }
    return make_set(evaluator, expression->offset, members, value);
}

bool combine_sets(Evaluator *evaluator, const Expression *operation, const Set *a, const Set *b,
                  Value *value)
{
    g_autoptr(GArray) members = values_new();
    bool is_union = operation->kind == SYNTAX_UNION;
    for (guint i = 0; i < a->size; i++)
        if (is_union || contains(b, &a->members[i]) == (operation->kind == SYNTAX_INTERSECTION))
            g_array_append_val(members, a->members[i]);
    if (is_union)
        g_array_append_vals(members, b->members, b->size);
    return spend(evaluator, operation->offset, a->size) &&
           make_set(evaluator, operation->offset, members, value);
}

bool evaluate_set_operation(Evaluator *evaluator, const Expression *expression, Value *value)
{
    if (!evaluate_as(evaluator, expression->left, VALUE_SET, value))
        return false;
    const Set *left = value->set;
    return evaluate_as(evaluator, expression->right, VALUE_SET, value) &&
           combine_sets(evaluator, expression, left, value->set, value);
}

bool evaluate_membership(Evaluator *evaluator, const Expression *expression, Value *value)
{
    Value member;
    if (!evaluate(evaluator, expression->left, &member) ||
        !evaluate_as(evaluator, expression->right, VALUE_SET, value))
        return false;
    *value = formula_value(ltl_constant(evaluator->formulas, contains(value->set, &member)));
    return true;
}
