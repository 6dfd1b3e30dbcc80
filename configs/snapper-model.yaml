# An invented reef snapper, overfished by two sectors and caught young in shrimp trawls.
# Numbers are thousands of fish and weights are kg, so biomass is in tonnes.
format: 1
first_year: 1985
last_year: 2025
seasons: 2
areas: [{name: East}, {name: West}]

stocks:
  - name: Reef snapper
    max_age: 20
    natural_mortality: {lorenzen: 0.15, reference_age: 6}
    growth: {linf: 85, k: 0.19, t0: -0.4, cv: 0.1}
    weight: {a: 1.7e-5, b: 2.95}
    maturity: {l50: 42, l95: 55}
    recruitment:
      r0: 6000
      steepness: 0.8
      sigma: 0.45
      autocorrelation: 0.3
      area_shares: {East: 0.45, West: 0.55}
    movement:
      - {from: East, to: West, share: 0.08}
      - {from: West, to: East, share: 0.08}

fleets:
  - name: Handline
    selectivity: {l5: 28, full: 44, at_linf: 0.6}
    size_limit: {min: 33}
    discard_mortality: 0.6
    targeting: 0
    history: {f: {interpolate: {1985: 0.05, 2000: 0.16, 2025: 0.12}}}
  - name: Longline
    areas: [West]
    selectivity: {l50: 55, l95: 68}
    discard_mortality: 0.8
    history: {f: {interpolate: {1985: 0.01, 2005: 0.09, 2025: 0.07}}}
  - name: Anglers
    units: numbers
    selectivity: {l5: 24, full: 40, at_linf: 0.5}
    retention: {l50: 40, l95: 44, scale: 0.9}
    discard_mortality: 0.2
    targeting: 0
    season_shares: [0.35, 0.65]
    history: {f: {interpolate: {1985: 0.03, 2010: 0.2, 2025: 0.19}}}
  - name: Shrimp
    bycatch: true
    selectivity: {by_age: [1, 0.6, 0.05, 0]}
    targeting: 0
    history: {f: {interpolate: {1985: 0.25, 2005: 0.2, 2015: 0.08, 2025: 0.08}}}

allocation:
  basis: landings
  sectors:
    Commercial: [Handline, Longline]
    Recreational: [Anglers]
  shares: {Commercial: 51, Recreational: 49}

f_std: {kind: exploitation-biomass, first_age: 2}

display:
  title: Reef snapper (an invented example)
  biomass_unit: t
  numbers_unit: thousand fish
  length_unit: cm
  names: {Shrimp: Shrimp trawl bycatch, Season 1: January to June, Season 2: July to December}

forecast:
  years: 50
  target: {spr: 0.3}
  # The first year is under way before any new advice can act.
  fixed:
    - {year: 2026, fleet: Handline, amount: 400}
    - {year: 2026, fleet: Longline, amount: 60}
    - {year: 2026, fleet: Anglers, amount: 210}
