"""Where cases come from."""
from .cases import Case, all_cases, stored_cases, wrong_solutions

# Problem folders' tests import these from here.
__all__ = ["Case", "all_cases", "stored_cases", "wrong_solutions"]
