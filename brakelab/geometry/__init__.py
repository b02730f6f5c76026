"""CadQuery generators and STEP files. Each gives a `Part`."""
