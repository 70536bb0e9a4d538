"""The input tables, which contain one record a row."""
