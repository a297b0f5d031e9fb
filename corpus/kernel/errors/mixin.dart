mixin Walks {}

void main() {}
