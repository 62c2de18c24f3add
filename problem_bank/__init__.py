"""One file a problem, in folders by topic; `exams/` holds the ready-made papers."""
