enum Light { red, amber, green }
const limit = 2 * 5;
String name(Object? o) {
  switch (o) {
    case null: return 'null';
    case -1: return 'minus one';
    case limit: return 'limit';
    case 'ab': return 'text';
    case true: return 'yes';
    case Light.amber: return 'wait';
  }
  return 'other';
}
void main() {
  for (final o in [null, -1, 10, 'a' + 'b', true, false, Light.amber, Light.red]) print(name(o));
  print('${Light.values} ${Light.green.index} ${Light.green.name}');
}
