void main() {
  var fs = <int Function()>[];
  for (var i = 0; i < 4; i++) { fs.add(() => i); if (i == 1) continue; }
  print([for (final f in fs) f()]);
}
