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

# Three network namespaces on a bridge: hostN has the address 10.77.0.N, behind the link portN.
make_hosts() {
    mkdir -p /run/netns
    mount -t tmpfs none /run/netns
    ip link add hub type bridge
    ip addr add 10.77.0.254/24 dev hub
    ip link set hub up
    local n
    for n in 1 2 3; do
        ip netns add "host$n"
        ip link add "port$n" type veth peer name eth0 netns "host$n"
        ip link set "port$n" master hub up
        ip -n "host$n" addr add "10.77.0.$n/24" dev eth0
        ip -n "host$n" link set eth0 up
        ip -n "host$n" link set lo up
    done
}
