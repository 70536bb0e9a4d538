"""From records to the tables of the schema `raw`."""
