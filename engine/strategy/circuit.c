#include "strategy/circuit.h"

#include "strategy/machine.h"

Aig *strategy_circuit(const Strategy *strategy, int effort G_GNUC_UNUSED)
{
    g_autoptr(Machine) machine = machine_new(strategy);
    g_autoptr(Aig) logic = machine_draft(machine);
    return machine_circuit(machine, logic, strategy->tracked->alphabet);
}
