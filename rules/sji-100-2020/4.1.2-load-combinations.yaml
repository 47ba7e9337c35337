# The clause sends the combinations to ASCE 7, 2.3 for LRFD and 2.4 for ASD. The model of a loaded
# beam reads the tables of this file, for every pack. The 1994 packs use the ASD rows.
clause: "4.1.2"
tables:
  # Drift is snow. W and E act downward, at strength level; so does S in ASCE 7-22. Deflection is
  # under the ASD rows that have neither W nor E, and live load deflection leaves out their D.
  combination_table:
    title: the gravity load combinations of ASCE 7
    by: {load_standard: load_standard, method: method, combination: uniform_combination}
    gives:
      dead: factor_on_dead
      live: factor_on_live
      roof_live: factor_on_roof_live
      snow: factor_on_snow
      rain: factor_on_rain
      wind: factor_on_wind
      seismic: factor_on_seismic
    rows:
      - [any, ASD, D, 1, 0, 0, 0, 0, 0, 0]
      - [any, ASD, D + L, 1, 1, 0, 0, 0, 0, 0]
      - [any, ASD, D + Lr, 1, 0, 1, 0, 0, 0, 0]
      - [asce-7-16, ASD, D + S, 1, 0, 0, 1, 0, 0, 0]
      - [asce-7-22, ASD, D + 0.7S, 1, 0, 0, 0.7, 0, 0, 0]
      - [any, ASD, D + R, 1, 0, 0, 0, 1, 0, 0]
      - [any, ASD, D + 0.75L + 0.75Lr, 1, 0.75, 0.75, 0, 0, 0, 0]
      - [asce-7-16, ASD, D + 0.75L + 0.75S, 1, 0.75, 0, 0.75, 0, 0, 0]
      - [asce-7-22, ASD, D + 0.75L + 0.525S, 1, 0.75, 0, 0.525, 0, 0, 0]
      - [any, ASD, D + 0.75L + 0.75R, 1, 0.75, 0, 0, 0.75, 0, 0]
      - [any, ASD, D + 0.6W, 1, 0, 0, 0, 0, 0.6, 0]
      - [any, ASD, D + 0.75L + 0.45W + 0.75Lr, 1, 0.75, 0.75, 0, 0, 0.45, 0]
      - [asce-7-16, ASD, D + 0.75L + 0.45W + 0.75S, 1, 0.75, 0, 0.75, 0, 0.45, 0]
      - [asce-7-22, ASD, D + 0.75L + 0.45W + 0.525S, 1, 0.75, 0, 0.525, 0, 0.45, 0]
      - [any, ASD, D + 0.75L + 0.45W + 0.75R, 1, 0.75, 0, 0, 0.75, 0.45, 0]
      - [any, ASD, D + 0.7E, 1, 0, 0, 0, 0, 0, 0.7]
      - [asce-7-16, ASD, D + 0.525E + 0.75L + 0.75S, 1, 0.75, 0, 0.75, 0, 0, 0.525]
      - [asce-7-22, ASD, D + 0.525E + 0.75L + 0.1S, 1, 0.75, 0, 0.1, 0, 0, 0.525]
      - [any, LRFD, 1.4D, 1.4, 0, 0, 0, 0, 0, 0]
      - [any, LRFD, 1.2D + 1.6L + 0.5Lr, 1.2, 1.6, 0.5, 0, 0, 0, 0]
      - [asce-7-16, LRFD, 1.2D + 1.6L + 0.5S, 1.2, 1.6, 0, 0.5, 0, 0, 0]
      - [asce-7-22, LRFD, 1.2D + 1.6L + 0.3S, 1.2, 1.6, 0, 0.3, 0, 0, 0]
      - [any, LRFD, 1.2D + 1.6L + 0.5R, 1.2, 1.6, 0, 0, 0.5, 0, 0]
      - [any, LRFD, 1.2D + 1.6Lr + L, 1.2, 1, 1.6, 0, 0, 0, 0]
      - [asce-7-16, LRFD, 1.2D + 1.6S + L, 1.2, 1, 0, 1.6, 0, 0, 0]
      - [asce-7-22, LRFD, 1.2D + S + L, 1.2, 1, 0, 1, 0, 0, 0]
      - [any, LRFD, 1.2D + 1.6R + L, 1.2, 1, 0, 0, 1.6, 0, 0]
      - [any, LRFD, 1.2D + 1.6Lr + 0.5W, 1.2, 0, 1.6, 0, 0, 0.5, 0]
      - [asce-7-16, LRFD, 1.2D + 1.6S + 0.5W, 1.2, 0, 0, 1.6, 0, 0.5, 0]
      - [asce-7-22, LRFD, 1.2D + S + 0.5W, 1.2, 0, 0, 1, 0, 0.5, 0]
      - [any, LRFD, 1.2D + 1.6R + 0.5W, 1.2, 0, 0, 0, 1.6, 0.5, 0]
      - [any, LRFD, 1.2D + W + L + 0.5Lr, 1.2, 1, 0.5, 0, 0, 1, 0]
      - [asce-7-16, LRFD, 1.2D + W + L + 0.5S, 1.2, 1, 0, 0.5, 0, 1, 0]
      - [asce-7-22, LRFD, 1.2D + W + L + 0.3S, 1.2, 1, 0, 0.3, 0, 1, 0]
      - [any, LRFD, 1.2D + W + L + 0.5R, 1.2, 1, 0, 0, 0.5, 1, 0]
      - [asce-7-16, LRFD, 1.2D + E + L + 0.2S, 1.2, 1, 0, 0.2, 0, 0, 1]
      - [asce-7-22, LRFD, 1.2D + E + L + 0.15S, 1.2, 1, 0, 0.15, 0, 0, 1]

  # What is taken off a gross uplift, and the factors on wind and seismic loads that act upward.
  uplift_combination_table:
    title: the uplift combinations of ASCE 7
    by: [method]
    gives: {dead: factor_on_resisting_dead, wind: factor_on_upward_wind, seismic: factor_on_upward_seismic}
    rows:
      - [ASD, 0.6, 0.6, 0.7]
      - [LRFD, 0.9, 1, 1]

  # ASCE 7, 4.8.2: a reducible roof live load is multiplied by R1 and R2, and kept within limits.
  roof_area_table:
    title: the roof live load reduction R1
    along: {tributary_area: span * spacing}
    gives: {factor: reduction_for_area}
    below: same
    above: same
    rows:
      - [200 ft2, 1]
      - [600 ft2, 0.6]
  roof_rise_table:
    title: the roof live load reduction R2
    along: {rise: "max(slope, pitch)"}
    gives: {factor: reduction_for_rise}
    below: same
    above: same
    rows:
      - [4 in/ft, 1]
      - [12 in/ft, 0.6]
  roof_live_table:
    title: the limits of a reduced roof live load
    by: {reducible: loads.reducible}
    gives: {least: least_reduced_roof_live, most: most_reduced_roof_live}
    rows:
      - [true, 12 psf, 20 psf]
