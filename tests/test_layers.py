"""Imports go one way: bareme → graders → generator ← problem_bank."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
OURS = ("bareme", "graders", "generator", "problem_bank")


def imported(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                yield from (f"{node.module}.{alias.name}" for alias in node.names)
            elif isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)


@pytest.mark.parametrize(
    ("folder", "allowed"),
    [
        ("bareme", ("bareme", "graders", "generator")),
        ("graders", ("graders", "generator")),
        ("generator", ("generator",)),
        ("generator/solver", ("generator.solver",)),
        ("problem_bank", ("generator", "problem_bank")),
    ],
)
def test_a_layer_imports_only_those_below_it(folder, allowed):
    ours = {module for module in imported(folder) if module.partition(".")[0] in OURS}
    assert ours and {module for module in ours if not module.startswith(allowed)} == set()
