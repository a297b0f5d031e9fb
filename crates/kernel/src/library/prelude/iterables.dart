abstract class Iterator {
  get current;
  moveNext();
}

abstract class Iterable {
  const Iterable();
  factory Iterable.empty() => [].skip(0);
  factory Iterable.generate(count, [make]) => _indexed(() => count, make ?? (i) => i);

  get iterator;
  get isEmpty => !iterator.moveNext();
  get isNotEmpty => !isEmpty;
  get first => firstWhere((_) => true);
  get last => reduce((_, next) => next);
  get single => skip(1).isEmpty ? first : throw StateError('Too many elements');
  get firstOrNull => isEmpty ? null : first;
  get lastOrNull => isEmpty ? null : last;

  get length {
    var count = 0;
    for (var source = iterator; source.moveNext();) count += 1;
    return count;
  }

  elementAt(index) {
    for (var element in skip(index)) return element;
    throw RangeError('Index out of range: the index is $index');
  }

  forEach(action) {
    for (var element in this) action(element);
  }

  any(test) {
    for (var element in this) if (test(element)) return true;
    return false;
  }

  every(test) => !any((element) => !test(element));

  contains(wanted) {
    for (var element in this) if (element == wanted) return true;
    return false;
  }

  firstWhere(test, {orElse}) {
    for (var element in this) if (test(element)) return element;
    return orElse == null ? _noElement() : orElse();
  }

  lastWhere(test, {orElse}) => toList().reversed.firstWhere(test, orElse: orElse);

  singleWhere(test, {orElse}) {
    var found = where(test).take(2).toList();
    return found.isEmpty && orElse != null ? orElse() : found.single;
  }

  byName(name) => firstWhere((value) => value.name == name,
      orElse: () => throw ArgumentError.value(name, 'name', 'No enum value with that name'));

  fold(value, combine) {
    for (var element in this) value = combine(value, element);
    return value;
  }

  reduce(combine) {
    var source = iterator;
    var value = source.moveNext() ? source.current : _noElement();
    while (source.moveNext()) value = combine(value, source.current);
    return value;
  }

  join([separator = '']) => (_newBuffer()..writeAll(this, separator)).toString();
  toList({growable = true}) => List.of(this, growable: growable);
  toSet() => Set.of(this);
  toString() => _bracketed(this, '(', this, ')');
  cast() => this;

  map(change) => _Mapped(this, change);
  followedBy(other) => [this, other].expand((part) => part);

  where(test) => _Lazy(this, (source) => () {
        while (source.moveNext()) if (test(source.current)) return true;
        return false;
      });

  take(count) => _Lazy(this, _counted(count, (source, left) => () => left-- > 0 && source.moveNext()));

  skip(count) => _Lazy(this, _counted(count, (source, left) => () {
        while (left-- > 0) if (!source.moveNext()) return false;
        return source.moveNext();
      }));

  takeWhile(test) =>
      _Lazy(this, (source, [going = true]) => () => going = going && source.moveNext() && test(source.current));

  skipWhile(test) => _Lazy(this, (source, [skipping = true]) => () {
        while (source.moveNext()) if (!(skipping = skipping && test(source.current))) return true;
        return false;
      });

  expand(change) => _View(() {
        var parts = iterator, part = [].iterator;
        return _Steps(() {
          while (!part.moveNext()) {
            if (!parts.moveNext()) return false;
            part = change(parts.current).iterator;
          }
          return true;
        }, () => part.current);
      });
}

_noElement() => throw StateError('No element');

_counted(count, step) => count < 0 ? throw RangeError('A count is negative: $count') : (source) => step(source, count);

// The collections whose text is being made, so that one inside itself is cut short.
final _printing = _newSet();

_bracketed(collection, open, parts, close) {
  var address = _address(collection);
  if (!_printing.add(address)) return '$open...$close';
  try {
    return '$open${parts.join(', ')}$close';
  } finally {
    _printing.remove(address);
  }
}

class _Steps implements Iterator {
  final moveNext, _read;
  _Steps(this.moveNext, this._read);
  get current => _read();
}

class _View extends Iterable {
  final _start;
  _View(this._start);
  get iterator => _start();
}

// Some of a source's elements. `_stepper` makes the `moveNext` of an iterator from the source's iterator.
class _Lazy extends Iterable {
  final _source, _stepper;
  _Lazy(this._source, this._stepper);

  get iterator {
    var source = _source.iterator;
    return _Steps(_stepper(source), () => source.current);
  }
}

// As in Dart, a member that needs no element, or only one, does not change the others.
class _Mapped extends Iterable {
  final _source, _change;
  _Mapped(this._source, this._change);
  get iterator => _MappedIterator(_source.iterator, _change);
  get length => _source.length;
  get isEmpty => _source.isEmpty;
  get last => _change(_source.last);
  elementAt(index) => _change(_source.elementAt(index));
  skip(count) => _source is List ? _Mapped(_source.skip(count), _change) : super.skip(count);
}

class _MappedIterator implements Iterator {
  final _source, _change;
  var current;
  _MappedIterator(this._source, this._change);

  moveNext() {
    if (!_source.moveNext()) return false;
    current = _change(_source.current);
    return true;
  }
}

// The elements `at(0)`, `at(1)` and so on, as long as `count()` stays what it was.
_indexed(count, at) => _Mapped(_View(() {
      var index = -1, length = count();
      return _Steps(() => count() == length ? ++index < length : throw ConcurrentModificationError(), () => index);
    }), at);

// The natives make these, and rely on the order of the fields.
abstract class _Cursor implements Iterator {
  final _collection, _next, _length, current;
}

class _ListIterator extends _Cursor {}

class _KeyIterator extends _Cursor {}
