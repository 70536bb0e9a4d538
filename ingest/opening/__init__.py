"""From files to sheets, whatever their format."""
