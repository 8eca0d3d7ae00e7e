"""Takes a case to its verdict, in each build."""
from .referee import CHECKER_VERDICTS, Judge, Result, Solution, fault_of

# Problem folders' tests import these from here.
__all__ = ["CHECKER_VERDICTS", "Judge", "Result", "Solution", "fault_of"]
