#!/usr/bin/env bash
# debian13.sh COMMAND...: runs a command in a Debian 13 of its own, made on first use and kept in the cache.
# The Windows and browser editions are built there, so that they have the same Qt whatever the host has.
# Inside, the checkout is /src, and the toolchains are in /opt.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
system=${POLYSTEP_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/polystep}/debian13

if ((EUID != 0)); then
    exec sudo env POLYSTEP_CACHE="$(dirname "$system")" "$0" "$@"
fi

if [[ ! -f $system/.complete ]]; then
    # A Debian host has a mirror that is known to be reachable. Any other takes debootstrap's own choice.
    # shellcheck disable=SC2016 # $(REPO_URI) is apt's placeholder
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
    rm -rf --one-file-system "$system"
    mkdir -p "$system"
    debootstrap --variant=minbase trixie "$system" ${mirror:+"$mirror"} >&2
    sed -n 's/^deb /deb-src /p' "$system/etc/apt/sources.list" >"$system/etc/apt/sources.list.d/sources.list"
    touch "$system/.complete"
fi

cp /etc/resolv.conf /etc/hosts "$system/etc/"
mkdir -p "$system/src"
# The mounts belong to this command alone, and are gone when it ends.
# shellcheck disable=SC2016 # the inner shell expands these
exec unshare --mount bash -ec '
    system=$1 root=$2
    shift 2
    mount --bind "$root" "$system/src"
    mount --rbind /dev "$system/dev"
    mount -t proc proc "$system/proc"
    trap "chown -R --reference=\"\$root\" \"\$root/build\" 2>/dev/null || true" EXIT
    chroot "$system" env -i -C /src HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin \
        ${http_proxy:+"http_proxy=$http_proxy"} "$@"
' - "$system" "$root" "$@"
