"""Cases compose the layers below into a `Result`. Each only states its problem."""
