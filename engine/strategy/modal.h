/* Modes as one relation, with their codes and with fail-safe. */
#ifndef STRATEGY_MODAL_H
#define STRATEGY_MODAL_H

#include "strategy/modes.h"
#include "strategy/strategy.h"

Strategy *strategy_with_modes(const Positions *positions, const Modes *modes);

/* The letters that keep the valid properties in some state of theirs. */
Bdd letters_ever_owed(const Specification *specification);

#endif
