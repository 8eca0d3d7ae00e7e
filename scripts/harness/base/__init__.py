"""Paths, text, the terminal and the like. Nothing here knows how a case is judged."""
