"""Runs a program under limits, and tells how it ended."""
