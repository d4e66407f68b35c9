/** C3 linearisation. Where Python would refuse the order, the leftmost class goes first. */
export function linearise<Ancestor>(lines: Ancestor[][]): Ancestor[] {
  const order: Ancestor[] = [];
  for (let rest = lines; ; ) {
    const heads = rest.flatMap((line) => line.slice(0, 1));
    const next = heads.find((head) => rest.every((line) => line.indexOf(head) <= 0)) ?? heads[0];
    if (!next) return order;
    order.push(next);
    rest = rest.map((line) => line.filter((ancestor) => ancestor !== next));
  }
}
