"""The most talks that one room can hold: each talk is tried after every other."""
talks = sorted(tuple(map(int, input().split())) for _ in range(int(input())))
most: list[int] = []  # with each talk as the last one
for start, _ in talks:
    earlier = [held for held, (_, end) in zip(most, talks) if end <= start]
    most.append(1 + max(earlier, default=0))
print(max(most))
