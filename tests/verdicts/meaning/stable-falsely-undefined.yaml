# The model of Chitnis, Hyman and Cushing (2008), with R0 < 1 and rates of very different sizes.
models:
  malaria:
    parameters:
      Lh: 1
      psih: 70000000000
      psiv: 2
      sv: 1
      sh: 1
      bhv: 1
      bvh: 1
      bvr: 1
      nuh: 1
      nuv: 1
      gh: 1
      dh: 0
      rho: 2
      m1h: 1
      m2h: 1
      m1v: 1
      m2v: 1
    equations:
      eh: bite*Nv*bhv*iv*(1 - eh - ih - rh) - (nuh + psih + Lh/Nh)*eh + dh*ih*eh
      ih: nuh*eh - (gh + dh + psih + Lh/Nh)*ih + dh*ih^2
      rh: gh*ih - (rho + psih + Lh/Nh)*rh + dh*ih*rh
      Nh: Lh + psih*Nh - (m1h + m2h*Nh)*Nh - dh*ih*Nh
      ev: bite*Nh*(bvh*ih + bvr*rh)*(1 - ev - iv) - (nuv + psiv)*ev
      iv: nuv*ev - psiv*iv
      Nv: psiv*Nv - (m1v + m2v*Nv)*Nv
    define:
      bite: sv*sh/(sv*Nv + sh*Nh)
      H: ((psih - m1h) + sqrt((psih - m1h)^2 + 4*m2h*Lh))/(2*m2h)
      M: (psiv - m1v)/m2v
    points:
      E0:
        eh: 0
        ih: 0
        rh: 0
        Nh: H
        ev: 0
        iv: 0
        Nv: M
content:
- claim: threshold
  holds: stable(E0)
- claim: without-the-prover
  holds: stable(E0) and Gamma(1.5) > 0
