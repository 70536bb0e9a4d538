about: Net heating values, in place of the packaged ones.
mark: heating_value
columns:
  region: {about: A region and those inside it. Blank for all.}
  year: {type: years, about: "2007 or 2005-2010. Blank for all."}
  fuel: {type: fuel, required: true, about: A fuel.}
  heating_value: {type: number, required: true, aliases: [ncv, 低位发热量], about: Above zero.}
  unit:
    type: heating_value
    required: true
    about: kcal/kg, kJ/kg, MJ/kg, GJ/t, TJ/Gg, kcal/m3, kJ/m3 or MJ/m3.
  status: {}
  source: {}
examples:
  - [CN-NM, "", raw_coal, 4200, kcal/kg, assumed, an illustration]
