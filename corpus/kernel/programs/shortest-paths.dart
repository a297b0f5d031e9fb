class Edge { final String to; final int cost; Edge(this.to, this.cost); }
void main() {
  final graph = <String, List<Edge>>{};
  for (final road in 'a b 7,a c 9,a f 14,b c 10,b d 15,c d 11,c f 2,d e 6,e f 9'.split(',')) {
    final p = road.split(' ');
    graph.putIfAbsent(p[0], () => []).add(Edge(p[1], int.parse(p[2])));
    graph.putIfAbsent(p[1], () => []).add(Edge(p[0], int.parse(p[2])));
  }
  final best = {'a': 0}, via = <String, String>{}, open = {'a'};
  while (open.isNotEmpty) {
    final here = open.reduce((x, y) => best[x]! <= best[y]! ? x : y);
    open.remove(here);
    for (final e in graph[here]!) {
      final cost = best[here]! + e.cost;
      if (cost < (best[e.to] ?? 1 << 30)) { best[e.to] = cost; via[e.to] = here; open.add(e.to); }
    }
  }
  print(best);
  print([for (String? at = 'e'; at != null; at = via[at]) at].reversed.join(' -> '));
}
