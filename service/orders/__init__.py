"""Orders in files. Each goes through four steps: read, understand, check, and report or edit."""
