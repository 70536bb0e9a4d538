"""The Great Expectations suites that guard the raw tables."""
