int twice(int n);
int main() { return twice(2); }
