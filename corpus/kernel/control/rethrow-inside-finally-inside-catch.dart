void main() {
  try {
    try { throw 'original'; } catch (e) {
      try { throw 'second'; } finally { print('finally'); rethrow; }
    }
  } catch (e) { print(e); }
}
