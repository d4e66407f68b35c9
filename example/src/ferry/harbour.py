"""Where boats wait and crossings are booked."""

from .boats import Boat, fare
from .tickets import Ticket


class Harbour:
    """A quay with numbered berths."""

    def __init__(self, berths: int = 4) -> None:
        self.berths = berths  #: How many boats fit at once.

    def book(self, boat: Boat, adults=1) -> Ticket:
        r"""Reserve seats on the next crossing.

        Parameters
        ----------
        boat
            The boat to travel on.
        adults : int, optional
            How many seats to hold.

        Returns
        -------
        Ticket
            Valid for that crossing only.

        See Also
        --------
        Boat.free_seats : How many seats are left.

        Notes
        -----
        With :math:`n` boats and a round trip of :math:`T` minutes, the mean wait is

        .. math:: w = \frac{T}{2n}
        """
        return Ticket(repr(boat), fare(adults))
