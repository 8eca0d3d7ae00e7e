"""Builds, runs and judges solutions. It names no problem: each describes itself in its folder."""
import signal
import sys

# A module imports only from its own package and from the rows below. A test keeps it so.
LAYERS = [
    ["cli"],
    ["commands"],  # the verbs, and what they print
    ["call"],  # read what was typed into one value
    ["diagnosis", "shrink"],  # explain a result; make a failure small
    ["judging"],  # take a case to its verdict, in the plain build and the build variants
    ["suite", "submission"],  # where cases come from; the solution to judge, with its options
    ["problem"],  # problem folders, custom problems, and facts about online judges
    ["launcher"],  # run a program under limits
    ["build"],  # turn a source into a program
    ["swarm", "smaller", "picture"],  # public, for a problem's cases.py
    ["reader"],  # public too
    ["base"],  # knows nothing of judging
]

if not hasattr(signal, "SIGHUP"):
    print("judge: this needs Linux or another POSIX system; on Windows, use WSL", file=sys.stderr)
    sys.exit(2)
