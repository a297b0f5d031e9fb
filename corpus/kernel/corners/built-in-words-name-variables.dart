main() {
  var get = 1, set = 2, on = 3, static = 4, operator = 5, late = 6, required = 7, factory = 8,
      as = 9, show = 1, hide = 1, of = 1, async = 1, await = 2, yield = 3, sync = 1, $ = 4, a$b = 1,
      import = 1, library = 2, abstract = 1, dynamic = 2, mixin = 1, typedef = 3, external = 1,
      covariant = 2, when = 1, part = 1, base = 2, sealed = 1, interface = 1;
  get++;
  set = set + 1;
  late = 3;
  late++;
  late += 1;
  as as int;
  late as int;
  on;
  static.abs();
  required = 1;
  await = yield;
  factory * 2;
  try {} catch (e) {}
  on = 4;
  try {} on int {}
  on++;
  print([get, set, on, late, as as int, await, $, a$b, async + sync]);
}
