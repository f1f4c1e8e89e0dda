"""The words that every kind of sheet uses for ids, places, verdicts and loads."""
