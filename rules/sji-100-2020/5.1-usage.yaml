clause: "5.1.2"
topic: strength
for: end
rules:
  - id: frame-action
    title: A rigid bottom chord connection is investigated as a frame
    fault: Frame action not investigated
    when: end.rigid_connection
    require: recorded(end.engineered_frame)
    message: the bottom chord is rigidly connected, and no investigation of frame action is recorded
    fix: >-
      Have the specifying professional design the frame and its connection, then set
      ends.engineered_frame; or leave the bottom chord free to slide.
    given: {designation: 32LH09}
    examples:
      - pass: {ends: {rigid_connection: true, engineered_frame: true}}
      - fail: {ends: {rigid_connection: true}}
      - not_applicable: {ends: {support: steel}}
