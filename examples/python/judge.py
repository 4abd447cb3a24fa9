"""Reads a JSON array of sources. Writes, for each, its statements or the message of its error."""

import ast
import itertools
import json
import re
import sys
import warnings

warnings.simplefilter("ignore")


def units(text):
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def judge(source):
    try:
        tree = ast.parse(source)
    except (SyntaxError, ValueError) as error:
        return str(error)
    lines = re.findall(r"[^\r\n]*(?:\r\n?|\n|\Z)", source)
    starts = [0, *itertools.accumulate(map(units, lines))]

    def offset(line, column):
        return starts[line - 1] + units(lines[line - 1].encode()[:column].decode())

    def statements(node):
        for child in ast.iter_child_nodes(node):
            if isinstance(child, ast.stmt):
                start = offset(child.lineno, child.col_offset)
                end = offset(child.end_lineno, child.end_col_offset)
                yield [type(child).__name__, start, end, list(statements(child))]
            elif not isinstance(child, ast.expr):
                yield from statements(child)

    return list(statements(tree))


json.dump([judge(source) for source in json.load(sys.stdin.buffer)], sys.stdout)
