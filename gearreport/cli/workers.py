"""Processes that build cases, and that stop with their parent."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager

from gearreport.common.errors import MachineError
from gearreport.common.language import Text

LOST = Text(
    "рабочий процесс завершился аварийно; вероятно, не хватило памяти: уменьшите --jobs",
    "a worker process died, probably for lack of memory: lower --jobs",
)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def pool(size: int) -> Iterator[ProcessPoolExecutor]:
    from concurrent.futures.process import BrokenProcessPool

    executor = ProcessPoolExecutor(min(size, 60), multiprocessing.get_context("spawn"), _start)  # Windows allows 61
    try:
        yield executor
    except BrokenProcessPool:
        raise MachineError(LOST) from None
    finally:
        for worker in multiprocessing.active_children():
            worker.terminate()
        executor.shutdown(cancel_futures=True)


@contextmanager
def ignoring_interrupts() -> Iterator[None]:
    """A worker that is started inside this block ignores Ctrl-C from its first instruction."""
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


def _start() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()
    threading.Thread(target=_follow_parent, daemon=True).start()


def _follow_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
