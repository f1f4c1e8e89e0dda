"""Result → sheet (plain data) → PDF, text or terminal. Computes nothing."""
