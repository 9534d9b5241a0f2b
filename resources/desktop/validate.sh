#!/usr/bin/env bash
# Holds the desktop files against their validators.
set -euo pipefail
cd "$(dirname "$0")"
id=org.polystep.PolyStep
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# These tools exit with 0 after a warning, so anything that they print is a failure.
silent() {
    local said
    said=$("$@" 2>&1) && [[ -z $said ]] && return
    printf '%s: %s\n' "$1" "$said"
    return 1
}

render_manual() { LC_ALL=C.UTF-8 MANWIDTH=80 man --warnings -l polystep.1 >/dev/null; }

mkdir -p "$scratch/mime/packages"
cp $id.xml "$scratch/mime/packages"
silent env XDG_DATA_HOME="$scratch" update-mime-database "$scratch/mime"
silent desktop-file-validate $id.desktop
silent render_manual
# The project has no home page to name. AppStream 1.0 warns of that.
overrides=()
if [[ $(appstreamcli --version) != *" 0."* ]]; then
    overrides=("--override=url-homepage-missing=info")
fi
appstreamcli validate --no-net "${overrides[@]}" $id.metainfo.xml
