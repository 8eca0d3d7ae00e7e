"""Builds, runs and judges solutions. It names no problem: each describes itself in its folder."""
