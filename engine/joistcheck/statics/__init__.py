"""The mechanics of a loaded beam, in inches and pounds. No figure of a standard is here."""
