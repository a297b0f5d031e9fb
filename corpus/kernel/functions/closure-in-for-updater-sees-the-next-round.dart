void main() {
  var fs = <int Function()>[];
  for (var i = 0; i < 3; fs.add(() => i), i++) {}
  print([for (final f in fs) f()]);
}
