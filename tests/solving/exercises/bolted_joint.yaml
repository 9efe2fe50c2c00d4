title: A preloaded bolt
lang: en
given: {F_i: 25 kN, P: 12 kN, d: 12 mm, l: 40 mm, E_b: 207 GPa, E_m: 100 GPa, D: 30 mm}
relations:
  - k_b = E_b*A_b/l
  - k_m = E_m*A_m/l
  - A_b = pi*d^2/4
  - A_m = pi*(D^2 - d^2)/4
  - P_b + P_m = P
  - P_b/k_b = P_m/k_m
  - F_b = F_i + P_b
  - F_m = F_i - P_m
questions:
  - {text: Find the forces in the bolt and in the sleeve., find: [F_b, F_m]}
