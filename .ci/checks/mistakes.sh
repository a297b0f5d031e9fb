#!/usr/bin/env bash
# `semlab diff` finds the fixtures' mistakes, agrees with CPython, and works through the example adapters.
set -euo pipefail

SEEDS=1 cargo test --workspace --test outside -- --ignored table

# `python3` may be a version manager's shim, which takes longer to start than a program takes to run.
cpython=$(python3 -c 'import shlex, sys; print(shlex.quote(sys.executable))')
"$SEMLAB" diff --lang python --against "$cpython {}"

# Each student below is talkative, and leaves the interpreting to semlab.
students="$TOOLS/students"
mkdir -p "$students"

cat > "$students/student.sh" <<'END'
echo "welcome"
if value=$("$SEMLAB" run "$1"); then echo "result: $value"; else echo "it failed"; fi
END
"$SEMLAB" diff --lang magnet --count 30 \
  --against "python3 examples/adapters/command.py --result 'result: (.*)' sh '$students/student.sh' {}"

cat > "$students/student.py" <<'END'
import os, subprocess
def interpret(source):
    print("debugging")
    return subprocess.check_output([os.environ["SEMLAB"], "run", "-l", "magnet", "-e", source], text=True)
END
"$SEMLAB" diff --lang magnet --count 30 \
  --against-server "python3 examples/adapters/server.py '$students/student.py' interpret"

if ! command -v javac > /dev/null; then
  echo "skipped examples/adapters/Server.java: there is no JDK"
  exit 0
fi
cat > "$students/Student.java" <<'END'
public class Student {
    public static String run(String source) throws Exception {
        System.out.println("debugging");
        Process semlab = new ProcessBuilder(System.getenv("SEMLAB"), "run", "-l", "xfiber", "-e", source).start();
        String value = new String(semlab.getInputStream().readAllBytes());
        if (semlab.waitFor() != 0) throw new IllegalStateException("\"stuck\"\n");
        return value;
    }
}
END
javac "$students/Student.java"
"$SEMLAB" diff --lang xfiber --count 30 \
  --against-server "java -cp '$students' examples/adapters/Server.java Student run"
