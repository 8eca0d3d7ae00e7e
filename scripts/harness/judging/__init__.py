"""Takes a case to its verdict, in the plain build and in the build variants."""
from ..launcher.running import Solution, fault_of
from .folder_referee import FolderReferee
from .referee import CHECKER_VERDICTS

# Problem folders' tests import these from here, and know a FolderReferee as a Judge.
Judge = FolderReferee
__all__ = ["CHECKER_VERDICTS", "Judge", "Solution", "fault_of"]
