"""Explains a result, by building and running the solution again. The commands print the report.

A failure is explained in three steps: failure.py makes the runs and records Facts, remarks.py
chooses what the report says of them, and wording.py puts that into words.
"""
