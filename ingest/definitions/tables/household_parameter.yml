about: Any parameter of the household model, in place of the packaged one.
mark: parameter
target: household_values
item: item
never: [scenario]
columns:
  parameter:
    type: household_parameter
    required: true
    about: One that `dim_household_parameter` or docs/household.md lists.
  region: {about: A region and those inside it. Blank for all.}
  year: {type: years, about: "2007 or 2005-2010. Blank for all."}
  area: {}
  end_use: {about: "Where the parameter depends on it. Blank for all."}
  item:
    type: item
    aliases: [fuel, appliance, device, room]
    about: The fuel, fuel class, appliance, lamp, room or roadside level. Blank for all.
  value: {type: share, required: true, parameter: any, about: In the parameter's unit.}
  low: {}
  high: {}
  status: {}
  source: {}
examples:
  - [air_exchange_per_h, CN-HE, "", rural, "", kitchen, 12, 6, 25, assumed, an illustration]
