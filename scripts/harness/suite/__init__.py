"""The sources of cases: problem folders, test directories and generators."""
from .fixed import Case, all_cases, stored_cases, wrong_solutions

# Problem folders' tests import these from here.
__all__ = ["Case", "all_cases", "stored_cases", "wrong_solutions"]
