"""Chunks of orbits that outlive their run, so that the next need not integrate them again."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any

from core.base.arrays import Floats

Chunk = tuple[Floats, Any]
"""Nodes, and the integrator that goes on from them. Neither is ever changed."""

WINDOW_ROOM_BYTES = 80 * 2**20  # a year of a low orbit is 30 MB


class Shelf:
    """Holds the chunks last used. It has no room until the window gives it some."""

    def __init__(self) -> None:
        self.room_bytes = 0
        self._chunks: OrderedDict[Hashable, Chunk] = OrderedDict()
        self._bytes, self._lock = 0, threading.Lock()

    def fetch(self, key: Callable[[], Hashable], integrate: Callable[[], Chunk]) -> Chunk:
        """`key` must hold all that the chunk depends on."""
        if not self.room_bytes:
            return integrate()
        name = key()
        with self._lock:
            if name in self._chunks:
                self._chunks.move_to_end(name)
                return self._chunks[name]
        chunk = integrate()
        with self._lock:
            if self._chunks.setdefault(name, chunk) is chunk:
                self._bytes += _size_bytes(chunk)
            while self._bytes > self.room_bytes:
                self._bytes -= _size_bytes(self._chunks.popitem(last=False)[1])
        return chunk


def _size_bytes(chunk: Chunk) -> int:
    return chunk[0].nbytes + 4096  # with its key and its integrator


SHELF = Shelf()
