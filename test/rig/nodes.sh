#!/bin/sh
# nodes.sh DIR COUNT: the first process of a test swarm's namespaces. Starts COUNT engines on one private network.
# nodes.sh DIR engine NAME: one of those engines.
set -eu
dir=$1

if [ "$2" = engine ]; then
  hostname "$3"
  # The engine and containerd write to these whatever their data folder is.
  mkdir -p /opt/containerd
  for folder in /run /etc/docker /opt/containerd; do
    if [ -d $folder ]; then mount -t tmpfs private $folder; fi
  done
  ln -s "$dir/$3/docker.sock" /run/docker.sock
  # An engine that crashes is started again, as systemd would do it.
  log=$dir/$3/log
  until dockerd --config-file "$dir/$3/daemon.json" >"$log" 2>&1; do
    echo "The engine of $3 has crashed, with status $?:" >>"$dir/crashes"
    { grep -m 1 -A 30 -E '^(panic|fatal error|SIG[A-Z]+):' "$log" || tail -n 10 "$log"; } >>"$dir/crashes"
    sleep 1
  done
  exit
fi

mount -t tmpfs private /run
ip link set lo up
ip link add switch up type bridge
ip address add 192.168.250.254/24 dev switch
for number in $(seq "$2"); do
  node=node$number
  ip netns add "$node"
  ip link add "$node" up master switch type veth peer name eth0 netns "$node"
  printf '%s\n' 'link set lo up' 'link set eth0 up' "address add 192.168.250.$number/24 dev eth0" |
    ip -netns "$node" -batch -
  # An engine takes its platform from what the kernel calls the processor.
  if [ -e "$dir/$node/as-386" ]; then disguise='setarch i686'; else disguise=''; fi
  $disguise nsenter --net="/run/netns/$node" unshare --uts --mount sh "$0" "$dir" engine "$node" &
done
wait
