/* Modes as one relation, with their codes and with fail-safe. */
#ifndef STRATEGY_MODAL_H
#define STRATEGY_MODAL_H

#include "strategy/modes.h"
#include "strategy/strategy.h"

/* Each mode has one of `codes`, of `width` bits; for NULL, its own number. */
Strategy *strategy_with_modes(const Positions *positions, const Modes *modes, const guint *codes,
                              guint width);

/* The letters that keep the valid properties in some state of theirs. */
Bdd letters_ever_owed(const Specification *specification);

#endif
