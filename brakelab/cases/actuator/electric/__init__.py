"""The electric brake's stop."""
