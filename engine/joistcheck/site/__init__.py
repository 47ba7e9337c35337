"""The erection site: its state at each event."""
