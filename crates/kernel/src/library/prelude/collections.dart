abstract class List extends Iterable {
  factory List.filled(length, fill, {growable = false}) => _filled(length, fill, growable);
  factory List.empty({growable = false}) => _filled(0, null, growable);
  factory List.of(elements, {growable = true}) => ([]..addAll(elements))._setGrowable(growable);
  factory List.from(elements, {growable}) = List.of;

  factory List.generate(length, make, {growable = true}) {
    var list = _filled(length, null, growable);
    for (var i = 0; i < length; ++i) list[i] = make(i);
    return list;
  }

  get first => isEmpty ? _noElement() : this[0];
  get last => isEmpty ? _noElement() : this[length - 1];
  get reversed => _indexed(() => length, (i) => this[length - 1 - i]);
  set first(value) => this[0] = value;
  set last(value) => this[length - 1] = value;
  set length(value) => _resize(value);

  operator +(other) => sublist(0)..addAll(other);
  elementAt(index) => this[index];
  getRange(start, end) => sublist(start, end).skip(0);
  asMap() => {for (var i = 0; i < length; ++i) i: this[i]};
  clear() => _resize(0);
  toString() => _bracketed(this, '[', this, ']');

  addAll(elements) {
    for (var element in elements) add(element);
  }

  indexOf(wanted, [start = 0]) => indexWhere((element) => element == wanted, start);

  indexWhere(test, [start = 0]) {
    for (var i = start < 0 ? 0 : start; i < length; ++i) if (test(this[i])) return i;
    return -1;
  }

  lastIndexOf(wanted, [start]) => lastIndexWhere((element) => element == wanted, start);

  lastIndexWhere(test, [start]) {
    for (var i = start == null || start >= length ? length - 1 : start; i >= 0; --i) if (test(this[i])) return i;
    return -1;
  }

  insertAll(index, elements) => replaceRange(index, index, elements);
  removeRange(start, end) => replaceRange(start, end, []);
  retainWhere(test) => removeWhere((element) => !test(element));
  fillRange(start, end, [fill]) => setAll(start, sublist(start, end).map((_) => fill));

  replaceRange(start, end, elements) {
    var rest = [...elements, ...sublist(start + sublist(start, end).length)];
    _resize(start);
    addAll(rest);
  }

  setRange(start, end, elements, [skipCount = 0]) {
    var count = sublist(start, end).length, taken = elements.skip(skipCount).take(count).toList();
    taken.length < count ? throw StateError('Too few elements') : setAll(start, taken);
  }

  setAll(index, elements) {
    for (var element in elements) this[index++] = element;
  }

  remove(element) {
    _resize(length);
    var index = indexOf(element);
    if (index >= 0) removeAt(index);
    return index >= 0;
  }

  removeWhere(test) {
    var kept = where((element) => !test(element)).toList();
    _resize(0);
    addAll(kept);
  }

  // A merge sort, so it is stable.
  sort([compare]) {
    compare ??= Comparable.compare;
    sortRange(start, end) {
      if (end - start < 2) return;
      var right = (start + end) >> 1;
      sortRange(start, right);
      sortRange(right, end);
      for (var element in sublist(start, right)) {
        while (right < end && compare(element, this[right]) > 0) this[start++] = this[right++];
        this[start++] = element;
      }
    }

    sortRange(0, length);
  }
}

// The index of a key in a map or a set, or null.
_search(table, key) {
  for (var index in table._candidates(key.hashCode)) if (key == table._keyAt(index)) return index;
}

abstract class Set extends Iterable {
  factory Set() => _newSet();
  factory Set.of(elements) => _newSet()..addAll(elements);
  factory Set.from(elements) = Set.of;

  get iterator => _keyIterator;
  _find(element) => _search(this, element);
  contains(element) => _find(element) != null;
  containsAll(elements) => elements.every(contains);
  union(other) => toSet()..addAll(other);
  intersection(other) => where(other.contains).toSet();
  difference(other) => where((element) => !other.contains(element)).toSet();
  removeAll(elements) => elements.toList().forEach(remove);
  removeWhere(test) => removeAll(where(test));
  retainWhere(test) => removeWhere((element) => !test(element));
  retainAll(elements) => retainWhere(elements.toSet().contains);
  toString() => _bracketed(this, '{', this, '}');

  add(element) {
    if (contains(element)) return false;
    _append(element.hashCode, element, null);
    return true;
  }

  addAll(elements) {
    for (var element in elements) add(element);
  }

  remove(element) {
    var index = _find(element);
    if (index != null) _removeAt(index);
    return index != null;
  }
}

abstract class Map {
  factory Map() => {};
  factory Map.of(other) => {}..addAll(other);
  factory Map.from(other) = Map.of;
  factory Map.fromEntries(entries) => {for (var entry in entries) entry.key: entry.value};

  factory Map.fromIterable(items, {key, value}) =>
      {for (var item in items) key == null ? item : key(item): value == null ? item : value(item)};

  get keys => _Keys(this);
  get values => _eachEntry((key, value) => value);
  get entries => _eachEntry((key, value) => MapEntry(key, value));
  _find(key) => _search(this, key);
  containsKey(key) => _find(key) != null;
  containsValue(value) => values.contains(value);
  putIfAbsent(key, make) => containsKey(key) ? this[key] : this[key] = make();
  addAll(other) => other.forEach((key, value) { this[key] = value; });
  addEntries(entries) => addAll(Map.fromEntries(entries));
  updateAll(change) => forEach((key, value) { this[key] = change(key, value); });
  removeWhere(test) => keys.where((key) => test(key, this[key])).toList().forEach(remove);
  map(change) => Map.fromEntries(_eachEntry(change));
  toString() => _bracketed(this, '{', _eachEntry((key, value) => '$key: $value'), '}');

  _eachEntry(change) => _View(() {
        var cursor = _keyIterator;
        return _MappedIterator(cursor, (key) => change(key, _valueAt(cursor._next - 1)));
      });

  forEach(action) {
    for (var cursor = _keyIterator; cursor.moveNext();) action(cursor.current, _valueAt(cursor._next - 1));
  }

  operator [](key) {
    var index = _find(key);
    return index == null ? null : _valueAt(index);
  }

  operator []=(key, value) {
    var index = _find(key);
    index == null ? _append(key.hashCode, key, value) : _setValueAt(index, value);
  }

  update(key, change, {ifAbsent}) {
    if (containsKey(key)) return this[key] = change(this[key]);
    return ifAbsent == null ? throw ArgumentError.value(key, 'key', 'Key not in map.') : this[key] = ifAbsent();
  }

  remove(key) {
    var index = _find(key);
    return index == null ? null : _removeAt(index);
  }
}

class _Keys extends Iterable {
  final _map;
  _Keys(this._map);
  get iterator => _map._keyIterator;
  get length => _map.length;
  contains(key) => _map.containsKey(key);
}

class MapEntry {
  final key, value;
  const MapEntry(this.key, this.value);
  toString() => 'MapEntry($key: $value)';
}

// A map literal whose keys need the program's code.
_mapOf(parts) => {for (var i = 0; i < parts.length; i += 2) parts[i]: parts[i + 1]};

// A spread in braces that nothing shows to be a set or a map.
_spread(collection, items) => (collection ?? (items is Map ? {} : _newSet()))..addAll(items);
