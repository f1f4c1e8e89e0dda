"""Section stresses, statics and capacity, in kg and cm. Knows no regulation or language."""
