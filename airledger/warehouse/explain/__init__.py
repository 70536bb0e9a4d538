"""The path from an emission back to its cells and factors."""
