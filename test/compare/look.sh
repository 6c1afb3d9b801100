# look.sh NAME…: what a running container sees, as lines of "fact=value".
for name in "$@"; do
  echo "name $name=$(ping -c1 -w1 "$name" 2>/dev/null | sed -n 's/^PING .*(\(.*\)).*/\1/p')" &
done

can_write() { (: >>"$1") 2>/dev/null && echo yes || echo no; }
for path in /mnt/*; do
  [ -e "$path" ] || continue
  if [ -d "$path" ]; then
    echo "mount $path=$(awk -v path="$path" '$2 == path { print $3 == "tmpfs" ? "tmpfs" : "kept" }' /proc/mounts)"
    echo "files $path=$(ls "$path" 2>/dev/null | xargs)"
    echo "writable $path=$(can_write "$path/.probe")"
  else
    echo "content $path=$(cat "$path")"
    echo "writable $path=$(can_write "$path")"
  fi
done
echo "writable /tmp=$(can_write /tmp/probe)"

echo "listens=$(netstat -ltn | awk '$4 ~ /:8080$/ { sub(/:8080$/, "", $4); print $4 }')"
echo "user=$(id -u):$(id -g)"
echo "folder=$(pwd)"
echo "hostname=$(hostname)"
echo "first process=$(cat /proc/1/comm)"
env | grep -v ^HOSTNAME= | sed 's/^/variable /'
wait
