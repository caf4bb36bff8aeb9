"""CI does not run the benchmarks, so a name that has moved would break one unnoticed."""

import ast
import importlib
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "benchmarks"


def test_all_that_they_import_from_the_program_exists():
    imports = [
        (path.name, node.module, each.name)
        for path in FOLDER.glob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.ImportFrom) and node.module.split(".")[0] in ("app", "core", "db")
        for each in node.names
    ]
    assert len(imports) > 50
    assert [
        (file, module, name)
        for file, module, name in imports
        if not hasattr(importlib.__import__(module, fromlist=[name]), name)
    ] == []
