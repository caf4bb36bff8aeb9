"""Threads over kernels that release the GIL.

Numba's own `parallel=True` is not used: its default thread layer aborts the process when two
parallel kernels meet, and it triples the time to compile.
"""

import os
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

ItemT = TypeVar("ItemT")
ResultT = TypeVar("ResultT")

_WORKER = "vectorm-worker"


def thread_count() -> int:
    """All cores, unless `VECTORM_THREADS` names a number."""
    asked = os.environ.get("VECTORM_THREADS", "")
    return max(1, int(asked)) if asked.isdecimal() else os.cpu_count() or 1


def map_threads(work: Callable[[ItemT], ResultT], items: Iterable[ItemT]) -> list[ResultT]:
    """`work(item)` for each item, in order. After a failure no further item is started.

    Within such work it runs on one thread, since the cores are taken already.
    """
    items = list(items)
    workers = min(thread_count(), len(items))
    if workers <= 1 or threading.current_thread().name.startswith(_WORKER):
        return [work(item) for item in items]
    with ThreadPoolExecutor(workers, _WORKER) as pool:
        return list(pool.map(work, items))


def slices(count: int, size: int) -> list[slice]:
    """Cut `range(count)` into pieces of at most `size`."""
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]
