"""Envelopes of moment and shear along a member, with the moments that its bars can carry."""
