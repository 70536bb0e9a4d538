"""Every check on the raw tables, by subject."""

from airledger.build.quality.suites import audit, city, household, inventory, ozone

CHECKS = (*inventory.CHECKS, *household.CHECKS, *ozone.CHECKS, *city.CHECKS, *audit.CHECKS)
