"""Makes a failure small."""
from .folder import shrink

__all__ = ["shrink"]  # problem folders' tests import it from here
