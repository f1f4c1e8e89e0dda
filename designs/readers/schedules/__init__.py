"""Schedules: one member a row, in CSV, TSV or XLSX."""
