"""Searches and convolutions on Dask, with the results of one machine.

This needs the extra: pip install 'fftcore[dask]'. Every worker must have fftcore, and must see the
files under the same paths.
"""

import itertools
import os
import uuid
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

try:
    import dask.array as da
    import dask.dataframe as dd
    import pandas as pd
    from dask.task_spec import Task, TaskRef
    from dask.utils import parse_bytes
except ImportError as error:
    raise ImportError("fftcore.dask needs the extra: pip install 'fftcore[dask]'") from error

from . import _convolution, _hits, _parts
from ._exact import checked_modulus
from ._scan import Query, Result, Scan
from ._search import UNSTATED, query_for_hits
from ._texts import listed_files
from ._values import Array, as_numbers, positive

__all__ = ["convolve", "search_files"]


def search_files(
    patterns: Any, paths: Any, k: int = UNSTATED, *, blocksize: int | str = "64MB", **options: Any
) -> Any:
    """fftcore.search_files() as a lazy Dask data frame, with the same rows in the same order.

    Each file is a partition. An uncompressed FASTA, FASTQ or text file of at least twice
    `blocksize` bytes is searched in parts, within a long record too.

    >>> search_files("GGCGACCTCGCGGGTTTTCG", "data/lambda.fa").compute().start.tolist()
    [4]
    """
    for name in ("count", "count_by", "records", "format", "plot", "batch_size"):
        if options.get(name):
            raise TypeError(f"{name} is not an option on Dask, which gives a table of hits")
    query = query_for_hits(patterns, k, options)
    Scan(query, [], Result.SURVEY).finish()  # Bad options fail now, and not on a worker.
    size = positive(parse_bytes(blocksize), "blocksize")
    files = [file for path in listed_files(paths) for file in _files_under(path, query)]
    # A worker has its own working folder. abspath() would misread a `..` after a link.
    paths = [file if os.path.isabs(file) else os.path.join(os.getcwdb(), file) for file in files]
    parts = [
        part._replace(given_path=file)
        for file, path in zip(files, paths, strict=True)
        for part in _parts.parts_of(query, path, size)
    ]

    empty = _empty_frame(query)
    if not parts:
        return dd.from_pandas(empty, npartitions=1)
    graph, frames = _graph(query, parts, empty)
    return dd.from_graph(graph, empty, (None,) * (len(frames) + 1), frames, "hits")


def _graph(query: Query, parts: list[_parts.Part], empty: Any) -> tuple[dict[Any, Any], list[Any]]:
    """The tasks, and the keys of the partitions. They are few, since a search may be short."""
    graph, token = {}, uuid.uuid4().hex

    def add(name: str, index: int, function: Callable[..., Any], *arguments: object) -> Any:
        key = f"{name}-{token}", index
        graph[key] = Task(key, function, *arguments)
        return TaskRef(key)

    frames, before, found = [], None, None
    for index, part in enumerate(parts):
        continues = part.starts_within_record()
        before = add("record", index, _parts.open_record, before, found) if continues else None
        # Were the patterns a task, the scheduler would put every search on the worker that has it.
        found = add("search", index, partial(_parts.search_part, query, part))
        as_frame = partial(_frame, empty.dtypes.to_dict(), part)
        frames.append(add("frame", index, as_frame, found, before))
    if "best" in query.options:
        frames = [add("best", 0, _best, int(query.options["best"]), *frames)]
    return graph, [frame.key for frame in frames]


def _files_under(path: Any, query: Query) -> Iterator[bytes]:
    """In the order of the program, so that a folder is not one task."""
    name = os.fsencode(path)
    if not os.path.isdir(name):
        if query.errors == "raise":
            os.stat(path)
        yield b"./-" if name == b"-" else name
        return
    for entry in sorted(os.scandir(name), key=lambda entry: entry.name):
        if entry.is_dir(follow_symlinks=False) or entry.is_file() or not os.path.exists(entry):
            yield from _files_under(entry.path, query)


def _empty_frame(query: Query) -> Any:
    """With the types that pandas gives to hits."""
    names = _hits.column_names(query.options)
    sample = _hits.table(names, dict.fromkeys(names, [0]))
    for name in names:
        if sample.dtype[name].kind == "O":
            is_binary = name == "match" and query.options.get("alphabet") == "bytes"
            sample[name] = b"" if is_binary else ""
    return pd.DataFrame(sample).iloc[:0]


def _frame(
    types: dict[str, Any],
    part: _parts.Part,
    found: tuple[_hits.Hits, _parts.Tail],
    before: _parts.Tail | None,
) -> Any:
    frame = pd.DataFrame(_parts.placed(part, found, before))
    return frame if len(frame) > 0 else frame.astype(types)


def _best(count: int, *frames: Any) -> Any:
    hits = pd.concat(frames, ignore_index=True).sort_values("distance", kind="stable")
    return hits.head(count).reset_index(drop=True)


def convolve(
    signal: Any,
    kernel: ArrayLike,
    mode: _convolution.Mode = "full",
    *,
    modulus: int | None = None,
    threads: int = 1,
) -> Any:
    """fftcore.convolve() as a lazy Dask array, for a chunked signal and a kernel in memory.

    Each chunk reads what it needs of its neighbours. Exact results equal one machine's, and floats
    do to within rounding.

    >>> convolve(da.arange(6, chunks=2), [1, 1], "same").compute()
    array([0, 1, 3, 5, 7, 9])
    """
    values, taps, modulus = da.asarray(signal), as_numbers(kernel), checked_modulus(modulus)
    if values.ndim != taps.ndim:
        raise ValueError(
            f"the operands have {values.ndim} and {taps.ndim} dimensions, which must be equal"
        )
    if np.isnan(values.shape).any():
        raise ValueError("the chunks' sizes are unknown; call compute_chunk_sizes() first")
    dtype = _convolution.result_type(as_numbers(values._meta).dtype, taps.dtype, modulus)
    kept = _convolution.kept_terms(mode, values.shape, taps.shape)
    if values.size == 0 or taps.size == 0:
        return da.empty([part.stop - part.start for part in kept], dtype=dtype)

    # A chunk owns the terms that are centred on it, so in mode "same" the chunks stay as they are.
    depths = {axis: (m // 2, (m - 1) // 2) for axis, m in enumerate(taps.shape)}
    chunks = [_long_enough(sizes, depths[axis][0]) for axis, sizes in enumerate(values.chunks)]
    depths = {axis: depth if len(chunks[axis]) > 1 else (0, 0) for axis, depth in depths.items()}
    plans = [_owned_terms(*axis) for axis in zip(chunks, taps.shape, kept, strict=True)]
    blocks = da.overlap.overlap(values.rechunk(tuple(chunks)), depths, "none", allow_rechunk=False)
    return blocks.map_blocks(
        _BlockConvolver(taps, plans, modulus, threads, dtype),
        chunks=tuple(tuple(part.stop - part.start for part in plan) for plan in plans),
        dtype=dtype,
        meta=np.empty((0,) * values.ndim, dtype),
    )


def _long_enough(sizes: tuple[int, ...], least: int) -> tuple[int, ...]:
    """Joins chunks until each holds all that its neighbour needs."""
    joined = [0]
    for size in sizes:
        joined += [0] if joined[-1] >= max(least, 1) else []
        joined[-1] += size
    if len(joined) > 1 and joined[-1] < max(least, 1):
        joined[-2:] = [sum(joined[-2:])]
    return tuple(joined)


def _owned_terms(sizes: tuple[int, ...], taps: int, kept: slice) -> list[slice]:
    """For each chunk of an axis, its terms within the full convolution of its overlapped block."""
    starts = [0, *itertools.accumulate(sizes[:-1])]
    edges = [0, *(start + (taps - 1) // 2 for start in starts[1:]), sum(sizes) + taps - 1]
    edges = [min(max(edge, kept.start), kept.stop) for edge in edges]
    origins = [max(start - taps // 2, 0) for start in starts]
    return [slice(edges[i] - at, edges[i + 1] - at) for i, at in enumerate(origins)]


class _BlockConvolver:
    def __init__(
        self, kernel: Array, plans: list[list[slice]], modulus: int | None, threads: int, dtype: Any
    ) -> None:
        self._kernel, self._plans, self._dtype = kernel, plans, dtype
        self._modulus, self._threads = modulus, threads

    def __call__(self, block: Array, block_id: tuple[int, ...] = ()) -> Array:
        owned = tuple(plan[index] for plan, index in zip(self._plans, block_id, strict=True))
        if any(part.start == part.stop for part in owned):
            return np.empty([part.stop - part.start for part in owned], self._dtype)
        sizes = zip(block.shape, self._kernel.shape, strict=True)
        if owned == tuple(slice(m - 1, n) for n, m in sizes):
            return self._convolve(block, "valid")
        try:
            terms = self._convolve(block, "full")
        except OverflowError:
            # It may be in a partial sum at the block's edge, which is not kept.
            terms = self._convolve(block.astype(object), "full")
        return _convolution.narrowed(terms[owned], self._dtype)

    def _convolve(self, block: Array, mode: _convolution.Mode) -> Array:
        return _convolution.convolve(
            block, self._kernel, mode, modulus=self._modulus, threads=self._threads
        )
