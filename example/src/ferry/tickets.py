"""Proof of payment."""

from dataclasses import dataclass, field
from decimal import Decimal


@dataclass(frozen=True)
class Ticket:
    """One paid crossing.

    :param boat: The name of the :class:`~ferry.Boat`.
    :param price: What was paid, as :func:`ferry.boats.fare` works it out.
    """

    boat: str
    price: Decimal
    stamps: list[str] = field(default_factory=list)
    """The inspectors' marks, oldest first."""
