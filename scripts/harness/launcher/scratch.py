"""The files through which a program gets its input and gives its output."""
import os
from contextlib import suppress


class ReusedFile:
    """A file that is used again and again. On Linux it is in memory, which is several times faster
    to fill and to empty."""

    def __init__(self, path: str) -> None:
        self.path = path
        with suppress(AttributeError, OSError):
            self._descriptor = os.memfd_create("schedjudge")
            link = f"/proc/{os.getpid()}/fd/{self._descriptor}"
            if os.path.samestat(os.stat(link), os.fstat(self._descriptor)):
                self.path = link
        if self.path == path:
            self._descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o600)

    def holding(self, data: bytes) -> str:
        """Replaces the file's contents, and returns its path."""
        written = 0
        while written < len(data):
            written += os.pwrite(self._descriptor, data[written:], written)
        os.ftruncate(self._descriptor, written)
        return self.path

    def read(self) -> bytes:
        return os.pread(self._descriptor, os.fstat(self._descriptor).st_size, 0)

    def close(self) -> None:
        os.close(self._descriptor)
