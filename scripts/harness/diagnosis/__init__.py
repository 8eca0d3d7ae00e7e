"""Explains a result, by building and running the solution again. It prints nothing."""
