about: Labels in your files that the package does not know.
mark: label
target: configuration
columns:
  kind: {type: text, required: true, about: "region, flow, fuel, product, unit or sector."}
  label: {type: text, required: true, aliases: [alias], about: The label as your file has it.}
  code: {type: text, required: true, about: The code or known name that it stands for.}
examples:
  - [fuel, 洗精媒, cleaned_coal]
