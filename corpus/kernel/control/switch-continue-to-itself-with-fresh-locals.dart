void main() {
  var n = 0;
  var fs = <int Function()>[];
  switch (n) {
    again:
    case 0:
      var mine = n++;
      fs.add(() => mine);
      if (n < 3) continue again;
  }
  print(fs.map((f) => f()).toList());
}
