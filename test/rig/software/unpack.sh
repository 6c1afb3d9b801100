#!/bin/sh
# unpack.sh NAME ROOT DEB...: the file system of one image, from Debian's packages and BusyBox. Nothing is installed.
set -eu
here=$(dirname "$0") name=$1 root=$2
shift 2

mkdir -p "$root/etc" "$root/run" "$root/var"
mkdir -m 1777 "$root/tmp"
ln -s /run "$root/var/run"
for folder in bin sbin lib lib64; do
  mkdir -p "$root/usr/$folder"
  ln -s "usr/$folder" "$root/$folder"
done
for package in "$@"; do
  dpkg-deb --fsys-tarfile "$package" | tar -x --keep-directory-symlink -C "$root" \
    --exclude=./usr/share/doc --exclude=./usr/share/man --exclude=./usr/share/locale \
    --exclude='*/bitcode' --exclude='*/gconv' --exclude='*/zoneinfo/right' --exclude='*/zoneinfo/posix'
done
cp /bin/busybox "$root/usr/bin/"
for applet in $(/bin/busybox --list); do
  [ -e "$root/usr/bin/$applet" ] || [ -L "$root/usr/bin/$applet" ] || ln -s busybox "$root/usr/bin/$applet"
done
printf '%s\n' root:x:0:0::/root:/bin/sh www-data:x:33:33::/:/bin/false postgres:x:999:999::/var/lib/postgresql:/bin/sh \
  nobody:x:65534:65534::/:/bin/false >"$root/etc/passwd"
printf '%s\n' root:x:0: www-data:x:33: postgres:x:999: nogroup:x:65534: >"$root/etc/group"

case $name in
  postgres)
    install -d -o 999 -g 999 -m 700 "$root/var/lib/postgresql/data" "$root/run/postgresql"
    install "$here/start-postgres" "$root/usr/bin/"
    ;;
  nginx) mkdir -p "$root/var/lib/nginx" "$root/var/log/nginx" ;;
  shop)
    install -D "$here/shop.py" "$root/app/shop.py"
    ln -s /app/shop.py "$root/usr/bin/shop"
    # Python would otherwise compile these anew in every container.
    chroot "$root" /usr/bin/python3 -c 'import psycopg2, gunicorn.app.wsgiapp, gunicorn.glogging, gunicorn.workers.gthread'
    ;;
esac
