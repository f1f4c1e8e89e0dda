"""The bits that say what a value rests on."""

import numpy as np

from zelbet.checks.evaluation.marks import Mark, Register, only, union


def test_marks_in_different_words_stay_apart():
    register = Register()
    marks = [Mark("note", f"{i:03}") for i in range(200)] + [Mark("unknown", "ties")]
    first, *_, last = bits = list(map(register.bits, marks))
    odd = np.array([False, True])
    both = union(only(last, odd), first, bits[64])
    assert register.read(both, 0) == (marks[0], marks[64])
    assert register.read(both, 1) == (marks[0], marks[64], marks[-1])
    assert register.holds(both, marks[-1]).tolist() == [False, True]
    assert register.read(register.unknown(both), 1) == (marks[-1],)
    assert not register.holds(first, marks[63], marks[64]).any()
