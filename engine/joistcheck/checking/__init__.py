"""Evaluate a plan, find what no rule judged, try fixes, and make the Report."""
