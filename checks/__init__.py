"""The engine: design × rule set → result with its working."""
