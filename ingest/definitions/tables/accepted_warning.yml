about: >-
  Warnings that you have looked into. They stay in `rpt_data_quality` with your reason, but leave
  the summary and no longer fail `build --strict`.
mark: check
target: rows
key: [check, region, year, fuel, source_file]
columns:
  check: {type: text, required: true, aliases: [check_name, warning], about: Its `check_name`.}
  region: {about: A region and those inside it. Blank for all.}
  year: {type: years, about: "2007 or 2005-2010. Blank for all."}
  fuel: {about: "A fuel or a group. Blank for all."}
  source_file: {type: text, about: The file that the warning names. Blank for all.}
  reason: {type: text, required: true, about: "Why it may stand, for whoever audits the result."}
examples:
  - [reference_approach_gap, CN-HE, 2007, oil, "", the refinery's own use is not published]
