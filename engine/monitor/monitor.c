#include "monitor/monitor.h"

void monitor_free(Monitor *monitor)
{
    if (!monitor)
        return;
    aig_free(monitor->aig);
    g_ptr_array_unref(monitor->properties);
    g_ptr_array_unref(monitor->premises);
    g_free(monitor);
}
