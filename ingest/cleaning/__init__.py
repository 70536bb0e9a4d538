"""From cells to numbers and years, with the user's corrections."""
