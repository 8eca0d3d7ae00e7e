#!/bin/sh
# `make lint`: formatting and static checks of all code, from the top of the repository.
set -eu

each_file() {
    pattern=$1
    shift
    find judge problems scripts -type f -name "$pattern" -print0 | xargs -0 "$@"
}

each_file '*.[ch]' clang-format --dry-run --Werror
each_file '*.c' -n 1 -P "$(getconf _NPROCESSORS_ONLN)" \
    sh -c 'words=$(clang-tidy --quiet "$0" -- -std=c99 -Ijudge 2>&1) || { echo "$words"; exit 1; }'
strict=$(cd scripts && python3 -c 'from harness.build.compiler import WARNINGS; print(*WARNINGS)')
each_file '*.c' ${CC:-gcc} -fsyntax-only -std=c99 -Ijudge $strict -Wstrict-prototypes -Werror
flake8 judge problems scripts scripts/judge

(cd scripts && python3 -c 'from harness.base import ownership, paths
ownership.make_marked_directory(paths.ROOT / "build" / "mypy")')
export MYPYPATH=scripts MYPY_CACHE_DIR=build/mypy
mypy --strict --no-error-summary --python-version 3.9 scripts/judge scripts/harness scripts/example
# One at a time, since they are all called cases.
each_file cases.py -n 1 mypy --strict --no-error-summary --python-version 3.9
echo "lint: clean"
