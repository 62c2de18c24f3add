"""A paper's blocks with what ties each to the next, worked out once for both engines."""

from dataclasses import dataclass
from functools import lru_cache

from generator.pages.document import Block, Paper, Table, in_rows
from generator.pages.pagination import is_long, kept_together, stays

# How many papers Typst may be given before the first of them is written in LaTeX.
MOST_AHEAD = 16


@dataclass(frozen=True, eq=False)
class TiedBlock:
    """Copies share those that are equal, so a layout finds what it has already written by identity.

    It `stays` on the page where the next starts; it `reaches_table` if those that do so lead to a long table.
    In a group that is kept whole, `ends` says whether it is the first and whether it is the last.
    """

    block: Block
    stays: bool
    reaches_table: bool
    ends: tuple[bool, bool] | None


_tied = lru_cache(maxsize=1024)(TiedBlock)


@lru_cache(maxsize=MOST_AHEAD + 1)
def flow(paper: Paper, *, boxes_in_rows: bool) -> list[TiedBlock]:
    blocks = in_rows(paper.blocks) if boxes_in_rows else paper.blocks
    groups = kept_together(blocks, paper.zoom)
    grouped = {rank: (rank == group[0], rank == group[-1]) for group in groups for rank in group}
    tied, following, reaches_table = [], None, False
    for rank, block in reversed(list(enumerate(blocks))):
        ends = grouped.get(rank)
        bound = stays(block, following) or (ends is not None and not ends[1])
        reaches_table = bound and (reaches_table or (isinstance(following, Table) and is_long(following)))
        tied.append(_tied(block, bound, reaches_table, ends))
        following = block
    return tied[::-1]
