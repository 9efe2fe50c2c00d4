title: Flambement d'une tige
given: {F: 50 kN, s: 3, L: 2.4 m, K: 0.7, E: 210 GPa}
symbols:
  d: {unit: mm, min: 0}
relations:
  - F_c = pi^2*E*I/(K*L)^2
  - F_c = s*F
  - I = pi*d^4/64
  - S = pi*d^2/4
  - i = sqrt(I/S)
  - lambda = K*L/i
questions:
  - {text: Déterminer le diamètre., find: [d]}
  - {text: Calculer l'élancement., find: [lambda]}
