"""Which caps on our vector target give figures of their own on this processor."""

from functools import cache
from pathlib import Path


@cache
def vector_caps() -> tuple[str | None, ...]:
    """No cap, and AVX2 too where the processor has more."""
    return (None, "avx2") if " avx512vl" in Path("/proc/cpuinfo").read_text() else (None,)


def with_cap(work: str, simd: str | None) -> str:
    return f"{work}, {simd}" if simd else work
