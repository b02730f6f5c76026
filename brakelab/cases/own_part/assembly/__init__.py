"""Contacts and bolts: their keys, their places on the CAD model, and their values, checks and margins."""
