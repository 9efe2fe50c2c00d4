title: Two bars joined at both ends and heated
lang: en
given:
  E_1: {unit: GPa}
  E_2: {unit: GPa}
  S_1: {unit: mm^2}
  S_2: {unit: mm^2}
  alpha_1: {unit: 1/K}
  alpha_2: {unit: 1/K}
  Delta_T: {unit: K}
  L: {unit: m}
relations:
  - N_1 + N_2 = 0
  - delta_1 = N_1*L/(E_1*S_1) + alpha_1*Delta_T*L
  - delta_2 = N_2*L/(E_2*S_2) + alpha_2*Delta_T*L
  - delta_1 = delta_2
  - sigma_1 = N_1/S_1
questions:
  - {text: Find the force in each bar., find: [N_1, N_2]}
  - {text: Find the stress in the first., find: [sigma_1]}
