"""Studies: a validated `Scenario` goes in, a frozen `Result` comes out."""
