"""Closed forms, one topic a file. They know nothing of the finite element side."""
