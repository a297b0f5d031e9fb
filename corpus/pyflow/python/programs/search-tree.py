class Node:
    def __init__(self, key):
        self.key = key
        self.left = self.right = None

class Tree:
    root = None
    def add(self, key):
        def into(node):
            if node is None:
                return Node(key)
            if key < node.key:
                node.left = into(node.left)
            elif key > node.key:
                node.right = into(node.right)
            return node
        self.root = into(self.root)
    def __iter__(self):
        keys, stack, node = [], [], self.root
        while stack or node:
            if node:
                stack.append(node)
                node = node.left
            else:
                node = stack.pop()
                keys.append(node.key)
                node = node.right
        return iter(keys)

tree, seed = Tree(), 7
for _ in range(25):
    seed = (seed * 73 + 19) % 101
    tree.add(seed)
print(list(tree), 7 in tree, max(tree))
