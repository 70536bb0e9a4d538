"""Hands a warehouse to others: as export files, as a report, or through PostgreSQL."""
