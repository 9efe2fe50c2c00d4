title: Ressort hélicoïdal
given: {F: 400 N, f: 30 mm, tau_a: 550 MPa, G: 80 GPa, C: 8}
symbols:
  d: {unit: mm, min: 0}
relations:
  - C = D/d
  - K_w = (4*C - 1)/(4*C - 4) + 0.615/C
  - tau_a = K_w*8*F*D/(pi*d^3)
  - k = F/f
  - k = G*d^4/(8*D^3*n)
questions:
  - {text: Déterminer les diamètres du fil et de l'enroulement., find: [d, D]}
  - {text: Combien faut-il de spires ?, find: [n]}
