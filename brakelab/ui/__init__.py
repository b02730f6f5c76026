"""The workbench in the browser. It only reads and writes a case file, which stays the truth."""
