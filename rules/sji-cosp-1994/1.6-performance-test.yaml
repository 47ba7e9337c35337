clause: "1.6"
topic: strength
when: series in ("K", "KCS") and stated(load_test)
given: {designation: 22K6, spacing: 5 ft, loads: {live: 40 psf}}
rules:
  - id: test-procedure
    title: A job test uses the full load, for long enough
    fault: Job test falls short
    require: test_load >= 1.65 * live_load and load_test.minutes_loaded >= 60 and load_test.minutes_rested >= 30
    fix: >-
      Repeat the test: hold {1.65 * live_load} on top of the dead load for an hour, and rest the
      joist for 30 minutes.
    given: {load_test: {load: 330 plf, minutes_loaded: 60, minutes_rested: 30}}
    examples:
      # 1.65 × 40 psf × 5 ft = 330 plf.
      - pass: {load_test: {load: 66 psf}}
      - fail: {load_test: {load: 329.9 plf}}
      - fail: {load_test: {minutes_loaded: 59}}
      - fail: {load_test: {minutes_rested: 29}}
      - not_applicable: {designation: 32LH09}

  - id: test-recovery
    title: The joist recovers from a job test
    fault: Too little recovery after test
    require: load_test.residual_deflection <= 20 % * load_test.deflection
    fix: Have the specifying professional investigate the joist; it has failed the test.
    examples:
      - pass: {load_test: {deflection: 1.5 in, residual_deflection: 0.3 in}}
      - fail: {load_test: {deflection: 1.5 in, residual_deflection: 0.301 in}}
      - not_applicable: {quantity: 1}
