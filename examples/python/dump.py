"""Reads a JSON array of sources. Writes, for each, a digest of its whole tree, or the message of its error."""

import ast
import hashlib
import json
import sys
import warnings

warnings.simplefilter("ignore")
sys.setrecursionlimit(10_000)


def digest(source):
    try:
        return hashlib.sha256(ast.dump(ast.parse(source)).encode("utf-8", "surrogatepass")).hexdigest()
    except (SyntaxError, ValueError) as error:
        return f"error: {error}"


json.dump([digest(source) for source in json.load(sys.stdin.buffer)], sys.stdout)
