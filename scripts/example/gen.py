"""Prints n, and then the start and the end of each of n talks."""
import random
import sys

random.seed(int(sys.argv[1]))
n = random.randint(1, 200)
print(n)
for _ in range(n):
    start = random.randint(1, 999)
    print(start, random.randint(start + 1, 1000))
