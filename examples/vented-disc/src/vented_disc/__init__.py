"""A vented brake disc, written against the public API of brakelab alone."""
