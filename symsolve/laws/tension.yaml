name: {fr: traction simple, en: simple tension}
aliases: [traction, traction-compression, compression, axial load]
hypotheses:
  fr: La barre est droite, de section constante, élastique et chargée selon son axe.
  en: The bar is straight, of constant section, elastic and loaded along its axis.
variables:
  N: {unit: N, fr: effort normal, en: axial force}
  S: {unit: mm^2, above: 0, fr: aire de la section, en: area of the section}
  L: {unit: m, above: 0, fr: longueur, en: length}
  E: {unit: GPa, above: 0, fr: module de Young, en: Young's modulus}
  sigma_x: {unit: MPa, fr: contrainte normale, en: normal stress}
  delta_L: {unit: mm, tex: \Delta L, fr: allongement, en: elongation}
relations:
  - equation: sigma_x = N/S
    fr: Contrainte normale, uniforme sur la section
    en: Normal stress, uniform over the section
  - equation: delta_L = N*L/(E*S)
    fr: Allongement, d'après la loi de Hooke
    en: Elongation, by Hooke's law
