main() {
  Set<int> s = {};
  var m = {};
  var e = <int>{};
  Iterable<int> i = {};
  var l = [1, 2];
  var mm = {1: 2};
  print([s is Set, m is Map, e is Set, i is Set, {...l}, {...mm}, {...?null, 1}, {for (var x in l) x: x},
      {if (false) 1}, [if (true) if (false) 1 else 2], [for (var i = 0; i < 2; i++) for (var j in l) i * j],
      [...?null], const {1, 2}, <double>{1}, <int, double>{1: 2}, [1, 2,], {1: 2,}]);
  Map<String, List<double>> d = {'a': [1]};
  print(d);
  print([for (var i = 0; i < 2; i++) () => i].map((f) => f()));
  var x;
  print([for (x in l) x]);
}
