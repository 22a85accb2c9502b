"""Languages, builds, and one process under limits. Reports facts, never verdicts."""
