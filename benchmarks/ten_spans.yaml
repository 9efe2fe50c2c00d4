# solvers.py gives the same beam to the other solvers.
title: Continuous beam of ten spans
lang: en
statement: A beam of constant section rests on eleven level supports and carries {{ q }} over its whole length.
given:
  q: 12 kN/m
  E: 210 GPa
  I_z: 800 cm^4
beam:
  plane: xy
  points: {A: 0, B: 5 m, C: 11 m, D: 16 m, E: 22 m, F: 28 m, G: 33 m, H: 39 m, I: 44 m, J: 50 m, K: 55 m}
  supports:
    A: pin
    B: roller
    C: roller
    D: roller
    E: roller
    F: roller
    G: roller
    H: roller
    I: roller
    J: roller
    K: roller
  loads:
    - {from: A, to: K, distributed: [0, -q, 0]}
  section: {shape: custom, Iz: I_z}
  material: {E: E}
relations:
  - M_B = Mz(B)
  - M_C = Mz(C)
  - M_D = Mz(D)
  - M_E = Mz(E)
  - M_F = Mz(F)
  - M_G = Mz(G)
  - M_H = Mz(H)
  - M_I = Mz(I)
  - M_J = Mz(J)
  - f_1 = v(2.5 m)
  - f_2 = v(8 m)
  - f_3 = v(13.5 m)
  - f_4 = v(19 m)
  - f_5 = v(25 m)
  - f_6 = v(30.5 m)
  - f_7 = v(36 m)
  - f_8 = v(41.5 m)
  - f_9 = v(47 m)
  - f_10 = v(52.5 m)
questions:
  - text: Find the reactions.
    show: reactions
  - text: Find the bending moment along the beam, and its value at each inner support.
    show: internal_forces
    find: [M_B, M_C, M_D, M_E, M_F, M_G, M_H, M_I, M_J]
  - text: Find the deflection along the beam, and its value in the middle of each span.
    show: deflection
    find: [f_1, f_2, f_3, f_4, f_5, f_6, f_7, f_8, f_9, f_10]
