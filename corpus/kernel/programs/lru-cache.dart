class Entry { final String key; int value; Entry? older, newer; Entry(this.key, this.value); }
class Cache {
  final int room;
  final void Function(String key)? onEvict;
  final _byKey = <String, Entry>{};
  Entry? _oldest, _newest;
  Cache({required this.room, this.onEvict});
  void _unlink(Entry e) {
    e.older?.newer = e.newer;
    e.newer?.older = e.older;
    if (identical(e, _oldest)) _oldest = e.newer;
    if (identical(e, _newest)) _newest = e.older;
  }
  void _append(Entry e) { e..older = _newest..newer = null; _newest?.newer = e; _newest = e; _oldest ??= e; }
  int? operator [](String key) {
    final e = _byKey[key];
    if (e != null) { _unlink(e); _append(e); }
    return e?.value;
  }
  void operator []=(String key, int value) {
    if (this[key] != null) { _newest!.value = value; return; }
    _append(_byKey[key] = Entry(key, value));
    if (_byKey.length > room) { final e = _oldest!; _unlink(e); _byKey.remove(e.key); onEvict?.call(e.key); }
  }
  String toString() => [for (var e = _oldest; e != null; e = e.newer) '${e.key}=${e.value}'].join(' ');
}
void main() {
  final c = Cache(room: 3, onEvict: (key) => print('evict $key'));
  c['a'] = 1; c['b'] = 2; c['c'] = 3;
  print(c['a']);
  c['d'] = 4; c['c'] = 30; c['e'] = 5;
  print('${c['b']}; $c');
}
