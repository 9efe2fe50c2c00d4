title: Épaisseur d'un réservoir cylindrique
given: {p: 18 bar, R: 600 mm, R_e: 355 MPa, s: 2.5, E: 210 GPa, nu: 0.3}
symbols:
  e: {unit: mm, min: 0}
relations:
  - sigma_vm = sqrt(sigma_t^2 - sigma_t*sigma_l + sigma_l^2)
  - sigma_t = p*R/e
  - sigma_l = p*R/(2*e)
  - sigma_vm = R_e/s
  - epsilon_t = (sigma_t - nu*sigma_l)/E
  - Delta_R = epsilon_t*R
questions:
  - {text: Déterminer l'épaisseur., find: [e]}
  - {text: De combien le rayon augmente-t-il ?, find: [sigma_t, sigma_l, Delta_R]}
