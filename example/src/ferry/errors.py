"""What can go wrong."""


class Overloaded(ValueError):
    """More was put on a boat than it carries."""
