"""Boats, and what they may carry across."""

from collections.abc import Sequence
from decimal import Decimal
from enum import Enum

from .base import Vessel
from .errors import Overloaded
from .tickets import Ticket

MAX_LOAD = 1200
"""The most a boat carries, in kilograms."""


class Boat(Vessel):
    """A boat that crosses on demand.

    Args:
        name: What is painted on the bow.
        seats: How many may board.
    """

    def __init__(self, name: str, *, seats: int = 12) -> None:
        self._name = name
        self._seats = seats
        self.log: list[str] = []  #: One line for each crossing.

    async def cross(
        self, tide: "Tide", passengers: Sequence[str] = (), timeout: float | None = None
    ) -> Ticket:
        """Take the passengers over. The price comes from `fare`.

        .. deprecated:: 2.1
            book through :meth:`Harbour.book`.

        Args:
            tide: The water at departure.
            passengers: Their names.
            timeout: Seconds to wait for a berth.

        Returns:
            Proof of the crossing.

        Raises:
            Overloaded: If the load is above `MAX_LOAD`.
        """
        if len(passengers) * 80 > MAX_LOAD:
            raise Overloaded(self._name)
        self.log.append(f"{len(passengers)} on the {tide.name.lower()}")
        return Ticket(self._name, fare(len(passengers)))

    @property
    def free_seats(self) -> int:
        """Seats not yet taken."""
        return self._seats


class Tide(Enum):
    """Which way the water runs."""

    EBB = "out"  # Towards the sea.
    FLOOD = "in"  # Towards the land.


def fare(adults: int, children: int = 0) -> Decimal:
    """Work out the price of one crossing.

    >>> fare(2, children=1)
    Decimal('7.50')
    """
    return Decimal("3.00") * adults + Decimal("1.50") * children
