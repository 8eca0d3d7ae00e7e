#!/bin/sh
# `make dist`, `make install` and `make uninstall`, from the top of the repository.
set -eu

# A release is these, with or without git.
files_in() {
    find "$@" -type f ! -path '*/__pycache__/*' | LC_ALL=C sort
}

copy_to() {
    mkdir -p "$1"
    tar -cf - -T - | tar -xf - -C "$1" --no-same-owner
}

dist() {
    stage=$(mktemp -d)
    trap 'rm -rf "$stage"' EXIT
    files_in ./Makefile ./README.md ./.clang-* ./.flake8 ./.gitattributes ./.gitignore .ci \
        judge problems scripts | copy_to "$stage/schedjudge"
    mkdir -p "${1%/*}"
    tar -czf "$1" -C "$stage" schedjudge
    echo "$1"
}

# zsh and dash leave a ~ as it is after NAME=.
expanded() {
    case $1 in
    "~"*) python3 -c 'import os, sys; print(os.path.expanduser(sys.argv[1]))' "$1" ;;
    *) printf '%s\n' "$1" ;;
    esac
}

locate() {
    PREFIX=$(expanded "$PREFIX")
    DESTDIR=$(expanded "$DESTDIR")
    home=$DESTDIR$PREFIX/share/schedjudge
    command=$DESTDIR$PREFIX/bin/schedjudge
    manifest=$home/installed-files
}

# Only what the manifest lists: a problem that a user has added there stays.
remove_files() {
    tr '\n' '\0' <"$manifest" | (cd "$home" && xargs -0 rm -f)
    rm -f "$manifest" "$command"
    find "$home" -depth -type d -exec rmdir {} + 2>/dev/null || true
}

install() {
    locate
    umask 022
    if [ -f "$manifest" ]; then
        remove_files
    elif [ -e "$command" ]; then
        echo "$command exists and is not ours, so nothing was installed" >&2
        exit 2
    fi
    mkdir -p "$home" "${command%/*}"
    files_in ./README.md judge problems scripts/README.md scripts/judge scripts/harness >"$manifest"
    copy_to "$home" <"$manifest"
    chmod -R a+rX,go-w "$home"
    chmod 755 "$home/scripts/judge"
    ln -sf ../share/schedjudge/scripts/judge "$command"
    echo "installed $command"
}

uninstall() {
    locate
    if [ -f "$manifest" ]; then
        remove_files
        echo "removed $command"
    else
        echo "nothing is installed in $home"
    fi
}

"$@"
