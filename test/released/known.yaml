format: 1
cases:
  part.t:
    status: fail
    passing: 1
  sums/left-out: { status: skip, reason: too slow }
  sums/only-seen:
    status: fail
  # A comment.
  sums/racy: { status: flaky, reason: a race, link: "https://example.org/1" }
  sums/wrong:
    status: fail
engine:
  name: mine
  version: "1.0"
