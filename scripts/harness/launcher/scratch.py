"""The files through which a program gets its input and gives its output, and its folders."""
from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

MOST_FILES_READ = 8  # of those that a run leaves in its folder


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


def remove_tree(top: str) -> None:
    """Removes a directory that a program has filled, at any depth and with any modes. Each
    directory is first moved to the top, so that no path grows long. No link is followed."""
    os.chmod(top, 0o700)
    pending = [top]
    while pending:
        directory = pending.pop()
        for entry in list(os.scandir(directory)):
            if not entry.is_dir(follow_symlinks=False):
                os.unlink(entry)
                continue
            os.chmod(entry, 0o700)
            pending.append(os.path.join(top, os.urandom(16).hex()))
            os.rename(entry, pending[-1])
        if directory != top:
            os.rmdir(directory)
    os.rmdir(top)


class ScratchFolders:
    """A run's working directory, and its XDG_CACHE_HOME beside that."""

    def __init__(self, top: str) -> None:
        self.top = top
        self.work, self.cache = f"{top}/work", f"{top}/cache"
        self._make()

    def _make(self) -> None:
        for path in self.top, self.work, self.cache:
            os.mkdir(path, 0o700)

    def are_empty(self) -> bool:
        with suppress(OSError):  # the program may have removed them
            return not (os.listdir(self.work) or os.listdir(self.cache))
        return False

    def renew(self) -> None:
        remove_tree(self.top)
        self._make()

    def read(self, name: str) -> bytes | None:
        """Returns a file of the working directory, whatever its mode, or None if it is no file."""
        path = Path(self.work, name)
        if not os.path.isfile(path):  # reading a pipe would never end
            return None
        if not (os.access(path, os.R_OK) or path.is_symlink()):
            path.chmod(0o600)
        return path.read_bytes()

    def read_all_but(self, names: set[str]) -> dict[str, bytes]:
        """Returns the first few of the other files in the working directory."""
        contents = {}
        with suppress(OSError):
            for name in sorted(set(os.listdir(self.work)) - names)[:MOST_FILES_READ]:
                data = self.read(name)
                if data is not None:
                    contents[name] = data
        return contents
