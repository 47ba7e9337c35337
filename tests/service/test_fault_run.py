"""A short version of benchmarks/fault_run.py."""

from benchmarks.fault_run import fault_run


def test_every_report_survives_random_kills(tmp_path, postgres):
    # A busy machine can lose so short a lease with no kill, and each loss costs an attempt.
    settings = {"database_url": postgres.new_database(), "lease": 3, "max_attempts": 1000}
    counts = fault_run(tmp_path, 30, **settings)
    assert (counts["worker kills"], counts["Redis kills"]) == (2, 1)
    assert counts["reports equal to the command line's"] == counts["checks stored"] == 30
