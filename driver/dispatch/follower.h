/* The life of every rank but rank 0. It touches no file, and speaks only if rank 0 is lost. */
#ifndef DISPATCH_FOLLOWER_H
#define DISPATCH_FOLLOWER_H

#include "dispatch/link.h"
#include "worker/worker.h"

/* Runs jobs until it is dismissed. Takes over the worker, or else the error that there is none. */
void follow(Link *link, Worker *worker, GError *error);

#endif
