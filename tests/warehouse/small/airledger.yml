dataset_ranking: [ranked]
air_factors: uncontrolled
