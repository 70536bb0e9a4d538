about: Curves of the Global Exposure Mortality Model. They replace all packaged ones of their cause.
mark: theta
target: rows
key: [cause, age]
columns:
  cause: {required: true, about: "ncd_lri, lri, ihd, stroke, copd or lung_cancer."}
  age: {type: curve_age, required: true, about: "The first age of five, as 60; or ALL."}
  theta: {type: number, required: true, minimum: 0, maximum: 5, about: The size of the effect.}
  theta_se:
    type: number
    required: true
    minimum: 0
    aliases: [SE.theta, se]
    about: Its standard error.
  alpha: {type: number, required: true, above: 0, about: "In µg/m3."}
  mu: {type: number, required: true, about: "In µg/m3."}
  nu: {type: number, required: true, above: 0, aliases: [gama, gamma], about: "In µg/m3."}
  status: {default: published, about: "published, derived, assumed or synthetic. Blank for published."}
  source: {}
examples:
  - [ncd_lri, ALL, 0.12, 0.02, 1.6, 15.5, 36.8, assumed, an illustration]
