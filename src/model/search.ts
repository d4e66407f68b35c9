/** Of some items in order of position, the index of the last that starts at or before an offset; -1 if none does. */
export function lastStartingBy<Item>(items: Item[], offset: number, startOf: (item: Item) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (startOf(items[middle] as Item) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
