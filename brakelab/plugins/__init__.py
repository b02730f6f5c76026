"""What plugin authors and the command line need: the catalogue, the contract test and the project template."""
