"""A method's record: as the JSON lists it, and as a sheet prints it with every number's origin."""
