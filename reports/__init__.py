"""Result → sheet (plain data) → PDF or text. Computes nothing."""
