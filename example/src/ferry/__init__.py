"""Book and run crossings of a river.

Each module keeps its docstrings in another style, and none needs a setting.

>>> from ferry import Boat
>>> Boat("Heron", seats=8).free_seats
8
"""

from .boats import Boat, Tide
from .errors import Overloaded
from .harbour import Harbour

__all__ = ["Boat", "Harbour", "Overloaded", "Tide"]
