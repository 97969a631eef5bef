"""The Processing provider, with one file per algorithm."""
