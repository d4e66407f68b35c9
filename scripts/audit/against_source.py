"""Holds the pages of a package against CPython's reading of its source, which is not run.

Counts public classes, functions and methods without a heading, docstring words that do not stand under their
object's heading, markup left raw in prose, and dead links.
"""

import argparse
import ast
import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from pages import WORD, Page, last_name, read_pages

DEFINITIONS = (ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef)
NOT_API = ("test", "tests", "conftest", "setup")
# A module that hides things in one of these ways leaves doubt about what is public.
HIDES_SOMETHING = re.compile(
    r"""(?mx)
      \#\ apidoc | :meta\ private: | @private | >>>\ pass
    | __all__\.remove
    | ^\s*del\ [A-Za-z]\w*$                             # del helper
    """
)
# What a docstring holds that a reader is not meant to see, or that pages put in other words.
MARKUP = re.compile(
    r"""(?mx)
      ^\s*[:@][\w-]+                                    # :param, @return
    | ^\s*\.\.\ (?:[\w:-]+::(?:\ *[\w.-]+$)?|_.*)       # .. code-block:: python, .. _label:
    | (?::[\w-]+)+:(?=`)                                # :py:class: before its text
    | `~[\w.]*\.                                        # `~pkg.core. before the name that is shown
    | <[^<>]*>(?=[`}])                                  # <target> at the end of a link
    | https?://\S+
    | \]\([^)]*\)                                       # ](target)
    | ^\s*```\w+                                        # ```python
    | \[[\w-]+\]_                                       # [Knuth]_
    | \\[a-zA-Z]+                                       # \alpha
    | ^\s*[A-Z][\w ]*(?::\s*$|\n\s*[-=]{3,})            # a section's title, with a colon or underlined
    | ^\s*(?:Args|Returns?|Yields?|Raises|Notes?|Examples?):
    | \b(?:optional|default)\b
    | \#\ *(?:doctest|noqa)\b.*                         # a comment such as `doctest: +SKIP`
    | <BLANKLINE>
    | ^\s*%\(\w+\)s\s*$                                 # %(shared_text)s
    """
)
# Markup in a page's prose, where NUL stands for a piece of code.
RAW = re.compile(
    r"""(?mx)
      (?:(?<!\w):|@)(?:param|type|returns?|rtype|raises?|ivar|cvar)\b[^:\n]*:   # :param x:, @type x:
    | (?<!\w):[a-z:]+:[`\0]                             # :class:`Boat`
    | \.\.\ [\w:-]+::                                   # .. note::
    | \b[CLUIB]\{                                       # C{code}
    | ^\s*>>>[ ]                                        # a doctest's prompt
    | ^\s*[-=~^]{4,}\s*$                                # a title's underline
    | ``
    | \0_(?!\w) | \[\w+\]_                              # `a link`_, [1]_
    """
)


def exported(tree: ast.Module, source: str) -> set[str] | None:
    """The names in a literal `__all__`; None without one; none at all where it is computed."""
    if "__all__" not in source:
        return None
    for node in tree.body:
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            try:
                return set(ast.literal_eval(node.value))
            except ValueError:
                break
    return set()


def public_modules(package: Path) -> Iterator[tuple[str, Path]]:
    for path in sorted(package.rglob("*.py")):
        parts = [part for part in path.relative_to(package.parent).with_suffix("").parts if part != "__init__"]
        if all(part.isidentifier() and not part.startswith(("_", "test_")) and part not in NOT_API for part in parts):
            yield ".".join(parts), path


def public_definitions(module: str, path: Path) -> Iterator[tuple[str, str]]:
    """The dotted name and docstring of each definition that is public beyond doubt."""
    source = path.read_text(errors="replace")
    if HIDES_SOMETHING.search(source):
        return
    try:
        tree = ast.parse(path.read_bytes())
    except SyntaxError:
        return
    names = exported(tree, source)
    for name, node in {node.name: node for node in tree.body if isinstance(node, DEFINITIONS)}.items():
        if name.startswith("_") or (names is not None and name not in names):
            continue
        yield f"{module}.{name}", ast.get_docstring(node) or ""
        for member in node.body if isinstance(node, ast.ClassDef) else ():
            if isinstance(member, DEFINITIONS) and not member.name.startswith("_"):
                yield f"{module}.{name}.{member.name}", ast.get_docstring(member) or ""


def texts_by_name(pages: list[Page]) -> dict[str, list[str]]:
    """What stands under each heading, by the last name in it: an object may be shown in another module."""
    found = defaultdict(list)
    for page in pages:
        for index, section in enumerate(page.sections):
            if name := last_name(section.title):
                found[name].append(" ".join("".join(below.parts) for below in page.under(index)).lower())
    return found


def dead_links(pages: list[Page]) -> Iterator[str]:
    anchors = {page.path: page.anchors for page in pages}
    for page in pages:
        for address in (link.address for section in page.sections for link in section.links):
            path, anchor = page.destination(address) or (page.path, "")
            if not path.exists() or (anchor and path in anchors and anchor not in anchors[path]):
                yield f"{page.path.name}: {address}"


def raw_markup(pages: list[Page]) -> Iterator[str]:
    for page in pages:
        prose = "".join(page.prose)
        for match in RAW.finditer(prose):
            yield f"{page.path.name}: {' '.join(prose[match.start() : match.end() + 40].split())!r}"
        yield from [f"{page.path.name}: a doctest became a block quote"] * page.html.count("<blockquote>\n" * 3)


def lost_words(docstring: str, texts: list[str]) -> tuple[int, list[str]]:
    """How many words a docstring has, and those that the fullest of the texts lacks."""
    wanted = sorted(set(WORD.findall(MARKUP.sub(" ", docstring).lower())))
    return len(wanted), min(([word for word in wanted if word not in text] for text in texts), key=len)


def audit(package: Path, pages: list[Page], show: int) -> None:
    definitions = [found for module, path in public_modules(package) for found in public_definitions(module, path)]
    if not definitions:
        raise SystemExit(f"no public definitions in {package}")
    texts = texts_by_name(pages)
    missing = [name for name, _ in definitions if last_name(name) not in texts]
    shown = [(name, *lost_words(doc, texts[last_name(name)])) for name, doc in definitions if last_name(name) in texts]
    losses = [f"{name}: {' '.join(lost[:8])}" for name, _, lost in shown if lost]
    raw, dead = list(raw_markup(pages)), list(dead_links(pages))
    for label, rows in {"missing": missing, "lost": losses, "raw": raw, "dead": dead}.items():
        for row in rows[:show]:
            print(f"{label}: {row}")
    share = sum(len(lost) for _, _, lost in shown) / max(1, sum(words for _, words, _ in shown))
    docstrings = sum(1 for _, doc in definitions if doc)
    print(
        f"{package.name}: {len(missing)} of {len(definitions)} definitions missing, {share:.2%} of words lost, "
        f"{len(raw)} raw marks in {docstrings} docstrings, {len(dead)} dead links"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("package", type=Path, help="the package's folder")
    parser.add_argument("pages", type=Path)
    parser.add_argument("--show", type=int, default=10, help="faults to list of each kind")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    audit(options.package.resolve(), read_pages(options.pages), options.show)
