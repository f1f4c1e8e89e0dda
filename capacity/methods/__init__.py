"""The three methods: Thullie (1915), Szalai (1970) and Cohn (1962)."""
