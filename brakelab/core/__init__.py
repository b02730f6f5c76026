"""What every layer shares: errors, units, parameters, materials, meshes and fields."""
