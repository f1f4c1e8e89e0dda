"""The version that a report names. The package's metadata is read from here."""

VERSION = "0.1.0"
