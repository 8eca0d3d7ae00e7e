"""Problem folders, custom problems made of a user's files, and facts about online judges."""
from .folder import Problem, find_problem, find_problems

__all__ = ["Problem", "find_problem", "find_problems"]
