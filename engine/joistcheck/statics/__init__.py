"""A loaded beam, and the path of its reactions to what carries it."""
