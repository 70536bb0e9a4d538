"""What a user can write: the input tables and the settings, each declared once."""
