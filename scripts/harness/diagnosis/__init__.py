"""Explains a result, by building and running the solution again. The commands print the report."""
