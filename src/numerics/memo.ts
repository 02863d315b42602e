interface Node<T> {
  next?: Map<unknown, Node<T>>;
  value?: T;
}

/** Far more distinct cables than a real schedule has, yet only a few megabytes. */
const LIMIT = 2000;

/** Remembers what was worked out for each list of values, and starts afresh when it is full. */
export class Memo<T extends object> {
  private root: Node<T> = {};
  private size = 0;

  get(key: readonly unknown[], work: () => T): T {
    if (this.size >= LIMIT) [this.root, this.size] = [{}, 0];
    let node = this.root;
    for (const part of key) {
      let next = node.next?.get(part);
      if (!next) (node.next ??= new Map()).set(part, (next = {}));
      node = next;
    }
    if (!node.value) {
      node.value = work();
      this.size++;
    }
    return node.value;
  }
}
