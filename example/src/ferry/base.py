"""What all vessels share."""


class Vessel:
    """Anything that floats and can be tied up."""

    def moor(self, berth, lines=2):
        """Tie up at a berth.

        @param berth: The number of the berth, from L{Harbour.berths}.
        @type berth: C{int}
        @param lines: How many ropes to use.
        @return: Whether the vessel is secure.
        @rtype: C{bool}
        """
        return lines >= 2

    @property
    def draught(self) -> float:
        """How deep the hull lies, in metres."""
        return 0.8
