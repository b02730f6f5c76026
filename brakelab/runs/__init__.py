"""Whole jobs: a case solved and saved with its report, all cases verified, a sweep, an export."""
