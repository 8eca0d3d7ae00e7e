"""A fault of the machine is told in one line."""
import errno

from support import for_each_row

from harness.base.paths import BUILD
from harness.cli import explain

CACHE = str(BUILD / "cache")
REMEDY = "; set SCHEDJUDGE_BUILD to a folder that can be written"


@for_each_row({
    "a build folder that is read-only": (OSError(errno.EROFS, "no", CACHE), f"{CACHE}: no{REMEDY}"),
    "another fault in that folder": (OSError(errno.EIO, "no", CACHE), f"{CACHE}: no"),
    "another folder that is read-only": (OSError(errno.EROFS, "no", "/a"), "/a: no"),
    "a renaming": (OSError(errno.EIO, "no", "/from", None, "/to"), "/to: no"),
    "no file": (OSError("no more processes"), "no more processes"),
    "no memory": (MemoryError(), "the harness ran out of memory; try --jobs 1"),
})
def explanation(test, error, line):
    test.assertEqual(explain(error), line)
