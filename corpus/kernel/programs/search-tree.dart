class Node<K extends Comparable<K>> {
  final K key;
  Node<K>? left, right;
  Node(this.key);
}
class Tree<K extends Comparable<K>> {
  Node<K>? root;
  void add(K key) { root = _add(root, key); }
  Node<K> _add(Node<K>? n, K key) {
    if (n == null) return Node(key);
    final order = key.compareTo(n.key);
    if (order < 0) n.left = _add(n.left, key); else if (order > 0) n.right = _add(n.right, key);
    return n;
  }
  void walk(void Function(K key, int depth) visit) {
    void go(Node<K>? n, int depth) {
      if (n == null) return;
      go(n.left, depth + 1); visit(n.key, depth); go(n.right, depth + 1);
    }
    go(root, 0);
  }
}
void main() {
  final tree = Tree<String>();
  'pear fig plum apple kiwi fig lime'.split(' ').forEach(tree.add);
  tree.walk((key, depth) => print('${'.' * depth}$key'));
}
