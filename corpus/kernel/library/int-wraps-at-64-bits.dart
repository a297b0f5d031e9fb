void main() {
  var max = 9223372036854775807, min = -9223372036854775808;
  print(max + 1); print(min - 1); print(max * 2); print(-min); print(min ~/ -1); print(min % -1);
  print(0xFFFFFFFFFFFFFFFF); print(1 << 63); print(1 << 64); print(-8 >> 1); print(-8 >> 70); print(-1 >>> 60);
  print([6 & 3, 6 | 3, 6 ^ 3, ~6, 1 + 2 << 3, 6 & 3 == 2]);
}
