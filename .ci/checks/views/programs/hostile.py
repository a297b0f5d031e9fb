# </script><!-- <script>alert(1)</script> \end{document} \typeout{OBEYED} ^^5c $ & # % _ ~ } { !` -- é 한 😀
a_b = "</script> \\end{document} \\typeout{OBEYED} ^^5c & # _ ~ } { 한 $"
print(a_b)
