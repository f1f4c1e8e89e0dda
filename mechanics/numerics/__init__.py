"""Root finding and searches. They know nothing of concrete."""
