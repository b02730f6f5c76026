"""Cutting a mesh so that it follows its conditions: a patch of load or heat, a thin skin, a given temperature."""
