"""Programs on Windows, each in a job object."""
