"""Reads what was typed into one frozen value, or refuses it, and writes commands from it."""
