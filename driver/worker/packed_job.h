/* A job with all that is needed to run and record it, its files' contents included. */
#ifndef WORKER_PACKED_JOB_H
#define WORKER_PACKED_JOB_H

#include "plan/plan.h"
#include "support/packing.h"

void pack_job(GString *packed, Job job);

/* The job's task, case, suite and solver are made in the pool, and their texts stay in the packed
 * bytes. They lack what concerns the whole plan: indexes, lists of tasks, `expect` and `published`.
 */
Job unpack_job(Unpacker *unpacker, BlockPool *pool);

void pack_reading(GString *packed, const Reading *reading);
Reading unpack_reading(Unpacker *unpacker, BlockPool *pool);

#endif
