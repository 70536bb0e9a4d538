air_factors: uncontrolled
