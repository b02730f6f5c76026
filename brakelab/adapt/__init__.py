"""The estimates of the mesh error, and the one loop that refines a mesh until they are small enough."""
