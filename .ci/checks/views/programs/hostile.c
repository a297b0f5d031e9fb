// </script><!-- <script>alert(1)</script> \end{document} \typeout{OBEYED} ^^5c $ & # % _ ~ } { !` -- é 한 😀
int main() {
  printf("</script><img src=x onerror=alert(1)>\033[2J é\n");
  printf("\\end{document} \\typeout{OBEYED} ^^5c & # _ ~ } { 한 $\n");
  for (int byte = 0; byte < 256; byte += 15) putchar(byte);
  return ~0 & 1 ^ 1;
}
