/** Most nodes have one child, which is found without a Map. */
class Node<T> {
  first: Node<T> | undefined = undefined;
  others: Map<unknown, Node<T>> | undefined = undefined;
  value: T | undefined = undefined;

  constructor(readonly part: unknown) {}

  child(part: unknown): Node<T> {
    const first = (this.first ??= new Node<T>(part));
    if (first.part === part) return first;
    let other = (this.others ??= new Map<unknown, Node<T>>()).get(part);
    if (!other) this.others.set(part, (other = new Node<T>(part)));
    return other;
  }
}

/** Far more distinct cables than a real schedule has, yet only a few megabytes. */
const LIMIT = 2000;

/** Remembers what was worked out for each list of values, and starts afresh when it is full. */
export class Memo<T extends object> {
  private root = new Node<T>(undefined);
  private size = 0;

  get(key: readonly unknown[], work: () => T): T {
    if (this.size >= LIMIT) [this.root, this.size] = [new Node<T>(undefined), 0];
    let node = this.root;
    for (const part of key) node = node.child(part);
    if (!node.value) {
      node.value = work();
      this.size++;
    }
    return node.value;
  }
}
