void main(List<String> args) { print(args); print(int.parse(args[1]) + 1); }
