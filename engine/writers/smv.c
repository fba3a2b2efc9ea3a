/* One flat module in the language of NuSMV and nuXmv, whose inputs are free variables. */
#include "ports/identifiers.h"
#include "writers/naming.h"
#include "writers/writers.h"

static const Language smv = {
    .constants = {"FALSE", "TRUE"},
    .negation = "!",
    .conjunction = " & ",
    .input_prefix = "",
    .reserved =
        "A ABF ABG AF AG ASSIGN AX BU COMPASSION COMPID COMPUTE COMPWFF CONSTANTS CONSTARRAY"
        " CONSTRAINT CTLSPEC CTLWFF DEFINE E EBF EBG EF EG EX F FAIRNESS FALSE FROZENVAR FUN G H IN"
        " INIT INVAR INVARSPEC ISA ITYPE IVAR Integer JUSTICE LTLSPEC LTLWFF MAX MDEFINE MIN MIRROR"
        " MODULE NAME NEXTWFF O PARSYNTH PRED PREDICATES PSLSPEC READ Real S SAT SIMPWFF SPEC T"
        " TRANS TRUE U URGENT V VALID VAR WRITE Word X Y Z abs acos array asin at_last at_next atan"
        " bool boolean case clock continuous cos count esac exp extend floor in init integer ln"
        " main max min mod next noncontinuous of pi pow process real resize running self signed"
        " sin sizeof sqrt swconst tan time time_since time_until toint typeof union unsigned"
        " uwconst word word1 xnor xor",
    .is_identifier = is_plain_name,
};

static void append_variables(GString *out, const Naming *naming)
{
    const Aig *aig = naming->aig;
    if (aig->input_count)
        g_string_append(out, "VAR -- the inputs\n");
    for (guint i = 0; i < aig->input_count; i++) {
        g_string_append_printf(out, "    %s : boolean;", naming->inputs.wires[i].identifier);
        end_port(out, &naming->inputs.wires[i], "--");
    }
    if (aig->latches->len)
        g_string_append(out, "VAR -- the state\n");
    for (guint i = 0; i < aig->latches->len; i++)
        g_string_append_printf(out, "    %s : boolean;\n", latch_name(naming, i));
}

static void append_definitions(GString *out, const Naming *naming)
{
    const Aig *aig = naming->aig;
    if (aig->gates->len)
        g_string_append(out, "DEFINE -- the gates\n");
    append_gates(out, naming, "    ", " := ");
    if (aig->outputs->len)
        g_string_append(out, "DEFINE -- the outputs\n");
    for (guint i = 0; i < aig->outputs->len; i++) {
        g_string_append_printf(out, "    %s := ", naming->outputs.wires[i].identifier);
        append_literal(out, naming, lit_at(aig->outputs, i));
        g_string_append_c(out, ';');
        end_port(out, &naming->outputs.wires[i], "--");
    }
}

void write_smv(Writing *writing)
{
    g_autoptr(Naming) naming = naming_new(writing->aig, &smv, NULL);
    g_string_append(writing->out, "-- Written by shieldsynth.\nMODULE main\n");
    append_variables(writing->out, naming);
    append_definitions(writing->out, naming);
    g_string_append(writing->out, writing->aig->latches->len ? "ASSIGN\n" : "");
    append_first_values(writing->out, naming, "    init(", ") := ");
    append_next_values(writing->out, naming, "    next(", ") := ");
}
