"""The closed forms that a part is checked against unasked, wherever one of them holds."""
