"""Makes a failure small."""
from .shrinker import shrink

__all__ = ["shrink"]  # problem folders' tests import it from here
