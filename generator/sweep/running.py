"""Running the cases in local processes or on a Dask cluster. Either is only an `Executor` to `run`."""

import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future, wait
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from generator.errors import InputError, Problem
from generator.processes import worker_pool
from generator.project.context import Progress
from generator.sweep.cases import Case, Ending, Failed, assess
from generator.sweep.parcel import SAME_PROGRAM, assess_parcel, pack

CONNECT_S = 10
NO_WORKER_S = 120  # long enough for a cluster that starts workers on demand
DIED = Failed(("its worker process died, perhaps for want of memory. Try fewer at once, or a coarser grid.",))
DESERTED = Failed((f"the cluster has had no worker for {NO_WORKER_S} s. Start one, and run the sweep again.",))


@dataclass(frozen=True)
class Workers:
    """`start` takes the number of cases. A `job` takes what `prepare` makes of a case, and `deaths` end it unasked."""

    start: Callable[[int], AbstractContextManager[Executor]]
    job: Callable[[Any], Ending]
    prepare: Callable[[Case], object] = lambda case: case
    deaths: tuple[type[Exception], ...] = (BrokenExecutor,)
    are_there: Callable[[], bool] = lambda: True


def local(most: int) -> Workers:
    return Workers(lambda cases: worker_pool(min(most, cases)), assess)


@contextmanager
def cluster(address: str) -> Iterator[Workers]:
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise InputError(Problem("--scheduler", None, 'needs Dask. Install it: pip install "asesu[dask]"')) from None
    if not address.strip():  # Dask would start a cluster of its own
        raise InputError(Problem("--scheduler", None, "is empty. Give an address, as in tcp://HOST:8786."))
    try:
        client = distributed.Client(address, timeout=CONNECT_S, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        message = f"no Dask scheduler answers at {address} ({error}). Give its address, as in tcp://HOST:8786."
        raise InputError(Problem("--scheduler", None, message)) from None

    def has_workers() -> bool:
        try:
            return client.status == "running" and bool(client.nthreads())
        except OSError:
            return False

    with client:
        executor = client.get_executor(pure=False)
        yield Workers(lambda _: nullcontext(executor), assess_parcel, pack, (distributed.KilledWorker,), has_workers)


def run(cases: Sequence[Case], workers: Workers, progress: Progress = lambda step: None) -> list[Ending]:
    """One ending for each case. A dying worker takes other cases with it, so those are tried again one by one."""
    endings = _together(cases, workers, progress)
    for index, case in enumerate(cases):
        if endings[index] is DIED:
            progress(f"trying case {index + 1} again by itself")
            (endings[index],) = _together([case], workers, lambda step: None)
    return endings


def _together(cases: Sequence[Case], workers: Workers, progress: Progress) -> list[Ending]:
    with workers.start(len(cases)) as executor:
        futures = [_submit(executor, workers, case) for case in cases]
        endings = []
        last_seen = time.monotonic()
        for number, future in enumerate(futures, 1):
            progress(f"assessing case {number} of {len(cases)}")
            while not future.done() and time.monotonic() - last_seen < NO_WORKER_S:
                wait([future], timeout=1)
                if workers.are_there():
                    last_seen = time.monotonic()
            endings.append(_ending(future, workers))
        return endings


def _submit(executor: Executor, workers: Workers, case: Case) -> Future[Ending]:
    try:
        return executor.submit(workers.job, workers.prepare(case))
    except Exception as error:
        refused: Future[Ending] = Future()
        refused.set_exception(error)
        return refused


def _ending(future: Future[Ending], workers: Workers) -> Ending:
    if not future.done():
        future.cancel()
        return DESERTED
    try:
        return future.result()
    except workers.deaths:
        return DIED
    except Exception as error:
        failed = Failed.of(error)
        lacks_program = isinstance(error, ImportError | AttributeError) or "deserializ" in str(error)
        return Failed((*failed.reasons, SAME_PROGRAM)) if lacks_program else failed
