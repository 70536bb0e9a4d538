"""The public tables in PostgreSQL: in the user's server, or in one of our own."""
