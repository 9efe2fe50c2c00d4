name: {fr: élasticité isotrope, en: isotropic elasticity}
aliases: [élasticité, module de cisaillement, shear modulus]
hypotheses:
  fr: Le matériau est homogène, isotrope et élastique linéaire.
  en: The material is homogeneous, isotropic and linearly elastic.
variables:
  E: {unit: GPa, above: 0, fr: module de Young, en: Young's modulus}
  G: {unit: GPa, above: 0, fr: module de cisaillement, en: shear modulus}
  nu: {above: -1, max: 0.5, fr: coefficient de Poisson, en: Poisson's ratio}
relations:
  - equation: G = E/(2*(1 + nu))
    fr: Relation entre les constantes élastiques
    en: Relation between the elastic constants
