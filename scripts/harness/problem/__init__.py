"""What a problem is: a folder, or what a user has brought in place of one."""
from .folder import Problem, find_problem, find_problems

__all__ = ["Problem", "find_problem", "find_problems"]
