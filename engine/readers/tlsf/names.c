/* Names in scope, and calls of definitions with their guards and patterns. */
#include <string.h>

#include "readers/tlsf/evaluator.h"
#include "readers/tlsf/hints.h"
#include "support/words.h"

static Binding *binding_at(const Evaluator *evaluator, guint index)
{
    return &g_array_index(evaluator->bindings, Binding, index);
}

void bind_name(Evaluator *evaluator, const char *name, Value value)
{
    Binding binding = {name, value};
    g_array_append_val(evaluator->bindings, binding);
}

static int compare_names(const char *const *a, const char *const *b)
{
    return strcmp(*a, *b);
}

static bool fail_unknown(Evaluator *evaluator, const Expression *name)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    GHashTableIter each;
    g_hash_table_iter_init(&each, evaluator->globals);
    for (gpointer global = NULL; g_hash_table_iter_next(&each, &global, NULL);)
        g_ptr_array_add(names, global);
    for (guint i = evaluator->frame; i < evaluator->bindings->len; i++)
        if (binding_at(evaluator, i)->name)
            g_ptr_array_add(names, (gpointer)binding_at(evaluator, i)->name);
    g_ptr_array_sort(names, (GCompareFunc)compare_names);
    g_ptr_array_add(names, (gpointer) "true");
    g_ptr_array_add(names, (gpointer) "false");
    g_ptr_array_add(names, NULL);

    gsize size = strlen(name->name);
    g_autofree char *hint = unknown_name_hint(name->name, (const char *const *)names->pdata);
    g_autofree char *shown = shortened(name->name, size);
    return fail_at(evaluator, name->offset, "'%s' is not a declared signal or a defined name%s",
                   shown, hint);
}

static bool is_met(Evaluator *evaluator, const Expression *condition, bool *met)
{
    bool was_in_condition = evaluator->is_in_condition;
    evaluator->is_in_condition = true;
    Value value;
    if (!evaluate_as(evaluator, condition, VALUE_FORMULA, &value))
        return false;
    evaluator->is_in_condition = was_in_condition;
    *met = value.formula->kind == FORMULA_TRUE;
    return *met || value.formula->kind == FORMULA_FALSE ||
           fail_at(evaluator, condition->offset, "a case's condition cannot depend on signals");
}

/* The first case whose condition holds, or else the one for `otherwise`. */
static bool choose_case(Evaluator *evaluator, const Definition *definition, guint offset,
                        const Expression **chosen)
{
    guint bound = evaluator->bindings->len;
    *chosen = NULL;
    for (const Expression *one = definition->cases; one; one = one->next) {
        bool met = one->kind != SYNTAX_GUARD;
        if (!met && one->left->kind == SYNTAX_OTHERWISE)
            *chosen = *chosen ? *chosen : one->right;
        else if (!met && !is_met(evaluator, one->left, &met))
            return false;
        if (met) {
            *chosen = one->kind == SYNTAX_GUARD ? one->right : one;
            return true;
        }
        g_array_set_size(evaluator->bindings, bound);
    }
    return *chosen ||
           fail_at(evaluator, offset, "no case of '%s' applies here; add one for 'otherwise'",
                   definition->name);
}

/* The bindings from `frame` on are its arguments. */
static bool apply(Evaluator *evaluator, const Definition *definition, guint frame, guint offset,
                  Value *value)
{
    guint outer_frame = evaluator->frame;
    evaluator->frame = frame;
    const Expression *chosen = NULL;
    if (!choose_case(evaluator, definition, offset, &chosen) || !evaluate(evaluator, chosen, value))
        return false;
    evaluator->frame = outer_frame;
    g_array_set_size(evaluator->bindings, frame);
    return true;
}

/* The value of a name without arguments, which is used at `offset`. */
static bool global_value(Evaluator *evaluator, Global *global, guint offset, Value *value)
{
    const Definition *definition = global->definition;
    if (global->is_known) {
        *value = global->value;
        return true;
    }
    if (definition->kind == DEFINES_ENUMERATION)
        return fail_at(evaluator, offset, "'%s' is an enumeration; name one of its values",
                       definition->name);
    if (defines_signals(definition))
        return fail_at(evaluator, offset, "'%s' is needed here before it is declared",
                       definition->name);
    if (definition->arguments)
        return fail_at(evaluator, offset, "'%s' needs arguments", definition->name);
    if (global->is_being_evaluated)
        return fail_at(evaluator, offset, "'%s' is defined by itself", definition->name);
    global->is_being_evaluated = true;
    global->is_known = apply(evaluator, definition, evaluator->bindings->len, offset, value);
    if (global->is_known)
        global->value = *value;
    return global->is_known;
}

bool evaluate_name(Evaluator *evaluator, const Expression *expression, Value *value)
{
    enum {
        COMPARISONS_PER_STEP = 16
    };
    evaluator->steps += (evaluator->bindings->len - evaluator->frame) / COMPARISONS_PER_STEP;
    for (guint i = evaluator->bindings->len; i-- > evaluator->frame;) {
        if (binding_at(evaluator, i)->name == expression->name) {
            *value = binding_at(evaluator, i)->value;
            return true;
        }
    }
    Global *global = g_hash_table_lookup(evaluator->globals, expression->name);
    return global ? global_value(evaluator, global, expression->offset, value)
                  : fail_unknown(evaluator, expression);
}

static guint length_of(const Expression *list)
{
    guint length = 0;
    for (; list; list = list->next)
        length++;
    return length;
}

bool evaluate_call(Evaluator *evaluator, const Expression *expression, Value *value)
{
    const Global *global = g_hash_table_lookup(evaluator->globals, expression->name);
    if (!global)
        return fail_unknown(evaluator, expression);
    if (global->definition->kind != DEFINES_FUNCTION)
        return fail_at(evaluator, expression->offset,
                       "'%s' takes no arguments; is an operator or a ';' missing after it?",
                       expression->name);
    const Expression *names = global->definition->arguments;
    if (length_of(names) != length_of(expression->list))
        return fail_at(evaluator, expression->offset, "'%s' takes %u argument%s, not %u",
                       expression->name, length_of(names), length_of(names) == 1 ? "" : "s",
                       length_of(expression->list));
    /* The arguments get their names last, so that one of them does not hide a name from the next.
     */
    guint frame = evaluator->bindings->len;
    for (const Expression *argument = expression->list; argument; argument = argument->next) {
        if (!evaluate(evaluator, argument, value))
            return false;
        bind_name(evaluator, NULL, *value);
    }
    for (guint i = frame; names; names = names->next)
        binding_at(evaluator, i++)->name = names->name;
    return apply(evaluator, global->definition, frame, expression->offset, value);
}

bool evaluate_index(Evaluator *evaluator, const Expression *expression, Value *value)
{
    if (!evaluate_name(evaluator, expression, value))
        return false;
    if (value->kind != VALUE_BUS)
        return fail_at(evaluator, expression->offset, "'%s' is not a bus, so it has no bits",
                       expression->name);
    const Bus *bus = value->bus;
    if (!evaluate_as(evaluator, expression->right, VALUE_NUMBER, value))
        return false;
    if (value->number < 0 || value->number >= bus->width)
        return fail_at(evaluator, expression->offset,
                       "'%s' has no bit %" G_GINT64_FORMAT
                       "; its width is %u, and bits count from 0",
                       bus->name, value->number, bus->width);
    *value = formula_value(bus->bits[value->number]);
    return true;
}

/* Binds the pattern's names as it goes. It only recurses into right operands, which are no deeper
 * than the pattern's brackets. */
static bool matches(Evaluator *evaluator, Value subject, const Expression *pattern)
{
    for (;; subject = subject.shape->left, pattern = pattern->left) {
        evaluator->steps++;
        if (pattern->kind == SYNTAX_NAME)
            bind_name(evaluator, pattern->name, subject);
        if (pattern->kind == SYNTAX_NAME || pattern->kind == SYNTAX_WILDCARD)
            return true;
        if (pattern->kind == SYNTAX_TRUE || pattern->kind == SYNTAX_FALSE)
            return !subject.shape && subject.formula == ltl_constant(evaluator->formulas,
                                                                     pattern->kind == SYNTAX_TRUE);
        if (!subject.shape || subject.shape->kind != pattern->kind || pattern->list ||
            !matches(evaluator, subject.shape->right, pattern->right))
            return false;
        if (!pattern->left)
            return true;
    }
}

bool evaluate_match(Evaluator *evaluator, const Expression *expression, Value *value)
{
    if (!evaluator->is_in_condition)
        return fail_at(evaluator, expression->offset,
                       "'~' matches a pattern, and belongs in the condition of a definition's "
                       "case; 'not' is written !");
    if (!evaluate_as(evaluator, expression->left, VALUE_FORMULA, value))
        return false;
    bool is_match = matches(evaluator, *value, expression->right);
    *value = formula_value(ltl_constant(evaluator->formulas, is_match));
    return true;
}
