"""The readers: each recognises its sheets, and finds their figures and labels."""
