"""Builds, runs and judges solutions. It names no problem: each describes itself in its folder."""
import signal
import sys

if sys.platform == "win32" or not hasattr(signal, "SIGHUP"):
    print("judge: this needs Linux or another POSIX system; on Windows, use WSL", file=sys.stderr)
    sys.exit(2)
