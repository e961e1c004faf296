"""The NumPy baseline: each item's optimum, vectorised over the reorder point. Prints the total cost per year."""
import csv
import sys

import numpy as np


def best_cost(rate, mean, sd, holding, ordering, target):
    shape = (mean / sd) ** 2
    demand = rate * mean
    arrival_first = demand / (demand + shape)
    r = np.arange(int(demand + 4 * np.sqrt(demand + demand * demand / shape)) + 2)
    steps = arrival_first * (r - 1 + shape) / np.maximum(r, 1)
    steps[0] = (1 - arrival_first) ** shape
    tail = 1 - np.cumsum(np.cumprod(steps))
    loss = demand - np.cumsum(tail) + tail
    left = r - demand + loss
    valley = np.sqrt(np.maximum(loss * (loss - 1 - 2 * left) + 2 * ordering * rate / holding, 0)) - loss
    least = np.maximum(r + 1, np.ceil(loss * target / (1 - target)))
    quantity = np.maximum(least, np.floor(valley)) + np.array([[0], [1]])
    return ((holding * quantity * ((quantity + 1) / 2 + left) + ordering * rate) / (quantity + loss)).min()


with open(sys.argv[1], newline="") as items:
    rows = csv.reader(items)
    next(rows)
    total = 0
    for row in rows:
        per_month, mean, sd, price, holding_rate, ordering, target = map(float, row[1:])
        total += 365 * best_cost(per_month * 12 / 365, mean, sd, price * holding_rate / 365, ordering, target)
    print(total)
