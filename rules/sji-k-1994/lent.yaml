# Names that a firm's pack may borrow with `uses`. No rule here needs them.
define:
  load_from_live_moment: deflecting_load_of_moment(span)
