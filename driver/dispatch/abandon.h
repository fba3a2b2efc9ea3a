/* Ends Open MPI's mpirun, which waits for ever for its daemon on a lost host. */
#ifndef DISPATCH_ABANDON_H
#define DISPATCH_ABANDON_H

/* Leaves a process behind that kills the mpirun which started this one, unless that ends by itself
 * within a few seconds. Does nothing under other launchers, or when mpirun is on another host. */
void abandon_launcher(void);

#endif
