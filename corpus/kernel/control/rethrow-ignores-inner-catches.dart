void main() {
  try {
    try { throw 'outer'; } catch (e) {
      try { throw 'inner'; } catch (e) { print(e); }
      rethrow;
    }
  } catch (e) { print(e); }
}
