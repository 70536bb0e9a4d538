about: Mends a cell of an input, be it a number, a label or a unit, without touching the file.
mark: new_value
target: configuration
columns:
  file: {type: text, required: true, about: "The file's name, with its folder if two share it."}
  sheet: {type: text, about: May be blank if the file has one sheet.}
  cell: {type: text, required: true, about: Such as C11.}
  old_value:
    type: text
    required: true
    may_be_blank: true
    aliases: [old]
    about: What the cell holds. If it holds something else, the build stops.
  new_value:
    type: text
    required: true
    may_be_blank: true
    aliases: [new]
    about: What to read instead.
  reason: {type: text, required: true, about: "Why, for whoever audits the result."}
examples:
  - [11.xls, Sheet1, C11, 1024.12, 13024.12, the first digits were mistyped]
