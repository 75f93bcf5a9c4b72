"""Worker processes that start alike on every system and never outlive their parent."""

import atexit
import gc
import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress
from importlib import import_module

from generator.staging import scratch_folder

MOST_WORKERS = 4  # each holds a section's layout, a few hundred megabytes


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_WORKERS)


def collect_garbage_seldom() -> None:
    """Layout makes millions of objects that live to the end of a section, so collecting often finds little.

    Nothing is collected on the way out, when the system is about to take all the memory back.
    """
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)


def _start(modules: Sequence[str], scratch: str) -> None:
    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            shutil.rmtree(scratch, ignore_errors=True)
            os._exit(1)

    tempfile.tempdir = scratch
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to answer
    threading.Thread(target=follow_parent, daemon=True).start()
    if hasattr(os, "nice"):
        os.nice(5)  # all work waits on the parent, so it goes first
    collect_garbage_seldom()
    for module in modules:
        with suppress(Exception):  # the job that needs it reports the fault
            import_module(module)


@contextmanager
def worker_pool(count: int, modules: Sequence[str] = ()) -> Iterator[ProcessPoolExecutor]:
    """Workers that import `modules` at once, while the parent is still busy.

    On leaving they are killed, and so cannot tidy up: their temporary files go in one folder, which is then removed.
    """
    with scratch_folder() as scratch:
        others = set(multiprocessing.active_children())
        pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _start, (tuple(modules), str(scratch)))
        try:
            for _ in range(count):
                pool.submit(int)
            yield pool
        finally:
            for worker in set(multiprocessing.active_children()) - others:
                worker.kill()
            pool.shutdown(cancel_futures=True)
