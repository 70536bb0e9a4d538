-- One row per value of a setting of the city models, packaged or the user's.
{{ packaged_and_users(ref('city_parameters'), source('raw', 'city_parameter')) }}
