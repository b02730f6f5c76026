"""Remeshing in place, towards elements of given sizes and directions."""
