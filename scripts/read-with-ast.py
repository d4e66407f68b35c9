"""Prints, for each file named on stdin, the definitions that CPython sees, as one line of JSON."""

import ast
import inspect
import json
import sys
import warnings
from collections import Counter

DEFINITIONS = (ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef)


def parameters(arguments):
    variadic = [arguments.vararg] if arguments.vararg else []
    keywords = [arguments.kwarg] if arguments.kwarg else []
    return [a.arg for a in (*arguments.posonlyargs, *arguments.args, *variadic, *arguments.kwonlyargs, *keywords)]


def bindings(body):
    """How often a body binds or deletes each name. Which of several bindings counts is our own rule."""
    counts, pending = Counter(), list(body)
    while pending:
        node = pending.pop()
        if isinstance(node, DEFINITIONS):
            counts[node.name] += 1
            continue
        if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
            counts[node.id] += 1
        elif isinstance(node, ast.alias):
            counts[(node.asname or node.name).split(".")[0]] += 1
        elif isinstance(node, ast.Attribute) and node.attr == "__doc__" and isinstance(node.value, ast.Name):
            counts[node.value.id] += 1
        pending.extend(ast.iter_child_nodes(node))
    return counts


def definitions(body, path):
    counts = bindings(body)
    for node in body:
        if not isinstance(node, DEFINITIONS) or counts[node.name] > 1:
            continue
        is_class = isinstance(node, ast.ClassDef)
        doc = inspect.cleandoc(ast.get_docstring(node, clean=False) or "")
        assigns_doc = is_class and bindings(node.body)["__doc__"]
        yield {
            "path": [*path, node.name],
            "line": node.lineno,
            "parameters": None if is_class else parameters(node.args),
            "doc": None if assigns_doc else "\n".join(line.rstrip() for line in doc.split("\n")).strip(),
        }
        if is_class:
            yield from definitions(node.body, [*path, node.name])


warnings.simplefilter("ignore")
for name in sys.stdin.read().splitlines():
    try:
        with open(name, "rb") as file:
            source = file.read()
        # The parser alone accepts some files that the compiler refuses.
        compile(source, name, "exec")
        print(json.dumps(list(definitions(ast.parse(source).body, []))))
    except (SyntaxError, ValueError, RecursionError):
        print("null")
