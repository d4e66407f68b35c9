"""What Python says of an installed package once it is imported."""

import importlib
import inspect
import re
import sys
import warnings
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from types import ModuleType

from pages import WORD

NOT_API = re.compile(
    r"""(?x)
      (?:^|\.)_                                         # pkg._core
    | \.(?:tests?\b|test_|conftest|setup\b|distutils)   # pkg.tests.helpers
    | [^\w.]                                            # pkg.run-me, which cannot be imported
    """
)
# A docstring that Python wrote: `Point(x, y)`, and those of a named tuple's field and of an enum.
GENERATED = re.compile(r"\w+\(.*\)|Alias for field number \d+|An enumeration\.")
# The name that a line of a stub declares: `def cross(`, `class Boat:`, `seats: int`.
DECLARED = re.compile(r"^ *(?:def |class )?(\w+)[(:\[]", re.M)
# In the type and file of what a binary defines: `<class 'builtin_function_or_method'>`, `_core.abi3.so`.
BINARY = re.compile(r"builtin_f|cython_f|instancemethod|\.ufunc'|'fortran'|\.so$")
# A parameter that pages need not name: `_cache=None`, `*args`, `self`.
UNNAMED_PARAMETER = re.compile(r"_|\*|self\b")
TYPE_VARIABLES = ("TypeVar", "ParamSpec", "TypeVarTuple")
HEAP_TYPE_FLAG = 1 << 9


def home(thing: object) -> str:
    """The name of the module that defines an object."""
    with suppress(Exception):
        return str(getattr(thing, "__objclass__", thing).__module__)
    return ""


def is_compiled(thing: object) -> bool:
    thing = thing.fget if isinstance(thing, property) else thing
    if isinstance(thing, type) and not thing.__flags__ & HEAP_TYPE_FLAG:
        return True
    file = getattr(sys.modules.get(home(thing)), "__file__", "")
    return bool(BINARY.search(f"{type(getattr(thing, '__func__', thing))} {file}"))


def docstring(thing: object) -> str:
    """An object's own docstring: not that of its type, nor one that Python wrote."""
    doc = vars(thing).get("__doc__") if isinstance(thing, type) else getattr(thing, "__doc__", None)
    if not isinstance(doc, str) or doc in (type(thing).__doc__, vars(type(thing)).get("__doc__")):
        return ""
    return "" if GENERATED.fullmatch(doc) else doc


def public_members(module: ModuleType, dotted: str) -> Iterator[tuple[str, object]]:
    """What `__all__` lists; without one, what the module or one below it defines."""
    for name in dict.fromkeys(getattr(module, "__all__", dir(module))):
        # A name that warns is on its way out.
        with warnings.catch_warnings(action="error"), suppress(Exception):
            thing = getattr(module, name)
            is_own = f"{home(thing)}.".startswith(f"{dotted}.") and type(thing).__name__ not in TYPE_VARIABLES
            if not inspect.ismodule(thing) and ((is_own and name[0] != "_") or hasattr(module, "__all__")):
                yield name, thing


class Package:
    def __init__(self, name: str) -> None:
        self.name = name
        top = Path(importlib.import_module(name).__path__[0]).parent
        # pytest, for one, keeps its code in `_pytest`.
        files = [path for root in (name, f"_{name}") for path in (top / root).rglob("*.py*")]
        sources = {path: path.read_text(errors="replace") for path in files if path.suffix in (".py", ".pyi")}
        dotted = {".".join(path.relative_to(top).with_suffix("").parts).removesuffix(".__init__") for path in sources}
        self.modules = sorted(module for module in dotted if not NOT_API.search(module))
        self.words = " ".join(WORD.findall(" ".join(sources.values()).lower()))
        stubs = [(path.stem, DECLARED.findall(text)) for path, text in sources.items() if path.suffix == ".pyi"]
        self.stubbed = {key for stem, names in stubs for name in names for key in (name, f"{stem}.{name}")}

    def public_names(self) -> Iterator[tuple[str, str, object]]:
        for dotted in self.modules:
            # An optional dependency may be absent.
            with suppress(Exception, SystemExit):
                for name, thing in public_members(importlib.import_module(dotted), dotted):
                    yield dotted, name, thing

    def owns(self, thing: object) -> bool:
        return home(thing).partition(".")[0].lstrip("_") == self.name

    def wrote_docstring(self, thing: object) -> bool:
        """Whether a third of some runs of its words stand in the sources: it is not foreign, or only in a binary."""
        words = WORD.findall(docstring(thing).lower())
        size = 2 if len(words) < 12 and not is_compiled(thing) else 5  # a filled template breaks longer runs
        starts = range(0, max(len(words) - size + 1, 1), len(words) // 8 or 1)
        return sum(" ".join(words[start : start + size]) in self.words for start in starts) * 3 >= len(starts)

    def has_own_signature(self, thing: object) -> bool:
        """A constructor from another project, or an enum's, is not for the pages to show."""
        if not inspect.isclass(thing):
            return inspect.isroutine(thing) or hasattr(thing, "__wrapped__") or hasattr(thing, "func")
        maker = next(base for base in thing.__mro__ if {"__init__", "__new__"} & set(vars(base)))
        return self.owns(maker) and not hasattr(thing, "__members__")

    def keywords(self, thing: object, is_method: bool) -> list[str]:
        """The parameters that a caller can name."""
        with suppress(Exception):
            if self.has_own_signature(thing):
                found = list(inspect.signature(thing).parameters.values())[is_method:]
                return [p.name for p in found if p.kind != p.POSITIONAL_ONLY and not UNNAMED_PARAMETER.match(str(p))]
        return []
