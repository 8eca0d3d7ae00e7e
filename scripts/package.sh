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
    case $1 in
    build/*) printf '%s\n' "${1##*/}" >>"${1%/*}/.made-by-schedjudge" ;; # for make clean
    esac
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
    target=../share/schedjudge/scripts/judge
    manifest=$home/installed-files
    checksums=$home/installed-checksums
}

is_our_command() {
    [ "$(readlink "$command")" = "$target" ]
}

# Prints `cksum` for each file of the manifest that is still there.
sum_files() {
    tr '\n' '\0' <"$manifest" | (cd "$home" && xargs -0 cksum 2>/dev/null) || true
}

# Removes only what the manifest lists, and nothing that a user has changed since.
remove_files() {
    if [ ! -f "$checksums" ]; then
        echo "$checksums is missing, so your changes cannot be told from our files." \
            "Nothing was touched; move $home away, and try again" >&2
        exit 2
    fi
    sum_files | grep -vFx -f "$checksums" | cut -d ' ' -f 3- | sed 's/^/kept, as it was changed: /'
    sum_files | grep -Fx -f "$checksums" | cut -d ' ' -f 3- | tr '\n' '\0' |
        (cd "$home" && xargs -0 rm -f)
    sed -n 's|/[^/]*$||p' "$manifest" | sort -u | tr '\n' '\0' |
        (cd "$home" && xargs -0 rmdir -p 2>/dev/null) || true
    rm -f "$manifest" "$checksums"
    rmdir "$home" 2>/dev/null || true
    if is_our_command; then rm "$command"; fi
}

install() {
    locate
    umask 022
    if { [ -e "$command" ] || [ -L "$command" ]; } && ! is_our_command; then
        echo "$command exists and is not ours, so nothing was installed" >&2
        exit 2
    fi
    if [ -f "$manifest" ]; then remove_files; fi
    mkdir -p "$home" "${command%/*}"
    files_in ./README.md judge problems scripts/*.md scripts/judge scripts/harness >"$manifest"
    while IFS= read -r name; do
        if [ -e "$home/$name" ]; then
            saved=$(mktemp "$home/$name.saved.XXXXXX")
            mv "$home/$name" "$saved"
            echo "moved your $name to $saved"
        fi
    done <"$manifest"
    copy_to "$home" <"$manifest"
    sum_files >"$checksums"
    chmod -R a+rX,go-w "$home"
    chmod 755 "$home/scripts/judge"
    ln -sf "$target" "$command"
    echo "installed $command"
}

uninstall() {
    locate
    if [ -f "$manifest" ]; then
        remove_files
        echo "uninstalled from $home"
    else
        echo "nothing is installed in $home"
    fi
}

"$@"
