#!/bin/sh
# `make clean`, from the top of the repository. It deletes only what a marker lists, as
# harness/base/ownership.py explains, and Python's bytecode.
set -eu

remove_marked='for marker; do
    directory=${marker%/*}
    [ -f "$marker" ] || continue
    while IFS= read -r name; do
        if [ "$name" = . ]; then rm -rf "$directory"; else rm -f "$directory/$name"; fi
    done <"$marker"
    rm -f "$marker"
    mkdir -p "$directory"
    rmdir -p "$directory" 2>/dev/null || true
done'

if [ -d build ]; then
    markers=$(mktemp)
    trap 'rm -f "$markers"' EXIT
    find build/ -name .made-by-schedjudge -type f -print0 >"$markers"
    xargs -0 sh -c "$remove_marked" sh <"$markers"
    rmdir build/cache 2>/dev/null || true
    rmdir build 2>/dev/null || true
fi
find judge problems scripts -path '*/__pycache__/*.pyc' -exec rm -f {} +
find judge problems scripts -depth -name __pycache__ -exec rmdir {} + 2>/dev/null || true
if [ -d build ] && [ -n "$(ls -A build/)" ]; then
    echo "build/ is kept, as it holds files that are not marked as the tools' own"
fi
