"""Runs a program under limits, and tells how it ended."""
from .launchers import Launchers

__all__ = ["Launchers"]  # problem folders' tests import it from here
