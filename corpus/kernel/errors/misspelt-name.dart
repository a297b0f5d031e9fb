void main() {
  var total = 1;
  print(totl);
}
