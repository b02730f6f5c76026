"""Materials: their properties against temperature, and the handbook of built-in ones, a TOML file each."""
