#!/usr/bin/env bash
# Starts PolyStep and KmPlot in turn, and prints the median time to a visible window and the peak memory.
# bench.sh calls this with the program's path, on an empty display and with a session bus.
set -euo pipefail
starts=11

# Prints the milliseconds until the window is mapped, and the peak resident KiB a second later.
measure() {
    local begun=${EPOCHREALTIME/./} program shown
    "$1" >/dev/null 2>&1 &
    program=$!
    until xdotool search --onlyvisible --class "$2" >/dev/null 2>&1; do
        if ((${EPOCHREALTIME/./} - begun > 20000000)); then
            echo "$1 showed no window within 20 seconds." >&2
            kill "$program"
            exit 1
        fi
        sleep 0.002
    done
    shown=${EPOCHREALTIME/./}
    sleep 1
    echo "$(((shown - begun) / 1000)) $(awk '/^VmHWM/ { print $2 }' "/proc/$program/status")"
    kill "$program"
    wait "$program" || true
}

# median COLUMN LINE...
median() { printf '%s\n' "${@:2}" | cut -d ' ' -f "$1" | sort -n | sed -n "$(($# / 2))p"; }

shopt -s inherit_errexit
ours=() theirs=()
for ((i = 0; i <= starts; ++i)); do
    ours[i]=$(measure "$1" PolyStep)
    theirs[i]=$(measure kmplot KmPlot)
done
# The first start of each only fills the caches.
awk -v ms="$(median 1 "${ours[@]:1}")" -v kib="$(median 2 "${ours[@]:1}")" \
    -v their_ms="$(median 1 "${theirs[@]:1}")" -v their_kib="$(median 2 "${theirs[@]:1}")" 'BEGIN {
    printf "start: PolyStep %d ms and %d MiB, KmPlot %d ms and %d MiB, ratio %.2f; target: 0.75 and less memory\n",
        ms, kib / 1024, their_ms, their_kib / 1024, ms / their_ms
    if (ms > 0.75 * their_ms || kib >= their_kib) {
        print "MISSED start"
        exit 1
    }
}'
