/* A conjunction that is never multiplied out, so that each variable is quantified early. */
#ifndef SUPPORT_CLUSTERS_H
#define SUPPORT_CLUSTERS_H

#include "support/bdds.h"

/* Joins neighbours among the conjuncts for as long as they stay small. There is at least one. */
BddArray *clusters_of(const BddArray *conjuncts);
/* For each cluster, those of `variables` that no later cluster reads. */
BddArray *last_uses(const BddArray *clusters, Bdd variables);
/* ∃variables. f ∧ clusters, where `uses` is from last_uses(). */
Bdd and_exists_by_clusters(const BddArray *clusters, const BddArray *uses, Bdd f);

#endif
