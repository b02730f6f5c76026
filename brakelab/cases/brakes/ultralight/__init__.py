"""The ultralight aircraft's disc brake."""
