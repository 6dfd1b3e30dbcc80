import itertools

beside = itertools.count(1)
