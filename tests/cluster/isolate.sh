# shellcheck shell=bash
# Starts the script that sources it again, with a folder $CLUSTER_DIR and namespaces of its own:
# nothing outside can reach its network, and none of its processes outlives it.
set -euo pipefail
if [[ -z ${CLUSTER_DIR:-} ]]; then
    CLUSTER_DIR=$(mktemp -d)
    export CLUSTER_DIR
    trap 'rm -rf "$CLUSTER_DIR"' EXIT
    unshare --net --uts --pid --fork --kill-child --mount-proc "$0" "$@"
    exit
fi

PATH=$PATH:/usr/sbin:/sbin
ip link set lo up
# Open MPI names its session folder after the host and the process, which other namespaces share.
export TMPDIR=$CLUSTER_DIR
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
