// The part of dart:core that is written in Dart, and runs by the same rules as the user's program.
//
// The natives beside this folder add members to these classes. A native with the name of a method here is
// tried first, and leaves to the method only the calls that need the program's code. This text is read at
// every start, so it has few annotations.

// The machine fills in the first static field.
var _arguments;

void print(object) {
  print('$object');
}

const override = Object(), deprecated = Object();

class Object {
  const Object();

  static hash(a, b, [c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t]) {
    var objects = [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t];
    while (objects.length > 2 && objects[objects.length - 1] == null) objects.removeLast();
    return hashAll(objects);
  }

  static hashAll(objects) {
    var hash = 0;
    for (var object in objects) hash = _combineHashes(hash, object.hashCode);
    return hash;
  }
}

abstract class dynamic {}

abstract class Never {}

abstract class Null {}

abstract class bool {}

abstract class Type {}

abstract class Function {}

abstract class Symbol {
  factory Symbol(name) => _symbol(name);
}

abstract class StackTrace {
  static get current {
    try {
      throw 0;
    } catch (_, trace) {
      return trace;
    }
  }
}

abstract class Enum {
  final index, name;
  const Enum(this.index, this.name);
  toString() => '$runtimeType.$name';
}

abstract class Comparable {
  compareTo(other);
  static compare(a, b) => a.compareTo(b);
}

abstract class num implements Comparable {
  static tryParse(text) => _parseInt(text, null) ?? _parseDouble(text);
  static parse(text) => tryParse(text) ?? (throw FormatException('Invalid number', text));
}

abstract class int extends num {
  static tryParse(text, {radix}) => _parseInt(text, radix);
  static parse(text, {radix}) =>
      _parseInt(text, radix) ?? (throw FormatException('Invalid radix-${radix ?? 10} number', text));
}

abstract class double extends num {
  static const infinity = 1 / 0, negativeInfinity = -1 / 0, nan = 0 / 0;
  static const maxFinite = 1.7976931348623157e308, minPositive = 5e-324;
  static tryParse(text) => _parseDouble(text);
  static parse(text) => _parseDouble(text) ?? (throw FormatException('Invalid double', text));
}

abstract class String implements Comparable {
  factory String.fromCharCode(code) => _character(code);
  factory String.fromCharCodes(codes, [start = 0, end]) =>
      (end == null ? codes : codes.take(end)).skip(start).map(_character).join();
  get runes => _runes.skip(0);
  replaceRange(start, end, text) => substring(0, start) + text + substring(start + substring(start, end).length);
}

abstract class StringBuffer {
  factory StringBuffer([content = '']) => _newBuffer()..write(content);
  get isEmpty => length == 0;
  get isNotEmpty => length != 0;
  write(object) => write('$object');
  writeln([object = '']) => write('$object\n');
  writeCharCode(code) => write(_character(code));

  writeAll(objects, [separator = '']) {
    var before = '';
    for (var object in objects) {
      write(before);
      write(object);
      before = separator;
    }
  }
}
