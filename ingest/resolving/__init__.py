"""From labels and titles to codes."""
