/* A netlist's cells of arithmetic, replaced by single-bit cells. */
#include "readers/verilog/arithmetic.h"
#include "readers/verilog/rtlil.h"
#include "support/limits.h"

static const RtlilWire UNNAMED = {.name = "$arithmetic"};

typedef struct {
    Rtlil *rtlil;
    const RtlilCell *cell;
    GArray *nets; /* guint: for each Lit of the cell's graph that has one so far */
} Lowering;

static const RtlilCell *add_cell(const Lowering *lowering, const char *type, guint a, guint b)
{
    RtlilCell *cell = g_new(RtlilCell, 1);
    *cell = (RtlilCell){
        .type = type, .name = "", .src = lowering->cell->src, .pins = {[PIN_A] = a, [PIN_B] = b}};
    g_ptr_array_add(lowering->rtlil->cells, cell);
    return cell;
}

static guint add_net(const Lowering *lowering, const char *type, guint a, guint b)
{
    GArray *nets = lowering->rtlil->nets;
    RtlilNet net = {&UNNAMED, add_cell(lowering, type, a, b), nets->len, .initial = 'x'};
    g_array_append_val(nets, net);
    return net.same_as;
}

static guint net_of(const Lowering *lowering, Lit lit)
{
    guint *nets = (guint *)lowering->nets->data;
    if (lit > LIT_TRUE && nets[lit] == NET_FALSE)
        nets[lit] = add_net(lowering, "$_NOT_", nets[lit_not(lit)], NET_FALSE);
    return lit == LIT_TRUE ? NET_TRUE : nets[lit];
}

/* The graph has an input for each of the word's nets, from `first` on. */
static GArray *operand(const Lowering *lowering, const Aig *aig, const GArray *nets, guint first)
{
    GArray *word = lit_array_new();
    for (guint i = nets->len; i-- > 0;) {
        guint net = rtlil_root(lowering->rtlil, g_array_index(nets, guint, i));
        Lit lit = net == NET_FALSE  ? LIT_FALSE
                  : net == NET_TRUE ? LIT_TRUE
                                    : aig_input(aig, first + i);
        g_array_index(lowering->nets, guint, lit) = net;
        g_array_append_val(word, lit);
    }
    return word;
}

static bool lower(Rtlil *rtlil, const RtlilCell *cell)
{
    g_autoptr(Aig) aig = aig_new(cell->a->len + cell->b->len, 0);
    g_autoptr(GArray) nets = g_array_new(FALSE, TRUE, sizeof(guint));
    Lowering lowering = {rtlil, cell, g_array_set_size(nets, 2 * aig_node_count(aig))};
    g_autoptr(GArray) a = operand(&lowering, aig, cell->a, 0);
    g_autoptr(GArray) b = operand(&lowering, aig, cell->b, cell->a->len);
    guint room = MAX_VERILOG_NETS - MIN(rtlil->nets->len, MAX_VERILOG_NETS);
    g_autoptr(GArray) result =
        arithmetic_gates(aig, cell->type, a, b, !cell->is_unsigned, cell->y->len, room / 2);
    if (!result)
        return false;
    g_array_set_size(nets, 2 * aig_node_count(aig));
    for (guint i = 0; i < aig->gates->len; i++) {
        Gate gate = g_array_index(aig->gates, Gate, i);
        guint left = net_of(&lowering, gate.left);
        guint net = add_net(&lowering, "$_AND_", left, net_of(&lowering, gate.right));
        g_array_index(nets, guint, aig_gate(aig, i)) = net;
    }
    for (guint i = 0; i < result->len; i++) {
        guint value = net_of(&lowering, lit_at(result, i));
        RtlilNet *net = rtlil_net(rtlil, g_array_index(cell->y, guint, result->len - 1 - i));
        if (net->driver == cell)
            net->driver = add_cell(&lowering, "$_AND_", value, NET_TRUE);
    }
    return true;
}

bool rtlil_lower_arithmetic(Rtlil *rtlil)
{
    for (guint i = 0, count = rtlil->cells->len; i < count; i++) {
        const RtlilCell *cell = rtlil->cells->pdata[i];
        if (cell->a && cell->b && cell->y && !lower(rtlil, cell))
            return false;
    }
    return true;
}
