"""Where cases come from."""
from .fixed import Case, all_cases, stored_cases, wrong_solutions

# Problem folders' tests import these from here.
__all__ = ["Case", "all_cases", "stored_cases", "wrong_solutions"]
